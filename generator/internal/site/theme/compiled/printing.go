package compiled

import (
	"bytes"
	"html/template"
	"reflect"
	"strconv"
	"strings"
	"text/template/parse"
)

// place is a kind of place in a page, where the library escapes values in one way.
type place struct {
	// before and after put a value in such a place, in a template of its own.
	before, after string
	escaper       *template.Template
	// changed marks the bytes that the library may change there. Text with none of them is printed as it is.
	changed *[256]bool
	// trusted is a type of which the library changes nothing there.
	trusted reflect.Type
}

const alphanumerics = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"

var (
	changedInText  = marked("\x00\"&'+<>", true)
	changedInPath  = marked(alphanumerics+"-._~/#?=", false)
	changedInQuery = marked(alphanumerics+"-._~", false)
)

// marked sets the bytes to is, and all others to the contrary.
func marked(some string, is bool) (set *[256]bool) {
	set = new([256]bool)
	for b := range set {
		set[b] = strings.IndexByte(some, byte(b)) >= 0 == is
	}
	return set
}

// places are named by the escapers that the library adds. Should it rename them, every page is left to it.
var places = map[string]*place{
	"htmlescaper":                         newPlace("", "", changedInText, reflect.TypeFor[template.HTML]()),
	"attrescaper":                         newPlace(`<a title="`, `">`, changedInText, nil),
	"urlfilter urlnormalizer attrescaper": newPlace(`<a href="`, `">`, changedInPath, nil),
	"urlnormalizer attrescaper":           newPlace(`<a href="/`, `">`, changedInPath, nil),
	"urlescaper attrescaper":              newPlace(`<a href="?`, `">`, changedInQuery, nil),
	"srcsetescaper attrescaper":           newPlace(`<img srcset="`, `">`, changedInQuery, nil),
}

func newPlace(before, after string, changed *[256]bool, trusted reflect.Type) *place {
	return &place{before, after, template.Must(template.New("").Parse(before + "{{.}}" + after)), changed, trusted}
}

// printing prints a text or a whole number, as the escapers that follow it would.
func printing(value expression, escapers []*parse.CommandNode) step {
	names := make([]string, len(escapers))
	for i, escaper := range escapers {
		names[i] = strings.TrimPrefix(escaper.String(), "_html_template_")
	}
	at := places[strings.Join(names, " ")]
	if at == nil || value.typ == nil || value.typ.Kind() != reflect.String && value.typ.Kind() != reflect.Int && value.typ.Kind() != reflect.Int64 {
		return giveUp
	}
	return func(s *state, dot reflect.Value) bool {
		switch printed := value.of(s, dot); {
		case !printed.IsValid():
			return false
		case printed.CanInt():
			s.out = strconv.AppendInt(s.out, printed.Int(), 10)
		case value.typ == at.trusted || at.leaves(printed.String()):
			s.out = append(s.out, printed.String()...)
		default:
			return at.escape(s, printed.Interface())
		}
		return true
	}
}

func (p *place) leaves(text string) bool {
	for i := range len(text) {
		if p.changed[text[i]] {
			return false
		}
	}
	return true
}

func (p *place) escape(s *state, value any) bool {
	out := bytes.NewBuffer(s.out[len(s.out):])
	if p.escaper.Execute(out, value) != nil {
		return false
	}
	s.out = append(s.out, out.Bytes()[len(p.before):out.Len()-len(p.after)]...)
	return true
}
