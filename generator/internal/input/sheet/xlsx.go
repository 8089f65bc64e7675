package sheet

import (
	"archive/zip"
	"bytes"
	"path"
	"strings"

	"github.com/xuri/excelize/v2"
)

// excelBook is what the tabs of an .xlsx file have in common.
//
// Excelize reads the workbook and its styles, and writes numbers as Excel shows them.
// The cells are streamed by xlsxtab.go, because excelize's row iterator gives no
// cell's type or style and ends without an error at a damaged row, while its other
// calls load a whole tab.
type excelBook struct {
	parts    parts
	strings  []string
	formats  []*numberFormat // by style
	date1904 bool
	display  display
}

func readExcel(p parts) ([]*grid, error) {
	root, err := p.relations("")
	if err != nil {
		return nil, err
	}
	bookPart := root.ofType("officeDocument", "xl/workbook.xml")
	related, err := p.relations(bookPart)
	if err != nil {
		return nil, err
	}
	outline, err := openOutline(p, bookPart, related.ofType("styles", "xl/styles.xml"))
	if err != nil {
		return nil, err
	}
	defer outline.Close()
	properties, err := outline.GetWorkbookProps()
	if err != nil {
		return nil, err
	}
	tabs := outline.WorkBook.Sheets.Sheet
	if len(tabs) == 0 {
		return nil, errDamaged
	} else if len(tabs) > maxTabs {
		return nil, errTabs
	}
	book := &excelBook{parts: p, formats: numberFormats(outline), date1904: properties.Date1904 != nil && *properties.Date1904}
	defer book.display.close()
	if err := book.readSharedStrings(related.ofType("sharedStrings", "xl/sharedStrings.xml")); err != nil {
		return nil, err
	}

	var grids []*grid
	spent, seen := &budget{}, map[string]bool{}
	for _, tab := range tabs {
		target, ok := related[tab.ID]
		if tab.ID == "" || (ok && target.kind != "worksheet") {
			continue // a chart or a macro
		}
		if seen[partKey(target.path)] {
			return nil, errDamaged
		}
		seen[partKey(target.path)] = true
		g := &grid{name: tab.Name, hidden: tab.State != "" && tab.State != "visible", budget: spent}
		if err := book.readTab(g, target.path); err != nil {
			return nil, err
		}
		grids = append(grids, g)
	}
	return grids, nil
}

// openOutline gives excelize the workbook without its tabs and pictures, all of which
// it would unpack.
func openOutline(p parts, bookPart, stylesPart string) (*excelize.File, error) {
	const rootRelations = `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">` +
		`<Relationship Id="rId1" Type="` + excelize.SourceRelationshipOfficeDocument + `" Target="xl/workbook.xml"/></Relationships>`
	book, err := p.read(bookPart)
	if err != nil {
		return nil, err
	}
	var styles []byte
	if p.has(stylesPart) {
		if styles, err = p.read(stylesPart); err != nil {
			return nil, err
		}
	}
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for name, content := range map[string][]byte{"_rels/.rels": []byte(rootRelations), "xl/workbook.xml": book, "xl/styles.xml": styles} {
		part, err := archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Store})
		if err != nil {
			return nil, err
		}
		if _, err := part.Write(content); err != nil {
			return nil, err
		}
	}
	if err := archive.Close(); err != nil {
		return nil, err
	}
	return excelize.OpenReader(&packed)
}

type relation struct{ kind, path string }

// relations are what a part refers to, by identifier.
type relations map[string]relation

func (p parts) relations(part string) (relations, error) {
	folder, file := path.Split(part)
	found := relations{}
	name := folder + "_rels/" + file + ".rels"
	if !p.has(name) {
		return found, nil
	}
	return found, p.walk(name, visitor{start: func(e element) error {
		id, target := e.attr("Id"), e.attr("Target")
		if id == "" {
			return nil
		}
		if len(found) > maxRows {
			return errUnpacked
		}
		if e.attr("TargetMode") != "External" && !strings.HasPrefix(target, "/") {
			target = path.Join(folder, target)
		}
		found[id] = relation{path.Base(e.attr("Type")), target}
		return nil
	}})
}

func (r relations) ofType(kind, usual string) string {
	found := ""
	for _, related := range r {
		if related.kind == kind && (found == "" || related.path < found) {
			found = related.path
		}
	}
	if found == "" {
		return usual
	}
	return found
}
