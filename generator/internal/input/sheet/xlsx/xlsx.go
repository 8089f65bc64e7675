// Package xlsx reads Excel workbooks.
package xlsx

import (
	"archive/zip"
	"bytes"
	"path"
	"strings"

	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/input/sheet/numfmt"
	"vitrine/generator/internal/input/sheet/workbook"

	"github.com/xuri/excelize/v2"
)

// excelBook is what the tabs of an .xlsx file have in common.
//
// Excelize reads the workbook and its styles.
// The cells are streamed by tab.go, because excelize's row iterator gives no
// cell's type or style and ends without an error at a damaged row, while its other
// calls load a whole tab.
type excelBook struct {
	parts   workbook.Parts
	strings []string
	numbers *numfmt.Styles
}

// Read returns a grid for each worksheet.
func Read(p workbook.Parts) ([]*grid.Grid, error) {
	root, err := readRelations(p, "")
	if err != nil {
		return nil, err
	}
	bookPart := root.ofType("officeDocument", "xl/workbook.xml")
	related, err := readRelations(p, bookPart)
	if err != nil {
		return nil, err
	}
	file, err := openWithoutTabs(p, bookPart, related.ofType("styles", "xl/styles.xml"))
	if err != nil {
		return nil, err
	}
	defer file.Close()
	properties, err := file.GetWorkbookProps()
	if err != nil {
		return nil, err
	}
	tabs := file.WorkBook.Sheets.Sheet
	if len(tabs) == 0 {
		return nil, grid.ErrDamaged
	} else if len(tabs) > grid.MaxTabs {
		return nil, grid.ErrTabs
	}
	book := &excelBook{parts: p, numbers: numberStyles(file)}
	defer book.numbers.Close()
	book.numbers.Date1904 = properties.Date1904 != nil && *properties.Date1904
	if err := book.readSharedStrings(related.ofType("sharedStrings", "xl/sharedStrings.xml")); err != nil {
		return nil, err
	}

	var grids []*grid.Grid
	spent, seen := &grid.Budget{}, map[string]bool{}
	for _, tab := range tabs {
		target, ok := related[tab.ID]
		if tab.ID == "" || (ok && target.kind != "worksheet") {
			continue // a chart or a macro
		}
		if seen[workbook.PartKey(target.path)] {
			return nil, grid.ErrDamaged
		}
		seen[workbook.PartKey(target.path)] = true
		g := &grid.Grid{Name: tab.Name, Hidden: tab.State != "" && tab.State != "visible", Budget: spent}
		if err := book.readTab(g, target.path); err != nil {
			return nil, err
		}
		grids = append(grids, g)
	}
	return grids, nil
}

func numberStyles(book *excelize.File) *numfmt.Styles {
	styles := &numfmt.Styles{}
	if book.Styles == nil || book.Styles.CellXfs == nil {
		return styles
	}
	if book.Styles.NumFmts != nil {
		for _, custom := range book.Styles.NumFmts.NumFmt {
			styles.DefineFormat(custom.NumFmtID, custom.FormatCode)
		}
	}
	for _, style := range book.Styles.CellXfs.Xf {
		id := 0
		if style.NumFmtID != nil {
			id = *style.NumFmtID
		}
		styles.AddStyle(id)
	}
	return styles
}

// openWithoutTabs gives excelize the workbook without its tabs and pictures, all of which
// it would unpack.
func openWithoutTabs(p workbook.Parts, bookPart, stylesPart string) (*excelize.File, error) {
	const rootRelations = `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">` +
		`<Relationship Id="rId1" Type="` + excelize.SourceRelationshipOfficeDocument + `" Target="xl/workbook.xml"/></Relationships>`
	book, err := p.Read(bookPart)
	if err != nil {
		return nil, err
	}
	var styles []byte
	if p.Has(stylesPart) {
		if styles, err = p.Read(stylesPart); err != nil {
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

func readRelations(p workbook.Parts, part string) (relations, error) {
	folder, base := path.Split(part)
	found := relations{}
	name := folder + "_rels/" + base + ".rels"
	if !p.Has(name) {
		return found, nil
	}
	return found, p.Walk(name, workbook.Visitor{Start: func(e workbook.Element) error {
		id, target := e.Attribute("Id"), e.Attribute("Target")
		if id == "" {
			return nil
		}
		if len(found) > grid.MaxRows {
			return grid.ErrUnpacked
		}
		if e.Attribute("TargetMode") != "External" && !strings.HasPrefix(target, "/") {
			target = path.Join(folder, target)
		}
		found[id] = relation{path.Base(e.Attribute("Type")), target}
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
