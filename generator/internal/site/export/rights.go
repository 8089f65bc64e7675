package export

import (
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/vocabulary"
)

func isRights(field *profile.Field) bool {
	return isExported(field) && (field.Role == profile.RoleRights || field.DC == "rights")
}

func hasRights(cells metadata.Cells) bool {
	for _, cell := range cells {
		if isRights(cell.Field) {
			return true
		}
	}
	return false
}

// rightsURI is the address of the first standard statement, and whether another contradicts it.
func rightsURI(cells metadata.Cells) (uri string, conflict bool) {
	for _, cell := range cells {
		if !isRights(cell.Field) {
			continue
		}
		for _, value := range cell.Values {
			switch {
			case !isStatement(cell.Field, value):
			case uri == "":
				uri = value.URL
			case !vocabulary.RightsAgree(uri, value.URL):
				return uri, true
			}
		}
	}
	return uri, false
}

// isStatement reports whether the value is a standard statement, whose URL is then canonical.
func isStatement(field *profile.Field, value metadata.Value) bool {
	return field.Form == profile.FormRights && value.Term != "" && value.URL != ""
}
