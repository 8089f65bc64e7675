package catalog

import (
	"cmp"
	"iter"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/dates"
)

func (b *builder) fillItem(item *Item, row *privacy.Record, fields *fieldDigests) {
	*item = Item{
		Entry: newEntry(row), Holder: b.institutions[row.Institution],
		FileOwner: row.FileOwner, WithheldPages: row.WithheldPages, EmbargoEnded: row.EmbargoEnded, Reveals: row.Reveals, Level: row.Level,
	}
	for _, page := range row.Pages {
		item.Pages = append(item.Pages, new(newEntry(page)))
		item.EmbargoEnded = item.EmbargoEnded || page.EmbargoEnded
	}
	item.inheritFromPages()
	if item.Title == "" {
		item.Title, item.TitleLanguage = item.madeUpTitle(b.untitled())
		item.Untitled = true
	}
	item.Digest = fields.digest(item)
}

func newEntry(row *privacy.Record) Entry {
	entry := Entry{
		Cells: row.Cells, Files: row.Files, Previews: row.Previews, Restricted: row.Restricted, PrivateTranscript: row.PrivateTranscript,
		Profile: row.Sheet.Profile, Place: row.Place(nil), Folder: filepath.Dir(row.Sheet.Path), sheet: row.Sheet, RestrictedFiles: row.RestrictedFiles,
	}
	entry.ID = entry.Cells.Text(profile.RoleIdentifier)
	if cell := entry.FirstShown(profile.RoleTitle); cell != nil {
		entry.Title, entry.TitleLanguage = cell.Values[0].Text, cell.Values[0].Language
		if strings.Contains(entry.Title, "\n") {
			entry.Title = strings.Join(strings.Fields(entry.Title), " ")
		}
	}
	entry.readDate()
	entry.readPosition()
	return entry
}

// PlaceOf is where the entry's cell of the field stands.
func (e *Entry) PlaceOf(field *profile.Field) problem.Place {
	return e.sheet.PlaceOf(e.Place.Row, field)
}

// Shown yields the cells that a visitor may see. It is the one way for a page to list them.
func (e *Entry) Shown() iter.Seq[metadata.Cell] {
	return func(yield func(metadata.Cell) bool) {
		for _, cell := range e.Cells {
			if cell.Field.IsShown() && !yield(cell) {
				return
			}
		}
	}
}

// FirstShown is the first shown cell with the role, or nil.
func (e *Entry) FirstShown(role profile.Role) *metadata.Cell {
	for i, cell := range e.Cells {
		if cell.Field.Role == role && cell.Field.IsShown() {
			return &e.Cells[i]
		}
	}
	return nil
}

// Description is the first shown description that is not in a foreign language, or else the first. Its text may be empty.
func (e *Entry) Description() (first metadata.Value) {
	for cell := range e.Shown() {
		if cell.Field.Role != profile.RoleDescription {
			continue
		}
		if !cell.Values[0].Language.IsForeign() {
			return cell.Values[0]
		}
		first = cmp.Or(first, cell.Values[0])
	}
	return first
}

// Hides reports whether the first cell with the role is one that no page shows.
func (e *Entry) Hides(role profile.Role) bool {
	cell := e.Cells.First(role)
	return cell != nil && !cell.Field.IsShown()
}

// PublishesTranscripts reports whether the words of the entry's files may be both shown and searched,
// whether or not it has a transcript of its own.
func (e *Entry) PublishesTranscripts() bool {
	var fields []*profile.Field
	if e.sheet != nil {
		fields = e.sheet.Order
	}
	isTranscript := func(field *profile.Field) bool { return field.Role == profile.RoleTranscript }
	if !slices.ContainsFunc(fields, isTranscript) && e.Profile != nil {
		fields = e.Profile.Fields
	}
	return !e.PrivateTranscript && !slices.ContainsFunc(fields, func(field *profile.Field) bool {
		return isTranscript(field) && (!field.IsShown() || !field.Search)
	})
}

// Shows reports whether the entry shows the same values under the same label.
func (e *Entry) Shows(other metadata.Cell) bool {
	for cell := range e.Shown() {
		if cell.Field.Label == other.Field.Label {
			return slices.Equal(cell.Values, other.Values)
		}
	}
	return false
}

func (e *Entry) readDate() {
	for _, role := range []profile.Role{profile.RoleMachineDate, profile.RoleDate} {
		for _, cell := range e.Cells {
			if !e.Date.Known() && cell.Field.Role == role && cell.Date != nil {
				e.Date = *cell.Date
			}
		}
	}
	if cell := cmp.Or(e.FirstShown(profile.RoleDate), e.FirstShown(profile.RoleMachineDate)); cell != nil {
		// A machine date has no way to name the season that the shown one does.
		if shown := cell.Date; shown != nil && shown.Season != 0 && shown.First() == e.Date.First() {
			e.Date.Season = shown.Season
		}
		e.DateText = cell.Values[0].Text
		for _, value := range cell.Values[1:] {
			e.DateText += "; " + value.Text
		}
	}
}

func (e *Entry) readPosition() {
	code := func(role profile.Role) string {
		if cell := e.Cells.First(role); cell != nil && (cell.Field.IsShown() || cell.Field.Export) {
			return cell.Values[0].Code
		}
		return ""
	}
	latitude, longitude := code(profile.RoleLatitude), code(profile.RoleLongitude)
	if latitude == "" || longitude == "" {
		latitude, longitude, _ = strings.Cut(cmp.Or(code(profile.RoleCoordinates), code(profile.RoleLocation)), ",")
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

// madeUpTitle is the opening of the item's description, in the square brackets that cataloguers put
// around a title which they supply. Without one it is another of the item's titles, or what the item is
// and its date, or else any other prose.
func (item *Item) madeUpTitle(untitled string) (string, metadata.Language) {
	if len(item.Pages) > 0 && item.Pages[0].Title != "" {
		return item.Pages[0].Title, item.Pages[0].TitleLanguage
	}
	if description := item.Description(); description.Text != "" {
		return "[" + Excerpt(description.Text, 80) + "]", description.Language
	}
	for cell := range item.Shown() {
		// An alternative title, or a second column such as "Title (romanized)".
		if cell.Field.DC == "title" || strings.HasPrefix(strings.ToLower(cell.Field.Label), "title (") {
			return "[" + Excerpt(cell.Values[0].Text, 80) + "]", cell.Values[0].Language
		}
	}
	if kind := cmp.Or(item.FirstShown(profile.RoleFormat), item.FirstShown(profile.RoleType)); kind != nil && kind.Values[0].Term != "" {
		title := []rune(Excerpt(kind.Values[0].Term, 60))
		title[0] = unicode.ToUpper(title[0])
		if item.Date.Known() && item.DateText != "" {
			return string(title) + ", " + Excerpt(item.DateText, 30), kind.Values[0].Language
		}
		return string(title), kind.Values[0].Language
	}
	for cell := range item.Shown() {
		// Measurements and shelf marks have many words too, and a place of their own in MODS.
		isProse := cell.Field.Role == "" && (cell.Field.MODS == "" || cell.Field.MODS == "note") || cell.Field.Role == profile.RoleTranscript
		if isProse && strings.Count(cell.Values[0].Text, " ") >= 4 {
			return "[" + Excerpt(cell.Values[0].Text, 80) + "]", cell.Values[0].Language
		}
	}
	if item.FirstShown(profile.RoleIdentifier) != nil {
		return untitled + " (" + item.ID + ")", metadata.Language{}
	}
	return untitled, metadata.Language{}
}
