package find

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/blevesearch/bleve/v2/search/query"

	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/site/search/analyzer"
	"vitrine/generator/internal/values/celltext"
)

// clauses are a query as bleve parses it. Any of a wanted clause's queries may match.
type clauses struct {
	wanted   [][]query.Query
	unwanted []query.Query
}

var curlyQuotes = strings.NewReplacer("“", `"`, "”", `"`)

// parse reads bleve's syntax. There a word without a plus is optional; here it is
// needed, so OR is added for alternatives, as on the site.
func parse(text string) (clauses, error) {
	var c clauses
	if strings.TrimSpace(text) == "" {
		return c, errors.New(`Say what to find, as in: vitrine find "creator:smith canal"`)
	}
	parsed, err := query.NewQueryStringQuery(curlyQuotes.Replace(text)).Parse()
	all, isBoolean := parsed.(*query.BooleanQuery)
	if err != nil || !isBoolean {
		return c, fmt.Errorf(`The search %s could not be read. Close every quotation mark, write a field and its word as creator:smith, `+
			`and put text that has : + - > < = ^ or ~ in it between quotation marks.`, text)
	}
	if must, ok := all.Must.(*query.ConjunctionQuery); ok {
		for _, q := range must.Conjuncts {
			c.wanted = append(c.wanted, []query.Query{q})
		}
	}
	if should, ok := all.Should.(*query.DisjunctionQuery); ok {
		for i, list := 0, should.Disjuncts; i < len(list); i++ {
			word := ""
			if match, ok := list[i].(*query.MatchQuery); ok && match.Field() == "" && i > 0 && i < len(list)-1 {
				word = match.Match
			}
			if last := len(c.wanted) - 1; word == "OR" {
				i++
				c.wanted[last] = append(c.wanted[last], list[i])
			} else if word != "AND" {
				c.wanted = append(c.wanted, []query.Query{list[i]})
			}
		}
	}
	if mustNot, ok := all.MustNot.(*query.DisjunctionQuery); ok {
		c.unwanted = mustNot.Disjuncts
	}
	return c, nil
}

// translator turns the names and words of a query into those of the index.
type translator struct {
	fields  []field
	stemmer analyzer.Stemmer
}

func (t translator) translate(c clauses) (query.Query, error) {
	var must, mustNot []query.Query
	for _, alternatives := range c.wanted {
		translated, err := t.each(alternatives)
		if err != nil {
			return nil, err
		}
		// Signs alone, like the & of "Smith & Sons", ask for nothing.
		if len(translated) > 0 {
			must = append(must, query.NewDisjunctionQuery(translated))
		}
	}
	mustNot, err := t.each(c.unwanted)
	if err != nil {
		return nil, err
	}
	if len(must) == 0 && len(mustNot) == 0 {
		return nil, errors.New("The search has no letters or digits in it. Give a word to find.")
	}
	return query.NewBooleanQuery(must, nil, mustNot), nil
}

func (t translator) each(queries []query.Query) (translated []query.Query, err error) {
	for _, q := range queries {
		// bleve reads a bare number as a word or a value. As a word it is enough.
		if number, ok := q.(*query.DisjunctionQuery); ok {
			q = number.Disjuncts[0]
		}
		one, err := t.one(q)
		if err != nil {
			return nil, err
		}
		if one != nil {
			translated = append(translated, one)
		}
	}
	return translated, nil
}

// leaf is a query on one field.
type leaf interface {
	query.FieldableQuery
	query.BoostableQuery
}

// one asks for q in every field that its name stands for. It is nil when q has no words.
func (t translator) one(q query.Query) (query.Query, error) {
	asked, isLeaf := q.(leaf)
	if !isLeaf {
		return q, nil
	}
	numbers, err := t.named(asked.Field())
	if err != nil {
		return nil, err
	}
	var anywhere []query.Query
	for _, n := range numbers {
		name := strconv.Itoa(n)
		in, err := t.inField(q, name)
		if in == nil || err != nil {
			return nil, err
		}
		if in.Field() == "" {
			in.SetField(name)
		}
		if role := t.fields[n].Role; role == profile.RoleTitle || role == profile.RoleIdentifier {
			in.SetBoost(asked.Boost() * 3)
		} else {
			in.SetBoost(asked.Boost())
		}
		anywhere = append(anywhere, in)
	}
	if len(anywhere) == 0 {
		return query.NewMatchNoneQuery(), nil
	}
	return query.NewDisjunctionQuery(anywhere), nil
}

var literalRun = regexp.MustCompile(`[^*?]+`)

func (t translator) inField(q query.Query, name string) (leaf, error) {
	switch q := q.(type) {
	case *query.MatchQuery:
		if q.Fuzziness > 2 {
			return nil, fmt.Errorf("%s~%d allows too many slips. Write %[1]s~1 or %[1]s~2.", q.Match, q.Fuzziness)
		}
		if q.Fuzziness == 0 {
			return t.words(q.Match, name), nil
		}
		fuzzy := query.NewFuzzyQuery(analyzer.Fold(q.Match))
		fuzzy.SetFuzziness(q.Fuzziness)
		return fuzzy, nil
	case *query.MatchPhraseQuery:
		return t.words(q.MatchPhrase, name), nil
	case *query.WildcardQuery:
		if strings.Trim(q.Wildcard, "*") == "" {
			filled := query.NewTermQuery(name)
			filled.SetField(filledField)
			return filled, nil
		}
		return query.NewWildcardQuery(literalRun.ReplaceAllStringFunc(q.Wildcard, analyzer.Fold)), nil
	case *query.RegexpQuery:
		if _, err := regexp.Compile(q.Regexp); err != nil {
			return nil, fmt.Errorf("/%s/ is not a pattern that can be read. To find the text itself, put it between quotation marks.", q.Regexp)
		}
		return query.NewRegexpQuery(q.Regexp), nil
	case *query.NumericRangeQuery:
		compared := *q
		compared.SetField(name + numberSuffix)
		return &compared, nil
	}
	return nil, errors.New("Dates are compared by their year, without quotation marks, as in date:>=1900 date:<1920.")
}

// words finds text as a phrase, so that an identifier such as MS-12-3 is found whole.
func (t translator) words(text, name string) leaf {
	var stems []string
	for _, token := range t.stemmer.Filter(analyzer.Tokenizer{Query: true}.Tokenize([]byte(text))) {
		stems = append(stems, string(token.Term))
	}
	switch len(stems) {
	case 0:
		return nil
	case 1:
		return query.NewTermQuery(stems[0])
	}
	return query.NewPhraseQuery(stems, name)
}

// named lists the filled fields that go by a name, or all of them for no name.
func (t translator) named(typed string) (numbers []int, err error) {
	name, known := fieldName(typed), typed == ""
	var all, used []string
	for n, f := range t.fields {
		if typed == "" || slices.Contains(f.Names, name) {
			known = true
			if f.Used {
				numbers = append(numbers, n)
			}
		}
		all = append(all, f.Names...)
		if f.Used && len(f.Names) > 0 {
			used = append(used, f.Names[0])
		}
	}
	if known {
		return numbers, nil
	}
	if nearest, near := celltext.Nearest(name, all); near {
		return nil, fmt.Errorf("No sheet has a field called %q. Did you mean %q?", typed, nearest)
	}
	slices.Sort(used)
	return nil, fmt.Errorf("No sheet has a field called %q. To find text with a colon in it, put it between quotation marks. The fields are: %s.",
		typed, strings.Join(slices.Compact(used), ", "))
}
