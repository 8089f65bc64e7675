package sheet

import (
	"encoding/binary"
	"math"
	"os"
	"strings"
	"testing"
	"unicode/utf16"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
)

// pack writes an int as 16 bits, and any other number or text at its own size.
func pack(fields ...any) string {
	var packed []byte
	for _, field := range fields {
		switch field := field.(type) {
		case int:
			packed = binary.LittleEndian.AppendUint16(packed, uint16(field))
		case string:
			packed = append(packed, field...)
		default:
			var err error
			packed, err = binary.Append(packed, binary.LittleEndian, field)
			must(err)
		}
	}
	return string(packed)
}

func biff(kind int, fields ...any) string {
	data := pack(fields...)
	return pack(kind, len(data), data)
}

func wide(text string) string { return pack(utf16.Encode([]rune(text))) }

const excel5, excel97 = 0x0500, 0x0600

// xlsFile is the records of a workbook of one tab, whose style 1 is a date and whose A1 is "Title".
func xlsFile(version int, globals, cells string) string {
	flags := map[int]string{excel97: "\x00"}[version]
	start := func(offset int) string {
		return biff(0x809, version, 5) + biff(0xE0, 0, 0) + biff(0xE0, 0, 14) + globals +
			biff(0x85, uint32(offset), 0, "\x05", flags, "Items") + biff(0x0A)
	}
	return start(len(start(0))) + biff(0x809, version, 0x10) + biff(0x204, 0, 0, 0, 5, flags, "Title") + cells + biff(0x0A)
}

