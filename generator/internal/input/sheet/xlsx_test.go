package sheet

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// excelFile wraps a worksheet's XML, and shared strings, in a workbook of one tab.
func excelFile(t testing.TB, worksheet string, shared ...string) string {
	const relationship = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	return zipped(t,
		"xl/workbook.xml", `<workbook xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:r="`+relationship+`">`+
			`<sheets><sheet name="Items" sheetId="1" r:id="a"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels", `<Relationships><Relationship Id="a" Type="`+relationship+`/worksheet" Target="/xl/tabs/One.xml"/></Relationships>`,
		"xl/sharedStrings.xml", "<sst>"+strings.Join(shared, "")+"</sst>",
		"xl/tabs/one.xml", "<worksheet>"+worksheet+"</worksheet>")
}

func textRow(number int, cells ...string) string {
	row := fmt.Sprintf(`<row r="%d">`, number)
	for _, cell := range cells {
		row += `<c t="inlineStr"><is><t>` + cell + `</t></is></c>`
	}
	return row + "</row>"
}

// saved reads a workbook that fill has written with excelize.
func saved(t *testing.T, fill func(book *excelize.File)) string {
	t.Helper()
	book := excelize.NewFile()
	defer book.Close()
	fill(book)
	path := filepath.Join(t.TempDir(), "a.xlsx")
	if err := book.SaveAs(path); err != nil {
		t.Fatal(err)
	}
	return outcome(Read(path, "a.xlsx", hinted))
}

func setRows(book *excelize.File, rows ...[]any) {
	for i, row := range rows {
		must(book.SetSheetRow("Sheet1", fmt.Sprint("A", i+1), &row))
	}
}

// setFormat takes a format's code, or its built-in number.
func setFormat(book *excelize.File, first, last string, format any) {
	style := &excelize.Style{}
	if code, ok := format.(string); ok {
		style.CustomNumFmt = &code
	} else {
		style.NumFmt = format.(int)
	}
	id, _ := book.NewStyle(style)
	must(book.SetCellStyle("Sheet1", first, last, id))
}

func TestExcelCellsAsMeant(t *testing.T) {
	for _, c := range []struct {
		value, format any
		want          string
	}{
		{4931, 14, "1913-07-01"}, {4931, 15, "1913-07-01"}, {4931, 17, "1913-07"}, {4931, `yyyy\-mm`, "1913-07"}, {4931, "YYYY", "1913"},
		{4931, `[$-F800]dddd\,\ mmmm\ dd\,\ yyyy`, "1913-07-01"}, {4931, `[$-409]mmmm\ yyyy;@`, "1913-07"}, {4931, 31, "1913-07-01"},
		{4931.5, 22, "1913-07-01T12:00:00"}, {4931, 22, "1913-07-01"}, {4931.99, 14, "1913-07-01"},
		{1, 14, "1900-01-01"}, {59, 14, "1900-02-28"}, {60, 14, "1900-02-29"}, {61, 14, "1900-03-01"}, {0, 14, "0"}, {19130701, 14, "19130701"},
		{-5000, 14, "1886-04-22 / early-date@A2"}, {"1885-07-04", 14, "1885-07-04"}, {45639, 16, "13 December / date-without-year@A2"},
		{1913, "yyyy", "1913 / year-as-date@A2"}, {1913, 17, "1913 / year-as-date@A2"}, {1913, 14, "1905-03-27 / date-or-year@A2"}, {1887, 17, "1905-03"},
		{1628, 17, "1904-06 / date-or-year@A2"},
		{0.5, 20, "12:00"}, {0.0316, 45, "45:30"}, {1.5, 46, "36:00:00"},
		{42, "00000", "00042"}, {17, `"MS-"000`, "MS-017"}, {5185550100, "000-000-0000", "518-555-0100"}, {12, `0" days"`, "12 days"},
		{1948, "0.0", "1948"}, {1948, 3, "1948"}, {1948, 43, "1948"}, {2004.1, 2, "2004.10"}, {0.4, 9, "40%"}, {0.125, 9, "12.5%"}, {8.5, 12, "8 1/2"},
		{46.73239123456, 2, "46.73239123456"}, {-73.69178, `0.00"°"`, "-73.69178"}, {-73.5, "0.000", "-73.500"}, {12.5, `"$"#,##0.00`, "$12.50"},
		{19870123, `0000\.00\.00`, "1987.01.23"}, {123456, `000"."000`, "123.456"}, {1913, `"["0"]"`, "[1913]"}, {1913, `\(0\)`, "(1913)"},
		{1913, `"c. "General`, "c. 1913"}, {500, `General" BC"`, "500 BC"}, {-500, `0;0" BC"`, "500 BC"}, {-500, `"AD "General;General" BC"`, "500 BC"},
		{"17a", `"MS-"@`, "MS-17a"}, {17, `"MS-"@`, "MS-17"}, {"Mill", 44, "Mill"}, {"Mill", `0;0;0;"["@"]"`, "[Mill]"}, {"Mill", `0" cm"`, "Mill"},
		{8.25, `0.0" in"`, "8.3 in"}, {42.65258, `0.0" N"`, "42.65258"}, {-73.69178, `0.00"°E";0.00"°W"`, "-73.69178"}, {-12, `0;\(0\)`, "-12"},
		{5550100, `[<=9999999]###\-####;\(###\)\ ###\-####`, "555-0100"}, {5185550100, `[<=9999999]###\-####;\(###\)\ ###\-####`, "(518) 555-0100"},
		{1948, `_(* #,##0_);_(* \(#,##0\);_(* "-"_);_(@_)`, "1948"}, {7, `0" a;b"`, "7 a;b"}, {-44, `[<0]0" BC";0`, "44 BC"},
		{4750, `"ca. "yyyy`, "ca. 1913"}, {4750, `\[yyyy\]`, "[1913]"}, {4750, `"Summer "yyyy`, "Summer 1913"}, {4931, `mmm\ yyyy"?"`, "1913-07?"},
		{4931, `yyyy"年"m"月"d"日"`, "1913-07-01"}, {4931, `"den "d\ mmmm\ yyyy`, "1913-07-01"}, {4931, `dd\.mm\.yyyy\ "г."`, "1913-07-01"},
		{0.30000000000000004, 0, "0.3"}, {0.00001, 0, "0.00001"}, {31234567890123, 11, "31234567890123"}, {7, 49, "7"}, {7, "[Red]General", "7"},
		{1.23456789012345e18, 0, "1234567890123450000 / rounded-number@A2"}, {true, 0, "TRUE"}, {false, 0, "FALSE"}, {"'=007", 0, "'=007"},
	} {
		got := saved(t, func(book *excelize.File) {
			setRows(book, []any{"Title"}, []any{c.value})
			setFormat(book, "A2", "A2", c.format)
		})
		if want := "1:Title / 2:" + c.want; got != want {
			t.Errorf("%v in format %v: got %q, want %q", c.value, c.format, got, want)
		}
	}
}

