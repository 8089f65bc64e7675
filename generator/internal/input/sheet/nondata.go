package sheet

import (
	"strings"

	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/problem"
)

// maxInstructionRows is how far below the header instructions are looked for.
const maxInstructionRows = 6

var secondTable = grid.Warning(problem.SecondTable, "A second table starts here, with other columns. Its rows were read under the first table's column names.",
	"Move it to a tab or a file of its own.")

// skipNonData divides the rows below a header into data and the rest.
func (g tab) skipNonData(header []string, rows []Row, options Options) (data []Row, skipped []Skip) {
	named := grid.CountFilled(header)
	names := map[string]bool{}
	for _, name := range header {
		names[strings.ToLower(name)] = name != ""
	}
	headings := map[int]bool{}
	for _, m := range g.Merges {
		if m.Top == m.Bottom && m.Right-m.Left+1 >= max(named, 3) && named > 0 {
			headings[m.Top] = true
		}
	}
	data = make([]Row, 0, len(rows))
	for i, row := range rows {
		underHeader := named > 0 && len(data) == 0 && i < maxInstructionRows
		var c contrast
		if underHeader {
			c = contrastOf(row.Cells, header, rows[i+1:], options)
		}
		reason := ""
		switch {
		case repeatsHeader(row.Cells, header, named):
			reason = "It repeats the column names."
		case !underHeader && sharesNames(row.Cells, names):
			reason = "It is the header of a second table."
			g.Report(row.Number, 0, "", secondTable)
		case isDividingLine(row.Cells):
			reason = "It holds only dashes or a dividing line."
		case headings[row.Number] && grid.CountFilled(row.Cells) == 1:
			reason = "It is a heading or a note, merged across the whole table."
		case underHeader && (isInstructions(row.Cells, header, rows[i+1:]) || isUnits(row.Cells)):
			reason = "It holds instructions for filling in the sheet."
		case underHeader && (isSecondHeader(row.Cells, options) || c.namesColumns()):
			reason = "It is a second row of column names."
		case c.explainsColumns():
			reason = "It has words where the rows below have numbers, dates or identifiers, so it was taken for instructions."
		case underHeader && isExample(row.Cells, c.isLabeled):
			reason = "It is marked as an example."
		case i > 0 && i == len(rows)-1 && named > 1 && isTotal(row.Cells):
			reason = "It is a total of the rows above."
		}
		if reason == "" {
			data = append(data, row)
		} else {
			skipped = append(skipped, Skip{row, reason})
		}
	}
	return data, skipped
}

func repeatsHeader(cells, header []string, named int) bool {
	same := 0
	for i, cell := range cells {
		if cell == "" {
			continue
		}
		if !strings.EqualFold(cell, grid.Cell(header, i+1)) {
			return false
		}
		same++
	}
	return same > 1 && 2*same > named
}

// sharesNames recognises a header that has most of the first one's names, in any order.
func sharesNames(cells []string, names map[string]bool) bool {
	shared := map[string]bool{}
	for i, cell := range cells {
		if i == 2 && len(shared) == 0 {
			return false // most rows end here, which saves time
		}
		if len(cell) <= grid.MaxLabelBytes && names[strings.ToLower(cell)] {
			shared[cell] = true
		}
	}
	return len(shared) > 2 && 3*len(shared) >= 2*grid.CountFilled(cells)
}

// isDividingLine recognises a row that has only dashes or the like.
func isDividingLine(cells []string) bool {
	for _, cell := range cells {
		if cell != "" && strings.TrimLeft(cell, "-=_:+*` ") != "" {
			return false
		}
	}
	return true
}

func isSecondHeader(cells []string, options Options) bool {
	stats := statsOf(cells, options)
	return stats.known > 2 && stats.values == 0 && 3*stats.known >= 2*stats.filled
}
