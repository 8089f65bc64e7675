package record

import (
	"cmp"
	"fmt"
	"net/url"
	"slices"
	"strings"

	"vitrine/generator/internal/blocks"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/dates"
	"vitrine/generator/internal/values/geo"
	"vitrine/generator/internal/values/vocabulary"
)

// reading is what one cell of one column says.
type reading struct {
	values   []metadata.Value
	date     *dates.Date
	findings []*problem.Finding
}

func (g *reading) add(f *problem.Finding) { g.findings = append(g.findings, f) }

// addUnshared adds a finding to this row's copy of a reading.
func (g *reading) addUnshared(f *problem.Finding) { g.findings = append(slices.Clip(g.findings), f) }

// cellReader reads the cells of a batch of rows, and reuses its buffers between them.
type cellReader struct {
	*Sheet
	pieces []string
	values []metadata.Value
	block  blocks.Of[metadata.Value]
}

func (r *cellReader) read(c *columns.Column, typed string) reading {
	var g reading
	f, text := c.Field, typed
	switch {
	case f.Form == profile.FormMarkdown || f.Role == profile.RoleIdentifier || f.Role == profile.RoleParent:
	case f.Role == profile.RoleFile || f.Role == profile.RolePreview:
		text = strings.ReplaceAll(text, "&amp;", "&")
	default:
		text = celltext.Readable(text)
	}
	if f.Visibility != profile.Private {
		checkAccents(&g, f, text)
	}
	checkRules(&g, f, typed, true)
	if f.Form != profile.FormProse && f.Form != profile.FormMarkdown && f.Role != profile.RoleTitle {
		text = strings.TrimRight(text, "; ")
	}
	if year, ok := strings.CutSuffix(text, ".0"); ok && f.Form == profile.FormDate && celltext.IsNumber(year) {
		text = year
	}
	if c.HasDayNumbers {
		text = dates.FromDayNumber(text)
	}
	r.values = r.values[:0]
	if terms := r.structured(c, typed); terms != nil {
		r.readStructured(&g, f, terms)
	} else if f.Form == profile.FormRights {
		r.readRights(&g, f, text)
	} else {
		r.pieces = celltext.Split(r.pieces[:0], text, c.Separators)
		// A database writes this for an empty cell.
		if r.Profile.Open && f.Role != profile.RoleTitle {
			r.pieces = slices.DeleteFunc(r.pieces, func(piece string) bool { return piece == "NULL" })
		}
		if f.ListsYears {
			r.pieces = withYearsListed(r.pieces)
		}
		for _, piece := range r.pieces {
			checkRules(&g, f, piece, false)
			r.readValue(&g, f, piece)
		}
	}
	r.applyLanguage(&g, c)
	// One name may stand twice, with two roles.
	if f.Role != profile.RoleNameRole && f.Form != profile.FormName {
		r.values = withoutRepeats(r.values)
	}
	if len(r.values) == 0 {
		return g
	}
	g.values = r.block.Clone(r.values)
	if f.Form == profile.FormDate {
		r.readDate(&g, c, strings.Join(r.pieces, "; "))
	}
	if f.Sentences > 0 && countSentences(text) > f.Sentences {
		g.add(problem.Warn(problem.TooLong, text, fmt.Sprintf("%s has more than %d sentences.", f.Label, f.Sentences), "Shorten it, and move the rest to a longer field."))
	}
	return g
}

