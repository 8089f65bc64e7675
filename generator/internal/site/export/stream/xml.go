package stream

// What the XML files start with.
const (
	XMLDeclaration = `<?xml version="1.0" encoding="UTF-8"?>` + "\n"
	XLinkNamespace = ` xmlns:xlink="http://www.w3.org/1999/xlink"`
	XSINamespace   = ` xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"`
)

const indentation = "                "

// Attribute is ` name="value"`, or nothing for an empty value.
func Attribute(name, value string) string {
	if value == "" {
		return ""
	}
	var room [128]byte
	text := append(append(append(room[:0], ' '), name...), `="`...)
	return string(append(attributeEscapes.append(text, value), '"'))
}

func (s *Writer) startTag(name, attributes string) {
	s.bytes = append(s.bytes, indentation[:min(s.depth, len(indentation))]...)
	s.bytes = append(append(append(s.bytes, '<'), name...), attributes...)
}

func (s *Writer) endTag(name string) {
	s.bytes = append(append(append(s.bytes, "</"...), name...), ">\n"...)
}

// Open starts an element that holds others. Its attributes are already escaped.
func (s *Writer) Open(name, attributes string) {
	s.startTag(name, attributes)
	s.Raw(">\n")
	s.depth++
}

// Close ends what Open started.
func (s *Writer) Close(name string) {
	s.depth--
	s.Raw(indentation[:min(s.depth, len(indentation))])
	s.endTag(name)
}

// Element writes an element that holds text, or nothing when there is no text.
func (s *Writer) Element(name, attributes, text string) {
	if text == "" {
		return
	}
	s.startTag(name, attributes)
	s.bytes = xmlEscapes.append(append(s.bytes, '>'), text)
	s.endTag(name)
}

// Empty writes an element that has only attributes.
func (s *Writer) Empty(name, attributes string) {
	s.startTag(name, attributes)
	s.Raw("/>\n")
}

// Text writes character data.
func (s *Writer) Text(text string) { s.bytes = xmlEscapes.append(s.bytes, text) }
