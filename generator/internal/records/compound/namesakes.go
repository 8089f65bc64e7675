package compound

import (
	"cmp"
	"maps"
	"slices"

	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/values/celltext"
)

// document is the rows that have so far been taken for one item.
type document struct {
	rows   []*record.Record
	within map[string]string // what its rows say in the fields that they must share
	dates  map[string]string // of its pages, by their names
}

// separateNamesakes parts the rows that share a value into unrelated documents, such as two called "Annual report".
// Those lie in different places, or each has a page of the same name and a different date.
func (s grouper) separateNamesakes(field *profile.Field, rows []*record.Record) (separate [][]*record.Record) {
	if len(field.Within) == 0 {
		return [][]*record.Record{rows}
	}
	var documents []*document
	seen, pageRepeats := map[string]bool{}, false
	for _, row := range rows {
		_, page := splitPage(s.Words, row.Cells.Text(profile.RoleTitle))
		date, within := row.Cells.Text(profile.RoleDate), map[string]string{}
		for _, label := range field.Within {
			if cell := row.Cells.ByBaseLabel(label); cell != nil {
				within[label] = celltext.Key(cell.Text())
			}
		}
		var home *document
		for _, d := range slices.Backward(documents) {
			if d.agrees(within) && (date == "" || d.dates[page] == "" || d.dates[page] == date) {
				home = d
				break
			}
		}
		if home == nil {
			home = &document{within: map[string]string{}, dates: map[string]string{}}
			documents = append(documents, home)
		}
		home.rows = append(home.rows, row)
		maps.Copy(home.within, within)
		if page != "" {
			home.dates[page], pageRepeats, seen[page] = date, pageRepeats || seen[page], true
		}
	}
	// A row for the whole keeps its pages wherever they lie, since it may be withholding them.
	own := s.ownRow(field, rows)
	if own != nil && (!pageRepeats || own.Cells.First(profile.RoleContentWarning) != nil) {
		return [][]*record.Record{rows}
	}
	for _, d := range documents {
		separate = append(separate, d.rows)
		// Even pages that seem to be another document's keep that row's limits, unless they have a row of their own.
		if s.ownRow(field, d.rows) == nil {
			for _, row := range d.rows {
				row.Above = cmp.Or(row.Above, own)
			}
		}
	}
	return separate
}

func (d *document) agrees(within map[string]string) bool {
	for label, value := range within {
		if own, said := d.within[label]; said && own != value {
			return false
		}
	}
	return true
}
