package export

import (
	"slices"
	"strconv"

	"vitrine/generator/internal/records/metadata"
)

// languageColumns is how one label's columns in items.csv are shared among the languages of its values.
type languageColumns struct {
	order  []metadata.Language
	widths map[metadata.Language]int
	// follows has each language with one that it comes after in some cell. The file keeps that order,
	// because it decides which stands in for the site's language.
	follows map[[2]metadata.Language]bool
}

func newLanguageColumns() *languageColumns {
	return &languageColumns{widths: map[metadata.Language]int{}, follows: map[[2]metadata.Language]bool{}}
}

// measure makes room for the cell.
func (c *languageColumns) measure(cell metadata.Cell) {
	previous := cell.Values[0].Language
	for language, values := range cell.ByLanguage() {
		width := 1
		if !splits(cell.Field) {
			width = len(values)
		}
		if before := c.widths[language]; width > before {
			if before == 0 {
				c.order = append(c.order, language)
			}
			c.widths[language] = width
		}
		if previous != language {
			c.follows[[2]metadata.Language{language, previous}], previous = true, language
		}
	}
}

// arrange puts the languages in order, once every cell is measured, and gives the number of columns.
func (c *languageColumns) arrange() (width int) {
	slices.SortStableFunc(c.order, metadata.Language.Compare)
	for i := range c.order {
		rest := c.order[i:]
		next := max(0, slices.IndexFunc(rest, func(language metadata.Language) bool {
			return !slices.ContainsFunc(rest, func(other metadata.Language) bool { return c.follows[[2]metadata.Language{language, other}] })
		}))
		first := rest[next]
		copy(rest[1:], rest[:next])
		rest[0] = first
		width += c.widths[first]
	}
	return width
}

// offset is how many of the columns stand before the language's.
func (c *languageColumns) offset(language metadata.Language) (before int) {
	for _, other := range c.order {
		if other == language {
			break
		}
		before += c.widths[other]
	}
	return before
}

// headers are "Description", "Description 2", "Description [es]" and so on.
func (c *languageColumns) headers(label string) (headers []string) {
	for _, language := range c.order {
		for i := range c.widths[language] {
			header := label
			if i > 0 {
				header += " " + strconv.Itoa(i+1)
			}
			if tag := language.Tag(); tag != "" {
				header += " [" + tag + "]"
			}
			headers = append(headers, header)
		}
	}
	return headers
}
