package sheet

import (
	"fmt"
	"testing"

	"github.com/xuri/excelize/v2"
)

func benchmarkRead(b *testing.B, path string) {
	b.ReportAllocs()
	for b.Loop() {
		if tables, problems := Read(path, "a", hinted); len(tables) != 1 {
			b.Fatal(problems)
		}
	}
}

func BenchmarkText(b *testing.B) { benchmarkRead(b, corpusSheet(b, "big-oldnyc")) }

func BenchmarkExcel(b *testing.B) {
	tables, _ := Read(corpusSheet(b, "big-oldnyc"), "a", hinted)
	book := excelize.NewFile()
	must(book.SetSheetRow("Sheet1", "A1", &tables[0].Header))
	for _, row := range tables[0].Rows {
		must(book.SetSheetRow("Sheet1", fmt.Sprint("A", row.Number), &row.Cells))
	}
	path := write(b, "a.xlsx", "")
	if err := book.SaveAs(path); err != nil {
		b.Fatal(err)
	}
	benchmarkRead(b, path)
}
