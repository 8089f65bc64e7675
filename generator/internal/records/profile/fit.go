package profile

import (
	"path"
	"slices"
	"strings"

	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/dates"
	"vitrine/generator/internal/values/geo"
	"vitrine/generator/internal/values/vocabulary"
)

// mostly reports whether at least half of the column's first values pass the test.
func (c *column) mostly(test func(text string) bool) bool { return c.share(test) >= 0.5 }

func (c *column) share(test func(text string) bool) float64 {
	sample, count := c.sample[:min(len(c.sample), 200)], 0
	for _, text := range sample {
		if test(text) {
			count++
		}
	}
	return float64(count) / float64(max(len(sample), 1))
}

// distinct is the share of the column's first values that repeat no earlier one.
func (c *column) distinct() float64 {
	seen := make(map[string]bool, len(c.sample))
	for _, text := range c.sample {
		seen[text] = true
	}
	return float64(len(seen)) / float64(max(len(c.sample), 1))
}

// fits reports whether the column's values suit the field that its header may
// mean. A dictionary's headers, and a field's own name, are taken at their word.
func (r *reader) fits(c *column, m match) bool {
	role := m.field.Role
	// A column that did not fit would be shown.
	if c.filled == 0 || !m.field.IfItFits && (!r.Profile.Open || m.field.Visibility == Private) {
		return true
	}
	switch role {
	case RoleCollection, RoleInstitution:
		// A server's address or number for it is no name.
		return c.mostly(func(text string) bool { return !isAddress(text) && !isHandle(text) })
	case RolePublish, roleWithhold:
		return !m.field.IfItFits || c.mostly(func(text string) bool { return r.words.flag(text, role) != unclear })
	}
	if m.closeness == spelled && !m.field.IfItFits {
		return true
	}
	switch role {
	case RoleDate, RoleMachineDate, roleEndDate:
		return c.mostly(func(text string) bool { return isDate(text) || r.words.namesNothing(text) }) && !r.datesRecords(c)
	case RoleFile:
		return c.mostly(func(text string) bool {
			return isMediaName(text) || isAddress(text) && c.header.keys[2] != "url" && m.closeness == alike
		})
	case RolePreview:
		return c.mostly(func(text string) bool { return isMediaName(text) || isAddress(text) })
	case RoleLatitude, RoleLongitude:
		return c.mostly(func(text string) bool { _, ok := geo.Longitude(text); return ok })
	case RoleCoordinates:
		return c.mostly(func(text string) bool { _, _, ok := geo.Pair(text); return ok })
	case RoleTitle:
		return !c.mostly(func(text string) bool { return isAddress(text) || isNumber(text) || isMediaName(text) }) && (m.closeness == alike || c.distinct() > 0.5)
	case RoleParent:
		return r.pointsAtRows(c)
	}
	return true
}

func isDate(text string) bool {
	date, _ := dates.Parse(text, dates.Options{})
	return date.Known()
}

// isPlainDate reports whether text is a date and nothing else.
func isPlainDate(text string) bool {
	date, remark := dates.Parse(text, dates.Options{})
	return date.Known() && remark == nil
}

// datesRecords reports whether a column says when its records were made: it has
// recent days, with the time of day or just before the dates of their last change.
func (r *reader) datesRecords(c *column) bool {
	recent := func(text string) bool {
		date, _ := dates.Parse(text, dates.Options{})
		return date.First().Year >= 1995 && date.First().Day > 0
	}
	next := c.index + 1
	paired := next < len(r.Table.Header) && hasPhrase(r.Table.Header[next], r.words.Changed)
	return c.share(recent) > 0.9 && (paired || c.mostly(func(text string) bool { return strings.Count(text, ":") >= 2 }))
}

// pointsAtRows reports whether the column's values stand in some other column too.
func (r *reader) pointsAtRows(c *column) bool {
	found := map[string]bool{}
	for _, text := range c.sample {
		found[text] = false
	}
	for _, row := range r.Table.Rows {
		for i, text := range row.Cells {
			if _, wanted := found[text]; wanted && i != c.index {
				found[text] = true
			}
		}
	}
	return c.mostly(func(text string) bool { return found[text] })
}

var (
	pictureExtensions = strings.Fields(".jpg .jpeg .png .gif .webp .jp2 .tif .tiff")
	mediaExtensions   = append(strings.Fields(".pdf .mp3 .wav .m4a .ogg .flac .mp4 .m4v .mov .webm"), pictureExtensions...)
	mediaPlaces       = []string{"youtube.com/", "youtu.be/", "vimeo.com/", "archive.org/details/", "/iiif/"}
)

func isMediaName(text string) bool {
	name, _, _ := strings.Cut(text, "?")
	return slices.Contains(mediaExtensions, strings.ToLower(path.Ext(name))) ||
		isAddress(text) && slices.ContainsFunc(mediaPlaces, func(place string) bool { return strings.Contains(text, place) })
}

// isAddress reports whether text is a web address and nothing else.
func isAddress(text string) bool {
	return celltext.StartsAddress(text) && !strings.ContainsAny(text, " \n\t<>\"")
}

// isHandle recognises "1721.1/7582", and not "1920/21".
func isHandle(text string) bool {
	prefix, number, _ := strings.Cut(text, "/")
	return len(prefix) > 4 && isNumber(strings.ReplaceAll(prefix, ".", "")) && isNumber(number)
}

// holdsLists reports whether the column's cells are short values with separators between them, and not prose.
func (c *column) holdsLists(separators []string) bool {
	lists, others := 0, 0
	for _, text := range c.sample[:min(len(c.sample), 200)] {
		pieces := split(nil, celltext.Readable(text), separators)
		if slices.ContainsFunc(pieces, func(piece string) bool { return strings.Count(piece, " ") > 7 }) {
			others++
		} else if len(pieces) > 1 {
			lists++
		}
	}
	return lists > 4*others
}

func isNumber(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

func isMediaType(text string) bool {
	if !strings.Contains(text, "/") {
		return false
	}
	canonical, ok := vocabulary.MediaType(text)
	return ok || canonical != ""
}
