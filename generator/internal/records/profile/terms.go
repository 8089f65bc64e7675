package profile

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/vocabulary"
)

// termList is a closed list, ready for looking up.
type termList struct {
	spelling map[string]string   // by key
	groups   map[string][]string // by term
}

// settleTerms adds the grouped terms to the list, and indexes it.
func (f *Field) settleTerms() {
	groups := map[string][]string{}
	for _, group := range slices.Sorted(maps.Keys(f.TermsBy.Groups)) {
		for _, term := range f.TermsBy.Groups[group] {
			groups[term] = append(groups[term], group)
		}
	}
	if len(groups) > 0 {
		f.Terms = slices.Compact(slices.Sorted(slices.Values(slices.AppendSeq(slices.Clone(f.Terms), maps.Keys(groups)))))
	}
	f.terms = nil
	if len(f.Terms) == 0 {
		return
	}
	f.terms = &termList{spelling: map[string]string{}, groups: groups}
	for _, alias := range slices.Sorted(maps.Keys(f.Aliases)) {
		f.terms.spelling[key(alias)] = f.Aliases[alias]
	}
	for _, term := range f.Terms {
		f.terms.spelling[key(term)] = term
	}
}

func (r *cellReader) readTerm(g *reading, f *Field, v *Value) {
	text := v.Text
	v.Term = f.terms.spelling[key(text)]
	if v.Term == "" {
		// "Madison County", under County.
		if short, ok := strings.CutSuffix(key(text), f.key); ok && f.terms.spelling[short] != "" {
			v.Term = f.terms.spelling[short]
			return
		}
	}
	if v.Term == text || f.Aliases[text] != "" {
		return
	}
	if label, ok := vocabulary.DCMIType(text); ok && v.Term == "" && f.Role == RoleType {
		v.Term = f.terms.spelling[key(label)]
	}
	list := "the " + r.Profile.Title + " list"
	if r.Kind != Items {
		list = "the dictionary's list"
	}
	if v.Term != "" {
		g.find(f.fault(problem.NotInList, text, "is not in "+list+".", fmt.Sprintf(`Did you mean "%s"?`, v.Term)))
		return
	}
	fix := chooseFrom(f.Terms)
	if nearest, ok := nearestTerm(text, f.Terms); ok {
		fix = fmt.Sprintf(`Did you mean "%s"?`, nearest)
	}
	g.find(f.fault(problem.NotInList, text, "is not in "+list+".", fix).weighing(f.weight()))
	if isAddress(text) {
		v.URL = text
	} else if f.Facet != "" {
		v.Term = text
	}
}

// nearestTerm also knows a term by its initials, and without its last words.
func nearestTerm(text string, terms []string) (string, bool) {
	for _, term := range terms {
		initials := strings.Map(func(r rune) rune {
			if r >= 'A' && r <= 'Z' {
				return r
			}
			return -1
		}, term)
		if len(initials) > 2 && initials == text {
			return term, true
		}
	}
	if nearest, ok := celltext.Nearest(text, terms); ok {
		return nearest, true
	}
	start := key(text)
	if i := slices.IndexFunc(terms, func(term string) bool { return len(start) > 3 && strings.HasPrefix(key(term), start) }); i >= 0 {
		return terms[i], true
	}
	return "", false
}

func chooseFrom(terms []string) string {
	if len(terms) > 20 {
		return `Choose a term from the list. The templates that "vitrine init" writes have it as a drop-down.`
	}
	return "Choose one of these: " + strings.Join(terms, "; ") + "."
}
