package profile

import (
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
)

// groupShared makes one item of the rows that share the value of a compound field.
func (r *reader) groupShared() {
	for _, field := range r.shown {
		if !field.Compound {
			continue
		}
		type groupKey struct{ collection, value string }
		groups := map[groupKey][]*Record{}
		var order []groupKey
		// A page's row may leave its collection empty.
		collections := map[string]string{}
		for _, row := range r.rows {
			cell := row.Cells.of(field.base)
			if cell == nil || !row.single() {
				continue
			}
			k := groupKey{collectionOf(row), cell.Values[0].Text}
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
			r.makeCompound(field, groups[k])
		}
	}
}

// collectionOf is what a row says of its collection, or "".
func collectionOf(record *Record) string {
	if id := record.Cells.Text(RoleCollectionID); id != "" {
		return strings.ToLower(id)
	}
	return strings.ToLower(record.Cells.Text(RoleCollection))
}

func (r *reader) makeCompound(field *Field, rows []*Record) {
	item := r.ownRow(field, rows)
	if item == nil {
		item = r.imply(field, rows)
	}
	for _, row := range rows {
		if row != item {
			item.addPage(row)
		}
	}
	if field.Role == RoleIdentifier && r.lookUnrelated(item) {
		value := rows[1].Cells.of(field.base).Values[0].Text
		r.note(rows[1], field, field.fault(problem.Grouped, value, fmt.Sprintf("is also in %s, so the rows became pages of one item, though their titles differ.", where(rows[1], rows[0])),
			"If they are separate items, give each its own identifier."))
	}
}

// ownRow is the row that describes the whole item, or nil if each row is a page.
func (r *reader) ownRow(field *Field, rows []*Record) *Record {
	first := func(test func(row *Record) bool) *Record {
		if i := slices.IndexFunc(rows, test); i >= 0 {
			return rows[i]
		}
		return nil
	}
	title := func(row *Record) string { return row.Cells.Text(RoleTitle) }
	hasFile := func(row *Record) bool { return row.Cells.First(RoleFile) != nil }
	whole := func(row *Record) bool { return title(row) != "" && !r.words.titlesPage(title(row)) }
	if own := first(func(row *Record) bool { return row.container }); own != nil {
		return own
	}
	if field.Role != RoleIdentifier {
		named := func(row *Record) bool { return strings.EqualFold(title(row), row.Cells.of(field.base).Values[0].Text) }
		// A page's transcript marks a first page that bears the document's title.
		if own := first(named); own != nil && !hasFile(own) && own.Cells.First(RoleTranscript) == nil &&
			first(func(row *Record) bool { return row != own && named(row) }) == nil {
			return own
		}
		return nil
	}
	if own := first(func(row *Record) bool { return !hasFile(row) && whole(row) }); own != nil && (own == rows[0] || first(hasFile) != nil && fullest(rows) == own) {
		return own
	}
	// With a file of its own, it is the whole only if another row is the first page.
	own := first(whole)
	if own == nil || first(func(row *Record) bool { return row != own && whole(row) }) != nil {
		return nil
	}
	isDocument := strings.HasSuffix(strings.ToLower(own.Cells.Text(RoleFile)), ".pdf") &&
		first(func(row *Record) bool {
			return row != own && strings.HasSuffix(strings.ToLower(row.Cells.Text(RoleFile)), ".pdf")
		}) == nil
	if isDocument || first(func(row *Record) bool { return r.words.titlesFirstPage(title(row)) }) != nil {
		return own
	}
	return nil
}

// fullest is the first of the rows with the most cells, not counting a file.
func fullest(rows []*Record) *Record {
	size := func(row *Record) float64 { return float64(len(row.Cells)) - points(row.Cells.First(RoleFile) != nil) }
	best := rows[0]
	for _, row := range rows {
		if size(row) > size(best) {
			best = row
		}
	}
	return best
}

// pageRoles belong to one page, and say nothing of the whole.
var pageRoles = []Role{RoleFile, RolePreview, RoleTranscript, RoleAltText, RolePublish, roleSequence, roleStoredFile, roleStoredPage}

