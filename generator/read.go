package generator

import (
	"path/filepath"
	"slices"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/nearduplicates"
)

// readSheets checks the sheets that can be read even when another cannot, so that one run tells all.
func (r *run) readSheets() error {
	tables, problems, err := r.folder.Tables(r.ctx, sheet.Options{IsHeader: columns.Recognizer{Library: r.library}.IsHeader})
	if err != nil {
		return err
	}
	options := records.Options{Profile: r.profile}
	if folders := r.mediaFolders(); len(folders) > 0 {
		options.MediaDir = folders[0]
	}
	var found []problem.Problem
	r.sheets, found = records.Read(r.library, tables, options)

	read := map[problem.Place]bool{}
	for _, sheet := range r.sheets {
		read[problem.Place{File: sheet.Table.File, Sheet: sheet.Table.Name}] = len(sheet.Records) > 0
	}
	r.note(slices.DeleteFunc(problems, func(p problem.Problem) bool {
		return p.Severity < problem.Fatal && p.Sheet != "" && !read[p.WholeSheet()]
	}))
	r.note(found)
	return nil
}

func (r *run) makeCatalog() error {
	made, problems, err := catalog.Build(r.ctx, r.sheets, catalog.Options{
		Language: r.settings.Language, Untitled: r.renderer.Untitled(),
		Facets: r.settings.Facets, FacetsPlace: r.settings.Place("facets"),
		Narrative: r.folder.Narrative, IsField: columns.Recognizer{Library: r.library}.IsHeader,
	})
	r.catalog = made
	r.note(problems)
	return err
}

// review looks at the content as a whole, and at the pages and files that go with it.
func (r *run) review() error {
	if rows := r.count(); rows.Rows == rows.Skipped && len(r.catalog.Collections) == 0 && len(r.catalog.Institutions) == 0 {
		return problem.Problem{
			Place: problem.Place{File: filepath.Base(r.folder.Source)}, Code: problem.NoItems,
			Message: "There are no rows to build a site from.",
			Fix:     "Put the columns' names in the first row, such as Title and Date, and one item in each row below it.",
		}
	}
	r.note(nearduplicates.Find(r.sheets))
	pages, problems := r.folder.Files("pages")
	r.note(problems)
	r.note(r.renderer.Prepare(r.catalog, pages))
	r.static, problems = r.folder.Files("static")
	r.note(problems)
	return nil
}
