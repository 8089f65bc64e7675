package export

import (
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
)

const modsNamespaces = ` xmlns="http://www.loc.gov/mods/v3"` + xlinkNamespace + xsiNamespace +
	` xsi:schemaLocation="http://www.loc.gov/mods/v3 http://www.loc.gov/standards/mods/v3/mods-3-8.xsd"`

// modsField is a field's mapping, worked out once for a file.
type modsField struct {
	*profile.Field
	path modsPath
	note modsPath // for a value that the path cannot hold
	put  func(*modsWriter, *modsField, metadata.Cell)

	bare    string   // the leaf's attributes, less those that a value decides
	link    string   // the attribute that can carry a value's address, or ""
	closed  []string // the only texts that the leaf may hold
	relator string
}

type modsWriter struct {
	*source
	modsTree
	mapped map[*profile.Field]*modsField

	title, suppliedTitle, identifier, owner, host, page, preview, genre modsPath

	// Of the item or page in hand.
	record  int
	cells   metadata.Cells
	keyDate *profile.Field
}

// writeMODS writes a modsCollection with one record for each item. A compound
// item's pages are its constituents.
func writeMODS(out *stream, from *source) error {
	w := &modsWriter{
		source:        from,
		mapped:        map[*profile.Field]*modsField{},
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
	out.raw(xmlDeclaration)
	out.open("modsCollection", modsNamespaces)
	for _, item := range from.Items {
		w.addItem(item)
		w.write(out, 0)
		if err := out.endRecord(); err != nil {
			return err
		}
	}
	out.close("modsCollection")
	return nil
}

func (w *modsWriter) mapFields() {
	var host *modsStep
	for _, field := range w.fields {
		if path := pathOf(field); path != nil && isExported(field) {
			w.mapped[field] = newMODSField(field, path)
			if field.Role == profile.RoleCollection && path[0].name == "relatedItem" {
				host = path[0]
			}
		}
	}
	if host == nil {
		return
	}
	// What the profile leaves unmapped about the collection joins the host that it does map.
	w.host[0] = host
	for _, field := range w.mapped {
		if field.MODS == "" && field.path[0].given["type"] == "host" {
			field.path[0] = host
		}
	}
}

func (w *modsWriter) addItem(item *catalog.Item) {
	w.reset()
	r := w.itemRow(item)
	w.addRow(0, r, item.Untitled)
	// What the sheet leaves to the context sheets, a record that travels must say itself.
	if !w.has(profile.RoleInstitution) {
		w.putPlain(0, w.owner, nameOf(item.Holder))
	}
	if !w.has(profile.RoleCollection) && !w.hostIsNamed() {
		w.putPlain(0, w.host, w.Title)
	}
	w.putPlain(0, w.page, w.options.absolute(r.url))
	w.putPlain(0, w.preview, w.options.absolute(r.thumbnail))
	for _, page := range w.pageRows(item) {
		attributes := ` type="constituent"` + attribute("xlink:href", w.options.absolute(page.url))
		w.addRow(w.add(0, modsNode{name: "relatedItem", attributes: attributes}), page, false)
	}
}

func (w *modsWriter) addRow(record int, r row, untitled bool) {
	w.record, w.cells, w.keyDate = record, r.cells, nil
	if cell := datingCell(r.cells); cell != nil && record == 0 {
		w.keyDate = cell.Field
	}
	switch {
	case untitled:
		w.putPlain(record, w.suppliedTitle, r.Title)
	case !w.has(profile.RoleTitle):
		w.putPlain(record, w.title, r.Title)
	}
	if !w.has(profile.RoleIdentifier) {
		w.putPlain(record, w.identifier, r.ID)
	}
	for _, cell := range r.cells {
		if field := w.mapped[cell.Field]; field != nil {
			field.put(w, field, cell)
		}
	}
}

// has reports whether the row in hand gives the record a field with the role.
func (w *modsWriter) has(role profile.Role) bool {
	for _, cell := range w.cells {
		if cell.Field.Role == role && w.mapped[cell.Field] != nil {
			return true
		}
	}
	return false
}

// hostIsNamed reports whether some field has given the collection's title to a host.
func (w *modsWriter) hostIsNamed() bool {
	for _, cell := range w.cells {
		field := w.mapped[cell.Field]
		if field != nil && field.path[0].given["type"] == "host" && strings.EqualFold(cell.Values[0].Text, w.Title) {
			return true
		}
	}
	return false
}
