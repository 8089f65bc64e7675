package record

import (
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/vocabulary"
)

// splitRelator parts "Quill, Ada (Narrator)" and "Quill, Ada, narrator". Other
// brackets, such as dates and fuller forms, are part of the name.
func splitRelator(w *profile.Words, text string) (name, relator string) {
	trimmed := strings.TrimRight(text, ".")
	var i int
	if inside, ok := strings.CutSuffix(trimmed, ")"); ok {
		i = strings.LastIndexByte(inside, '(')
		relator = inside[i+1:]
	} else {
		i = strings.LastIndexByte(trimmed, ',')
		relator = strings.TrimSpace(trimmed[i+1:])
		// With a capital it may be a forename, unless one came before it.
		if relator != strings.ToLower(relator) && strings.Count(trimmed, ",") < 2 {
			return text, ""
		}
	}
	if i <= 0 || len(relator) > 40 {
		return text, ""
	}
	words := strings.Fields(strings.ToLower(relator))
	if len(words) == 0 || !w.IsRelator(words[len(words)-1]) && !w.IsRelator(strings.TrimRight(words[0], ",")) {
		return text, ""
	}
	return strings.TrimRight(text[:i], ", "), relator
}

// readBracketedRelator is for a field whose names end in a role, so that any brackets there must hold one.
func readBracketedRelator(g *reading, f *profile.Field, v *metadata.Value) {
	inside, closed := strings.CutSuffix(strings.TrimRight(v.Text, "."), ")")
	i := strings.LastIndexByte(inside, '(')
	if closed && i > 0 && checkRelator(g, f, inside[i+1:]) {
		v.Term, v.Code = strings.TrimRight(inside[:i], ", "), inside[i+1:]
	}
}

func checkRelator(g *reading, f *profile.Field, role string) bool {
	if vocabulary.IsRelator(role) {
		return true
	}
	fix := `Say what the person did with a term from the MARC Code List for Relators, such as "Photographer" or "Donor".`
	if nearest, ok := celltext.Nearest(role, vocabulary.Relators()); ok {
		fix = fmt.Sprintf(`Did you mean "%s%s"?`, strings.ToUpper(nearest[:1]), nearest[1:])
	}
	g.add(problem.Warn(problem.Relator, role, fmt.Sprintf("%s has %s, which is not a MARC relator term.", f.Label, phrase.Quoted(role)), fix))
	return false
}

// withoutVocabulary reads a term as Islandora Workbench writes it: "subject:Mills", "relators:pht:person:Quill, Ada".
func withoutVocabulary(w *profile.Words, text string) (term, relator string) {
	if rest, ok := strings.CutPrefix(text, "relators:"); ok {
		if code, name, _ := strings.Cut(rest, ":"); len(code) == 3 && name != "" {
			text, relator = name, w.RelatorCodes[code]
		}
	}
	if list, rest, _ := strings.Cut(text, ":"); rest != "" && rest[0] != ' ' && slices.Contains(w.Vocabularies, list) {
		text = rest
	}
	return text, relator
}

// applyRelators gives names their terms: one each in order, or the same to all. Each language has its own list of the names.
func (r *cellReader) applyRelators(c *columns.Column, readings []reading) {
	for _, group := range byForeignLanguage(c.Changes) {
		r.applyRelatorsTo(group, c, readings)
	}
}

func (r *cellReader) applyRelatorsTo(group []*columns.Column, c *columns.Column, readings []reading) {
	terms := readings[c.Index].values
	count := 0
	for _, names := range group {
		count += len(readings[names.Index].values)
	}
	if len(terms) != 1 && len(terms) != count {
		if count > 0 {
			readings[c.Index].addUnshared(problem.Warn(problem.Relator, "",
				c.Field.Label+" does not have one term for each name, so the names were given none.", "Give one term for all the names, or one for each in the same order."))
		}
		return
	}
	next := 0
	for _, names := range group {
		values := r.block.Clone(readings[names.Index].values)
		for i := range values {
			if term := terms[next%len(terms)]; values[i].Code == "" && term.URL == "" {
				values[i].Code = term.Text
			}
			next++
		}
		readings[names.Index].values = values
	}
}