// imply makes the record of an item that has only pages, from the first that is published.
func (r *reader) imply(field *Field, rows []*Record) *Record {
	item := &Record{Sheet: r.Sheet, Implied: true}
	i := slices.IndexFunc(rows, func(row *Record) bool { return !row.Withheld })
	// The first row usually speaks for the item, so its "no" stands unless a page says "yes".
	saysYes := func(row *Record) bool { return !row.Withheld && row.Cells.First(RolePublish) != nil }
	if i != 0 && !slices.ContainsFunc(rows, saysYes) {
		if i > 0 {
			r.note(rows[0], nil, warning(problem.Withheld, "", "The first row of a compound item is withheld, so all its pages were kept off the site.",
				`To withhold only that page, type "yes" under Publish in the others.`).always())
		}
		item.Withheld, i = true, 0
	}
	model := rows[i]
	item.Row = model.Row
	for _, cell := range model.Cells {
		switch {
		case slices.Contains(pageRoles, cell.Field.Role):
			continue
		case cell.Field.Role == RoleTitle && field.Role != RoleIdentifier:
			cell.Values = model.Cells.of(field.base).Values
		case cell.Field.Role == RoleTitle:
			if rest, _ := r.words.splitPage(cell.Values[0].Text); rest != "" {
				cell.Values = []Value{{Text: rest}}
			}
		case cell.Field.Role == RoleIdentifier:
			// The least, so that the item's address does not depend on the order of its rows.
			for _, row := range rows {
				if other := row.Cells.of(cell.Field.base); other != nil && !row.Withheld && other.Values[0].Text < cell.Values[0].Text {
					cell.Values = other.Values
				}
			}
		}
		item.Cells = append(item.Cells, cell)
	}
	return item
}

// lookUnrelated reports whether an implied item may be separate items that share an identifier by mistake.
func (r *reader) lookUnrelated(item *Record) bool {
	if !item.Implied {
		return false
	}
	id := strings.ToLower(item.Cells.Text(RoleIdentifier))
	numbered := func(page *Record) bool {
		name := strings.ToLower(stemOf(page.Cells.Text(RoleFile)))
		return strings.HasPrefix(name, id) && name != id
	}
	start := func(row *Record) string {
		words := wordsOf(row.Cells.Text(RoleTitle))
		return strings.Join(words[:min(len(words), 1)], "")
	}
	return slices.ContainsFunc(item.Pages[1:], func(page *Record) bool {
		return !numbered(page) && start(page) != "" && start(page) != start(item.Pages[0]) && !r.words.titlesPage(page.Cells.Text(RoleTitle))
	})
}

// splitPage parts a title such as "Diary, page 2" into what comes before the page's name, and that name.
func (w *lexicon) splitPage(title string) (rest, page string) {
	for start := 0; start < len(title); start++ {
		if start > 0 && !strings.ContainsRune(" ([", rune(title[start-1])) || len(title)-start > 30 {
			continue
		}
		words := wordsOf(title[start:])
		name := words
		if n := len(name); n > 2 && name[n-2] == "of" && isNumber(name[n-1]) {
			name = name[:n-2]
			words = name
		}
		numbered := false
		for len(name) > 0 && (isNumber(name[len(name)-1]) || len(name) > 1 && len(name[len(name)-1]) == 1) {
			name, numbered = name[:len(name)-1], true
		}
		before := strings.TrimRight(title[:start], " ")
		// "Lake front" is no page, but "Lake, front" and "Lake page 2" are.
		setApart := before == "" || numbered || strings.TrimRight(before, ",:;([-–—") != before || strings.ContainsRune("([", rune(title[start]))
		if setApart && slices.Contains(w.Pages, strings.Join(name, " ")) || start == 0 && numbered && len(name) == 0 && len(title) < 4 {
			if n := len(words) - 1; isNumber(words[n]) {
				words[n] = strings.TrimLeft(words[n], "0")
			}
			return strings.TrimRight(before, ",:;([-–— "), strings.Join(words, " ")
		}
	}
	return title, ""
}

func (w *lexicon) titlesPage(title string) bool {
	_, page := w.splitPage(title)
	return page != ""
}

func (w *lexicon) titlesFirstPage(title string) bool {
	_, page := w.splitPage(title)
	return slices.Contains(w.FirstPages, page)
}
