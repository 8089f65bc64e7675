package grid

// Options tune how a file is read.
type Options struct {
	// IsHeader reports whether text is a known column name. It helps to find the
	// header below a title, and may be nil.
	IsHeader func(text string) bool
}

// MaxLabelBytes is the longest text that is taken for a column's name on sight.
const MaxLabelBytes = 100

// Knows reports whether text is a known column name.
func (o Options) Knows(text string) bool {
	return o.IsHeader != nil && text != "" && len(text) <= 2*MaxLabelBytes && o.IsHeader(text)
}

// CountKnown counts different column names, so that a row of "Text" scores once.
func (o Options) CountKnown(cells []string) int {
	known := map[string]bool{}
	for _, cell := range cells {
		if cell = Trim(cell); !known[cell] && o.Knows(cell) {
			known[cell] = true
		}
	}
	return len(known)
}
