package profile

import (
	"cmp"
	"slices"
	"strings"

	"vitrine/generator/internal/values/celltext"
)

// Closeness is how surely a header means a field.
type Closeness int

// From the surest to the least sure.
const (
	Spelled   Closeness = iota // its label or one of its spellings
	Alike                      // listed under like
	Patterned                  // matched by a star
	Guessed                    // known only by its values
)

// Match is a field that a name may mean.
type Match struct {
	Field     *Field
	Closeness Closeness
	Rank      int // its place in the field's list, where the label is 0
}

// pattern is a like with a star.
type pattern struct {
	Match
	phrase     string // spaced words; or, if dotted, the start of the header in small letters
	dotted     bool
	head, tail bool // other words may come before, or after
}

// index finds the fields that a header may mean.
type index struct {
	exact, like map[string]Match
	patterns    []pattern // the most telling first
}

func newIndex(fields []*Field) *index {
	x := &index{exact: map[string]Match{}, like: map[string]Match{}}
	for _, field := range fields {
		x.exact[field.Key] = Match{Field: field}
	}
	keep := func(into map[string]Match, name string, m Match) {
		name = celltext.Key(name)
		if _, taken := into[name]; !taken && name != "" {
			into[name] = m
		}
	}
	for _, field := range fields {
		for i, spelling := range field.Spellings {
			keep(x.exact, spelling, Match{Field: field, Rank: i + 1})
		}
		for i, like := range field.Like {
			m := Match{Field: field, Closeness: Alike, Rank: i + 1}
			switch {
			case strings.HasSuffix(like, ".*"):
				x.patterns = append(x.patterns, pattern{Match: m, dotted: true, phrase: strings.ToLower(strings.TrimSuffix(like, "*"))})
			case strings.Contains(like, "*"):
				m.Closeness = Patterned
				x.patterns = append(x.patterns, pattern{Match: m, phrase: celltext.Spaced(like), head: like[0] == '*', tail: like[len(like)-1] == '*'})
			default:
				keep(x.like, like, m)
			}
		}
	}
	slices.SortStableFunc(x.patterns, func(a, b pattern) int { return cmp.Compare(b.priority(), a.priority()) })
	return x
}

// priority puts a header's last word first, as English does: "Subject Notes" are
// notes. A field with no role only ever says what a column is not, as in
// "Modified Date", so it comes before all.
func (p pattern) priority() int {
	weight := strings.Count(p.phrase, " ")
	if !p.tail {
		weight += 10
	}
	if p.Field.Role == "" {
		weight += 20
	}
	return weight
}

func (p pattern) matches(words string) bool {
	switch {
	case p.head && p.tail:
		return strings.Contains(words, p.phrase)
	case p.head:
		return strings.HasSuffix(words, p.phrase)
	}
	return strings.HasPrefix(words, p.phrase)
}

// Spelled is the field whose label, or one of whose spellings, has the key.
func (p *Profile) Spelled(key string) (Match, bool) {
	m, ok := p.index.exact[key]
	return m, ok
}

// Like is the field that lists a name with the key under like.
func (p *Profile) Like(key string) (Match, bool) {
	m, ok := p.index.like[key]
	return m, ok
}

// Qualified is the field of a name such as "Subject.LCSH", where the profile lists "Subject.*".
func (p *Profile) Qualified(name string) (Match, bool) {
	name = strings.ToLower(name)
	for i := range p.index.patterns {
		if pattern := &p.index.patterns[i]; pattern.dotted && strings.HasPrefix(name, pattern.phrase) {
			return pattern.Match, true
		}
	}
	return Match{}, false
}

// Patterned lists the fields that have a pattern for some of the name's words, the most telling first.
func (p *Profile) Patterned(name string) []Match {
	var matches []Match
	words := celltext.Spaced(name)
	for _, pattern := range p.index.patterns {
		if !pattern.dotted && pattern.matches(words) {
			matches = append(matches, pattern.Match)
		}
	}
	return matches
}
