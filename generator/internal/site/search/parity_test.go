package search

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/blevesearch/bleve/v2"
	"github.com/blevesearch/bleve/v2/analysis"
	bleveDocument "github.com/blevesearch/bleve/v2/document"
	"github.com/blevesearch/bleve/v2/search/query"
	index "github.com/blevesearch/bleve_index_api"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/site/search/analyzer"
	"vitrine/generator/internal/values/dates"
)

// sample is one searched value of an item or of its pages.
type sample struct{ field, text string }

func samplesOf(item *catalog.Item) []sample {
	names := map[profile.Role]string{
		profile.RoleTitle: "title", profile.RoleCreator: "creator", profile.RoleContributor: "creator", profile.RoleSubject: "subject",
	}
	var samples []sample
	for _, entry := range append([]*catalog.Entry{&item.Entry}, item.Pages...) {
		for _, cell := range entry.Cells {
			for _, value := range cell.Values {
				if cell.Field.Search {
					samples = append(samples, sample{names[cell.Field.Role], value.Text})
				}
			}
		}
	}
	return samples
}

// bleveIndexOf is a real bleve index of the catalog, made without the code under test.
func bleveIndexOf(t *testing.T, c *catalog.Catalog) bleve.Index {
	reference, err := bleve.New(t.TempDir()+"/index", bleve.NewIndexMapping())
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { reference.Close() })
	words := &analysis.DefaultAnalyzer{Tokenizer: analyzer.Tokenizer{}}
	stems := &analysis.DefaultAnalyzer{Tokenizer: analyzer.Tokenizer{}, TokenFilters: []analysis.TokenFilter{analyzer.NewStemmer("en")}}
	batch := reference.NewBatch()
	for _, item := range c.Items {
		doc := bleveDocument.NewDocument(strconv.Itoa(item.Index))
		for i, s := range samplesOf(item) {
			for _, name := range slices.Compact([]string{"in", "in" + s.field}) {
				doc.AddField(bleveDocument.NewTextFieldCustom(name, []uint64{uint64(i)}, []byte(s.text), index.IndexField|index.IncludeTermVectors, stems))
			}
			doc.AddField(bleveDocument.NewTextFieldCustom("words", nil, []byte(s.text), index.IndexField, words))
		}
		for _, term := range slices.Concat(item.Terms, item.Broader) {
			doc.AddField(bleveDocument.NewTextFieldCustom(term.Facet.Name, nil, []byte(term.Value), index.IndexField, nil))
		}
		if err := batch.IndexAdvanced(doc); err != nil {
			t.Fatal(err)
		}
	}
	if err := reference.Batch(batch); err != nil {
		t.Fatal(err)
	}
	return reference
}

// asker makes up searches, each as a visitor types it and as bleve takes it.
type asker struct {
	*rand.Rand
	c       *catalog.Catalog
	stemmer analyzer.Stemmer
	lists   wordLists
}

// hasOtherReadings reports whether a word needs quotation marks to be taken as bleve takes it.
func (a asker) hasOtherReadings(word string) bool {
	isAlike := func(other string) bool { return a.stemmer.Stem(other) == a.stemmer.Stem(word) }
	mayBeYear := len(word) >= 4 && (word[0] == '1' || word[0] == '2')
	return mayBeYear || slices.Contains(a.lists.Small, word) || slices.ContainsFunc(slices.Concat(a.lists.Equivalents...), isAlike)
}

func termQuery(field, term string) query.Query {
	q := query.NewTermQuery(term)
	q.SetField(field)
	return q
}

// term is a word, a phrase or a prefix from the item, with its field or without.
func (a asker) term(item *catalog.Item) (string, query.Query) {
	samples := samplesOf(item)
	s := samples[a.IntN(len(samples))]
	tokens := analyzer.Tokenizer{Query: true}.Tokenize([]byte(s.text))
	if len(tokens) == 0 {
		return a.term(item)
	}
	tokens = tokens[a.IntN(len(tokens)):]
	kind := a.IntN(6)
	if kind < 3 {
		tokens = tokens[:1]
	}
	tokens = tokens[:min(len(tokens), 2+a.IntN(3))]
	if kind == 5 && a.IntN(2) == 0 {
		slices.Reverse(tokens)
	}
	var typed, stems []string
	for _, token := range tokens {
		word := s.text[token.Start:token.End]
		if strings.ContainsAny(word, "'’`´‘") {
			word = string(token.Term) // with its apostrophe a word also asks for its parts
		}
		typed, stems = append(typed, word), append(stems, a.stemmer.Stem(string(token.Term)))
	}
	if letters := []rune(string(tokens[0].Term)); kind == 0 {
		prefix := query.NewPrefixQuery(string(letters[:min(len(letters), 3+a.IntN(4))]))
		prefix.SetField("words")
		return prefix.Prefix + "*", prefix
	}
	text, field := strings.Join(typed, " "), "in"
	if len(typed) > 1 || slices.Contains([]string{"OR", "AND", "NOT"}, text) || a.hasOtherReadings(string(tokens[0].Term)) {
		text = `"` + text + `"`
	}
	if s.field != "" && a.IntN(2) == 0 {
		text, field = s.field+":"+text, field+s.field
	}
	if len(stems) == 1 {
		return text, termQuery(field, stems[0])
	}
	return text, query.NewPhraseQuery(stems, field)
}

