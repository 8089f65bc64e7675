package export

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/site/export/dataset"
	"vitrine/generator/internal/values/dates"
)

// Excel breaks the row at a cell with more characters than this.
const longestCell = 32_767

// column is the position of one label in items.csv.
type column struct {
	label     string
	first     int
	width     int              // more than 1 where values that a semicolon would not separate stand side by side, or in several languages
	languages *languageColumns // nil for a column that no field fills
}

// layout puts rows into the columns of items.csv, so that the file builds again to the same items.
type layout struct {
	*dataset.Collection
	columns []*column
	byField map[*profile.Field]*column
	cells   []string // of the current row

	// Columns that the file fills even where the rows do not. Each is nil where it is not needed.
	identifier, parent, depth, collectionID, collection, institution *column
	sharedIDs                                                        map[string]int // how many items have a compound item's identifier
}

func newLayout(from *dataset.Collection) *layout {
	l := &layout{Collection: from, byField: map[*profile.Field]*column{}, sharedIDs: map[string]int{}}
	filled, dictionary := l.measure()
	for _, field := range from.Fields {
		if filled[field] != nil {
			c := l.column(field.Label)
			c.width, c.languages, l.byField[field] = filled[field].arrange(), filled[field], c
		}
	}
	// A dictionary is recognised by certain headers, which must be there even if they are empty.
	for _, field := range dictionary.Fields {
		if !dictionary.Open && (field.IsShown() || field.Export) && slices.Contains(dictionary.Detect.Sure, field.Label) {
			l.column(field.Label)
		}
	}
	if len(l.sharedIDs) > 0 {
		l.identifier = cmp.Or(l.filledAs(profile.RoleIdentifier), l.addAs(profile.RoleIdentifier, dictionary))
		l.parent = l.column("Parent ID")
	}
	// Levels without depths would be guessed at.
	if l.filledAs(profile.RoleLevel) != nil || slices.ContainsFunc(from.Items, from.HasGroupOf) {
		l.depth = l.column("Vitrine Depth")
	}
	if l.collectionID = l.filledAs(profile.RoleCollectionID); l.collectionID == nil {
		l.collectionID = l.column("Collection ID")
	}
	if from.Title != cmp.Or(from.ID, from.Slug) || slices.ContainsFunc(from.Items, func(item *catalog.Item) bool { return len(item.AlsoIn) > 0 }) {
		l.collection = l.addAs(profile.RoleCollection, dictionary)
	}
	if from.Institution != nil {
		l.institution = l.addAs(profile.RoleInstitution, dictionary)
	}
	for _, c := range l.columns {
		c.first = len(l.cells)
		l.cells = append(l.cells, make([]string, c.width)...)
	}
	return l
}

// measure finds which columns each field needs, and the profile of most items.
func (l *layout) measure() (map[*profile.Field]*languageColumns, *profile.Profile) {
	filled, byLabel, uses := map[*profile.Field]*languageColumns{}, map[string]*languageColumns{}, map[*profile.Profile]int{}
	widen := func(cells metadata.Cells) {
		for _, cell := range cells {
			if !belongsInCSV(cells, cell.Field) {
				continue
			}
			languages := filled[cell.Field]
			if languages == nil {
				languages = cmp.Or(byLabel[cell.Field.Label], newLanguageColumns())
				filled[cell.Field], byLabel[cell.Field.Label] = languages, languages
			}
			languages.measure(cell)
		}
	}
	commonest := l.Items[0].Profile
	for _, item := range l.Items {
		widen(item.Cells)
		for _, page := range item.Pages {
			widen(page.Cells)
			l.sharedIDs[strings.ToLower(item.ID)] = 0
		}
		if uses[item.Profile]++; uses[item.Profile] > uses[commonest] {
			commonest = item.Profile
		}
	}
	for _, item := range l.Items {
		if _, found := l.sharedIDs[strings.ToLower(item.ID)]; found {
			l.sharedIDs[strings.ToLower(item.ID)]++
		}
	}
	return filled, commonest
}

// splits reports whether the reader splits the field's cells at semicolons.
func splits(field *profile.Field) bool {
	whole := field.Whole || field.Form == profile.FormProse || field.Form == profile.FormMarkdown || field.Role == profile.RoleTitle
	return field.Role == profile.RoleCollection || field.Role == profile.RoleCollectionID || field.Form == profile.FormRights || field.Form == profile.FormLanguage || (field.Repeats || field.Most > 0) && !whole
}

// belongsInCSV takes, of the hidden fields that are not exported, those whose
// meaning items.json publishes: the row's identifier and its years.
func belongsInCSV(cells metadata.Cells, field *profile.Field) bool {
	switch {
	case field.Role == profile.RoleParent || field.Role == profile.RoleDepth:
		return false
	case field.IsShown() || field.Export:
		return true
	}
	return field.Role == profile.RoleMachineDate || field.Role == profile.RoleIdentifier && cells.First(field.Role).Field == field
}

