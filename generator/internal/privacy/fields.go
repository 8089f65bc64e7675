package privacy

import (
	"maps"
	"slices"

	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// fieldSet holds fields that stay off the site, beyond those that their profile makes private.
type fieldSet map[*profile.Field]bool

func (s fieldSet) has(field *profile.Field) bool {
	return field.Visibility == profile.Private || len(s) > 0 && (s[field] || s[field.CopyOf])
}

// with is both sets, and changes neither.
func (s fieldSet) with(other fieldSet) fieldSet {
	for field := range other {
		if !s[field] {
			both := maps.Clone(s)
			maps.Copy(both, other)
			return both
		}
	}
	return s
}

func (s fieldSet) hasRole(role profile.Role) bool {
	for field := range s {
		if field.Role == role {
			return true
		}
	}
	return false
}

// privateFields is the sheet's fields that stay off the site for the rows of one placement.
func (s *step) privateFields(sheet *record.Sheet, at *placement) fieldSet {
	if private := at.private[sheet]; private != nil {
		return private
	}
	private := maps.Clone(s.heldBack[sheet])
	at.private[sheet] = private
	for _, owner := range at.owners {
		for _, asked := range owner.requests {
			for _, field := range s.requested(sheet, asked) {
				private[field] = true
			}
		}
	}
	// A value that restates a private one would give it away. So would a page's mention of its item.
	isPrivate := func(label string) bool { return slices.ContainsFunc(sheet.FieldsNamed(label), private.has) }
	restates := func(field *profile.Field) bool {
		namesItem := field.Role == profile.RoleParent || field.Role == profile.RoleFormerIdentifier || field.Role == profile.RoleFormerAddress
		return slices.ContainsFunc(field.DerivedFrom, isPrivate) || isPrivate(field.AgreesWith) || namesItem && hasPrivateIdentifier(sheet, private)
	}
	for before := -1; before < len(private); {
		before = len(private)
		for _, field := range sheet.Order {
			if restates(field) {
				private[field] = true
			}
		}
	}
	// A transcript may be in a file, and have no column.
	for _, field := range slices.Concat(sheet.Order, sheet.Profile.AllFields()) {
		if field.Role == profile.RoleTranscript && (field.Visibility == profile.Private || sheet.PrivateTranscripts) {
			private[field] = true
		}
	}
	return private
}

func hasPrivateIdentifier(sheet *record.Sheet, private fieldSet) bool {
	i := slices.IndexFunc(sheet.Order, func(field *profile.Field) bool { return field.Role == profile.RoleIdentifier })
	return i >= 0 && private.has(sheet.Order[i]) || private.hasRole(profile.RoleIdentifier)
}