// made is a search, with its facets' filters apart so that each can be set aside.
type made struct {
	address  url.Values
	words    query.Query
	filters  map[string]query.Query
	from, to int
}

func (a asker) search() made {
	random := func() *catalog.Item { return a.c.Items[a.IntN(len(a.c.Items))] }
	item, m := random(), made{address: url.Values{}, filters: map[string]query.Query{}}
	must, mustNot := []query.Query{query.NewMatchAllQuery()}, []query.Query(nil)
	var typed []string
	for range []int{0, 1, 1, 1, 2, 2, 3}[a.IntN(7)] {
		text, q := a.term(item)
		switch otherText, other := a.term(random()); a.IntN(6) {
		case 0:
			text, q = text+" OR "+otherText, query.NewDisjunctionQuery([]query.Query{q, other})
		case 1:
			text, mustNot = text+" -"+otherText, append(mustNot, other)
		}
		typed, must = append(typed, text), append(must, q)
	}
	m.address.Set("q", strings.Join(typed, " "))
	m.words = query.NewBooleanQuery(must, nil, mustNot)
	for range []int{0, 0, 1, 2}[a.IntN(4)] {
		term := item.Terms[a.IntN(len(item.Terms))]
		name, values := term.Facet.Name, []string{term.Value, term.Facet.Terms[a.IntN(len(term.Facet.Terms))].Value}[:1+a.IntN(2)]
		m.address[name], m.filters[name] = values, query.NewDisjunctionQuery([]query.Query{termQuery(name, values[0]), termQuery(name, values[len(values)-1])})
	}
	if year := item.Date.First().Year; year != 0 && a.IntN(4) == 0 {
		m.from, m.to = year-a.IntN(10), year+a.IntN(10)
		m.address.Set("from", strconv.Itoa(m.from))
		m.address.Set("to", strconv.Itoa(m.to))
	}
	return m
}

// find runs the search through bleve, without the filter on one facet.
func (m made) find(t *testing.T, reference bleve.Index, c *catalog.Catalog, except string) []int {
	all := []query.Query{m.words}
	for name, filter := range m.filters {
		if name != except {
			all = append(all, filter)
		}
	}
	result, err := reference.Search(bleve.NewSearchRequestOptions(query.NewConjunctionQuery(all), len(c.Items), 0, false))
	if err != nil {
		t.Fatal(err)
	}
	overlaps := func(span dates.Span) bool {
		return (span.Start.Open() || span.Start.Year <= m.to) && (span.End.Open() || span.End.Year >= m.from)
	}
	var items []int
	for _, found := range result.Hits {
		if n, _ := strconv.Atoi(found.ID); m.to == 0 || slices.ContainsFunc(c.Items[n].Date.Spans, overlaps) {
			items = append(items, n)
		}
	}
	slices.Sort(items)
	return items
}

func TestBrowserFindsWhatBleveFinds(t *testing.T) {
	c := realCatalog(t, "cb-idaho-campus/campus.csv", "cb-isu-manning/manningwarren.csv", "cb-tr-hatirat/hatirat_cb_ready.csv",
		"nypl-collections/pd_collections.csv", "cb-demo-compound/demo-compoundobjects-metadata.csv")
	lists, err := wordListsFor(english)
	if err != nil {
		t.Fatal(err)
	}
	reference, a := bleveIndexOf(t, c), asker{rand.New(rand.NewPCG(5, 1825)), c, analyzer.NewStemmer("en"), lists}
	searches, questions := make([]made, 400), make([]question, 400)
	for i := range searches {
		searches[i] = a.search()
		facets := append(slices.Sorted(maps.Keys(searches[i].filters)), c.Facets[a.IntN(len(c.Facets))].Name)
		questions[i] = question{searches[i].address.Encode(), facets}
	}

	compared, found := 0, 0
	for i, got := range publish(t, c, nil, "en").ask(t, questions) {
		m := searches[i]
		asked := fmt.Sprint(m.address)
		if slices.ContainsFunc(got.Notes, func(n note) bool { return n.Kind != "suggested" }) {
			continue // a doubtful word was searched with its correction, which bleve does not do
		}
		want := m.find(t, reference, c, "")
		if compared++; len(want) > 0 {
			found++
		}
		if !slices.Equal(got.Items, want) {
			t.Errorf("%s: the browser finds %d items and bleve %d, or others", asked, len(got.Items), len(want))
		}
		for _, facet := range questions[i].Facets {
			counted, counts := want, map[string]int{}
			if m.filters[facet] != nil {
				counted = m.find(t, reference, c, facet)
			}
			for _, n := range counted {
				for _, term := range slices.Concat(c.Items[n].Terms, c.Items[n].Broader) {
					if term.Facet.Name == facet {
						counts[term.Value]++
					}
				}
			}
			if !maps.Equal(got.Counts[facet], counts) {
				t.Errorf("%s: the counts of %s differ from a plain count", asked, facet)
			}
		}
	}
	if t.Logf("%d searches compared, %d with results", compared, found); compared < 380 || found < 300 {
		t.Error("too few searches were compared, or had results")
	}
}
