package report

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/records/record"
)

// listTab has a name that is never read for items, so the mended copy can be used as it is.
const listTab = "Help"

const messageHeader = "What is wrong"

var listColumns = []struct {
	header string
	width  float64
}{
	{"Weight", 10}, {"On tab", 22}, {"Go to", 11}, {"Under header", 22},
	{messageHeader, 60}, {"What to do", 60}, {"As typed", 40}, {"Came from", 60},
}

// IsMarkedCopy reports whether a file is one that Workbook wrote, by a header of its list of problems.
func IsMarkedCopy(file string) bool {
	book, err := excelize.OpenFile(file)
	if err != nil {
		return false
	}
	defer book.Close()
	header, _ := book.GetCellValue(book.GetSheetName(0), "E1")
	return header == messageHeader
}

func (b *book) introduction(f *Findings, entries int) []string {
	title := "Metadata check"
	if f.Title != "" {
		title += ": " + f.Title
	}
	lines := []string{
		title,
		Tally(f.Problems) + ". " + RowSummary(f),
		"Not for publication: this workbook holds private columns and withheld rows. Send it only to people who may see them.",
		`The tab "` + readingsTab + `" says what each column was taken for, and why.`,
		"The other tabs are copies of your sheets. Red cells have errors, yellow cells have warnings, and grey rows were skipped. Point at a cell to read its note.",
		"Mend your own files, or mend this copy and use it in their place. It has every row from the headers down, as text, but no formulas, pictures or drop-down lists.",
		"Items that no column puts in a collection join one by their sheet's name, so give a copy of a single sheet its original's file name.",
	}
	if slices.ContainsFunc(f.Sheets, func(s *record.Sheet) bool { return s.LeftOut }) {
		lines = append(lines, "Tabs that were left out of the site are hidden in this copy, which keeps them out. To see one, right-click any tab and choose Unhide.")
	}
	if b.notesLeftOut {
		lines = append(lines, "To keep Excel quick, only the first cells with each problem have a note ("+phrase.Number(notesOnTab)+" on a tab, "+
			phrase.Number(notesInBook)+" in all). The rest are coloured, and listed below.")
	}
	if entries > linksInList {
		lines = append(lines, "Only the first lines of each problem have a link ("+phrase.Number(linksInList)+" in all). For the rest, press F5 on the tab and type the cell's name.")
	}
	if entries > listedLines {
		lines = append(lines, "This list stops after "+phrase.Number(listedLines)+" lines, because Excel holds no more. The JSON report has them all.")
	}
	return lines
}

// listedLines leaves room within Excel's rows for the introduction.
const listedLines = 1_048_000

type listedSkip struct {
	copy *sheetCopy
	sheet.Skip
}

func (b *book) writeList(f *Findings, entries []*entry, copies map[sheetKey]*sheetCopy) error {
	var skips []listedSkip
	for _, s := range f.Sheets {
		if !s.LeftOut { // one warning covers all of its rows
			for _, skip := range s.Skipped {
				skips = append(skips, listedSkip{copies[keyOf(s)], skip})
			}
		}
	}
	about := b.introduction(f, len(entries)+len(skips))
	entries = entries[:min(len(entries), listedLines)]
	skips = skips[:min(len(skips), listedLines-len(entries))]
	last := cell{1 + len(about) + len(entries) + len(skips), len(listColumns)}
	stream, err := b.stream(listTab, last)
	if err != nil {
		return err
	}
	var header []any
	for i, column := range listColumns {
		err = errors.Join(err, stream.SetColWidth(i+1, i+1, column.width))
		header = append(header, textCell(b.header, column.header))
	}
	row := 0
	add := func(cells ...any) {
		row++
		if err == nil {
			err = stream.SetRow(cell{row, 1}.String(), cells)
		}
	}
	// line adds the cells under "Weight", "On tab" and "Go to", and then the others.
	line := func(severity excelize.Cell, tab, place string, link *cell, others ...string) {
		cells := []any{severity, textCell(b.plain, tab), textCell(b.plain, place)}
		if link != nil && err == nil {
			cells[2] = textCell(b.link, place)
			target := "'" + strings.ReplaceAll(tab, "'", "''") + "'!" + link.String()
			err = b.SetCellHyperLink(listTab, cell{row + 1, 3}.String(), target, "Location")
		}
		for _, text := range others {
			cells = append(cells, textCell(b.wrapped, shorten(printable(text), 500)))
		}
		add(cells...)
	}

	// With the headers in row 1, reading the copy raises no doubt about where they are.
	err = errors.Join(err, stream.SetPanes(frozenThrough(1)))
	add(header...)
	style := b.title
	for _, text := range about {
		add(textCell(b.skipped, "about"), textCell(style, printable(text)))
		style = b.plain
	}

	for _, e := range entries {
		tab, place := "", placeName(e.Place)
		var link *cell
		if e.copy != nil {
			tab = e.copy.name
		}
		if e.linked {
			link = &e.cell
			if place == "" {
				place = "Whole tab"
			}
		}
		line(textCell(b.marked[e.Severity], e.Severity.String()), tab, place, link,
			e.Column, e.Message, e.Fix, e.Value, sheetKey{e.File, e.Sheet}.String())
	}
	for i, skip := range skips {
		var link *cell
		if len(entries)+i < linksInList {
			link = &cell{skip.Number, 1}
		}
		line(textCell(b.skipped, "skipped"), skip.copy.name, "Row "+strconv.Itoa(skip.Number), link,
			"", skip.Reason, "", "", keyOf(skip.copy.Sheet).String())
	}
	table := "A1:" + last.String()
	return errors.Join(err, b.AutoFilter(listTab, table, nil),
		b.AddIgnoredErrors(listTab, table, excelize.IgnoredErrorsNumberStoredAsText), stream.Flush())
}
