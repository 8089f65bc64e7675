package compound

import (
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/values/celltext"
)

// groupShared makes one item of the rows that share the value of a compound field.
func (s grouper) groupShared() {
	for _, field := range s.Order {
		if !field.Compound {
			continue
		}
		type groupKey struct{ collection, value string }
		groups := map[groupKey][]*record.Record{}
		var order []groupKey
		// A page's row may leave its collection empty.
		collections := map[string]string{}
		for _, row := range s.Rows {
			cell := row.Cells.ByBaseLabel(field.Base)
			if cell == nil || !row.StandsAlone() {
				continue
			}
			k := groupKey{row.Collection(), cell.Values[0].Text}
			if earlier, seen := collections[k.value]; seen && (k.collection == "" || earlier == "") {
				k.collection = earlier
			}
			collections[k.value] = k.collection
			if len(groups[k]) == 1 {
				order = append(order, k)
			}
			groups[k] = append(groups[k], row)
		}
		for _, k := range order {
			for _, rows := range s.separateNamesakes(field, groups[k]) {
				if len(rows) > 1 {
					s.makeCompound(field, rows)
				}
			}
		}
	}
}

func (s grouper) makeCompound(field *profile.Field, rows []*record.Record) {
	item := s.ownRow(field, rows)
	if item == nil {
		item = &record.Record{Sheet: s.Sheet, Row: rows[0].Row, Implied: true, SharedField: field, Above: rows[0].Above, Group: rows[0].Group}
	}
	for _, row := range rows {
		if row != item {
			item.AddPage(row)
		}
	}
	if item.Implied {
		item.Cells = ImpliedCells(item, rows, func(row *record.Record) metadata.Cells { return row.Cells })
	}
	if field.Role == profile.RoleIdentifier && s.lookUnrelated(item) {
		value := rows[1].Cells.ByBaseLabel(field.Base).Values[0].Text
		s.ReportRow(rows[1], field, record.ValueWarning(field, problem.Grouped, value, fmt.Sprintf("is also in %s, so the rows became pages of one item, though their titles differ.", record.Where(rows[1], rows[0])),
			"If they are separate items, give each its own identifier."))
	}
}

// ownRow is the row that describes the whole item, or nil if each row is a page.
func (s grouper) ownRow(field *profile.Field, rows []*record.Record) *record.Record {
	first := func(test func(row *record.Record) bool) *record.Record {
		if i := slices.IndexFunc(rows, test); i >= 0 {
			return rows[i]
		}
		return nil
	}
	isOnly := func(own *record.Record, test func(row *record.Record) bool) bool {
		return test(own) && first(func(row *record.Record) bool { return row != own && test(row) }) == nil
	}
	title := func(row *record.Record) string { return row.Cells.Text(profile.RoleTitle) }
	hasFile := func(row *record.Record) bool { return row.Cells.First(profile.RoleFile) != nil }
	whole := func(row *record.Record) bool { return title(row) != "" && !titlesPage(s.Words, title(row)) }
	if own := first(func(row *record.Record) bool { return row.IsCompound }); own != nil {
		return own
	}
	if field.Role != profile.RoleIdentifier {
		named := func(row *record.Record) bool {
			return strings.EqualFold(title(row), row.Cells.ByBaseLabel(field.Base).Values[0].Text)
		}
		// A page's transcript marks a first page that bears the document's title.
		if own := first(named); own != nil && !hasFile(own) && own.Cells.First(profile.RoleTranscript) == nil && isOnly(own, named) {
			return own
		}
		return nil
	}
	if own := first(func(row *record.Record) bool { return !hasFile(row) && whole(row) }); own != nil && (own == rows[0] || first(hasFile) != nil && fullest(rows) == own) {
		return own
	}
	// With a file of its own, it is the whole only if another row is the first page.
	own := first(whole)
	if own == nil || !isOnly(own, whole) {
		return nil
	}
	isDocument := isOnly(own, func(row *record.Record) bool {
		return strings.HasSuffix(strings.ToLower(row.Cells.Text(profile.RoleFile)), ".pdf")
	})
	if isDocument || first(func(row *record.Record) bool { return titlesFirstPage(s.Words, title(row)) }) != nil {
		return own
	}
	return nil
}

// fullest is the first of the rows with the most cells, not counting a file.
func fullest(rows []*record.Record) *record.Record {
	size := func(row *record.Record) int {
		if row.Cells.First(profile.RoleFile) != nil {
			return len(row.Cells) - 1
		}
		return len(row.Cells)
	}
	return slices.MaxFunc(rows, func(a, b *record.Record) int { return size(a) - size(b) })
}

// lookUnrelated reports whether an implied item may be separate items that share an identifier by mistake.
func (s grouper) lookUnrelated(item *record.Record) bool {
	if !item.Implied {
		return false
	}
	id := strings.ToLower(item.Cells.Text(profile.RoleIdentifier))
	numbered := func(page *record.Record) bool {
		name := strings.ToLower(celltext.FileStem(page.Cells.Text(profile.RoleFile)))
		return strings.HasPrefix(name, id) && name != id
	}
	start := func(row *record.Record) string {
		words := celltext.Words(row.Cells.Text(profile.RoleTitle))
		return strings.Join(words[:min(len(words), 1)], "")
	}
	return slices.ContainsFunc(item.Pages[1:], func(page *record.Record) bool {
		return !numbered(page) && start(page) != "" && start(page) != start(item.Pages[0]) && !titlesPage(s.Words, page.Cells.Text(profile.RoleTitle))
	})
}
