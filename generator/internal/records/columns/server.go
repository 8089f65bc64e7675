package columns

import (
	"slices"

	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/records/profile"
)

// serverColumns gives the field of each column that a server added to its export, and nil for the others.
func (k Recognizer) serverColumns(headers []header) []*profile.Field {
	fields := make([]*profile.Field, len(headers))
	exported := countHeaders(k.ContentDM.Detect.Sure, headers) > 0 || countHeaders(k.ContentDM.Detect.Hints, headers) >= 2
	// From the right, where the server puts them: a local column may have the same name.
	for i := len(headers) - 1; i >= 0; i-- {
		m, ok := k.ContentDM.Spelled(headers[i].keys[typedForm])
		if !ok || slices.Contains(fields, m.Field) {
			continue
		}
		if m.Field.Before == "" {
			if exported || slices.Contains(m.Field.Spellings, headers[i].typed) {
				fields[i] = m.Field
			}
			continue
		}
		beside := i+1 < len(fields) && fields[i+1] != nil && fields[i+1].Label == m.Field.Before
		exact := slices.Contains(m.Field.Spellings, headers[i].typed)
		if exported && (beside || exact) || beside && exact {
			fields[i] = m.Field
		}
	}
	return fields
}

// takeFromServer gives a column the server's field. It stays private if the site's own profile says that it is.
func (l *Layout) takeFromServer(c *Column, field *profile.Field) {
	c.Field, c.known, c.FromServer = field, true, true
	if m, ok := namedBy(l.Profile, c.header); ok && m.Field.Visibility == profile.Private && l.Profile.Declares(m.Field) {
		c.header.said = c.Said().Or(settings.Column{Visibility: string(profile.Private), Reason: "The profile says that it is private."})
	}
}

// showServerIdentifier shows a server's number where items have no other identifier, unless the owner has said otherwise.
func (l *Layout) showServerIdentifier() {
	if all := l.WithRole(profile.RoleIdentifier); len(all) == 1 && all[0].FromServer && all[0].Said().Visibility == "" {
		all[0].Field.Visibility = profile.Shown
		all[0].Field.ApplyDefaults()
	}
}
