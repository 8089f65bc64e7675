package delimited

import (
	"strings"

	"vitrine/generator/internal/input/contentdm"
	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/problem"
)

// quoteCounts counts how a tab-separated file uses quotation marks.
type quoteCounts struct {
	cells      int
	escaping   int // cells quoted to protect a quotation mark, a tab or a line break
	commas     int // cells quoted because of a comma, as Excel does
	needless   int // cells quoted for no reason
	bare       int // cells with marks that no quoting program would write
	bareCommas int
	chance     int // marks that pair up across cells
	inHeader   bool
}

// quotesAreLiteral tells a database's export, which quotes nothing, from a file
// that a spreadsheet program wrote.
func quotesAreLiteral(g *grid.Grid, text string, width int) bool {
	if !strings.Contains(text, `"`) {
		return true
	}
	h := countQuotes(text, width)
	quoted := h.escaping + h.commas + h.needless
	switch {
	case h.escaping > 0 && h.escaping >= h.bare, h.inHeader && h.bare == 0, 2*quoted > h.cells && quoted > 2*h.bare+2:
		return false
	case h.commas > h.bare && h.needless == 0 && h.bareCommas == 0:
		return false
	}
	if (h.bare == 0 || h.chance > 0) && !contentdm.LooksExported(text) {
		g.Report(0, 0, "", grid.Warning(problem.QuotesKept, "Some cells are in quotation marks, which were read as part of their text.",
			"If the marks do not belong there, open the file in your spreadsheet program and save it as .xlsx."))
	}
	return true
}

func countQuotes(text string, width int) (h quoteCounts) {
	s := newScanner(text, dialect{delimiter: '\t'})
	lineEnd, wholeLine := -1, false
	for position := 0; position < len(text); position++ {
		if position > lineEnd {
			lineEnd = position + indexOrEnd(text[position:], '\n')
			wholeLine = strings.Count(text[position:lineEnd], "\t")+1 == width
		}
		end := position + indexOrEnd(text[position:lineEnd], '\t')
		cell, closed := text[position:end], false
		if cell == "" {
			continue
		}
		h.cells++
		if cell[0] == '"' {
			inner, after, ok := s.quotedCell(text, position, strict)
			// Marks that pair up across the cells of a whole row do so by chance.
			if ok && (!wholeLine || !strings.Contains(inner, "\t")) {
				cell, end, closed = inner, after, true
				h.inHeader = h.inHeader || position == 0
			} else if ok {
				h.chance++
			}
		}
		switch {
		case closed && (cell == "" || strings.ContainsAny(cell, "\"\t\n")):
			h.escaping++
		case closed && (strings.ContainsAny(cell, ",;") || cell != strings.TrimSpace(cell)):
			h.commas++
		case closed:
			h.needless++
		case strings.Contains(cell, `"`):
			h.bare++
		case strings.Contains(cell, ","):
			h.bareCommas++
		}
		position = end
	}
	return h
}