func testdata(t testing.TB, name string) string {
	t.Helper()
	content, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

func TestOneSheetInEveryFormat(t *testing.T) {
	for _, name := range []string{"mill.xls", "mill.xlsx", "mill.ods"} {
		expect(t, name, testdata(t, name), hinted, "1:ID|Title|Date|Link / 2:MS-017|Młyn 水車|1913-07|https://example.org/a#b / "+
			"3:MS-18a|Młyn 水車|ca. 1920 / 4:-73.691781|Café|1907 / 1:Type / hidden-rows@3")
		if tables, _ := Read("testdata/"+name, name, hinted); len(tables) != 2 || tables[0].Hidden || !tables[1].Hidden || tables[1].Name != "Lists" {
			t.Errorf("%s: want Items, and Lists hidden; got %+v", name, tables)
		}
	}
}

func TestOldExcelCells(t *testing.T) {
	formula := func(result any, tokens string) string {
		return biff(0x06, 1, 0, 0, result, 0, uint32(0), len(tokens), tokens)
	}
	shared := biff(0xFD, 1, 0, 0, uint32(1))
	sst := func(second ...any) string {
		return biff(0xFC, append([]any{uint32(2), uint32(9), 1, "\x00a"}, second...)...)
	}
	for name, c := range map[string]struct{ globals, cells, want string }{
		"float":            {"", biff(0x203, 1, 0, 0, 46.732391), "2:46.732391"},
		"packed integer":   {"", biff(0x27E, 1, 0, 0, int32(-42<<2|2)), "2:-42"},
		"packed cents":     {"", biff(0x27E, 1, 0, 0, int32(1250<<2|3)), "2:12.5"},
		"packed float":     {"", biff(0x27E, 1, 0, 0, uint32(math.Float64bits(0.25)>>32)), "2:0.25"},
		"date":             {"", biff(0x203, 1, 0, 1, 4931.0), "2:1913-07-01"},
		"date from 1904":   {biff(0x22, 1), biff(0x203, 1, 0, 1, 4931.0), "2:1917-07-02"},
		"own format":       {biff(0x41E, 164, 5, "\x0000000") + biff(0xE0, 0, 164), biff(0x203, 1, 0, 2, 42.0), "2:00042"},
		"unknown style":    {"", biff(0x203, 1, 0, 999, 42.0), "2:42"},
		"boolean":          {"", biff(0x205, 1, 0, 0, "\x00\x00"), "2:FALSE"},
		"error":            {"", biff(0x205, 1, 0, 0, "\x2A\x01"), "formula-error@A2"},
		"number result":    {"", formula(1907.0, ""), "2:1907"},
		"boolean result":   {"", formula("\x01\x00\x01\x00\x00\x00\xFF\xFF", ""), "2:TRUE"},
		"error result":     {"", formula("\x02\x00\x07\x00\x00\x00\xFF\xFF", ""), "formula-error@A2"},
		"text result":      {"", formula(uint64(0xFFFF<<48), "") + biff(0x4BC) + biff(0x207, 4, "\x00Mi") + biff(0x3C, "\x00ll"), "2:Mill"},
		"link formula":     {"", formula(7.0, pack("\x17\x0D\x00http://a.test\x17\x01\x007\x42\x02", 359)), "2:7 / link-left-out@A2"},
		"chart":            {"", biff(0x809, excel97, 0x20) + biff(0x203, 2, 0, 0, 1.0) + biff(0x0A) + biff(0x203, 1, 0, 0, 2.0), "2:2"},
		"hidden column":    {"", biff(0x7D, 0, 0, 0, 0, 1) + biff(0x203, 1, 0, 0, 2.0), "2:2 / hidden-column@A0"},
		"string continued": {sst(4, "\x00M") + biff(0x3C, "\x01", wide("ły")) + biff(0x3C, "\x00n"), shared, "2:Młyn"},
		"string put off":   {sst(4, "\x00") + biff(0x3C, "\x00Mill"), shared, "2:Mill"},
		"pair divided":     {sst(2, "\x01", 0xD834) + biff(0x3C, "\x01", 0xDD1E), shared, "2:𝄞"},
		"fonts continued": {
			biff(0xFC, uint32(2), uint32(2), 1, "\x0C", 1, uint32(3), "a", "ff") + biff(0x3C, "ffppp", 4, "\x00Mill"), shared, "2:Mill",
		},
	} {
		t.Run(name, func(t *testing.T) {
			expect(t, "a.xls", xlsFile(excel97, c.globals, c.cells), hinted, "1:Title / "+c.want)
		})
	}
	several := biff(0x204, 0, 1, 0, 4, "\x00Date") + biff(0xBD, 1, 0, 0, int32(7<<2|2), 1, int32(4931<<2|2), 1)
	expect(t, "a.xls", xlsFile(excel97, "", several), hinted, "1:Title|Date / 2:7|1913-07-01")
}

func TestExcel5UsesItsCodePage(t *testing.T) {
	label := func(text string) string { return biff(0x204, 1, 0, 0, len(text), text) }
	expect(t, "a.xls", xlsFile(excel5, biff(0x42, 1251), label(encode(t, charmap.Windows1251, "Мельница"))), hinted, "1:Title / 2:Мельница")
	expect(t, "a.xls", xlsFile(excel5, biff(0x42, 932), label(encode(t, japanese.ShiftJIS, "水車"))), hinted, "1:Title / 2:水車")
	expect(t, "a.xls", xlsFile(excel5, biff(0x42, 1361), label("a")), hinted, "old-format")
	tabAlone := biff(0x809, 0, 0x10, 0, 0) + biff(0x204, 0, 0, 0, 5, "Title") + label("Café") + biff(0x0A)
	expect(t, "a.xls", tabAlone, hinted, "1:Title / 2:Café")
	expect(t, "a.xls", xlsFile(excel5, "", label(encode(t, charmap.Windows1251, "Мельница"))), hinted, "1:Title / 2:Мельница / encoding-guessed")
}

// withDirectorySectors gives a container a new directory of empty sectors, and a table that chains them.
func withDirectorySectors(container string, count int) string {
	const sectorBytes, tableSectors, endOfChain = 512, 16, uint32(0xFFFFFFFE)
	file := make([]byte, (1+tableSectors+count)*sectorBytes)
	copy(file, container[:sectorBytes])
	copy(file[44:], pack(uint32(tableSectors), uint32(tableSectors)))
	copy(file[60:], pack(endOfChain, uint32(0)))
	for i := range tableSectors {
		copy(file[76+4*i:], pack(uint32(i)))
	}
	last := tableSectors + count - 1
	for i := tableSectors; i < last; i++ {
		copy(file[sectorBytes+4*i:], pack(uint32(i+1)))
	}
	copy(file[sectorBytes+4*last:], pack(endOfChain))
	copy(file[(1+tableSectors)*sectorBytes+68:], strings.Repeat("\xFF", 12)) // the root has no children
	return string(file)
}

func TestOldExcelIsRefusedWhole(t *testing.T) {
	whole, container := xlsFile(excel97, "", biff(0x203, 1, 0, 0, 7.0)), testdata(t, "mill.xls")
	for name, c := range map[string]struct{ content, want string }{
		"password":         {xlsFile(excel97, biff(0x2F, 1), ""), "password-protected"},
		"Excel 4":          {biff(0x409, 0, 0x10, 0) + biff(0x0A), "old-format"},
		"no end":           {whole[:len(whole)-4], "unreadable-sheet"},
		"short record":     {xlsFile(excel97, "", biff(0x203, 1, 0)), "unreadable-sheet"},
		"missing string":   {xlsFile(excel97, "", biff(0xFD, 1, 0, 0, uint32(math.MaxUint32))), "unreadable-sheet@A2"},
		"endless string":   {xlsFile(excel97, biff(0xFC, uint32(1), uint32(math.MaxUint32), 0xFFFF, "\x04", uint32(math.MaxUint32)), ""), "unreadable-sheet"},
		"tab outside":      {xlsFile(excel97, biff(0x85, uint32(1<<31), 0, "\x01\x00a"), ""), "unreadable-sheet"},
		"tabs overlap":     {xlsFile(excel97, strings.Repeat(biff(0x85, uint32(0), 0, "\x01\x00a"), 50), ""), "unreadable-sheet"},
		"small directory":  {withDirectorySectors(container, 2), "unsupported-format"},
		"huge directory":   {withDirectorySectors(container, 2000), "unreadable-sheet"},
		"half a container": {container[:len(container)/2], "unreadable-sheet"},
		"another document": {strings.Replace(container, wide("Workbook"), wide("Document"), 1), "unsupported-format"},
	} {
		t.Run(name, func(t *testing.T) { expect(t, "a.xls", c.content, hinted, c.want) })
	}
}
