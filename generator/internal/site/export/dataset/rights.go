package dataset

import (
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/vocabulary"
)

// IsRights reports whether the field gives hubs a statement of rights.
func IsRights(field *profile.Field) bool {
	return field.Export && (field.Role == profile.RoleRights || field.DC == "rights")
}

// HasRights reports whether any of the cells is such a statement.
func HasRights(cells metadata.Cells) bool {
	for _, cell := range cells {
		if IsRights(cell.Field) {
			return true
		}
	}
	return false
}

// RightsURI is the address of the first standard statement, and whether another contradicts it.
func RightsURI(cells metadata.Cells) (uri string, conflict bool) {
	for _, cell := range cells {
		if !IsRights(cell.Field) {
			continue
		}
		for _, value := range cell.Values {
			switch {
			case !IsStatement(cell.Field, value):
			case uri == "":
				uri = value.URL
			case !vocabulary.RightsAgree(uri, value.URL):
				return uri, true
			}
		}
	}
	return uri, false
}

// IsStatement reports whether the value is a standard statement, whose URL is then canonical.
func IsStatement(field *profile.Field, value metadata.Value) bool {
	return field.Form == profile.FormRights && value.Term != "" && value.URL != ""
}
