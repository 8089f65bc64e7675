package render

import (
	"bytes"
	"html/template"
	"unsafe"
)

// scratch is memory that one worker uses again for each item's page. These two parts
// are the largest of a page's garbage.
type scratch struct {
	tags    headTags
	similar bytes.Buffer
}

// lent is the buffer's markup without a copy. It holds only until the buffer is next written,
// so it may go into the view of the page in hand, and nowhere else.
func lent(buffer *bytes.Buffer) template.HTML {
	return template.HTML(unsafe.String(unsafe.SliceData(buffer.Bytes()), buffer.Len()))
}
