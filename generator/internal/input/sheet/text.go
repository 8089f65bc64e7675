package sheet

import (
	"bytes"
	"io"
	"strings"

	"vitrine/generator/internal/problem"
)

// readText reads a delimited file, of which head is the start.
func readText(file io.ReaderAt, size int64, head []byte, extension string, options Options) (*grid, error) {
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
	return parseText(data, extension, options)
}

func refuseOtherFormats(head []byte) error {
	start := strings.ToLower(trim(decode(bytes.Clone(head)).text))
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
		return errNotASheet
	}
	return nil
}

// refuseEndlessLine spares the memory for a huge file that has no rows at all.
func refuseEndlessLine(file io.ReaderAt, size int64) error {
	if size <= maxFirstLineBytes {
		return nil
	}
	block := make([]byte, 64<<10)
	for offset := int64(0); offset < maxFirstLineBytes; offset += int64(len(block)) {
		if _, err := file.ReadAt(block, offset); err != nil {
			return err
		}
		if bytes.ContainsAny(block, "\r\n") {
			return nil
		}
	}
	return tooLarge("The file's first row is longer than 16 MB, the most that Vitrine reads.", "Export the sheet again, with one row to a line.")
}

// parseText takes data over: most cells are parts of it.
func parseText(data []byte, extension string, options Options) (*grid, error) {
	g := &grid{budget: &budget{}}
	decoded := decode(data)
	text, delimiter := cutSepLine(decoded.text)
	s := newScanner(text, chooseDialect(g, text, delimiter, extension, options))
	lines := strings.Count(text, "\n") + 1
	if lines > maxRows && s.runsPastLastRow() {
		return nil, errRows
	}
	g.rows = make([]Row, 0, min(lines, 1<<20))

	guessed := decoded.guessedAt - (len(decoded.text) - len(text))
	for number := 1; s.more(); number++ {
		start := s.position
		cells, doubt := s.row()
		if len(cells) > maxColumns {
			return nil, g.refuse(errColumns, number, maxColumns+1)
		}
		if decoded.guess.Code != "" && start <= guessed && guessed < s.position {
			g.note(number, 0, decoded.guess.Value, decoded.guess)
		}
		if doubt.column > 0 {
			g.note(number, doubt.column, excerpt(at(cells, doubt.column)), *doubt.problem)
		}
		for i, cell := range cells {
			if cell != "" {
				cells[i] = g.textCell(number, i+1, cell)
			}
		}
		if len(cells) != s.width && countFilled(cells) > 0 {
			g.unevenRows = append(g.unevenRows, unevenRow{number, len(cells), s.width})
		}
		if err := g.add(number, cells, 1); err != nil {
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

var (
	roundedNumber = warning(problem.RoundedNumber, "A long number has lost its last digits, because a spreadsheet program rounded it.",
		"Format the column as Text, then type or paste the number again from its source.")
	savedError = warning(problem.FormulaError, "The cell holds a spreadsheet error in place of a value, and was read as empty.",
		"Mend the formula, or type the value itself.")
)

// textCell undoes the wrappings that keep Excel from changing a value, and points out
// what Excel has changed already.
func (g *grid) textCell(row, column int, cell string) string {
	if cell[0] == '\'' {
		if rest := strings.TrimLeft(cell, "'"); rest != "" && strings.IndexByte("=+-@\t\n", rest[0]) >= 0 {
			return trim(cell[1:])
		}
	}
	cell = trim(cell)
	switch {
	case len(cell) < 3:
	case cell[0] == '=' && cell[1] == '"' && cell[len(cell)-1] == '"':
		if inner := cell[2 : len(cell)-1]; !strings.Contains(strings.ReplaceAll(inner, `""`, ""), `"`) {
			return trim(strings.ReplaceAll(inner, `""`, `"`))
		}
	case cell[0] == '#' && isErrorValue(cell):
		g.note(row, column, cell, savedError)
		return ""
	case (cell[1] == '.' || cell[1] == ',') && isRounded(cell):
		g.note(row, column, cell, roundedNumber)
	}
	return cell
}

func isErrorValue(cell string) bool {
	switch cell {
	case "#N/A", "#REF!", "#NAME?", "#VALUE!", "#DIV/0!", "#NUM!", "#NULL!", "#SPILL!", "#CALC!", "#ERROR!":
		return true
	}
	return false
}

// isRounded recognises 3.12345E+13, which is how Excel saves a barcode.
func isRounded(cell string) bool {
	mantissa, exponent, _ := strings.Cut(cell[2:], "E+")
	return isDigits(cell[:1]) && isDigits(mantissa) && len(exponent) == 2 && isDigits(exponent)
}

func isDigits(text string) bool {
	for i := range len(text) {
		if text[i] < '0' || text[i] > '9' {
			return false
		}
	}
	return text != ""
}
