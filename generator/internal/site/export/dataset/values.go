package dataset

import (
	"cmp"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/dates"
	"vitrine/generator/internal/values/prose"
)

// PlainText is a value for a format that knows no Markdown.
func PlainText(field *profile.Field, value metadata.Value) string {
	if field.Form == profile.FormMarkdown {
		return strings.Join(prose.Paragraphs(value.Text, prose.KeepAddresses), "\n\n")
	}
	return value.Text
}

// WithAddress keeps a link's address in a format that has only text.
func WithAddress(field *profile.Field, text, url string) string {
	if field.Form != profile.FormLink || url == "" || strings.HasSuffix(url, text) || strings.Contains(text, strings.TrimPrefix(url, "mailto:")) {
		return text
	}
	return text + ": " + url
}

// JoinTexts is the values with semicolons between them.
func JoinTexts(field *profile.Field, values []metadata.Value) string {
	var room [8]string
	texts := room[:0]
	for _, value := range values {
		texts = append(texts, WithAddress(field, value.Text, value.URL))
	}
	return strings.Join(texts, "; ")
}

// BareName is a name without its relator term.
func BareName(value metadata.Value) string {
	switch open := strings.LastIndexByte(value.Text, '('); {
	case value.Code == "":
	case value.Term != "":
		return value.Term
	case open > 0 && strings.Contains(value.Text[open:], value.Code):
		return strings.TrimSpace(value.Text[:open])
	}
	return value.Text
}

// LanguageCode is the ISO 639-2 code, or "" where that standard could only say "some other language".
func LanguageCode(value metadata.Value) string {
	if value.Code == "mis" {
		return ""
	}
	return value.Code
}

// DateCell is the exported cell that gives a row its date, or nil.
func DateCell(cells metadata.Cells) *metadata.Cell {
	for _, role := range [...]profile.Role{profile.RoleMachineDate, profile.RoleDate} {
		for i, cell := range cells {
			if cell.Field.Role == role && cell.Field.Export && cell.Date != nil && cell.Date.Known() {
				return &cells[i]
			}
		}
	}
	return nil
}

// ISOPoint is 1907, 1907-03 or 1907-03-09. ISO 8601 has a year 0, so its 44 BC is -0043.
func ISOPoint(point dates.Point) string {
	if point.Year < 0 {
		point.Year++
	}
	return cmp.Or(point.String(), "0000")
}

// ISOSpan is a point, or two with a slash between them. An open end is "..".
func ISOSpan(span dates.Span) string {
	switch {
	case span.Start == span.End:
		return ISOPoint(span.Start)
	case span.Start.Open():
		return "../" + ISOPoint(span.End)
	case span.End.Open():
		return ISOPoint(span.Start) + "/.."
	}
	return ISOPoint(span.Start) + "/" + ISOPoint(span.End)
}

// ISOYears is like ISOSpan, without months and days.
func ISOYears(span dates.Span) string {
	return ISOSpan(dates.Span{Start: dates.Point{Year: span.Start.Year}, End: dates.Point{Year: span.End.Year}})
}

// PointOf is "latitude,longitude" for a valid value of a coordinates or latitude
// cell. A longitude gives no point of its own. Paired is set for both halves of a point that two cells make.
func PointOf(cells metadata.Cells, cell metadata.Cell, i int) (point string, paired bool) {
	code := cell.Values[i].Code
	partner := func(role profile.Role) string {
		other := cells.First(role)
		if code == "" || other == nil || !other.Field.Export || i >= len(other.Values) {
			return ""
		}
		return other.Values[i].Code
	}
	switch role := cell.Field.Role; {
	case role == profile.RoleCoordinates || role != profile.RoleLocation && strings.Contains(code, ","):
		return code, false
	case role == profile.RoleLongitude:
		return "", partner(profile.RoleLatitude) != ""
	case role == profile.RoleLatitude && partner(profile.RoleLongitude) != "":
		return code + "," + partner(profile.RoleLongitude), true
	}
	return "", false
}

// Labels lists the terms as data files write them, which is by their Value. It is never nil, so that an empty list is [] in JSON.
func Labels(counts []catalog.Count) []string {
	list := make([]string, len(counts))
	for i, count := range counts {
		list[i] = count.Term.Value
	}
	return list
}

// NameOf is the name of an institution, or "" for nil.
func NameOf(institution *catalog.Institution) string {
	if institution == nil {
		return ""
	}
	return institution.Name
}