func (l *layout) column(label string) *column {
	i := slices.IndexFunc(l.columns, func(c *column) bool { return c.label == label })
	if i < 0 {
		i, l.columns = len(l.columns), append(l.columns, &column{label: label, width: 1})
	}
	return l.columns[i]
}

// filledAs is the column of the first field with the role, or nil.
func (l *layout) filledAs(role profile.Role) *column {
	for _, field := range l.Fields {
		if field.Role == role && l.byField[field] != nil {
			return l.byField[field]
		}
	}
	return nil
}

// addAs adds the profile's column for a role that no column has. It is nil if there
// is no need, or no such field. A hidden one is best: it adds nothing to the items' pages.
func (l *layout) addAs(role profile.Role, dictionary *profile.Profile) *column {
	var best *profile.Field
	for _, field := range slices.Concat(dictionary.Fields, dictionary.OtherFields) {
		taken := slices.ContainsFunc(l.columns, func(c *column) bool { return strings.EqualFold(c.label, field.Label) })
		if field.Role == role && field.Visibility != profile.Private && !taken && (best == nil || !field.IsShown()) {
			best = field
		}
	}
	if best == nil || l.filledAs(role) != nil {
		return nil
	}
	return l.column(best.Label)
}

func (l *layout) header() []string {
	for _, c := range l.columns {
		l.cells[c.first] = c.label
		if c.languages != nil {
			copy(l.cells[c.first:], c.languages.headers(c.label))
		}
	}
	return l.cells
}

func (l *layout) itemCells(item *catalog.Item, depth int) []string {
	l.fill(l.ItemRow(item))
	l.set(l.depth, strconv.Itoa(depth))
	if id := l.parentID(item); len(item.Pages) > 0 && id != item.ID {
		l.set(l.identifier, id)
	}
	l.set(l.collection, l.Title)
	if len(item.AlsoIn) > 0 {
		var ids, titles []string
		for _, in := range item.Collections() {
			ids, titles = append(ids, cmp.Or(in.ID, in.Slug)), append(titles, in.Title)
		}
		l.set(l.collectionID, strings.Join(ids, "; "))
		l.set(l.collection, strings.Join(titles, "; "))
	}
	l.set(l.institution, dataset.NameOf(item.Holder))
	return l.cells
}

func (l *layout) pageCells(page dataset.Row, item *catalog.Item) []string {
	l.fill(page)
	l.set(l.parent, l.parentID(item))
	return l.cells
}

// parentID is what an item's pages call it. Where its identifier will not do, its slug gives it the same address.
func (l *layout) parentID(item *catalog.Item) string {
	if len(item.Pages) > 0 && (item.ID == "" || l.sharedIDs[strings.ToLower(item.ID)] > 1) {
		return item.Slug
	}
	return item.ID
}

func (l *layout) set(c *column, text string) {
	if c != nil {
		l.cells[c.first] = text
	}
}

func (l *layout) fill(r dataset.Row) {
	clear(l.cells)
	for i, cell := range r.Cells {
		field, c := cell.Field, l.byField[cell.Field]
		switch {
		case c == nil || !belongsInCSV(r.Cells, field):
			continue
		case field.Role == profile.RoleMachineDate && !field.IsShown() && !field.Export:
			l.set(c, yearsOf(cell.Date))
			continue
		case field.Role == profile.RoleTranscript && utf8.RuneCountInString(cell.Values[0].Text) > longestCell:
			if typed := r.Entry.Cells[i].Values[0].Text; typed != cell.Values[0].Text {
				l.set(c, path.Base(strings.ReplaceAll(typed, `\`, "/")))
				continue
			}
		}
		for language, values := range cell.ByLanguage() {
			fillValues(l.cells[c.first+c.languages.offset(language):], field, values)
		}
	}
	if l.cells[l.collectionID.first] == "" {
		l.set(l.collectionID, cmp.Or(l.ID, l.Slug))
	}
}

func fillValues(cells []string, field *profile.Field, values []metadata.Value) {
	together := 1
	if splits(field) {
		together = len(values)
	}
	for n := range len(values) / together {
		text := dataset.JoinTexts(field, values[n:n+together])
		if before := cells[n]; before != "" { // another field has the same label
			text = before + "; " + text
		}
		cells[n] = text
	}
}

// yearsOf is a date without its months and days.
func yearsOf(date *dates.Date) string {
	if date == nil {
		return ""
	}
	var spans []string
	for _, span := range date.Spans {
		spans = append(spans, dataset.ISOYears(span))
	}
	return strings.Join(slices.Compact(spans), "; ")
}
