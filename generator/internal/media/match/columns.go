package match

import (
	"strings"
	"unicode"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/media/remote"
	"vitrine/generator/internal/problem"
)

// manyRows is how many names a column may have, none of them found, and still get a problem for each.
const manyRows = 20

// column is a Place with no row.
type column problem.Place

func columnOf(place problem.Place) column {
	place.Row = 0
	return column(place)
}

// columnStats sums up the names, other than addresses, in one column. Counting stops at the first that is found.
type columnStats struct {
	names, phrases int
	found          bool
}

func (s *columnStats) holdsPhrases() bool { return s.names >= 3 && s.phrases*2 > s.names }

// isPhrase reports whether a text has spaces and no extension, as a title does.
func isPhrase(text string) bool {
	return strings.Contains(text, " ") && files.FormatOf(text).Family == files.Unknown
}

// inMissingColumn reports whether a name is in a column of which no file was found, and
// which is long or holds phrases. Such a column is one problem, rather than one for each row.
func (m *Matcher) inMissingColumn(ref catalog.FileRef) bool {
	s := m.columns[columnOf(ref.Place)]
	return s != nil && !s.found && (s.names > manyRows || s.holdsPhrases())
}

func (m *Matcher) countColumns(c *catalog.Catalog) {
	for _, item := range c.Items {
		for entry, restricted := range entriesOf(item) {
			if !restricted {
				m.count(entry.Files, m.claimant(item, entry))
				m.count(entry.Previews, m.claimant(item, entry))
			}
		}
	}
}

func (m *Matcher) count(refs []catalog.FileRef, by files.Claimant) {
	for _, ref := range refs {
		if remote.IsAddress(ref.Name) {
			continue
		}
		stats := m.columns[columnOf(ref.Place)]
		if stats == nil {
			stats = &columnStats{}
			m.columns[columnOf(ref.Place)] = stats
		}
		if stats.found {
			continue
		}
		stats.names++
		stats.found = m.index.Find(ref.Name, by).MeansSomething()
		if isPhrase(ref.Name) {
			stats.phrases++
		}
	}
}

// InSameSeries reports whether two names are in one column, or in numbered ones such as "File 1" and "File 2".
func InSameSeries(a, b catalog.FileRef) bool {
	unnumbered := func(r rune) rune {
		if unicode.IsDigit(r) {
			return -1
		}
		return r
	}
	return a.Place.Column == b.Place.Column || strings.Map(unnumbered, a.Place.Column) == strings.Map(unnumbered, b.Place.Column)
}
