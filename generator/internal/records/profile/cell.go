package profile

import (
	"cmp"
	"fmt"
	"net/url"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/dates"
)

// reading is what one cell of one column says.
type reading struct {
	values   []Value
	date     *dates.Date
	findings []*finding
}

func (g *reading) find(f *finding) { g.findings = append(g.findings, f) }

// cellReader reads the cells of a batch of rows, and reuses its buffers between them.
type cellReader struct {
	*reader
	pieces []string
	values []Value
	store  []Value
}

// keep copies values into a block that many cells share, which is easier on the garbage collector.
func (r *cellReader) keep(values []Value) []Value {
	if len(values) > cap(r.store)-len(r.store) {
		r.store = make([]Value, 0, max(len(values), min(2*cap(r.store)+16, 1024)))
	}
	start := len(r.store)
	r.store = append(r.store, values...)
	return r.store[start:len(r.store):len(r.store)]
}

func (r *cellReader) read(c *column, typed string) reading {
	var g reading
	f, text := c.field, typed
	switch {
	case f.Form == FormMarkdown || f.Role == RoleIdentifier || f.Role == RoleParent:
	case f.Role == RoleFile || f.Role == RolePreview:
		text = strings.ReplaceAll(text, "&amp;", "&")
	default:
		text = celltext.Readable(text)
	}
	if f.Visibility != Private {
		checkAccents(&g, f, text)
	}
	checkRules(&g, f, typed, true)
	if f.Form != FormProse && f.Form != FormMarkdown && f.Role != RoleTitle {
		text = strings.TrimRight(text, "; ")
	}
	if year, ok := strings.CutSuffix(text, ".0"); ok && f.Form == FormDate && isNumber(year) {
		text = year
	}
	r.values = r.values[:0]
	if f.Form == FormRights {
		r.readRights(&g, f, text)
	} else {
		r.pieces = split(r.pieces[:0], text, c.separators)
		// A database writes this for an empty cell.
		if r.Profile.Open && f.Role != RoleTitle {
			r.pieces = slices.DeleteFunc(r.pieces, func(piece string) bool { return piece == "NULL" })
		}
		for _, piece := range r.pieces {
			checkRules(&g, f, piece, false)
			r.readValue(&g, f, piece)
		}
	}
	// One name may stand twice, with two roles.
	if f.Role != roleNameRole && f.Form != FormName {
		r.values = withoutRepeats(r.values)
	}
	if len(r.values) == 0 {
		return g
	}
	g.values = r.keep(r.values)
	if f.Form == FormDate {
		r.readDate(&g, c, strings.Join(r.pieces, "; "))
	}
	if f.Sentences > 0 && countSentences(text) > f.Sentences {
		g.find(warning(problem.TooLong, text, fmt.Sprintf("%s has more than %d sentences.", f.Label, f.Sentences), "Shorten it, and move the rest to a longer field."))
	}
	return g
}

func (r *cellReader) readValue(g *reading, f *Field, text string) {
	var relator string
	if r.Profile.Open && f.Facet != "" {
		text, relator = r.words.withoutVocabulary(text)
	}
	v := Value{Text: text}
	// A link in the cell was made readable as "name (address)".
	if name, address, ok := strings.Cut(text, " (http"); ok && f.Facet != "" && strings.HasSuffix(address, ")") && isAddress("http"+address) {
		text, v = name, Value{Text: name, URL: "http" + strings.TrimSuffix(address, ")")}
	}
	if f.Address != "" && !isAddress(text) {
		v.Text = strings.ReplaceAll(f.Address, "{}", url.PathEscape(text))
	}
	switch {
	case f.Form == FormLanguage:
		r.readLanguages(g, f, text)
		return
	case f.Form == FormLink:
		r.readLink(f, text)
		return
	case f.Role == RoleLatitude || f.Role == RoleLongitude || f.Role == RoleCoordinates:
		readCoordinate(g, f, &v)
	case f.terms != nil && f.Role != RolePublish:
		r.readTerm(g, f, &v)
	case f.Role == RoleType:
		readType(&v)
	case f.Role == RoleMediaType || f.Vocabulary == mediaTypes:
		readMediaType(g, f, &v)
	case isAddress(v.Text):
		v.URL = v.Text
	case f.Form == FormName:
		v.Term, v.Code = r.words.splitRelator(text)
		v.Code = cmp.Or(v.Code, relator)
	case f.Role == RoleLocation && r.Profile.Open && strings.ContainsAny(text, "0123456789") && isPlainDate(text):
		// Dublin Core's coverage is a time as often as a place.
	case f.Facet != "" && (f.Role != RoleFormat || !isMediaType(text)):
		v.Term = text
	}
	if v.Term != "" && r.words.namesNothing(v.Term) {
		v.Term = ""
	}
	r.values = append(r.values, v)
}

func withoutRepeats(values []Value) []Value {
	if len(values) < 2 {
		return values
	}
	var seen map[Value]bool
	if len(values) > 32 {
		seen = make(map[Value]bool, len(values))
	}
	kept := values[:0]
	for _, v := range values {
		if seen != nil && !seen[v] || seen == nil && !slices.Contains(kept, v) {
			kept = append(kept, v)
		}
		if seen != nil {
			seen[v] = true
		}
	}
	return kept
}
