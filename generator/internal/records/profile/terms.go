package profile

import (
	"maps"
	"slices"

	"vitrine/generator/internal/values/celltext"
)

// TermList is a closed list, ready for looking up.
type TermList struct {
	Spelling map[string]string   // by key
	Groups   map[string][]string // by term
}

// indexTerms adds the grouped terms to the list, and indexes it.
func (f *Field) indexTerms() {
	groups := map[string][]string{}
	for _, group := range slices.Sorted(maps.Keys(f.TermsBy.Groups)) {
		for _, term := range f.TermsBy.Groups[group] {
			groups[term] = append(groups[term], group)
		}
	}
	if len(groups) > 0 {
		f.Terms = slices.Compact(slices.Sorted(slices.Values(slices.AppendSeq(slices.Clone(f.Terms), maps.Keys(groups)))))
	}
	f.TermList = nil
	if len(f.Terms) == 0 {
		return
	}
	f.TermList = &TermList{Spelling: map[string]string{}, Groups: groups}
	for _, alias := range slices.Sorted(maps.Keys(f.Aliases)) {
		f.TermList.Spelling[celltext.Key(alias)] = f.Aliases[alias]
	}
	for _, term := range f.Terms {
		f.TermList.Spelling[celltext.Key(term)] = term
	}
}
