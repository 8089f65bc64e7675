package generator_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"vitrine/generator"
)

func ExampleBuild() {
	dir, err := os.MkdirTemp("", "vitrine-example-")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(dir)
	sheet := filepath.Join(dir, "photos.csv")
	rows := "Identifier,Title,Date\np1,The mill in winter,1907\np2,Opening of the lock,1900-02-30\n"
	if err := os.WriteFile(sheet, []byte(rows), 0o644); err != nil {
		log.Fatal(err)
	}

	report, err := generator.Build(context.Background(), generator.Options{
		Source: sheet, Out: filepath.Join(dir, "public"), CacheDir: filepath.Join(dir, "cache"),
	})
	if err != nil {
		_ = report.Write(os.Stderr, generator.FormatText)
		log.Fatal(err)
	}
	fmt.Println(report.Items, "items")
	for _, p := range report.Problems {
		fmt.Printf("%s in %s, row %d, column %s\n", p.Severity, p.File, p.Row, p.Column)
	}
	// Output:
	// 2 items
	// warning in photos.csv, row 3, column Date
}
