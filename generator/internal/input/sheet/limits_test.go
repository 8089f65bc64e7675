package sheet

import (
	"archive/zip"
	"bytes"
	"os"
	"runtime"
	"strings"
	"testing"

	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/problem"
)

// claiming is a workbook with a part that says it unpacks to size.
func claiming(size uint64) string {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	part, _ := archive.CreateRaw(&zip.FileHeader{Name: "xl/workbook.xml", Method: zip.Deflate, CompressedSize64: 100, UncompressedSize64: size})
	made(part.Write(make([]byte, 100)))
	archive.Close()
	return packed.String()
}

func TestLimitsRefuseInLittleMemory(t *testing.T) {
	tab := func(rows string) string { return excelFile(t, "<sheetData>"+rows+"</sheetData>") }
	huge := write(t, "huge.csv", "Title\n")
	if err := os.Truncate(huge, grid.MaxFileBytes+1); err != nil {
		t.Fatal(err)
	}
	var farCells strings.Builder
	for row := range 500 {
		farCells.WriteString(biff(0x203, row, grid.MaxColumns-1, 0, 1.0))
	}
	longText := biff(0x41E, 164, 7, "\x00", `"No. "@`) + biff(0xE0, 0, 164) + biff(0xFC, uint32(1), uint32(1), 60_000, "\x00", strings.Repeat("a", 60_000))
	for _, c := range []struct {
		path string
		want problem.Problem
	}{
		{huge, grid.ErrFileSize},
		{write(t, "rows.csv", "Title\n"+strings.Repeat("a\n", grid.MaxRows)), grid.ErrRows},
		{write(t, "columns.csv", strings.Repeat("a,", 3*grid.MaxColumns)), grid.ErrColumns},
		{write(t, "cell.csv", "Title\n"+strings.Repeat("a", grid.MaxCellLength+1)), grid.ErrCellLength},
		{write(t, "bomb.xlsx", claiming(1<<40)), grid.ErrUnpacked},
		{write(t, "ratio.xlsx", claiming(1<<30)), grid.ErrUnpacked},
		{write(t, "corner.xlsx", tab(`<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>`)), grid.ErrColumns},
		{write(t, "row.xlsx", tab(`<row r="99999999999999999999"><c><v>1</v></c></row>`)), grid.ErrRows},
		{write(t, "sparse.xlsx", tab(strings.Repeat(`<row><c r="NTP1"><v>1</v></c></row>`, 5000))), grid.ErrSparse},
		{write(t, "cell.xlsx", tab(textRow(1, strings.Repeat("a", 20<<20)))), grid.ErrCellLength},
		{write(t, "shared.xlsx", excelFile(t, "<sheetData><row>"+strings.Repeat(`<c r="A1" t="s"><v>0</v></c>`, 3000)+"</row></sheetData>",
			"<si><t>"+strings.Repeat("a", 900_000)+"</t></si>")), grid.ErrCells},
		{write(t, "format.xls", xlsFile(excel97, longText, strings.Repeat(biff(0xFD, 1, 0, 2, uint32(0)), 40_000))), grid.ErrCells},
		{write(t, "corner.xls", xlsFile(excel97, "", biff(0x203, 1, 0xFFFF, 0, 1.0))), grid.ErrColumns},
		{write(t, "sparse.xls", xlsFile(excel97, "", farCells.String())), grid.ErrSparse},
		{write(t, "tabs.xls", xlsFile(excel97, strings.Repeat(biff(0x85, uint32(0), 0, "\x01\x00a"), grid.MaxTabs), "")), grid.ErrTabs},
		{write(t, "row.xls", xmlFile(`<Row ss:Index="99999999999">`+xmlCell("", "String", "a")+"</Row>")), grid.ErrRows},
		{write(t, "column.xls", xmlFile("<Row>"+xmlCell(`ss:Index="99999999999"`, "String", "a")+"</Row>")), grid.ErrColumns},
		{write(t, "spans.xls", "<table><td rowspan=999999 colspan=9999>a</table>"), grid.ErrCopies},
		{write(t, "wide.xls", "<table><td colspan=999999><td>a</table>"), grid.ErrColumns},
		{write(t, "deep.xls", strings.Repeat("<table><td>", 2*grid.MaxTabs)), grid.ErrTabs},
		{write(t, "cell.xls", "<table><td>"+strings.Repeat("a", 9<<20)), grid.ErrCellLength},
		{write(t, "rows.ods", odsFile(t, odsRow(`table:number-rows-repeated="999999999"`, odsText("a")))), grid.ErrRows},
		{write(t, "columns.ods", odsFile(t, odsRow("", odsCellOf(`table:number-columns-repeated="999999999"`, "a")))), grid.ErrColumns},
		{write(t, "both.ods", odsFile(t, odsRow(`table:number-rows-repeated="1000000"`, odsCellOf(`table:number-columns-repeated="50"`, "a")))), grid.ErrCopies},
		{write(t, "long.ods", odsFile(t, odsRow("", odsCellOf(`table:number-columns-repeated="9000"`, strings.Repeat("a", 900_000))))), grid.ErrCells},
		{write(t, "spaces.ods", odsFile(t, odsRow("", odsText(`a<text:s text:c="999999999"/>b`)))), grid.ErrCellLength},
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		tables, problems := Read(c.path, "a", hinted)
		runtime.ReadMemStats(&after)
		if tables != nil || len(problems) != 1 || problems[0].Message != c.want.Message {
			t.Errorf("%s: got %.200v, want %v", c.path, problems, c.want)
		}
		if used := (after.TotalAlloc - before.TotalAlloc) >> 20; used > 100 {
			t.Errorf("%s took %d MB to refuse", c.path, used)
		}
	}
}

func TestSizesWithinTheLimitsAreRead(t *testing.T) {
	wide := strings.Repeat("a,", grid.MaxColumns-1) + "z\n"
	for _, c := range []struct {
		content       string
		rows, columns int
	}{
		{"Title\n" + strings.Repeat("a\n", 1_100_000), 1_100_000, 1},
		{wide + strings.ReplaceAll(wide, "a", "b"), 1, grid.MaxColumns},
		{"Title,Date" + strings.Repeat(",", 16382) + "\n" + strings.Repeat("é", grid.MaxCellLength) + ",1\n", 1, 2},
	} {
		tables, problems := Read(write(t, "a.csv", c.content), "a.csv", hinted)
		if len(problems) > 0 || len(tables[0].Rows) != c.rows || len(tables[0].Header) != c.columns {
			t.Errorf("want %d rows of %d columns; problems: %v", c.rows, c.columns, problems)
		}
	}
}
