// Package delimited reads CSV and its relatives, whatever their encoding, delimiter and quoting.
package delimited

import (
	"bytes"
	"io"
	"regexp"
	"strconv"
	"strings"

	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/problem"
)

// Read reads a delimited file, of which head is the start.
func Read(file io.ReaderAt, size int64, head []byte, extension string, options grid.Options) (*grid.Grid, error) {
	if err := refuseOtherFormats(head); err != nil {
		return nil, err
	}
	if err := refuseEndlessLine(file, size); err != nil {
		return nil, err
	}
	data := make([]byte, size)
	if _, err := io.ReadFull(io.NewSectionReader(file, 0, size), data); err != nil {
		return nil, err
	}
	return Parse(data, extension, options)
}

func refuseOtherFormats(head []byte) error {
	start := strings.ToLower(grid.Trim(decode(bytes.Clone(head)).text))
	for _, opening := range []string{"<?xml", "<!doctype", "<html", "<table", "<meta ", "mime-version:"} {
		if strings.HasPrefix(start, opening) {
			return errMarkup
		}
	}
	controls := 0
	for _, b := range []byte(start) {
		if b < '\t' || (b > '\r' && b < 0x1A) {
			controls++
		}
	}
	onlyZeros := len(head) > 0 && len(bytes.Trim(head, "\x00")) == 0
	if controls > 2+len(start)/50 || onlyZeros || strings.HasPrefix(start, "%pdf-") ||
		strings.HasPrefix(start, `{\rtf`) || bytes.HasPrefix(head, []byte("\x1f\x8b")) {
		return grid.ErrNotASheet
	}
	return nil
}

// refuseEndlessLine keeps a huge file that has no line ends from being read into memory.
func refuseEndlessLine(file io.ReaderAt, size int64) error {
	if size <= grid.MaxFirstLineBytes {
		return nil
	}
	block := make([]byte, 64<<10)
	for offset := int64(0); offset < grid.MaxFirstLineBytes; offset += int64(len(block)) {
		if _, err := file.ReadAt(block, offset); err != nil {
			return err
		}
		if bytes.ContainsAny(block, "\r\n") {
			return nil
		}
	}
	return grid.TooLarge("The file's first row is longer than 16 MB, the most that Vitrine reads.", "Export the sheet again, with one row to a line.")
}

// Parse reads the bytes of a delimited file. It changes data and keeps it: most cells are parts of it.
func Parse(data []byte, extension string, options grid.Options) (*grid.Grid, error) {
	g := &grid.Grid{Budget: &grid.Budget{}}
	decoded := decode(data)
	text, delimiter := cutSepLine(decoded.text)
	s := newScanner(text, chooseDialect(g, text, delimiter, extension, options))
	lines := strings.Count(text, "\n") + 1
	if lines > grid.MaxRows && s.runsPastLastRow() {
		return nil, grid.ErrRows
	}
	g.Rows = make([]grid.Row, 0, min(lines, 1<<20))

	guessed := decoded.guessedAt - (len(decoded.text) - len(text))
	for number := 1; s.more(); number++ {
		start := s.position
		cells, quotes := s.row()
		if len(cells) > grid.MaxColumns {
			return nil, g.Locate(grid.ErrColumns, number, grid.MaxColumns+1)
		}
		if decoded.guess.Code != "" && start <= guessed && guessed < s.position {
			g.Report(number, 0, decoded.guess.Value, decoded.guess)
		}
		if quotes.column > 0 {
			g.Report(number, quotes.column, grid.Excerpt(grid.Cell(cells, quotes.column)), *quotes.problem)
		}
		for i, cell := range cells {
			if cell != "" {
				cells[i] = CellText(g, number, i+1, cell)
			}
		}
		if len(cells) != s.width && grid.CountFilled(cells) > 0 {
			g.UnevenRows = append(g.UnevenRows, grid.UnevenRow{Number: number, Width: len(cells), Usual: s.width})
		}
		if err := g.Add(number, cells, 1); err != nil {
			return nil, err
		}
	}
	return g, nil
}

// cutSepLine removes the line by which a file tells Excel its delimiter. Excel gives
// that line no row number.
func cutSepLine(text string) (rest string, delimiter byte) {
	line, rest, _ := strings.Cut(text, "\n")
	line = strings.TrimPrefix(line, `"`)
	if len(line) < 5 || !strings.EqualFold(line[:4], "sep=") || line[4] >= 0x80 || line[4] == '"' || strings.Trim(line[5:], "\" ,;\t") != "" {
		return text, 0
	}
	return rest, line[4]
}

// CellText undoes the wrappings that keep Excel from changing a value, and points out
// what Excel has changed already.
func CellText(g *grid.Grid, row, column int, cell string) string {
	if cell[0] == '\'' {
		if rest := strings.TrimLeft(cell, "'"); rest != "" && strings.IndexByte("=+-@\t\n", rest[0]) >= 0 {
			return grid.Trim(cell[1:])
		}
	}
	cell = grid.Trim(cell)
	switch {
	case len(cell) < 3:
	case cell[0] == '=' && cell[1] == '"' && cell[len(cell)-1] == '"':
		if inner := cell[2 : len(cell)-1]; !strings.Contains(strings.ReplaceAll(inner, `""`, ""), `"`) {
			return grid.Trim(strings.ReplaceAll(inner, `""`, `"`))
		}
	case cell[0] == '#' && grid.IsErrorValue(cell):
		g.Report(row, column, cell, grid.FormulaError)
		return ""
	case len(cell) < 30 && strings.Contains(cell, "E+"):
		return withoutExponent(g, row, column, cell)
	}
	return cell
}

var scientific = regexp.MustCompile(`^-?\d[.,](\d+)E\+(\d\d)$`)

// withoutExponent writes out 4.30481E+01. It leaves and reports 3.12345E+13, which is what
// remains of a barcode that Excel has saved.
func withoutExponent(g *grid.Grid, row, column int, cell string) string {
	match := scientific.FindStringSubmatch(cell)
	if match == nil {
		return cell
	}
	if exponent, _ := strconv.Atoi(match[2]); exponent > min(len(match[1]), 14) {
		g.Report(row, column, cell, grid.RoundedNumber)
		return cell
	}
	value, _ := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
	return grid.PlainNumber(value)
}

var errMarkup = grid.Fatal(problem.UnsupportedFormat, "The file is a web page or an XML document, not a spreadsheet that Vitrine reads.",
	"If Excel shows it as a table, save it as .xlsx from there. Otherwise export or download the sheet again.")