func TestExcelWorkbooks(t *testing.T) {
	yes := true
	dates := func(values ...any) func(*excelize.File) {
		return func(book *excelize.File) {
			must(book.SetSheetCol("Sheet1", "A1", new(append([]any{"Date"}, values...))))
			setFormat(book, "A2", "A9", 14)
		}
	}
	for _, c := range []struct {
		name string
		fill func(*excelize.File)
		want string
	}{
		{"1904", func(book *excelize.File) {
			must(book.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &yes}))
			dates(4931, 0, 60)(book)
		}, "1:Date / 2:1917-07-02 / 3:1904-01-01 / 4:1904-03-01"},
		{"a year among later dates", dates(12000, 1913), "1:Date / 2:1932-11-07 / 3:1913 / year-as-date@A3"},
		{"a diary of 1905", dates(1600, 1650, 1913, 2100), "1:Date / 2:1904-05-18 / 3:1904-07-07 / 4:1905-03-27 / 5:1905-09-30"},
		{"merges", func(book *excelize.File) {
			setRows(book, []any{"Canal"}, []any{"Title", "Creator", "Date"}, []any{"Box 1"}, []any{"Mill", "Finch", 1907}, []any{"Lock"}, []any{"Dam"})
			for _, cells := range [][2]string{{"A1", "C1"}, {"A3", "C3"}, {"B4", "B5"}, {"A6", "B7"}} {
				must(book.MergeCell("Sheet1", cells[0], cells[1]))
			}
		}, "2:Title|Creator|Date / 4:Mill|Finch|1907 / 5:Lock|Finch / 6:Dam / skip 3 / rows-above-header"},
		{"two tiers of header", func(book *excelize.File) {
			setRows(book, []any{"Title", "Date"}, []any{nil, "Start", "End"}, []any{"Mill", 1907, 1915})
			must(book.MergeCell("Sheet1", "A1", "A2"))
			must(book.MergeCell("Sheet1", "B1", "C1"))
		}, "2:Title|Date Start|Date End / 3:Mill|1907|1915"},
		{"links", func(book *excelize.File) {
			setRows(book, []any{"Title", "Item URL"}, []any{"Mill", "View"}, []any{"Lock", "https://example.org/typed"})
			for _, cell := range []string{"A2", "A3", "B2", "B3"} {
				must(book.SetCellHyperLink("Sheet1", cell, "https://example.org/"+cell, "External"))
			}
		}, "1:Title|Item URL / 2:Mill|https://example.org/B2 / 3:Lock|https://example.org/typed / link-left-out@A2"},
		{"hidden rows and columns", func(book *excelize.File) {
			setRows(book, []any{"Title", "Date"}, []any{"Mill", 1907})
			must(book.SetRowVisible("Sheet1", 2, false))
			must(book.SetColVisible("Sheet1", "B:F", false))
		}, "1:Title|Date / 2:Mill|1907 / hidden-column@B0 / hidden-rows@2"},
		{"tabs", func(book *excelize.File) {
			made(book.NewSheet("Two"))
			made(book.NewSheet("Three"))
			must(book.SetSheetCol("Two", "A1", &[]any{"Title", "Mill"}))
			must(book.SetSheetCol("Three", "B2", &[]any{"Title", "Lock"}))
		}, "1:Title / 2:Mill / 2:|Title / 3:|Lock"},
	} {
		if got := saved(t, c.fill); got != c.want {
			t.Errorf("%s:\n got %q\nwant %q", c.name, got, c.want)
		}
	}
}

