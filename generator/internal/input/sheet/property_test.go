package sheet

import (
	"bytes"
	"encoding/csv"
	"flag"
	"fmt"
	"html"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"vitrine/generator/internal/input/sheet/delimited"
	"vitrine/generator/internal/input/sheet/grid"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"
)

// check runs a property from a fixed seed, unless -rapid.seed gives another.
func check(t *testing.T, property func(*rapid.T)) {
	if flag.Lookup("rapid.seed").Value.String() == "0" {
		must(flag.Set("rapid.seed", "1825"))
	}
	must(flag.Set("rapid.nofailfile", "true"))
	rapid.Check(t, property)
}

// records draws a header and rows, whose cells are made of pieces.
func records(t *rapid.T, pieces ...string) [][]string {
	cell := rapid.Map(rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 5), func(drawn []string) string { return grid.Trim(strings.Join(drawn, "")) })
	all := [][]string{[]string{"ID", "Title", "Date", "Creator", "Subject"}[:rapid.IntRange(2, 5).Draw(t, "width")]}
	for i := range rapid.IntRange(1, 8).Draw(t, "rows") {
		all = append(all, append([]string{fmt.Sprint("a", i)}, rapid.SliceOfN(cell, len(all[0])-1, len(all[0])-1).Draw(t, "cells")...))
	}
	return all
}

func sameCells(t *rapid.T, table Table, want [][]string) {
	got := [][]string{table.Header}
	for _, row := range table.Rows {
		got = append(got, append(row.Cells, make([]string, len(table.Header)-len(row.Cells))...))
	}
	if !slices.EqualFunc(got, want, slices.Equal) {
		t.Fatalf("got %q, want %q", got, want)
	}
}

var awkward = []string{"mill", "é", "運", "1907", " ", ", ", ",", ";", "|", `"`, "\n", "\t"}

func TestWhatIsWrittenAsTextIsReadBack(t *testing.T) {
	check(t, func(r *rapid.T) {
		want := records(r, awkward...)
		var text strings.Builder
		writer := csv.NewWriter(&text)
		writer.Comma, writer.UseCRLF = rapid.SampledFrom([]rune(",;|\t")).Draw(r, "delimiter"), rapid.Bool().Draw(r, "CRLF")
		must(writer.WriteAll(want))
		content := text.String()
		if rapid.Bool().Draw(r, "UTF-16") {
			content = encode(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), content)
		}
		g, err := delimited.Parse([]byte(content), ".csv", hinted)
		if err != nil {
			r.Fatal(err)
		}
		// A cell that holds whole rows may be read as rows, but never in silence.
		if table := (tab{g}).table(hinted); len(g.Problems) == 0 || !strings.Contains(string(g.Problems[0].Code), "quote") {
			sameCells(r, table, want)
		}
	})
}

func TestWhatIsWrittenAsExcelIsReadBack(t *testing.T) {
	path := write(t, "a.xlsx", "")
	check(t, func(r *rapid.T) {
		want := records(r, append([]string{"<", "&", "'="}, awkward...)...)
		book := excelize.NewFile()
		for i := range want {
			must(book.SetSheetRow("Sheet1", fmt.Sprint("A", i+1), &want[i]))
		}
		must(book.SaveAs(path))
		tables, problems := Read(path, "a.xlsx", hinted)
		if len(problems) > 0 {
			r.Fatal(problems)
		}
		sameCells(r, tables[0], want)
	})
}

func TestWhatIsWrittenUnderTheNameXLSIsReadBack(t *testing.T) {
	check(t, func(r *rapid.T) {
		want := records(r, "mill", "é", "運", "𝄞", "1907", "a b", "<", "&", `"`, "a\nb")
		var shared, cells, page, rows string
		count := uint32(0)
		for i, record := range want {
			page, rows = page+"<tr>", rows+"<Row>"
			for j, cell := range record {
				text := wide(cell)
				cut := 2 * rapid.IntRange(0, max(0, len(text)/2-1)).Draw(r, "cut")
				if shared += biff(0x3C, len(text)/2, "\x01", text[:cut]); text != "" {
					shared += biff(0x3C, "\x01", text[cut:])
				}
				cells += biff(0xFD, i, j, 0, count)
				count++
				page += "<td>" + strings.ReplaceAll(html.EscapeString(cell), "\n", "<br>")
				rows += xmlCell("", "String", html.EscapeString(cell))
			}
			rows += "</Row>"
		}
		for _, content := range []string{
			xlsFile(excel97, biff(0xFC, count, count)+shared, cells),
			"<table>" + page + "</table>",
			`<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet>` + rows + "</Worksheet></Workbook>",
		} {
			grids, err := readContent(strings.NewReader(content), int64(len(content)), ".xls", hinted)
			if err != nil {
				r.Fatal(err)
			}
			sameCells(r, tab{grids[0]}.table(hinted), want)
		}
	})
}

