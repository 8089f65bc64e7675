// Package catalogtest makes catalogs for the tests of the steps that read one.
package catalogtest

import (
	"path/filepath"
	"slices"
	"sync"
	"testing"
	"time"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// Content is what some sheets were read as.
type Content struct {
	Catalog  *catalog.Catalog
	Sheets   []*record.Sheet
	Problems []problem.Problem
}

var builtIn = sync.OnceValues(func() (*profile.Library, []problem.Problem) { return profile.Load("") })

// Read reads sheets as a build does, under the named profile or, with "", those that
// their headers point to. A fatal problem ends the test.
func Read(t testing.TB, profileName string, paths ...string) Content {
	t.Helper()
	return ReadAt(t, "", profileName, paths...)
}

// ReadAt is Read for a site that knows its own address.
func ReadAt(t testing.TB, baseURL, profileName string, paths ...string) Content {
	t.Helper()
	library, problems := builtIn()
	var tables []sheet.Table
	for _, path := range paths {
		read, found := sheet.Read(path, filepath.Base(path), sheet.Options{IsHeader: columns.Recognizer{Library: library}.IsHeader})
		tables, problems = append(tables, read...), slices.Concat(problems, found)
	}
	if problem.Any(problems, problem.Fatal) {
		t.Fatal(problems)
	}
	var options records.Options
	if profileName != "" {
		chosen, err := library.Get(profileName)
		if err != nil {
			t.Fatal(err)
		}
		options.Profile = chosen
	}
	sheets, broken := records.Read(library, tables, options)
	public := privacy.Apply(sheets, privacy.Options{Today: time.Now()})
	broken = append(broken, record.Check(sheets)...)
	made, unjoined, err := catalog.Build(t.Context(), public, catalog.Options{BaseURL: baseURL})
	if err != nil {
		t.Fatal(err)
	}
	return Content{made, sheets, slices.Concat(problems, broken, unjoined)}
}
