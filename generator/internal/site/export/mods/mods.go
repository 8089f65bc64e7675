// Package mods writes a collection as MODS 3.8, by the paths that its profile gives each field.
package mods

import (
	"slices"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/site/export/dataset"
	"vitrine/generator/internal/site/export/stream"
)

const namespaces = ` xmlns="http://www.loc.gov/mods/v3"` + stream.XLinkNamespace + stream.XSINamespace +
	` xsi:schemaLocation="http://www.loc.gov/mods/v3 http://www.loc.gov/standards/mods/v3/mods-3-8.xsd"`

// mapping is where and how a field's values are written. It is worked out once for a file.
type mapping struct {
	*profile.Field
	path Path
	note Path // for a value that the path cannot hold
	put  func(*writer, *mapping, metadata.Cell)

	fixed   string   // the leaf's attributes, less those that a value decides
	link    string   // the attribute that can carry a value's address, or ""
	closed  []string // the only texts that the leaf may hold
	relator string
}

type writer struct {
	*dataset.Collection
	tree
	mappings map[*profile.Field]*mapping
	variants map[variant]*mapping

	title, suppliedTitle, identifier, owner, host, page, preview, genre Path

	// Of the item or page being written.
	parent  int
	cells   metadata.Cells
	keyDate *profile.Field
}

// Write writes a modsCollection with one record for each item. A compound
// item's pages are its constituents.
func Write(out *stream.Writer, from *dataset.Collection) error {
	w := &writer{
		Collection:    from,
		mappings:      map[*profile.Field]*mapping{},
		variants:      map[variant]*mapping{},
		title:         mustPath("titleInfo"),
		suppliedTitle: mustPath("titleInfo[supplied=yes]"),
		identifier:    mustPath(pathByRole[profile.RoleIdentifier]),
		owner:         mustPath(pathByRole[profile.RoleInstitution]),
		host:          mustPath(pathByRole[profile.RoleCollection]),
		page:          mustPath("location/url[usage=primary display][access=object in context]"),
		preview:       mustPath("location/url[access=preview]"),
		genre:         mustPath("genre"),
	}
	w.mapFields()
	out.Raw(stream.XMLDeclaration)
	out.Open("modsCollection", namespaces)
	for _, item := range from.Own() { // as in oai.xml, each item is in one file
		w.addItem(item)
		w.write(out, 0)
		if err := out.FlushIfFull(); err != nil {
			return err
		}
	}
	out.Close("modsCollection")
	return nil
}

func (w *writer) mapFields() {
	var host *Step
	for _, field := range w.Fields {
		if path := PathOf(field); path != nil && field.Export {
			w.mappings[field] = newMapping(field, path)
			if field.Role == profile.RoleCollection && path[0].Name == "relatedItem" {
				host = path[0]
			}
		}
	}
	if host == nil {
		return
	}
	// What the profile leaves unmapped about the collection joins the host that it does map.
	w.host[0] = host
	for _, field := range w.mappings {
		if field.MODS == "" && field.path[0].Attributes["type"] == "host" {
			field.path[0] = host
		}
	}
}

func (w *writer) addItem(item *catalog.Item) {
	w.reset()
	r := w.ItemRow(item)
	if len(item.AlsoIn) > 0 {
		r.Cells = withFirstCollection(r.Cells, item.Collection)
	}
	w.addRow(0, r, item.Untitled)
	// A harvested record stands alone, so it names its institution and collection even if its row does not.
	if !w.has(profile.RoleInstitution) {
		w.putPlain(0, w.owner, dataset.NameOf(item.Holder))
	}
	if !w.has(profile.RoleCollection) && !w.hostIsNamed() {
		w.putPlain(0, w.host, w.Title)
	}
	for _, other := range item.AlsoIn {
		w.addHost(0, "", other.Title, other.ID, other.URL)
	}
	record := 0
	for group := item.Group; group != nil; group = group.Group {
		record = w.addHost(record, ` otherType="series"`, group.Title, group.ID, group.URL)
	}
	w.putPlain(0, w.page, w.Options.Absolute(r.URL))
	w.putPlain(0, w.preview, w.Options.Absolute(r.Thumbnail))
	for _, page := range w.PageRows(item) {
		attributes := ` type="constituent"` + stream.Attribute("xlink:href", w.Options.Absolute(page.URL))
		w.addRow(w.add(0, treeNode{name: "relatedItem", attributes: attributes}), page, false)
	}
}

// withFirstCollection keeps the names of an item's other collections out of its first host.
func withFirstCollection(cells metadata.Cells, first *catalog.Collection) metadata.Cells {
	cells = slices.Clone(cells)
	if cell := cells.First(profile.RoleCollection); cell != nil {
		cell.Values = []metadata.Value{{Text: first.Title}}
	}
	if cell := cells.First(profile.RoleCollectionID); cell != nil {
		cell.Values = cell.Values[:1]
	}
	return cells
}

// addHost adds a host that shares its element with no other, and returns it.
func (w *writer) addHost(record int, attributes, title, id, url string) int {
	host := w.add(record, treeNode{name: "relatedItem", attributes: ` type="host"` + attributes + stream.Attribute("xlink:href", w.Options.Absolute(url)), rank: w.host[0].rank})
	w.putPlain(host, w.title, title)
	w.putPlain(host, w.identifier, id)
	return host
}

func (w *writer) addRow(record int, r dataset.Row, untitled bool) {
	w.parent, w.cells, w.keyDate = record, r.Cells, nil
	if cell := dataset.DateCell(r.Cells); cell != nil && record == 0 {
		w.keyDate = cell.Field
	}
	switch {
	case untitled:
		w.putPlain(record, w.suppliedTitle.inLanguage(r.TitleLanguage), r.Title)
	case !w.has(profile.RoleTitle):
		w.putPlain(record, w.title.inLanguage(r.TitleLanguage), r.Title)
	}
	if !w.has(profile.RoleIdentifier) {
		w.putPlain(record, w.identifier, r.ID)
	}
	for _, cell := range r.Cells {
		if field := w.mappings[cell.Field]; field != nil {
			w.putCell(field, cell)
		}
	}
}

// has reports whether the current row gives the record a field with the role.
func (w *writer) has(role profile.Role) bool {
	for _, cell := range w.cells {
		if cell.Field.Role == role && w.mappings[cell.Field] != nil {
			return true
		}
	}
	return false
}

// hostIsNamed reports whether some field has given the collection's title to a host.
func (w *writer) hostIsNamed() bool {
	for _, cell := range w.cells {
		field := w.mappings[cell.Field]
		if field != nil && field.path[0].Attributes["type"] == "host" && strings.EqualFold(cell.Values[0].Text, w.Title) {
			return true
		}
	}
	return false
}
