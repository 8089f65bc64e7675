package delimited

import (
	"strings"

	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/problem"
)

// dialect is how a delimited file is written.
type dialect struct {
	delimiter byte
	literal   bool // quotation marks are text, as in some databases' exports
	width     int  // the usual number of cells in a row; 0 while it is unknown
}

// scanner cuts text whose line ends are all \n into rows. Unlike encoding/csv it
// copies nothing, counts empty rows, and recovers from a stray quotation mark.
type scanner struct {
	dialect
	text     string
	position int
	cells    []string // reused for each row
}

func newScanner(text string, d dialect) *scanner { return &scanner{dialect: d, text: text} }

// quoteProblem is a cell whose quotation marks could be read in another way.
type quoteProblem struct {
	column  int
	problem *problem.Problem
}

var (
	unclosedQuote = grid.Warning(problem.StrayQuote, "A cell starts with a quotation mark that is not closed where the cell ends. The mark was read as part of the text.",
		`Check this row's cells. In a text file, write such a cell between quotation marks and double those inside it: """Like"" this".`)
	innerQuotes = grid.Warning(problem.StrayQuote, "A quoted cell has quotation marks inside it that are not doubled. They were read as part of the text.",
		`Check this row's cells. In a text file, double each quotation mark inside a quoted cell: "Like ""this"" one".`)
	quotedRows = grid.Warning(problem.QuotedRows, "A quoted cell runs over several lines that look like rows of their own. They were read as one cell.",
		"If they are rows, close or remove the quotation mark at the start of this cell.")
)

// quoting is a way to read a cell that starts with a quotation mark.
type quoting int

const (
	strict  quoting = iota // as RFC 4180 says, and as plain text where that fails
	lenient                // marks inside a quoted cell need not be doubled
	oneLine                // strict, but no cell holds a line break
)

// maxLenientBytes keeps a file full of stray marks from being searched to its end for each one.
const maxLenientBytes = 4 << 10

// scannedRow is what one way of quoting made of a row.
type scannedRow struct {
	end             int // where the next row starts
	broken          int // the first column whose quotation marks break the rules
	unclosed        bool
	multiline       int // the first column that has both line breaks and delimiters in it
	innerDelimiters int // how many delimiters such cells hold, apart from those that read as prose
}

func (s *scanner) more() bool { return s.position < len(s.text) }

// row returns the next row's cells, which are good until the next call.
func (s *scanner) row() ([]string, quoteProblem) {
	start := s.position
	r := s.scan(start, strict)
	var d quoteProblem
	switch {
	case r.broken > 0:
		r, d = s.repairQuotes(start, r)
	case r.multiline > 0 && s.width > 1:
		r, d = s.splitQuotedRows(start, r)
	}
	s.position = r.end
	return s.cells, d
}

// repairQuotes takes the reading that gives the row its usual number of cells.
func (s *scanner) repairQuotes(start int, r scannedRow) (scannedRow, quoteProblem) {
	fits := len(s.cells) == s.width
	if !fits || opensInnerQuotation(s.cells[r.broken-1]) {
		other := s.scan(start, lenient)
		if other.broken == 0 && len(s.cells) == s.width && other.innerDelimiters < s.width-1 {
			return other, quoteProblem{r.broken, &innerQuotes}
		}
		s.scan(start, strict)
	}
	if r.multiline > 0 && s.width > 1 {
		if freed, d := s.splitQuotedRows(start, r); d.column > 0 {
			return freed, d
		}
	}
	if fits && !r.unclosed {
		return r, quoteProblem{} // "Hey!" he said
	}
	return r, quoteProblem{r.broken, &unclosedQuote}
}

// opensInnerQuotation recognises a cell such as "The "Clermont" at Troy".
func opensInnerQuotation(cell string) bool {
	cell = strings.TrimSpace(cell)
	second := strings.IndexByte(cell[1:], '"') + 1
	return second > 1 && cell[second-1] == ' ' && strings.HasSuffix(cell, `"`)
}

