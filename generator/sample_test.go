package generator_test

import (
	"io/fs"
	"path/filepath"
	"testing"

	"vitrine/generator"
)

func TestSampleHasEveryFileAndStaysSmall(t *testing.T) {
	report, err := generator.Check(t.Context(), generator.Options{Source: "../content", CacheDir: t.TempDir()})
	if err != nil || len(report.Problems) > 0 {
		t.Errorf("the sample has problems (%v): %+v", err, report.Problems)
	}
	var size int64
	err = filepath.Walk("../content", func(_ string, info fs.FileInfo, err error) error {
		if err == nil && !info.IsDir() {
			size += info.Size()
		}
		return err
	})
	if err != nil || size >= 3e6 {
		t.Errorf("the sample takes %d bytes (%v)", size, err)
	}
}
