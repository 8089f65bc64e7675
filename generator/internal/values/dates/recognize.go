package dates

// Holds reports whether text has a date in it.
func Holds(text string) bool {
	date, _ := Parse(text, Options{})
	return date.Known()
}

// IsPlain reports whether text is a date and nothing else.
func IsPlain(text string) bool {
	date, remark := Parse(text, Options{})
	return date.Known() && remark == nil
}