// splitQuotedRows deals with an unclosed quotation mark that happens to meet a later
// one, such as a ditto or an inch mark. That breaks no rule, so only the shape tells.
func (s *scanner) splitQuotedRows(start int, r scannedRow) (scannedRow, quoteProblem) {
	lines, whole, rowLike := 0, 0, 0
	fits := len(s.cells) == s.width
	for position := start; position < r.end; {
		position = s.scan(position, oneLine).end
		if len(s.cells) > 1 || s.cells[0] != "" {
			lines++
		}
		if len(s.cells) == s.width {
			whole++
		}
		if len(s.cells) > s.width/2 {
			rowLike++
		}
	}
	holdsRow := r.innerDelimiters >= s.width-1
	if whole == lines && ((!fits && r.innerDelimiters > 0) || (holdsRow && s.width > 2)) {
		return s.scan(start, oneLine), quoteProblem{r.multiline, &unclosedQuote}
	}
	s.scan(start, strict)
	// Marks that were doubled inside the cell show that a program quoted it on purpose.
	isMeant := 2*whole < lines && strings.Contains(grid.Cell(s.cells, r.multiline), `"`)
	if 4*rowLike >= 3*lines && ((holdsRow && !isMeant) || !fits) {
		return r, quoteProblem{r.multiline, &quotedRows}
	}
	return r, quoteProblem{}
}

// scan reads the row at position into s.cells. It keeps one cell more than the limit.
func (s *scanner) scan(position int, way quoting) (r scannedRow) {
	s.cells = s.cells[:0]
	text := s.text
	lineEnd := -1
	for {
		if position > lineEnd {
			lineEnd = position + indexOrEnd(text[position:], '\n')
		}
		open := position
		for open < lineEnd && text[open] == ' ' && s.delimiter != ' ' {
			open++
		}
		quoted := !s.literal && open < lineEnd && text[open] == '"'
		cell, end, closed := "", 0, false
		if quoted {
			limit := len(text)
			if way == oneLine {
				limit = lineEnd
			}
			cell, end, closed = s.quotedCell(text[:limit], open, way)
		}
		switch {
		case !closed:
			end = position + indexOrEnd(text[position:lineEnd], s.delimiter)
			cell = text[position:end]
			if quoted && r.broken == 0 && len(s.cells) <= grid.MaxColumns {
				r.broken = len(s.cells) + 1
			}
			r.unclosed = r.unclosed || (quoted && strings.Count(cell, `"`)%2 == 1)
		case end > lineEnd:
			if hidden := countSeparators(cell, s.delimiter); hidden > 0 {
				r.innerDelimiters += hidden
				if r.multiline == 0 {
					r.multiline = len(s.cells) + 1
				}
			}
		}
		if len(s.cells) < grid.MaxColumns || (len(s.cells) == grid.MaxColumns && grid.Trim(cell) != "") {
			s.cells = append(s.cells, cell)
		}
		if end == len(text) || text[end] == '\n' {
			r.end = min(end+1, len(text))
			return r
		}
		position = end + 1
	}
}

// quotedCell reads the cell whose opening mark is at open, up to its delimiter at end.
func (s *scanner) quotedCell(text string, open int, way quoting) (cell string, end int, closed bool) {
	doubled := false
	for i := open + 1; ; {
		if i += indexOrEnd(text[i:], '"'); i == len(text) {
			return "", 0, false
		}
		if way != lenient && i+1 < len(text) && text[i+1] == '"' {
			doubled = true
			i += 2
			continue
		}
		end = i + 1
		for end < len(text) && text[end] == ' ' && s.delimiter != ' ' {
			end++
		}
		// In "a "b", c", the comma is prose: a delimiter has no space after it.
		prose := way == lenient && end+1 < len(text) && text[end] != '\n' && text[end+1] == ' '
		if (end == len(text) || text[end] == s.delimiter || text[end] == '\n') && !prose {
			cell = text[open+1 : i]
			if doubled {
				cell = strings.ReplaceAll(cell, `""`, `"`)
			} else if way == lenient {
				cell = undoubled.Replace(cell)
			}
			return cell, end, true
		}
		if way != lenient || text[i-1] == s.delimiter || text[i-1] == '\n' || i-open > maxLenientBytes {
			return "", 0, false
		}
		i++
	}
}

var undoubled = strings.NewReplacer(`""`, `"`, `\"`, `"`)

// runsPastLastRow looks ahead without keeping anything.
func (s scanner) runsPastLastRow() bool {
	for number := 1; s.more(); number++ {
		if cells, _ := s.row(); number > grid.MaxRows && grid.Trim(strings.Join(cells, "")) != "" {
			return true
		}
	}
	return false
}

// countSeparators counts the delimiters that no space follows, as one would in prose.
func countSeparators(text string, delimiter byte) (n int) {
	for {
		i := strings.IndexByte(text, delimiter)
		if i < 0 {
			return n
		}
		if text = text[i+1:]; text == "" || text[0] != ' ' {
			n++
		}
	}
}

func indexOrEnd(text string, b byte) int {
	if i := strings.IndexByte(text, b); i >= 0 {
		return i
	}
	return len(text)
}
