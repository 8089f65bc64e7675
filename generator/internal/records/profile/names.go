package profile

import (
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
)

// splitRelator parts "Quill, Ada (Narrator)" and "Quill, Ada, narrator". Other
// brackets, such as dates and fuller forms, are part of the name.
func (w *lexicon) splitRelator(text string) (name, relator string) {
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
	if len(words) == 0 || !w.relators[words[len(words)-1]] && !w.relators[strings.TrimRight(words[0], ",")] {
		return text, ""
	}
	return strings.TrimRight(text[:i], ", "), relator
}

// withoutVocabulary reads a term as Islandora Workbench writes it: "subject:Mills", "relators:pht:person:Quill, Ada".
func (w *lexicon) withoutVocabulary(text string) (term, relator string) {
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

// pairRelators finds the names that each column of relator terms belongs to:
// those its header names, as "name_role 2" does, else those to its left.
func (r *reader) pairRelators() {
	var left []*column
	for _, c := range r.columns {
		if c.field.Role != roleNameRole {
			if c.field.Form == FormName {
				left = append(left, c)
			}
			continue
		}
		owner, _, _ := strings.Cut(c.header.keys[2], "role")
		for _, other := range r.columns {
			named := other.header.keys[1] == owner && c.header.number == 0 || other.header.keys[2] == owner && other.header.number == c.header.number
			if owner == "" || !named || other.field.Role == roleNameRole {
				continue
			}
			if other.field.Form == FormName || r.Profile.Open && other.field.Role == "" && r.adopt(other, RoleCreator) {
				c.names = append(c.names, other)
			}
		}
		if owner == "" {
			c.names = r.roleless(left)
		}
		left = nil
	}
}

// roleless picks, among names or else among all columns, those whose header states no role.
func (r *reader) roleless(names []*column) []*column {
	for _, candidates := range [][]*column{names, r.columns} {
		found := slices.DeleteFunc(slices.Clone(candidates), func(c *column) bool { return c.field.Form != FormName || c.field.Relator != "" })
		if len(found) > 0 {
			return found
		}
	}
	return names
}

// applyRelators gives names their terms: one each in order, or the same to all.
func (r *cellReader) applyRelators(c *column, readings []reading) {
	terms := readings[c.index].values
	count := 0
	for _, names := range c.names {
		count += len(readings[names.index].values)
	}
	if len(terms) != 1 && len(terms) != count {
		if count > 0 {
			readings[c.index].findOwn(warning(problem.Relator, "",
				c.field.Label+" does not have one term for each name, so the names were given none.", "Give one term for all the names, or one for each in the same order."))
		}
		return
	}
	next := 0
	for _, names := range c.names {
		values := r.keep(readings[names.index].values)
		for i := range values {
			if term := terms[next%len(terms)]; values[i].Code == "" && term.URL == "" {
				values[i].Code = term.Text
			}
			next++
		}
		readings[names.index].values = values
	}
}
