package xlsx

import (
	"strconv"
	"strings"
	"unicode/utf16"

	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/input/sheet/workbook"
)

func (b *excelBook) readSharedStrings(part string) error {
	if !b.parts.Has(part) {
		return nil
	}
	var text richText
	var spent grid.Budget
	return b.parts.Walk(part, workbook.Visitor{
		Start: func(e workbook.Element) error { text.enter(e.Name.Local); return nil },
		Text:  text.write,
		End: func(name string) error {
			text.leave(name)
			if name != "si" {
				return nil
			}
			b.strings = append(b.strings, text.take())
			return spent.Spend(b.strings[len(b.strings)-1:], 1)
		},
	})
}

// richText gathers the runs of a text, without the phonetic guides of Japanese.
type richText struct {
	bytes            []byte
	inText, phonetic bool
}

func (t *richText) enter(name string) {
	t.inText = name == "t"
	t.phonetic = t.phonetic || name == "rPh"
}

func (t *richText) leave(name string) {
	t.inText = false
	t.phonetic = t.phonetic && name != "rPh"
}

func (t *richText) write(text []byte) error {
	if t.inText && !t.phonetic {
		if t.bytes = append(t.bytes, text...); len(t.bytes) > grid.MaxCellBytes {
			return grid.ErrCellLength
		}
	}
	return nil
}

func (t *richText) take() string {
	text := string(t.bytes)
	t.bytes = t.bytes[:0]
	return grid.Clean(unescape(text))
}

// unescape reads Excel's _x000D_ spelling of the characters that XML cannot hold.
func unescape(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	const length = len("_x000D_")
	var out strings.Builder
	var units []uint16
	for i := 0; i <= len(text); i++ {
		if rest := text[i:]; len(rest) >= length && rest[:2] == "_x" && rest[length-1] == '_' {
			if unit, err := strconv.ParseUint(rest[2:length-1], 16, 16); err == nil {
				units = append(units, uint16(unit))
				i += length - 1
				continue
			}
		}
		if len(units) > 0 {
			out.WriteString(string(utf16.Decode(units)))
			units = units[:0]
		}
		out.WriteString(text[i:min(i+1, len(text))])
	}
	return out.String()
}
