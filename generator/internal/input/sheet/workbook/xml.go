package workbook

import (
	"encoding/xml"
	"errors"
	"io"
	"strconv"
	"strings"

	"vitrine/generator/internal/input/sheet/grid"

	"golang.org/x/net/html/charset"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// Element is a start tag. Names are taken without their prefixes, which writers choose freely.
type Element xml.StartElement

// Attribute is an attribute's value, or empty.
func (e Element) Attribute(name string) string {
	for _, attr := range e.Attr {
		if attr.Name.Local == name {
			return attr.Value
		}
	}
	return ""
}

// Count is a positive attribute, or else fallback. It is capped well above every
// limit, so that sums of counts cannot overflow.
func (e Element) Count(name string, fallback int) int {
	value := e.Attribute(name)
	if value == "" {
		return fallback
	}
	n, _ := strconv.ParseInt(value, 10, 64) // the greatest number, if out of range
	if n < 1 {
		return fallback
	}
	return int(min(n, 10*grid.MaxRows))
}

// Flag reports whether an attribute is true.
func (e Element) Flag(name string) bool {
	value := e.Attribute(name)
	return value == "1" || value == "true"
}

// Visitor receives a part's XML as it streams by. Any of its functions may be nil.
type Visitor struct {
	Start func(Element) error
	Text  func([]byte) error
	End   func(name string) error
}

// Walk streams a part through v.
func (p Parts) Walk(name string, v Visitor) error {
	reader, err := p.open(name)
	if err != nil {
		return err
	}
	defer reader.Close()
	return Walk(reader, v)
}

// Walk streams an XML document through v, and fails if the document is cut short.
func Walk(reader io.Reader, v Visitor) (err error) {
	limited := &tokenLimit{Reader: transform.NewReader(reader, unicode.BOMOverride(encoding.Nop.NewDecoder()))}
	decoder := xml.NewDecoder(limited)
	decoder.CharsetReader = func(label string, input io.Reader) (io.Reader, error) {
		if strings.HasPrefix(strings.ToUpper(label), "UTF-16") {
			return input, nil // its byte-order mark has had it decoded already
		}
		return charset.NewReaderLabel(label, input)
	}
	for depth, elements := 0, 0; err == nil; {
		limited.used = 0
		var token xml.Token
		if token, err = decoder.RawToken(); errors.Is(err, io.EOF) {
			if depth != 0 || elements == 0 {
				return grid.ErrDamaged
			}
			return nil
		}
		switch token := token.(type) {
		case xml.StartElement:
			depth++
			elements++
			if v.Start != nil {
				err = v.Start(Element(token))
			}
		case xml.CharData:
			if v.Text != nil {
				err = v.Text(token)
			}
		case xml.EndElement:
			depth--
			if v.End != nil {
				err = v.End(token.Name.Local)
			}
		}
	}
	return err
}

// tokenLimit stops the decoder from gathering one endless text in memory.
type tokenLimit struct {
	io.Reader
	used int
}

func (l *tokenLimit) Read(buffer []byte) (int, error) {
	// A character written as &#12345; takes twice the bytes that it can in UTF-8.
	if l.used > 2*grid.MaxCellBytes+len(buffer) {
		return 0, grid.ErrCellLength
	}
	n, err := l.Reader.Read(buffer)
	l.used += n
	return n, err
}
