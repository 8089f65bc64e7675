package records

import (
	"compress/gzip"
	"encoding/csv"
	"os"
	"testing"

	"vitrine/generator/internal/fixture"
	"vitrine/generator/internal/input/sheet"
)

func BenchmarkRead(b *testing.B) {
	tables := []sheet.Table{bigTable(b)}
	l := library(b)
	for b.Loop() {
		Read(l, tables, Options{})
	}
}

// bigTable is about 50,000 real rows.
func bigTable(tb testing.TB) sheet.Table {
	file, err := os.Open(fixture.Shared(tb, "corpus/big-oldnyc/oldnyc.csv.gz"))
	if err != nil {
		tb.Fatal(err)
	}
	defer file.Close()
	unpacked, err := gzip.NewReader(file)
	if err != nil {
		tb.Fatal(err)
	}
	rows, err := csv.NewReader(unpacked).ReadAll()
	if err != nil {
		tb.Fatal(err)
	}
	return tableOf("oldnyc.csv", rows...)
}
