package export

const (
	xmlDeclaration = `<?xml version="1.0" encoding="UTF-8"?>` + "\n"
	xlinkNamespace = ` xmlns:xlink="http://www.w3.org/1999/xlink"`
	xsiNamespace   = ` xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"`
	indentation    = "                "
)

// attribute is ` name="value"`, or nothing for an empty value.
func attribute(name, value string) string {
	if value == "" {
		return ""
	}
	var room [128]byte
	text := append(append(append(room[:0], ' '), name...), `="`...)
	return string(append(attributeEscapes.append(text, value), '"'))
}

func (s *stream) startTag(name, attributes string) {
	s.bytes = append(s.bytes, indentation[:min(s.depth, len(indentation))]...)
	s.bytes = append(append(append(s.bytes, '<'), name...), attributes...)
}

func (s *stream) endTag(name string) {
	s.bytes = append(append(append(s.bytes, "</"...), name...), ">\n"...)
}

// open starts an element that holds others. Its attributes are already escaped.
func (s *stream) open(name, attributes string) {
	s.startTag(name, attributes)
	s.raw(">\n")
	s.depth++
}

func (s *stream) close(name string) {
	s.depth--
	s.raw(indentation[:min(s.depth, len(indentation))])
	s.endTag(name)
}

// element writes an element that holds text, or nothing when there is no text.
func (s *stream) element(name, attributes, text string) {
	if text == "" {
		return
	}
	s.startTag(name, attributes)
	s.bytes = xmlEscapes.append(append(s.bytes, '>'), text)
	s.endTag(name)
}

// empty writes an element that has only attributes.
func (s *stream) empty(name, attributes string) {
	s.startTag(name, attributes)
	s.raw("/>\n")
}
