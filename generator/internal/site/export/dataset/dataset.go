// Package dataset holds what the export formats share: a collection's rows, which fields
// may be written, and the plain forms of values, dates, rights and addresses.
package dataset

import (
	"slices"
	"strconv"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
)

// Collection is a collection, with everything else that its files are made from.
type Collection struct {
	*catalog.Collection
	mediaSet *media.Set
	Options  Options
	Site     output.Writer

	Fields []*profile.Field // those that any row fills, in the order shown
}

// New prepares a collection for export. The media set may be nil.
func New(collection *catalog.Collection, mediaSet *media.Set, options Options, site output.Writer) *Collection {
	return &Collection{Collection: collection, mediaSet: mediaSet, Options: options, Site: site, Fields: usedFields(collection)}
}

// usedFields merges the rows' fields into one order: a field that is new goes
// after the one that it follows in its row.
func usedFields(collection *catalog.Collection) []*profile.Field {
	var fields []*profile.Field
	seen := map[*profile.Field]bool{}
	add := func(cells metadata.Cells) {
		for i, cell := range cells {
			if seen[cell.Field] {
				continue
			}
			seen[cell.Field] = true
			at := len(fields)
			if i > 0 {
				at = slices.Index(fields, cells[i-1].Field) + 1
			}
			fields = slices.Insert(fields, at, cell.Field)
		}
	}
	for _, item := range collection.Items {
		add(item.Cells)
		for _, page := range item.Pages {
			add(page.Cells)
		}
	}
	return fields
}

// Row is an item, or one of its pages, as the data files give it.
type Row struct {
	*catalog.Entry
	URL       string // relative to the site's root
	Thumbnail string // likewise, or absolute; empty when there is no picture

	// Cells are the entry's, with the words of a transcript in place of its file's name.
	// They hide Entry.Cells, which are as they were typed.
	Cells metadata.Cells
}

// ItemRow is the item's own row.
func (c *Collection) ItemRow(item *catalog.Item) Row {
	object := c.mediaSet.Of(item)
	transcript := object.Transcript
	if transcript.Text == "" && len(object.Parts) == 1 && object.Parts[0].Page == nil {
		transcript = object.Parts[0].Transcript
	}
	return newRow(&item.Entry, item.URL, object.Cover, transcript)
}

// PageRows has a row for each of the item's pages.
func (c *Collection) PageRows(item *catalog.Item) []Row {
	if len(item.Pages) == 0 {
		return nil
	}
	parts := c.mediaSet.Of(item).Parts
	firstPart := make(map[*catalog.Entry]int, len(parts))
	for i, part := range slices.Backward(parts) {
		firstPart[part.Page] = i
	}
	rows := make([]Row, len(item.Pages))
	for i, page := range item.Pages {
		if n, found := firstPart[page]; found {
			rows[i] = newRow(page, item.URL+"#page-"+strconv.Itoa(parts[n].Number), parts[n].Preview(), parts[n].Transcript)
		} else {
			rows[i] = newRow(page, item.URL, nil, media.Transcript{})
		}
	}
	return rows
}

func newRow(entry *catalog.Entry, url string, picture *media.Picture, transcript media.Transcript) Row {
	r := Row{Entry: entry, URL: url, Cells: entry.Cells}
	if picture != nil {
		r.Thumbnail = picture.Thumbnail().URL
	}
	if transcript.Text != "" && r.Cells.First(profile.RoleTranscript) != nil {
		r.Cells = slices.Clone(r.Cells)
		cell := r.Cells.First(profile.RoleTranscript)
		cell.Values = []metadata.Value{{Text: transcript.Text, Language: cell.Values[0].Language}}
	}
	return r
}

// IsTitle reports whether a cell's value is the one that the row has as its title.
func (r Row) IsTitle(field *profile.Field, index int) bool {
	if index > 0 || field.Role != profile.RoleTitle {
		return false
	}
	first := slices.IndexFunc(r.Cells, func(cell metadata.Cell) bool { return cell.Field.Role == profile.RoleTitle && cell.Field.IsShown() })
	return first >= 0 && r.Cells[first].Field == field
}
