package catalog

import (
	"bytes"
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/collate"

	"vitrine/generator/internal/blocks"
	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/dates"
	"vitrine/generator/internal/values/slug"
)

var standardFacets = []string{
	FacetInstitution, FacetCollection, FacetDecade, FacetCreator, FacetSubject,
	FacetLocation, FacetType, FacetFormat, FacetLanguage, FacetRights,
}

// searchKeys are the other keys of a search's address, which no facet may take.
var searchKeys = []string{"q", "from", "to", "sort", "page"}

// TermOf is the term that a shown cell's value leads to, or nil.
func (c *Catalog) TermOf(field *profile.Field, value metadata.Value) *Term {
	facet := c.facetOf[field]
	if facet == nil {
		return nil
	}
	if found := facet.bySpelling[spelling(field, value)]; found != nil {
		return found.term
	}
	return nil
}

// spellingUse is one spelling of a term, and how often it is used.
type spellingUse struct {
	term    *Term // nil for dashes or question marks, typed to fill the cell
	uses    int
	broader []*Term // once it has been used
}

// longestTerm, in bytes, keeps prose that has strayed into a column of terms off every page that lists them.
const longestTerm = 1000

// spelling is the value as its facet takes it. A column that site.yaml adds has no terms of its own.
func spelling(field *profile.Field, value metadata.Value) string {
	if len(cmp.Or(value.Term, value.Text)) > longestTerm {
		return ""
	}
	if field.Facet == "" {
		return cmp.Or(value.Term, value.Text)
	}
	if value.RoleIn(field) != field.Role {
		return ""
	}
	return value.Term
}

// DecadeLabel is a decade as addresses and data files write it.
func DecadeLabel(decade int) string { return strconv.Itoa(decade) + "s" }

// termCollector collects the terms of all facets.
type termCollector struct {
	*builder
	facets  map[string]*Facet
	added   map[*profile.Field]*Facet
	byKey   map[*Facet]map[string]*Term
	decades map[int]*Term
	owners  map[any]*Term
	lists   blocks.Of[*Term]
}

func (b *builder) collectFacets(sheets []*privacy.Sheet) {
	g := termCollector{
		builder: b, facets: map[string]*Facet{}, added: map[*profile.Field]*Facet{},
		byKey: map[*Facet]map[string]*Term{}, decades: map[int]*Term{}, owners: map[any]*Term{},
	}
	b.catalog.facetOf = map[*profile.Field]*Facet{}
	asked := g.askedFor(sheets)
	for _, institution := range b.catalog.Institutions {
		if institution.Items > 0 {
			g.owners[institution] = g.facet(FacetInstitution, "").add(institution.Name, institution.Slug)
		}
	}
	for _, collection := range b.catalog.Collections {
		if len(collection.Items) > 0 {
			g.owners[collection] = g.facet(FacetCollection, "").add(collection.Title, collection.Slug)
		}
	}
	var terms []*Term
	for _, item := range b.catalog.Items {
		terms = g.giveTerms(item, terms[:0])
	}
	g.sortTerms(asked)
}

// askedFor finds the facets that site.yaml names, and makes those that are columns.
func (g *termCollector) askedFor(sheets []*privacy.Sheet) []string {
	var names []string
	for _, asked := range g.Facets {
		name := strings.ToLower(asked)
		if name == "place" {
			name = FacetLocation
		}
		if slices.Contains(standardFacets, name) {
			names = append(names, name)
			continue
		}
		before := len(names)
		var headers []string
		for _, sheet := range sheets {
			headers = append(headers, sheet.Header...)
			for _, field := range sheet.FieldsNamed(asked) {
				if field.IsShown() {
					g.added[field] = g.facet(cmp.Or(field.Facet, slug.Make(asked)), field.Label)
					names = append(names, g.added[field].Name)
				}
			}
		}
		if len(names) == before {
			g.report(problem.Warning, problem.UnknownFacet, g.FacetsPlace, asked,
				fmt.Sprintf("facets names %q, which is not a column that the site shows.", asked),
				celltext.Suggest(asked, slices.DeleteFunc(headers, func(h string) bool { return strings.EqualFold(h, asked) }),
					"Name a shown column, or one of "+strings.Join(standardFacets, ", ")+"."))
		}
	}
	return names
}

func (g *termCollector) facet(name, label string) *Facet {
	if slices.Contains(searchKeys, name) {
		name += "-field"
	}
	facet := g.facets[name]
	if facet == nil {
		facet = &Facet{Name: name, bySpelling: map[string]*spellingUse{}}
		g.facets[name], g.byKey[facet] = facet, map[string]*Term{}
	}
	if !slices.Contains(standardFacets, name) && (facet.Label == "" || label < facet.Label) {
		facet.Label = label
	}
	return facet
}

func (f *Facet) add(label, value string) *Term {
	term := &Term{Facet: f, Label: label, Value: value}
	f.Terms = append(f.Terms, term)
	return term
}

