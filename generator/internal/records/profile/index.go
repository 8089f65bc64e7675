package profile

import (
	"cmp"
	"slices"
	"strings"
)

// closeness is how surely a header means a field.
type closeness int

const (
	spelled   closeness = iota // its label or one of its spellings
	alike                      // listed under like
	patterned                  // matched by a star
	guessed                    // known only by its values
)

// match is one meaning of a header.
type match struct {
	field     *Field
	closeness closeness
	rank      int // its place in the field's list, where the label is 0
	form      int // which of the header's keys matched
}

// pattern is a like with a star.
type pattern struct {
	match
	phrase     string // spaced words; or, if dotted, the start of the header in small letters
	dotted     bool
	head, tail bool // other words may come before, or after
}

// index finds the fields that a header may mean.
type index struct {
	exact, like map[string]match
	patterns    []pattern // the most telling first
}

func newIndex(fields []*Field) *index {
	x := &index{exact: map[string]match{}, like: map[string]match{}}
	for _, field := range fields {
		x.exact[field.key] = match{field: field}
	}
	keep := func(into map[string]match, name string, m match) {
		name = key(name)
		if _, taken := into[name]; !taken && name != "" {
			into[name] = m
		}
	}
	for _, field := range fields {
		for i, spelling := range field.Spellings {
			keep(x.exact, spelling, match{field: field, rank: i + 1})
		}
		for i, like := range field.Like {
			m := match{field: field, closeness: alike, rank: i + 1}
			switch {
			case strings.HasSuffix(like, ".*"):
				x.patterns = append(x.patterns, pattern{match: m, dotted: true, phrase: strings.ToLower(strings.TrimSuffix(like, "*"))})
			case strings.Contains(like, "*"):
				m.closeness = patterned
				x.patterns = append(x.patterns, pattern{match: m, phrase: spaced(like), head: like[0] == '*', tail: like[len(like)-1] == '*'})
			default:
				keep(x.like, like, m)
			}
		}
	}
	slices.SortStableFunc(x.patterns, func(a, b pattern) int { return cmp.Compare(b.weight(), a.weight()) })
	return x
}

// weight puts a header's last word first, as English does: "Subject Notes" are
// notes. A field with no role only ever says what a column is not, as in
// "Modified Date", so it comes before all.
func (p pattern) weight() int {
	weight := strings.Count(p.phrase, " ")
	if !p.tail {
		weight += 10
	}
	if p.field.Role == "" {
		weight += 20
	}
	return weight
}

func (p pattern) matches(stem, words string) bool {
	switch {
	case p.dotted:
		return strings.HasPrefix(strings.ToLower(stem), p.phrase)
	case p.head && p.tail:
		return strings.Contains(words, p.phrase)
	case p.head:
		return strings.HasSuffix(words, p.phrase)
	}
	return strings.HasPrefix(words, p.phrase)
}

// named is the field that the header names outright.
func (x *index) named(h header) (match, bool) {
	for form, name := range h.keys {
		m, ok := x.exact[name]
		if !ok {
			m, ok = x.like[name]
		}
		if ok {
			m.form = form
			return m, true
		}
	}
	for _, p := range x.patterns {
		if p.dotted && p.matches(h.stem, "") {
			p.form = 2
			return p.match, true
		}
	}
	return match{}, false
}

// meanings lists what the header may mean, the likeliest first.
func (x *index) meanings(h header) []match {
	var matches []match
	if m, ok := x.named(h); ok {
		matches = append(matches, m)
	}
	words := spaced(h.stem)
	for _, p := range x.patterns {
		if !p.dotted && p.matches(h.stem, words) {
			p.form = 2
			matches = append(matches, p.match)
		}
	}
	return matches
}
