package profile

import (
	"cmp"
	"slices"
	"strings"

	"vitrine/generator/internal/input/sheet"
)

// giveFields makes the sheet's own fields. Columns that end up with one label are read as one.
func (r *reader) giveFields() {
	// Under an open profile two spellings may hold different things, so only the best takes the field's label.
	// An identifier keeps its own, which says what kind it is.
	best := map[*Field]int{}
	for _, c := range r.columns {
		if rank, seen := best[c.field]; c.known && c.closeness == spelled && (!seen || c.rank < rank) && (c.filled > 0 || !r.filledAs(c.field)) {
			best[c.field] = c.rank
		}
	}
	r.columns = slices.DeleteFunc(r.columns, func(c *column) bool {
		return r.Profile.Open && c.filled == 0 && c.rank != best[c.field]
	})
	stems := map[string]int{}
	for _, c := range r.columns {
		if c.header.number <= 1 {
			stems[c.header.keys[2]]++
		}
	}
	byLabel := map[string]*Field{}
	for _, c := range r.columns {
		field := c.field
		switch {
		case !c.known:
			field = r.unknownField(c, stems[c.header.keys[2]] > 0)
		case c.closeness != spelled || r.Profile.Open && (c.rank != best[field] || c.rank > 0 && field.Role == RoleIdentifier):
			field = r.likeField(c)
		case c.system || r.Profile.Open && len(field.DerivedFrom) == 0:
			// Its role may yet change, for this sheet alone.
			field = new(*field)
		}
		// Columns that only happen to share a label must not share its visibility.
		name := key(field.Label) + "/" + string(field.Visibility) + "/" + field.base
		if byLabel[name] == nil {
			byLabel[name] = field
		}
		c.field = byLabel[name]
	}
}

// filledAs reports whether a column with values is spelled as the profile's field.
func (r *reader) filledAs(field *Field) bool {
	return slices.ContainsFunc(r.columns, func(c *column) bool { return c.field == field && c.closeness == spelled && c.filled > 0 })
}

// likeField is a field that behaves as the profile's, under the column's own label.
func (r *reader) likeField(c *column) *Field {
	field, name := new(*c.field), c.header.name(c.form)
	field.DerivedFrom = nil
	if field.Label = r.words.label(name); field.Label != name {
		// The profile knows where the words of "rightsstatement" part.
		for _, known := range slices.Concat(field.Spellings, field.Like) {
			if key(known) == c.header.keys[c.form] && !strings.Contains(known, "*") {
				field.Label = known
			}
		}
	}
	if words := wordsOf(field.Label); len(words) > 1 && strings.HasPrefix(field.MODS, "subject/") {
		if authority := cmp.Or(r.words.Authorities[key(strings.Join(words[1:], ""))], r.words.Authorities[words[len(words)-1]]); authority != "" {
			field.MODS = "subject[authority=" + authority + "]" + strings.TrimPrefix(field.MODS, "subject")
		}
	}
	if name := strings.ToLower(field.Label); field.Relator != "" && r.words.relators[name] {
		field.Relator = field.Label
	}
	return field
}

// unknownField is for a column that the profile does not know. Numbered says that it is one of a series.
func (r *reader) unknownField(c *column, numbered bool) *Field {
	name := c.header.bare
	// "Side 1" and "Side 2" say something with their numbers; "donor_1" does not.
	if numbered && (strings.Contains(name, "_") || r.hasHeader(c.header.keys[2])) {
		name = c.header.stem
	}
	field := &Field{Label: r.words.label(name), Visibility: Private, unfit: c.unfit}
	if name == "" {
		field.Label = "Column " + sheet.ColumnName(c.index+1)
	}
	if r.Profile.Open && !hasPhrase(c.header.typed, r.words.Private) {
		field.Visibility = Shown
		// A copy of the whole record, as some exports add, may have its private parts too.
		if c.mostly(func(text string) bool { return strings.HasPrefix(text, `{"`) }) {
			field.Visibility = Private
		}
	}
	if slices.ContainsFunc(c.sample, func(text string) bool { return strings.Contains(text, "\n") }) {
		field.Form = FormProse
	} else if field.Visibility == Shown {
		field.Repeats = c.holdsLists(r.Profile.Separators)
	}
	field.settle()
	return field
}

func (r *reader) hasHeader(bareKey string) bool {
	return slices.ContainsFunc(r.columns, func(c *column) bool { return c.header.keys[1] == bareKey })
}
