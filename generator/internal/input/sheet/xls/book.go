package xls

import (
	"fmt"
	"strings"

	"golang.org/x/text/encoding"

	"vitrine/generator/internal/input/charset"
	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/input/sheet/numfmt"
	"vitrine/generator/internal/problem"
)

// book is what the tabs of an .xls file have in common.
type book struct {
	stream    []byte
	walked    int               // bytes of the stream, over all tabs
	isUnicode bool              // Excel 97 or later
	codePage  encoding.Encoding // of earlier versions; nil if the file names none
	strings   []string
	numbers   numfmt.Styles
	tabs      []tabEntry
}

type tabEntry struct {
	name   string
	offset int64
	hidden bool
}

// readGlobals reads the records that stand before the tabs.
func (b *book) readGlobals() error {
	if kind, _, _, _ := cutRecord(b.stream); kind != recordBOF && isBareStream(b.stream) {
		return errTooOld
	}
	return b.walk(0, func(r *record) error {
		switch r.kind {
		case recordBOF:
			const excel97, worksheet = 0x0600, 0x0010
			b.isUnicode = r.uint16() == excel97
			if r.uint16() == worksheet {
				b.tabs = []tabEntry{{}} // a tab with no workbook around it
			}
		case recordFilePass:
			return grid.ErrPassword
		case recordCodePage:
			return b.setCodePage(r.uint16())
		case recordDate1904:
			b.numbers.Date1904 = r.uint16() != 0
		case recordFormat:
			id, lengthBytes := r.uint16(), 1
			if b.isUnicode {
				lengthBytes = 2
			}
			b.numbers.DefineFormat(id, b.text(r, int(r.unsigned(lengthBytes))))
		case recordXF:
			r.skip(2) // the font
			b.numbers.AddStyle(r.uint16())
		case recordBoundSheet:
			return b.addTab(r)
		case recordSST:
			return b.readSharedStrings(r)
		}
		return nil
	})
}

func (b *book) setCodePage(number int) error {
	if b.codePage = charset.Numbered(number); b.codePage != nil || b.isUnicode {
		return nil
	}
	return grid.Fatal(problem.OldFormat, fmt.Sprintf("The file's letters are in code page %d, which Vitrine does not read.", number), errTooOld.Fix)
}

func (b *book) addTab(r *record) error {
	entry := tabEntry{offset: int64(r.unsigned(4)), hidden: r.uint8()&3 != 0}
	if isWorksheet := r.uint8() == 0; !isWorksheet {
		return nil // a chart or a macro
	}
	entry.name = strings.ToValidUTF8(b.text(r, r.uint8()), "\uFFFD")
	if b.tabs = append(b.tabs, entry); len(b.tabs) > grid.MaxTabs {
		return grid.ErrTabs
	}
	return nil
}

// readSharedStrings takes the stated count as the most, since some programs overstate it.
func (b *book) readSharedStrings(r *record) error {
	var spent grid.Budget
	r.skip(4) // how often they are used
	for count := r.count(); count > 0 && r.more(); count-- {
		b.strings = append(b.strings, grid.Clean(r.unicodeText(r.uint16())))
		if err := spent.Spend(b.strings[len(b.strings)-1:], 1); err != nil {
			return err
		}
	}
	return nil
}
