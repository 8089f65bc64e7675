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
	// leaves reports whether the library would surely print the text as it is, which is then not asked.
	leaves func(typ reflect.Type, text string) bool
}

// places are named by the escapers that the library adds. Should it rename them, every page is left to it.
var places = map[string]*place{
	"htmlescaper": newPlace("", "", func(typ reflect.Type, text string) bool { return typ == htmlType || !special.anyIn(text) }),
	"attrescaper": newPlace(`<a title="`, `">`, func(_ reflect.Type, text string) bool { return !special.anyIn(text) }),
	"urlfilter urlnormalizer attrescaper": newPlace(`<a href="`, `">`, func(_ reflect.Type, text string) bool {
		return !notInAddress.anyIn(text) && (strings.HasPrefix(text, "https://") || !strings.Contains(text, ":"))
	}),
	"urlnormalizer attrescaper": newPlace(`<a href="/`, `">`, func(_ reflect.Type, text string) bool { return !notInAddress.anyIn(text) }),
	"urlescaper attrescaper":    newPlace(`<a href="?`, `">`, func(_ reflect.Type, text string) bool { return !notInQuery.anyIn(text) }),
	"srcsetescaper attrescaper": newPlace(`<img srcset="`, `">`, func(typ reflect.Type, text string) bool { return typ == srcsetType && !special.anyIn(text) }),
}

func newPlace(before, after string, leaves func(reflect.Type, string) bool) *place {
	return &place{before, after, template.Must(template.New("").Parse(before + "{{.}}" + after)), leaves}
}

const unreserved = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-._~"

var (
	htmlType, srcsetType = reflect.TypeFor[template.HTML](), reflect.TypeFor[template.Srcset]()

	special      = newByteSet("\x00\"&'+<>", true)
	notInAddress = newByteSet(unreserved+"/#?=:,!", false)
	notInQuery   = newByteSet(unreserved, false)
)

type byteSet [256]bool

// newByteSet has the bytes, or else all the others.
func newByteSet(some string, has bool) *byteSet {
	set := new(byteSet)
	for b := range set {
		set[b] = strings.IndexByte(some, byte(b)) >= 0 == has
	}
	return set
}

func (set *byteSet) anyIn(text string) bool {
	for i := range len(text) {
		if set[text[i]] {
			return true
		}
	}
	return false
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
		case at.leaves(value.typ, printed.String()):
			s.out = append(s.out, printed.String()...)
		default:
			return at.escape(s, printed.Interface())
		}
		return true
	}
}

func (p *place) escape(s *state, value any) bool {
	out := bytes.NewBuffer(s.out[len(s.out):])
	if p.escaper.Execute(out, value) != nil {
		return false
	}
	s.out = append(s.out, out.Bytes()[len(p.before):out.Len()-len(p.after)]...)
	return true
}
