package export

import (
	"slices"
	"strconv"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
)

// source is a collection, with all else that its files are made from.
type source struct {
	*catalog.Collection
	mediaSet *media.Set
	options  Options
	site     output.Writer

	fields []*profile.Field // those that any row fills, in the order shown
	key    output.Key
}

func newSource(collection *catalog.Collection, mediaSet *media.Set, options Options, site output.Writer) *source {
	s := &source{Collection: collection, mediaSet: mediaSet, options: options, site: site, fields: usedFields(collection)}
	s.key = s.makeKey()
	return s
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

// row is an item, or one of its pages, as the files tell it.
type row struct {
	*catalog.Entry
	url       string // relative to the site's root
	thumbnail string // likewise, or absolute; empty when there is no picture

	// cells are the entry's, with the words of a transcript in place of its file's name.
	cells metadata.Cells
}

func (s *source) itemRow(item *catalog.Item) row {
	object := s.mediaSet.Of(item)
	transcript := object.Transcript
	if transcript.Text == "" && len(object.Parts) == 1 && object.Parts[0].Page == nil {
		transcript = object.Parts[0].Transcript
	}
	return newRow(&item.Entry, item.URL, object.Cover, transcript)
}

func (s *source) pageRows(item *catalog.Item) []row {
	if len(item.Pages) == 0 {
		return nil
	}
	parts := s.mediaSet.Of(item).Parts
	firstPart := make(map[*catalog.Entry]int, len(parts))
	for i, part := range slices.Backward(parts) {
		firstPart[part.Page] = i
	}
	rows := make([]row, len(item.Pages))
	for i, page := range item.Pages {
		if n, found := firstPart[page]; found {
			rows[i] = newRow(page, item.URL+"#page-"+strconv.Itoa(n+1), parts[n].Picture, parts[n].Transcript)
		} else {
			rows[i] = newRow(page, item.URL, nil, media.Transcript{})
		}
	}
	return rows
}

func newRow(entry *catalog.Entry, url string, picture *media.Picture, transcript media.Transcript) row {
	r := row{Entry: entry, url: url, cells: entry.Cells}
	if picture != nil {
		r.thumbnail = picture.Thumbnail().URL
	}
	if transcript.Text != "" && r.cells.First(profile.RoleTranscript) != nil {
		r.cells = slices.Clone(r.cells)
		r.cells.First(profile.RoleTranscript).Values = []metadata.Value{{Text: transcript.Text}}
	}
	return r
}

// isTitle reports whether a cell's value is the one that the row has as its title.
func (r row) isTitle(field *profile.Field, index int) bool {
	if index > 0 || field.Role != profile.RoleTitle {
		return false
	}
	first := slices.IndexFunc(r.cells, func(cell metadata.Cell) bool { return cell.Field.Role == profile.RoleTitle && isShown(cell.Field) })
	return first >= 0 && r.cells[first].Field == field
}

// isShown reports whether the field is on the item's page.
func isShown(field *profile.Field) bool { return field.Visibility == profile.Shown }

// isExported reports whether the field goes to hubs.
func isExported(field *profile.Field) bool {
	return field.Export && field.Visibility != profile.Private
}
