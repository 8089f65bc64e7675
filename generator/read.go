package generator

import (
	"fmt"
	"path/filepath"
	"slices"
	"time"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/input/content"
	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/nearduplicates"
	"vitrine/generator/internal/records/record"
)

// readSheets checks the sheets that can be read even when another cannot, so that one run tells all.
func (r *run) readSheets() error {
	recognizer := columns.Recognizer{Library: r.library}
	cache := sheet.Cache{Reader: binaryID() + r.library.OwnText}
	if r.CacheDir != "" {
		cache.Dir = filepath.Join(r.CacheDir, "sheets")
		cache.RemoveExpired()
	}
	tables, problems, err := r.readTables(content.Options{Options: sheet.Options{IsHeader: recognizer.IsHeader}, Cache: cache, Refuse: recognizer.MisplacedContext})
	if err != nil {
		return err
	}
	if project := r.folder.Project; project != nil {
		r.note(project.Apply(tables, r.settings))
	}
	return r.readRecords(tables, problems)
}

// readRecords is given the problems that were met in reading the tables.
func (r *run) readRecords(tables []sheet.Table, problems []problem.Problem) (err error) {
	paths := make([]string, len(tables))
	for i := range tables {
		paths[i] = tables[i].Path
	}
	if r.settings.Nearby, err = content.ReadNearby(r.folder.NearbySettings(paths)); err != nil {
		return err
	}
	recognizer := columns.Recognizer{Library: r.library}
	options := records.Options{Profile: r.profile, Settings: r.settings}
	if folders := r.mediaFolders(); len(folders) > 0 {
		options.MediaDir = folders[0]
	}
	if r.whole != r.folder {
		options.Only = r.folder.Source
	}
	sheets, found := records.Read(r.library, tables, options)
	r.public = privacy.Apply(sheets, privacy.Options{Today: time.Now(), IsField: recognizer.IsHeader, Facets: r.settings.Facets, Only: options.Only})
	r.otherRows = otherRows(sheets, options.Only)
	r.sheets = slices.DeleteFunc(sheets, func(s *record.Sheet) bool { return options.Only != "" && s.Path != options.Only })

	read := map[problem.Place]bool{}
	for _, sheet := range r.sheets {
		read[problem.Place{File: sheet.File, Sheet: sheet.Tab}] = len(sheet.Records) > 0
	}
	r.tableProblems = slices.DeleteFunc(problems, func(p problem.Problem) bool {
		return p.Severity < problem.Fatal && p.Sheet != "" && !read[p.WholeSheet()]
	})
	r.note(r.tableProblems)
	r.note(found)
	r.note(record.Check(r.sheets))
	return nil
}

// readTables reads a single sheet with the rest of its content folder, if it lies in one, for what that keeps private.
func (r *run) readTables(options content.Options) ([]sheet.Table, []problem.Problem, error) {
	tables, problems, err := r.folder.Tables(r.ctx, options)
	if err != nil || r.whole == r.folder {
		return tables, problems, err
	}
	others, found, err := r.whole.Tables(r.ctx, options)
	others = slices.DeleteFunc(others, func(table sheet.Table) bool { return table.Path == r.folder.Source })
	// Another member's sheet is not this one's concern, but the context sheets are.
	found = slices.DeleteFunc(found, func(p problem.Problem) bool {
		return p.Severity < problem.Fatal || p.Code != problem.ContextMisnamed && !r.whole.MayBeContext(p.File)
	})
	// A site.yaml beside a lone sheet may only say how to read its columns.
	if r.whole.Flat && len(others)+len(found) == 0 && !r.leavesOutSettings {
		return tables, problems, err
	}
	name := filepath.Base(r.whole.Root)
	alone := problem.Warn(problem.SheetAlone, name,
		fmt.Sprintf("This sheet is read alone, apart from the folder %q. What the folder keeps private is kept back, but its other sheets, pages and settings are left out.", name),
		"To publish the whole site, name the folder in place of the sheet.")
	return append(tables, others...), slices.Concat(problems, found, []problem.Problem{alone.At(problem.Place{File: filepath.Base(r.folder.Source)})}), err
}

func (r *run) makeCatalog() error {
	made, problems, err := catalog.Build(r.ctx, r.public, catalog.Options{
		Language: r.settings.Language, BaseURL: r.settings.BaseURL, Served: r.settings.Served, Untitled: r.renderer.Untitled(), Wording: r.renderer.DateWording(),
		Facets: r.settings.Facets, FacetsPlace: r.settings.Place("facets"),
		Narrative: r.folder.Narrative, Readdress: r.history.KeepAddresses,
	})
	// The catalog has all that is needed of the rows, which are a tenth of a build's memory.
	r.catalog, r.public.Items = made, nil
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

func (r *run) forgetRows() error {
	if r.ForgetRows {
		r.forgotten = r.count()
		for _, s := range r.sheets {
			s.ForgetRows()
		}
	}
	return nil
}
