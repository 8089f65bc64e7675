package report

import (
	"cmp"
	"errors"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/records/record"
)

// cell is a position on a tab, counted from 1.
type cell struct{ row, column int }

func (c cell) String() string {
	name, _ := excelize.CoordinatesToCellName(c.column, c.row)
	return name
}

// sheetCopy is one sheet's tab in the workbook.
type sheetCopy struct {
	*record.Sheet
	name  string
	marks map[cell]problem.Severity
	notes map[cell][]*problem.Problem
}

func newSheetCopy(s *record.Sheet, name string) *sheetCopy {
	return &sheetCopy{s, name, map[cell]problem.Severity{}, map[cell][]*problem.Problem{}}
}

// locate is the cell that stands for a place: a column's header, or a row's first cell.
func (c *sheetCopy) locate(place problem.Place) cell {
	if place.Index == 0 && place.Column != "" {
		place.Index = slices.Index(c.Table.Header, place.Column) + 1
	}
	return cell{cmp.Or(place.Row, c.Table.HeaderRow, 1), max(1, place.Index)}
}

// allRows is a table's title, header, data and skipped rows, in order.
func allRows(t *sheet.Table) []sheet.Row {
	rows := make([]sheet.Row, 0, 1+len(t.Rows)+len(t.Skipped))
	if t.HeaderRow > 0 {
		rows = append(rows, sheet.Row{Number: t.HeaderRow, Cells: t.Header})
	}
	rows = append(append(rows, t.Above...), t.Rows...)
	for _, skip := range t.Skipped {
		rows = append(rows, skip.Row)
	}
	slices.SortStableFunc(rows, func(a, b sheet.Row) int { return cmp.Compare(a.Number, b.Number) })
	return rows
}

func (b *book) addTab(c *sheetCopy) error {
	if _, err := b.NewSheet(c.name); err != nil || !c.LeftOut {
		return err
	}
	// A tab that was left out may be private. Hidden, it is left out of the copy's site too.
	return b.SetSheetVisible(c.name, false)
}

func (b *book) writeCopy(c *sheetCopy) error {
	rows := allRows(c.Table)
	last := cell{1, max(1, len(c.Table.Header))}
	if len(rows) > 0 {
		last.row = rows[len(rows)-1].Number
	}
	for _, row := range c.Table.Above {
		last.column = max(last.column, len(row.Cells))
	}
	if last.column > excelize.MaxColumns || last.row > excelize.TotalRows {
		return problem.Problem{
			Place: problem.Place{File: c.Table.File, Sheet: c.Table.Name}, Severity: problem.Fatal, Code: problem.TooBigForExcel,
			Message: "The sheet has more rows or columns than Excel holds, so it cannot be copied.",
			Fix:     "Split the sheet, or ask for the report in another format.",
		}
	}
	stream, err := b.stream(c.name, last)
	if err != nil {
		return err
	}
	if err := b.layOut(stream, c); err != nil {
		return err
	}

	skipped := map[int]bool{}
	for _, skip := range c.Skipped {
		skipped[skip.Number] = true
	}
	cells := make([]any, last.column)
	for _, row := range rows {
		usual, marked := b.plain, &b.marked
		if row.Number == c.Table.HeaderRow {
			usual, marked = b.header, &b.markedHeader
		} else if skipped[row.Number] {
			usual = b.skipped
		}
		for i := range cells {
			text, style := "", usual
			if i < len(row.Cells) {
				text = row.Cells[i]
			}
			if severity, ok := c.marks[cell{row.Number, i + 1}]; ok {
				style = marked[severity]
			}
			cells[i] = nil
			if text != "" || style != b.plain {
				cells[i] = textCell(style, fitForExcel(text))
			}
		}
		if err := stream.SetRow(cell{row.Number, 1}.String(), cells); err != nil {
			return err
		}
	}
	return errors.Join(b.addNotes(c), stream.Flush())
}

func textCell(style int, text string) excelize.Cell {
	if text == "" {
		return excelize.Cell{StyleID: style}
	}
	return excelize.Cell{StyleID: style, Value: text}
}

// layOut formats whole columns as text, so that what is typed later stays text too.
func (b *book) layOut(stream *excelize.StreamWriter, c *sheetCopy) error {
	const sizedColumns = 150 // excelize's cost grows with the square of this
	columns := max(1, len(c.Table.Header))
	whole := "A1:" + cell{excelize.TotalRows, columns}.String()
	err := errors.Join(stream.SetColStyle(1, columns, b.plain), stream.SetColWidth(1, columns, 16),
		b.AddIgnoredErrors(c.name, whole, excelize.IgnoredErrorsNumberStoredAsText))
	for i, header := range c.Table.Header[:min(len(c.Table.Header), sizedColumns)] {
		width := utf8.RuneCountInString(header)
		for _, row := range c.Table.Rows[:min(len(c.Table.Rows), 50)] {
			if i < len(row.Cells) {
				width = max(width, utf8.RuneCountInString(row.Cells[i]))
			}
		}
		err = errors.Join(err, stream.SetColWidth(i+1, i+1, float64(min(max(width+2, 10), 45))))
	}
	// Frozen rows must leave room on the screen for the others.
	if row := c.Table.HeaderRow; row > 0 && row <= 10 {
		err = errors.Join(err, stream.SetPanes(frozenThrough(row)))
	}
	return err
}

func frozenThrough(row int) *excelize.Panes {
	return &excelize.Panes{Freeze: true, YSplit: row, TopLeftCell: cell{row + 1, 1}.String(), ActivePane: "bottomLeft"}
}

func (b *book) addNotes(c *sheetCopy) error {
	const problemsInNote, lettersInLine, lineHeight = 6, 48, 18
	for _, at := range slices.SortedFunc(maps.Keys(c.notes), func(a, b cell) int {
		return cmp.Or(cmp.Compare(a.row, b.row), cmp.Compare(a.column, b.column))
	}) {
		problems := c.notes[at]
		var paragraphs []string
		for _, p := range problems[:min(len(problems), problemsInNote)] {
			severity := p.Severity.String()
			text := strings.ToUpper(severity[:1]) + severity[1:] + ": " + shorten(printable(p.Message), 400) + " " + shorten(printable(p.Fix), 400)
			paragraphs = append(paragraphs, strings.TrimSpace(text))
		}
		if left := len(problems) - len(paragraphs); left > 0 {
			paragraphs = append(paragraphs, "The "+listTab+" tab lists "+phrase.Number(left)+" more.")
		}
		text := strings.Join(paragraphs, "\n\n")
		lines := utf8.RuneCountInString(text)/lettersInLine + 2*len(paragraphs)
		if err := b.AddComment(c.name, excelize.Comment{
			Cell: at.String(), Author: "Vitrine", Paragraph: []excelize.RichTextRun{{Text: text}},
			Width: 380, Height: uint(lines*lineHeight + lineHeight),
		}); err != nil {
			return err
		}
	}
	return nil
}