func TestStrayQuotesNeverSwallowRowsInSilence(t *testing.T) {
	check(t, func(r *rapid.T) {
		all := records(r, "mill", "1907", " ", `"`)
		delimiter := rapid.SampledFrom([]string{",", ";", "\t"}).Draw(r, "delimiter")
		var text string
		for _, record := range all {
			text += strings.Join(record, delimiter) + "\n"
		}
		g, err := delimited.Parse([]byte(text), ".csv", hinted)
		if err != nil {
			r.Fatal(err)
		}
		if table := (tab{g}).table(hinted); len(table.Rows) != len(all)-1 && len(g.Problems) == 0 {
			r.Fatalf("%q gave %d rows and no warning", text, len(table.Rows))
		}
	})
}

func FuzzDelimitedText(f *testing.F) {
	for _, seed := range []string{
		"Title,Date\nMill,1907\n", "sep=;\r\nID;Title\r\n=\"007\";\"A \"\"b\"\"\nc\"\r\n", "\xff\xfeA\x00\t\x00B\x00\n\x00",
		"Canal\n\nID\tTitle\rRequired\tOptional\r1\t\"Caf\x8e\r", "a,\"b \"c\", d\",e\n1,\",2\n3,\",4\nTotal,2", "\xef\xbb\xbf'=1|M\xfcller|é",
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		g, err := delimited.Parse(slices.Clone(data), ".csv", hinted)
		if err != nil {
			return
		}
		checkShape(t, g)
	})
}

// FuzzNamedXLS covers each format that goes by that name.
func FuzzNamedXLS(f *testing.F) {
	for _, seed := range []string{
		testdata(f, "mill.xls"),
		xlsFile(excel97, biff(0xFC, uint32(1), uint32(1), 4, "\x00Mi")+biff(0x3C, "\x01", wide("ll"))+biff(0x41E, 14, 6, "\x00\"a\"0.0"),
			biff(0xFD, 1, 0, 0, uint32(0))+biff(0xBD, 2, 0, 1, int32(4931<<2|2), 0)+biff(0xE5, 1, 1, 2, 0, 0)),
		xlsFile(excel5, biff(0x42, 932), biff(0x204, 1, 0, 0, 2, "\x90\x85")),
		xmlFile(`<Row ss:Index="3">` + xmlCell(`ss:MergeDown="1" ss:StyleID="day"`, "Number", "4931") + "</Row>"),
		"<table><tr><th>Title<th>Date<tr><td rowspan=2>A<br>&amp;<td><table><td>1</table><tr><td colspan=2><a href=http://a.test>2</table>",
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		grids, _ := readContent(bytes.NewReader(data), int64(len(data)), ".xls", hinted)
		for _, g := range grids {
			checkShape(t, g)
		}
	})
}

// checkShape holds a grid, and the table that is made of it, to what their types promise.
func checkShape(t *testing.T, g *grid.Grid) {
	table := (tab{g}).table(hinted)
	last := table.HeaderRow
	for _, row := range table.Rows {
		if row.Number <= last || len(row.Cells) > len(table.Header) || grid.CountFilled(row.Cells) == 0 {
			t.Fatalf("row %+v breaks the shape of a table", row)
		}
		last = row.Number
	}
	for _, row := range g.Rows {
		for _, cell := range row.Cells {
			if !utf8.ValidString(cell) || strings.ContainsAny(cell, "\x00\r") || cell != strings.TrimSpace(cell) {
				t.Fatalf("cell %q is not clean", cell)
			}
		}
	}
	start, _ := grid.FindRow(g.Rows, table.HeaderRow+1)
	if below := len(g.Rows) - start; table.HeaderRow > 0 && len(table.Rows)+len(table.Skipped) != below {
		t.Fatalf("of %d rows, %d are data and %d are skipped", below, len(table.Rows), len(table.Skipped))
	}
}
