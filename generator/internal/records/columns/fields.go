package columns

import (
	"cmp"
	"slices"
	"strings"

	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
)

// assignFields makes the sheet's own fields. Columns that end up with one label are read as one.
func (l *Layout) assignFields() {
	// Under an open profile two spellings may hold different things, so only the best takes the field's label.
	// An identifier keeps its own, which says what kind it is.
	best := map[*profile.Field]int{}
	for _, c := range l.Columns {
		if rank, seen := best[c.Field]; c.known && c.Closeness == profile.Spelled && (!seen || c.Rank < rank) && (c.filled > 0 || !l.hasFilledColumn(c.Field)) {
			best[c.Field] = c.Rank
		}
	}
	l.Columns = slices.DeleteFunc(l.Columns, func(c *Column) bool {
		return l.Profile.Open && c.filled == 0 && c.Rank != best[c.Field]
	})
	stems := map[string]int{}
	for _, c := range l.Columns {
		if c.header.number <= 1 {
			stems[c.header.keys[stemForm]]++
		}
	}
	byLabel := map[string]*profile.Field{}
	for _, c := range l.Columns {
		field := c.Field
		switch {
		case !c.known:
			field = l.unknownField(c, stems[c.header.keys[stemForm]] > 0)
		case c.Closeness != profile.Spelled || l.Profile.Open && (c.Rank != best[field] || c.Rank > 0 && field.Role == profile.RoleIdentifier):
			field = l.likeField(c)
		case c.FromServer || l.Profile.Open && len(field.DerivedFrom) == 0:
			// Its role may yet change, for this sheet alone.
			field = new(*field)
		}
		if said := c.Said(); said != (settings.Column{}) {
			field = asSaid(field, c)
		}
		// Columns that only happen to share a label must not share its visibility.
		name := celltext.Key(field.Label) + "/" + string(field.Visibility) + "/" + field.Base
		if byLabel[name] == nil {
			byLabel[name] = field
		}
		c.Field = byLabel[name]
	}
}

// hasFilledColumn reports whether a column with values is spelled as the profile's field.
func (l *Layout) hasFilledColumn(field *profile.Field) bool {
	return slices.ContainsFunc(l.Columns, func(c *Column) bool { return c.Field == field && c.Closeness == profile.Spelled && c.filled > 0 })
}

// likeField is a field that behaves as the profile's, under the column's own label.
func (l *Layout) likeField(c *Column) *profile.Field {
	field, name := new(*c.Field), c.header.inForm(c.form)
	field.DerivedFrom = nil
	if field.Label = readableLabel(l.Words, name); field.Label != name {
		// The profile knows where the words of "rightsstatement" part.
		for _, known := range slices.Concat(field.Spellings, field.Like) {
			if celltext.Key(known) == c.header.keys[c.form] && !strings.Contains(known, "*") {
				field.Label = known
			}
		}
	}
	if words := celltext.Words(field.Label); len(words) > 1 && strings.HasPrefix(field.MODS, "subject/") {
		if authority := cmp.Or(l.Words.Authorities[celltext.Key(strings.Join(words[1:], ""))], l.Words.Authorities[words[len(words)-1]]); authority != "" {
			field.MODS = "subject[authority=" + authority + "]" + strings.TrimPrefix(field.MODS, "subject")
		}
	}
	if name := strings.ToLower(field.Label); field.Relator != "" && l.Words.IsRelator(name) {
		field.Relator = field.Label
	}
	return field
}

// unknownField is for a column that the profile does not know. Numbered says that it is one of a series.
func (l *Layout) unknownField(c *Column, numbered bool) *profile.Field {
	name := c.header.bare
	// "Side 1" and "Side 2" say something with their numbers; "donor_1" does not.
	if numbered && (strings.Contains(name, "_") || l.hasHeader(c.header.keys[stemForm])) {
		name = c.header.stem
	}
	field := &profile.Field{Label: readableLabel(l.Words, name), Visibility: profile.Private, UnfitRole: c.unfitRole}
	if name == "" {
		field.Label = sheet.UnnamedColumn(c.Index + 1)
	}
	if l.Profile.Open && !c.namesPrivate && !c.header.soundsPrivate(l.Words) {
		field.Visibility = profile.Shown
		// A copy of the whole record, as some exports add, may have its private parts too.
		if c.mostly(celltext.IsProgramData) {
			field.Visibility = profile.Private
		}
	}
	if slices.ContainsFunc(c.sample, func(text string) bool { return strings.Contains(text, "\n") }) {
		field.Form = profile.FormProse
	} else if field.Visibility == profile.Shown {
		field.Repeats = c.holdsLists(l.Profile.Separators)
	}
	field.ApplyDefaults()
	return field
}

func (l *Layout) hasHeader(bareKey string) bool {
	return slices.ContainsFunc(l.Columns, func(c *Column) bool { return c.header.keys[bareForm] == bareKey })
}

// asSaid is a copy of the field with the owner's word on its column.
func asSaid(field *profile.Field, c *Column) *profile.Field {
	field, said := new(*field), c.Said()
	field.Label = cmp.Or(said.Label, field.Label, sheet.UnnamedColumn(c.Index+1))
	if c.namesPrivate {
		field.Visibility = profile.Private
	}
	if said.Visibility != "" {
		field.Visibility = profile.Visibility(said.Visibility)
	}
	field.ApplyDefaults()
	field.Export = field.Export || said.Exported && field.Visibility != profile.Private
	field.HasPosition = said.Position > 0
	return field
}