// giveTerms fills in the item's terms, and returns the scratch list for use with the next.
func (g *termCollector) giveTerms(item *Item, terms []*Term) []*Term {
	// Until the terms are sorted, Index marks the last item that had each.
	take := func(term *Term) {
		if term != nil && term.Index != item.Index+1 {
			term.Index = item.Index + 1
			term.Items++
			terms = append(terms, term)
		}
	}
	take(g.owners[item.Holder])
	take(g.owners[item.Collection])
	for _, collection := range item.AlsoIn {
		take(g.owners[collection])
	}
	for _, decade := range item.Date.Decades() {
		take(g.decade(decade, item.Date))
	}
	broader := make([]*Term, 0, 16)
	gather := func(cells metadata.Cells) {
		for _, cell := range cells {
			if facet := g.facetOf(cell.Field); facet != nil {
				for _, value := range cell.Main() {
					used := g.use(facet, spelling(cell.Field, value))
					take(used.term)
					broader = append(broader, used.broader...)
				}
			}
		}
	}
	gather(item.Cells)
	for _, page := range item.Pages {
		gather(page.Cells)
	}
	named := len(terms)
	for _, term := range broader {
		take(term)
	}
	item.Terms, item.Broader = g.lists.Clone(terms[:named]), g.lists.Clone(terms[named:])
	return terms
}

// decade is the term of a decade that the date touches.
func (g *termCollector) decade(first int, date dates.Date) *Term {
	term := g.decades[first]
	if term == nil {
		term = g.facet(FacetDecade, "").add(DecadeLabel(first), DecadeLabel(first))
		g.decades[first], term.Decade = term, first
		if first < 0 {
			term.Label = g.Wording.BeforeChrist(DecadeLabel(-first - 10))
		}
	}
	// The decade -50 runs from 50 to 41 BC. "40s BC" would leave out a date that ends in 50 BC, so then it is named by its years.
	if first == -10 || first < 0 && slices.ContainsFunc(date.Spans, func(span dates.Span) bool { return span.Closed().End.Year == first }) {
		term.Label = g.Wording.Years(first, first+9)
	}
	return term
}

func (g *termCollector) facetOf(field *profile.Field) *Facet {
	facet, known := g.catalog.facetOf[field]
	if !known {
		facet = g.added[field]
		isComputed := field.Facet == FacetInstitution || field.Facet == FacetCollection || field.Facet == FacetDecade
		if facet == nil && field.Facet != "" && field.IsShown() && !isComputed {
			facet = g.facet(field.Facet, field.Label)
		}
		g.catalog.facetOf[field] = facet
	}
	return facet
}

// use counts one more use of a spelling.
func (g *termCollector) use(facet *Facet, text string) *spellingUse {
	s := g.findOrAdd(facet, text)
	if s.uses++; s.uses == 1 {
		for _, heading := range broaderHeadings(facet, text) {
			s.broader = append(s.broader, g.findOrAdd(facet, heading).term)
		}
	}
	return s
}

// findOrAdd gives a spelling its term, without counting a use of it.
func (g *termCollector) findOrAdd(facet *Facet, text string) *spellingUse {
	s := facet.bySpelling[text]
	if s != nil {
		return s
	}
	s = new(spellingUse)
	facet.bySpelling[text] = s
	if key := celltext.Fold(text); strings.ContainsFunc(key, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }) {
		if s.term = g.byKey[facet][key]; s.term == nil {
			s.term = facet.add("", "")
			g.byKey[facet][key] = s.term
		}
	}
	return s
}

// sortTerms names and sorts the terms, and lists the facets with those that were asked for at the top.
func (g *termCollector) sortTerms(asked []string) {
	keys := map[*Term][]byte{}
	var buffer collate.Buffer
	all := map[*Term]spellingCounts{}
	for _, facet := range g.facets {
		for text, s := range facet.bySpelling {
			if all[s.term] == nil {
				all[s.term] = spellingCounts{}
			}
			all[s.term][text] = s.uses
		}
	}
	delete(all, nil)
	for term, spellings := range all {
		term.Label = spellings.commonest()
		term.Value = term.Label
		keys[term] = g.collator.KeyFromString(&buffer, term.Label)
	}
	for _, name := range slices.Concat(asked, standardFacets, slices.Sorted(maps.Keys(g.facets))) {
		facet := g.facets[name]
		if facet == nil || len(facet.Terms) == 0 || slices.Contains(g.catalog.Facets, facet) {
			continue
		}
		switch name {
		case FacetInstitution, FacetCollection: // in the catalog's order already
		case FacetDecade:
			for i, decade := range slices.Sorted(maps.Keys(g.decades)) {
				facet.Terms[i] = g.decades[decade]
			}
		default:
			slices.SortFunc(facet.Terms, func(x, y *Term) int {
				return cmp.Or(bytes.Compare(keys[x], keys[y]), strings.Compare(x.Label, y.Label))
			})
		}
		for i, term := range facet.Terms {
			term.Index = i
		}
		g.catalog.Facets = append(g.catalog.Facets, facet)
	}
}
