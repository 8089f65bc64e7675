package record

import (
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/vocabulary"
)

func (r *cellReader) readTerm(g *reading, f *profile.Field, v *metadata.Value) {
	text := v.Text
	v.Term = f.TermList.Spelling[celltext.Key(text)]
	if v.Term == "" {
		// "Madison County", under County.
		if short, ok := strings.CutSuffix(celltext.Key(text), f.Key); ok && f.TermList.Spelling[short] != "" {
			v.Term = f.TermList.Spelling[short]
			return
		}
	}
	if v.Term == text || f.Aliases[text] != "" {
		return
	}
	if label, ok := vocabulary.DCMIType(text); ok && v.Term == "" && f.Role == profile.RoleType {
		v.Term = f.TermList.Spelling[celltext.Key(label)]
	}
	list := "the " + r.Profile.Title + " list"
	if r.Kind != profile.Items {
		list = "the dictionary's list"
	}
	if v.Term != "" {
		g.add(ValueWarning(f, problem.NotInList, text, "is not in "+list+".", fmt.Sprintf(`Did you mean "%s"?`, v.Term)))
		return
	}
	fix := chooseFrom(f.Terms)
	if nearest, ok := nearestTerm(text, f.Terms); ok {
		fix = fmt.Sprintf(`Did you mean "%s"?`, nearest)
	}
	g.add(ValueWarning(f, problem.NotInList, text, "is not in "+list+".", fix).As(severityOf(f)))
	if celltext.IsAddress(text) {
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
	start := celltext.Key(text)
	if i := slices.IndexFunc(terms, func(term string) bool { return len(start) > 3 && strings.HasPrefix(celltext.Key(term), start) }); i >= 0 {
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
