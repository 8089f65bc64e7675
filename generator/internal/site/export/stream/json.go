package stream

// Quoted writes a JSON string.
func (s *Writer) Quoted(text string) {
	s.bytes = append(jsonEscapes.append(append(s.bytes, '"'), text), '"')
}

// Comma goes before every member of a list but the first.
func (s *Writer) Comma(index int) {
	if index > 0 {
		s.Raw(",")
	}
}
