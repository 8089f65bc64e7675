package sheet

import (
	"encoding/xml"
	"errors"
	"io"
	"strconv"

	"golang.org/x/net/html/charset"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// element is a start tag. Names are taken without their prefixes, which writers choose freely.
type element xml.StartElement

func (e element) attr(name string) string {
	for _, attr := range e.Attr {
		if attr.Name.Local == name {
			return attr.Value
		}
	}
	return ""
}

// count is a positive attribute, or else fallback. It is capped well above every
// limit, so that sums of counts cannot overflow.
func (e element) count(name string, fallback int) int {
	value := e.attr(name)
	if value == "" {
		return fallback
	}
	n, _ := strconv.ParseInt(value, 10, 64) // the greatest number, if out of range
	if n < 1 {
		return fallback
	}
	return int(min(n, 10*maxRows))
}

func (e element) flag(name string) bool {
	value := e.attr(name)
	return value == "1" || value == "true"
}

// visitor receives a part's XML as it streams by. Any of its functions may be nil.
type visitor struct {
	start func(element) error
	text  func([]byte) error
	end   func(name string) error
}

// walk streams a part through v, and fails if the part is cut short.
func (p parts) walk(name string, v visitor) error {
	reader, err := p.open(name)
	if err != nil {
		return err
	}
	defer reader.Close()
	source := &tokenLimit{Reader: transform.NewReader(reader, unicode.BOMOverride(encoding.Nop.NewDecoder()))}
	decoder := xml.NewDecoder(source)
	decoder.CharsetReader = func(label string, input io.Reader) (io.Reader, error) {
		if label == "UTF-16" || label == "utf-16" {
			return input, nil // its byte-order mark has had it decoded already
		}
		return charset.NewReaderLabel(label, input)
	}
	for depth, elements := 0, 0; err == nil; {
		source.used = 0
		var token xml.Token
		if token, err = decoder.RawToken(); errors.Is(err, io.EOF) {
			if depth != 0 || elements == 0 {
				return errDamaged
			}
			return nil
		}
		switch token := token.(type) {
		case xml.StartElement:
			depth++
			elements++
			if v.start != nil {
				err = v.start(element(token))
			}
		case xml.CharData:
			if v.text != nil {
				err = v.text(token)
			}
		case xml.EndElement:
			depth--
			if v.end != nil {
				err = v.end(token.Name.Local)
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
	if l.used > 2*maxCellBytes+len(buffer) {
		return 0, errCellLength
	}
	n, err := l.Reader.Read(buffer)
	l.used += n
	return n, err
}