func TestExcelTabsAndPassword(t *testing.T) {
	book := excelize.NewFile()
	made(book.NewSheet("Lists"))
	must(book.SetCellValue("Lists", "A1", "Maps"))
	must(book.SetSheetVisible("Lists", false))
	path := filepath.Join(t.TempDir(), "a.xlsx")
	must(book.SaveAs(path))
	if tables, _ := Read(path, "a.xlsx", hinted); len(tables) != 1 || tables[0].Name != "Lists" || !tables[0].Hidden || tables[0].Path != path {
		t.Errorf("want the hidden tab alone, got %+v", tables)
	}
	must(book.SaveAs(path, excelize.Options{Password: "heron"}))
	if got := outcome(Read(path, "a.xlsx", hinted)); got != "password-protected" {
		t.Errorf("a workbook with a password gave %q", got)
	}
}

func TestExcelStoredCells(t *testing.T) {
	shared := []string{
		`<si><r><t xml:space="preserve">Old </t></r> <r><rPr><b/></rPr><t>mill</t></r><rPh><t>ミル</t></rPh></si>`,
		`<si><t>A_x000D_&#10;B_x0000_ _x005F_x000D_ _xD83D__xDE00_ _xD83D_ a_x</t></si>`,
	}
	for cell, want := range map[string]string{
		`<c t="s"><v>0</v></c>`:                                          "|Old mill",
		`<c t="s"><v>1</v></c>`:                                          "|A\nB _x000D_ 😀 \ufffd a_x",
		`<x:c><x:v>1948.0</x:v></x:c>`:                                   "|1948",
		`<c r="C2"><f>1900+7</f><v>1907</v></c>`:                         "||1907",
		`<c t="str"><f>A2</f><v>Mill</v></c>`:                            "|Mill",
		`<c t="str"><f>""</f><v></v></c>`:                                "",
		`<c t="d"><v>1885-07-04T00:00:00Z</v></c>`:                       "|1885-07-04",
		`<c t="str"><f>A2</f></c>`:                                       " / formula-unsaved@B2",
		`<c><f>A2</f><v/></c>`:                                           " / formula-unsaved@B2",
		`<c t="e"><f>1/0</f><v>#DIV/0!</v></c>`:                          " / formula-error@B2",
		`<c r="XFD2" s="99"/>`:                                           "",
		`<c t="str"><f>HYPERLINK("http://a.test","Go")</f><v>Go</v></c>`: "|http://a.test",
	} {
		rows := textRow(1, "Title", "Link", "Date") + strings.Replace(textRow(2, "Mill"), "</row>", cell+"</row>", 1)
		expect(t, "a.xlsx", excelFile(t, "<sheetData>"+rows+"</sheetData>", shared...), hinted, "1:Title|Link|Date / 2:Mill"+want)
	}
}

func TestDamagedTabIsNeverCutShort(t *testing.T) {
	start := "<sheetData>" + textRow(1, "Title") + textRow(2, "Mill")
	for _, rest := range []string{`<row r="3"><c`, `<row r="3">`, `<row><c t="s"><v>9</v></c></row></sheetData>`} {
		if tables, problems := Read(write(t, "a.xlsx", excelFile(t, start+rest)), "a.xlsx", hinted); tables != nil || problems[0].Code != "unreadable-sheet" {
			t.Errorf("%s gave %s", rest, outcome(tables, problems))
		}
	}
}
