package catalog

import (
	"cmp"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/values/dates"
)

// fill copies the public part of the record, and of its published pages, into the item.
func (d placedRow) fill(untitled string, fields fieldDigests) {
	item := d.item
	item.Entry = newEntry(d.row, d.private, d.row.Restricted)
	for _, row := range d.row.Pages {
		if !row.Withheld {
			page := newEntry(row, d.private, d.row.Restricted || row.Restricted)
			item.Pages = append(item.Pages, &page)
		}
	}
	item.inheritFromPages()
	if item.Title == "" {
		item.Title, item.Untitled = item.madeUpTitle(cmp.Or(untitled, "Untitled")), true
	}
	item.Digest = fields.digest(item)
}

func newEntry(row *record.Record, private privacy.FieldSet, restricted bool) Entry {
	entry := Entry{
		Cells: row.Cells, Restricted: restricted, PrivateTranscript: private.HasRole(profile.RoleTranscript),
		Profile: row.Sheet.Profile, Place: row.Place(nil), Folder: filepath.Dir(row.Sheet.Table.Path),
	}
	kept := func(cell metadata.Cell) bool {
		role := cell.Field.Role
		isMedia := role == profile.RoleFile || role == profile.RolePreview || role == profile.RoleTranscript
		return !private.Has(cell.Field) && (!restricted || !isMedia)
	}
	// Most records have nothing to drop, and share their cells with the entry.
	if dropped := func(cell metadata.Cell) bool { return !kept(cell) }; slices.ContainsFunc(row.Cells, dropped) {
		entry.Cells = slices.DeleteFunc(slices.Clone(row.Cells), dropped)
	}
	if !restricted {
		entry.Files = fileRefs(row, profile.RoleFile, private)
		entry.Previews = fileRefs(row, profile.RolePreview, private)
	}
	entry.ID = entry.Cells.Text(profile.RoleIdentifier)
	if cell := entry.Shown(profile.RoleTitle); cell != nil {
		entry.Title = cell.Values[0].Text
		if strings.Contains(entry.Title, "\n") {
			entry.Title = strings.Join(strings.Fields(entry.Title), " ")
		}
	}
	entry.readDate()
	entry.readPosition()
	return entry
}

// fileRefs takes a private file name, which only finds a file, but no private
// address, which a page would link to.
func fileRefs(row *record.Record, role profile.Role, private privacy.FieldSet) []FileRef {
	var refs []FileRef
	for _, cell := range row.Cells {
		if cell.Field.Role != role {
			continue
		}
		for _, value := range cell.Values {
			if name := cmp.Or(value.URL, value.Text); !private.Has(cell.Field) || !strings.Contains(name, "//") {
				refs = append(refs, FileRef{Name: name, Place: row.Place(cell.Field)})
			}
		}
	}
	return refs
}

// Shown is the first shown cell with the role, or nil.
func (e *Entry) Shown(role profile.Role) *metadata.Cell {
	for i, cell := range e.Cells {
		if cell.Field.Role == role && cell.Field.Visibility == profile.Shown {
			return &e.Cells[i]
		}
	}
	return nil
}

func (e *Entry) readDate() {
	for _, role := range []profile.Role{profile.RoleMachineDate, profile.RoleDate} {
		for _, cell := range e.Cells {
			if !e.Date.Known() && cell.Field.Role == role && cell.Date != nil {
				e.Date = *cell.Date
			}
		}
	}
	if cell := cmp.Or(e.Shown(profile.RoleDate), e.Shown(profile.RoleMachineDate)); cell != nil {
		e.DateText = cell.Values[0].Text
		for _, value := range cell.Values[1:] {
			e.DateText += "; " + value.Text
		}
	}
}

func (e *Entry) readPosition() {
	code := func(role profile.Role) string {
		if cell := e.Cells.First(role); cell != nil && (cell.Field.Visibility == profile.Shown || cell.Field.Export) {
			return cell.Values[0].Code
		}
		return ""
	}
	latitude, longitude := code(profile.RoleLatitude), code(profile.RoleLongitude)
	if latitude == "" || longitude == "" {
		latitude, longitude, _ = strings.Cut(code(profile.RoleCoordinates), ",")
	}
	if latitude == "" {
		return
	}
	north, northErr := strconv.ParseFloat(strings.TrimSpace(latitude), 64)
	east, eastErr := strconv.ParseFloat(strings.TrimSpace(longitude), 64)
	if northErr == nil && eastErr == nil {
		e.Position = &Position{north, east}
	}
}

// inheritFromPages dates and places a compound item whose own row does neither.
func (item *Item) inheritFromPages() {
	undated := !item.Date.Known()
	for _, page := range item.Pages {
		item.Position = cmp.Or(item.Position, page.Position)
		if undated {
			item.Date.Spans = append(item.Date.Spans, page.Date.Spans...)
		}
	}
	if undated && item.Date.Known() {
		slices.SortStableFunc(item.Date.Spans, func(a, b dates.Span) int { return a.Closed().Start.Order() - b.Closed().Start.Order() })
		item.Date.Spans = slices.Compact(item.Date.Spans)
	}
}

// madeUpTitle is the opening of the item's description or other prose, in the square
// brackets that cataloguers put around a title which they supply.
func (item *Item) madeUpTitle(untitled string) string {
	if len(item.Pages) > 0 && item.Pages[0].Title != "" {
		return item.Pages[0].Title
	}
	source := ""
	if cell := item.Shown(profile.RoleDescription); cell != nil {
		source = cell.Values[0].Text
	}
	for _, cell := range item.Cells {
		role := cell.Field.Role
		isProse := cell.Field.Visibility == profile.Shown && (role == "" || role == profile.RoleTranscript)
		if source == "" && isProse && strings.Count(cell.Values[0].Text, " ") >= 4 {
			source = cell.Values[0].Text
		}
	}
	switch {
	case source != "":
		return "[" + Excerpt(source, 80) + "]"
	case item.Shown(profile.RoleIdentifier) != nil:
		return untitled + " (" + item.ID + ")"
	}
	return untitled
}