func (r *cellReader) readValue(g *reading, f *profile.Field, text string) {
	var relator string
	if r.Profile.Open && f.Facet != "" {
		text, relator = withoutVocabulary(r.Words, text)
	}
	v := metadata.Value{Text: text}
	// A link in the cell was made readable as "name (address)".
	if name, address, ok := strings.Cut(text, " (http"); ok && f.Facet != "" && strings.HasSuffix(address, ")") && celltext.IsAddress("http"+address) {
		text, v = name, metadata.Value{Text: name, URL: "http" + strings.TrimSuffix(address, ")")}
	}
	if f.Address != "" && !celltext.IsAddress(text) {
		v.Text = strings.ReplaceAll(f.Address, "{}", url.PathEscape(text))
	}
	switch {
	case f.Form == profile.FormLanguage:
		r.readLanguages(g, f, text)
		return
	case f.Form == profile.FormLink:
		r.readLink(f, text)
		return
	case f.Role == profile.RoleLatitude || f.Role == profile.RoleLongitude || f.Role == profile.RoleCoordinates:
		readCoordinate(g, f, &v)
	case f.TermList != nil && f.Role != profile.RolePublish:
		r.readTerm(g, f, &v)
	case f.Role == profile.RoleType:
		readType(&v)
	case f.Role == profile.RoleMediaType || f.Vocabulary == profile.MediaTypes:
		readMediaType(g, f, &v)
	case celltext.IsAddress(v.Text):
		v.URL = v.Text
	case f.Form == profile.FormName:
		v.Term, v.Code = splitRelator(r.Words, text)
		if v.Code = cmp.Or(v.Code, relator); v.Code == "" && f.Vocabulary == profile.MARCRelators {
			readBracketedRelator(g, f, &v)
		}
	case f.Vocabulary == profile.MARCRelators:
		checkRelator(g, f, text)
	case f.Role == profile.RoleLocation && r.Profile.Open && strings.ContainsAny(text, "0123456789") && dates.IsPlain(text):
		// Dublin Core's coverage is a time as often as a place.
	case f.Facet != "" && (f.Role != profile.RoleFormat || !vocabulary.LooksLikeMediaType(text)):
		v.Term = text
	}
	if v.Term != "" && r.Words.NamesNothing(v.Term) {
		v.Term = ""
	}
	r.values = append(r.values, v)
}

func withoutRepeats(values []metadata.Value) []metadata.Value {
	if len(values) < 2 {
		return values
	}
	kept := values[:0]
	if len(values) <= 32 { // too few to be worth a map
		for _, v := range values {
			if !slices.Contains(kept, v) {
				kept = append(kept, v)
			}
		}
		return kept
	}
	seen := make(map[metadata.Value]bool, len(values))
	for _, v := range values {
		if !seen[v] {
			seen[v], kept = true, append(kept, v)
		}
	}
	return kept
}

// structured gives the values of a cell that a program wrote as JSON. An empty list says nothing in any column.
func (r *cellReader) structured(c *columns.Column, typed string) []celltext.StructuredValue {
	if isData := c.IsStructured || r.Profile.Open && typed == "[]"; !isData || c.Field.Form == profile.FormMarkdown {
		return nil
	}
	return celltext.StructuredValues(typed)
}

func (r *cellReader) readStructured(g *reading, f *profile.Field, terms []celltext.StructuredValue) {
	r.pieces = r.pieces[:0]
	for _, term := range terms {
		start := len(r.values)
		// A term to browse by is its label alone.
		if len(term.Prose) > 0 && (f.Form == profile.FormProse || f.Form == profile.FormRights || f.Role == profile.RoleDescription || f.Role == "" && f.Facet == "") {
			term.Text += ": " + strings.Join(term.Prose, "\n")
		}
		r.pieces = append(r.pieces, term.Text)
		if f.Form == profile.FormRights {
			r.readRights(g, f, strings.TrimSpace(term.Text+" "+term.URL))
			continue
		}
		r.readValue(g, f, celltext.Readable(term.Text))
		if len(r.values) == start {
			continue
		}
		v := &r.values[start]
		v.URL = cmp.Or(v.URL, term.URL)
		if term.Language != "" {
			tag, _ := r.Words.Languages.Read(term.Language)
			tagValues(r.values[start:], f, r.LanguageOf(tag))
		}
		if (f.Role == profile.RoleCreator || f.Role == profile.RoleContributor) && r.Words.IsRelator(strings.ToLower(term.Role)) {
			v.Code = cmp.Or(v.Code, term.Role)
		}
		if latitude, longitude, ok := geo.Pair(term.Position); ok && (f.Role == profile.RoleLocation || f.Role == profile.RoleCoordinates) {
			v.Code = degrees(latitude) + "," + degrees(longitude)
		}
	}
}
