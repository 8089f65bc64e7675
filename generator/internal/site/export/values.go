package export

import (
	"cmp"
	"slices"
	"strings"

	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/dates"
	"vitrine/generator/internal/values/prose"
)

// plainText is a value for a format that knows no Markdown.
func plainText(field *profile.Field, value metadata.Value) string {
	if field.Form == profile.FormMarkdown {
		return strings.Join(prose.Paragraphs(value.Text, prose.KeepAddresses), "\n\n")
	}
	return value.Text
}

// withAddress keeps a link's address in a format that has only text.
func withAddress(field *profile.Field, text, url string) string {
	if field.Form != profile.FormLink || url == "" || strings.HasSuffix(url, text) || strings.Contains(text, strings.TrimPrefix(url, "mailto:")) {
		return text
	}
	return text + ": " + url
}

// joinTexts is the values with semicolons between them.
func joinTexts(field *profile.Field, values []metadata.Value) string {
	var room [8]string
	texts := room[:0]
	for _, value := range values {
		texts = append(texts, withAddress(field, value.Text, value.URL))
	}
	return strings.Join(texts, "; ")
}

// bareName is a name without its relator term.
func bareName(value metadata.Value) string {
	switch open := strings.LastIndexByte(value.Text, '('); {
	case value.Code == "":
	case value.Term != "":
		return value.Term
	case open > 0 && strings.Contains(value.Text[open:], value.Code):
		return strings.TrimSpace(value.Text[:open])
	}
	return value.Text
}

// hasRelator reports whether one of the row's exported names has the term.
func hasRelator(cells metadata.Cells, term string) bool {
	return slices.ContainsFunc(cells, func(cell metadata.Cell) bool {
		return cell.Field.Form == profile.FormName && isExported(cell.Field) &&
			slices.ContainsFunc(cell.Values, func(name metadata.Value) bool { return name.Code == term })
	})
}

// languageCode is the ISO 639-2 code, or "" where that standard could only say "some other language".
func languageCode(value metadata.Value) string {
	if value.Code == "mis" {
		return ""
	}
	return value.Code
}

// datingCell is the exported cell that places a row in time, or nil.
func datingCell(cells metadata.Cells) *metadata.Cell {
	for _, role := range [...]profile.Role{profile.RoleMachineDate, profile.RoleDate} {
		for i, cell := range cells {
			if cell.Field.Role == role && isExported(cell.Field) && cell.Date != nil && cell.Date.Known() {
				return &cells[i]
			}
		}
	}
	return nil
}

// isoPoint is 1907, 1907-03 or 1907-03-09. ISO 8601 has a year 0, so its 44 BC is -0043.
func isoPoint(point dates.Point) string {
	if point.Year < 0 {
		point.Year++
	}
	return cmp.Or(point.String(), "0000")
}

// isoSpan is a point, or two with a slash between them. An open end is "..".
func isoSpan(span dates.Span) string {
	switch {
	case span.Start == span.End:
		return isoPoint(span.Start)
	case span.Start.Open():
		return "../" + isoPoint(span.End)
	case span.End.Open():
		return isoPoint(span.Start) + "/.."
	}
	return isoPoint(span.Start) + "/" + isoPoint(span.End)
}

func isoYears(span dates.Span) string {
	return isoSpan(dates.Span{Start: dates.Point{Year: span.Start.Year}, End: dates.Point{Year: span.End.Year}})
}

// pointOf is "latitude,longitude" for a valid value of a coordinates or latitude
// cell. A longitude gives no point, and is paired when its latitude has given one.
func pointOf(cells metadata.Cells, cell metadata.Cell, i int) (point string, paired bool) {
	code := cell.Values[i].Code
	partner := func(role profile.Role) string {
		other := cells.First(role)
		if code == "" || other == nil || !isExported(other.Field) || i >= len(other.Values) {
			return ""
		}
		return other.Values[i].Code
	}
	switch role := cell.Field.Role; {
	case role == profile.RoleCoordinates || strings.Contains(code, ","):
		return code, false
	case role == profile.RoleLongitude:
		return "", partner(profile.RoleLatitude) != ""
	case role == profile.RoleLatitude && partner(profile.RoleLongitude) != "":
		return code + "," + partner(profile.RoleLongitude), true
	}
	return "", false
}
