package generator

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/content"
	"vitrine/generator/internal/export"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/profile"
	"vitrine/generator/internal/render"
	"vitrine/generator/internal/settings"
	"vitrine/generator/internal/sheet"
	"vitrine/generator/internal/twins"
)

// readSettings reads site.yaml and the profiles, and lets the options override them.
func (r *run) readSettings() (err error) {
	if r.folder, err = content.Open(r.Source); err != nil {
		return err
	}
	if r.settings, err = r.siteSettings(); err != nil {
		return err
	}
	if r.BaseURL != "" {
		address, valid := settings.BaseURL(r.BaseURL)
		if !valid {
			return problem.Problem{
				Code: "setting-value", Value: r.BaseURL, Message: fmt.Sprintf("The base URL %q is not the address of a site.", r.BaseURL),
				Fix: "Write it like this: https://history.example.org/collections/",
			}
		}
		r.settings.BaseURL = address
	}
	if info, err := os.Stat(r.Media); r.Media != "" && (err != nil || !info.IsDir()) {
		return problem.Problem{
			Place: problem.Place{File: filepath.ToSlash(r.Media)}, Code: "media-folder-missing",
			Message: "There is no media folder with this name.", Fix: "Check its spelling, and that its drive is connected.",
		}
	}
	var problems []problem.Problem
	r.library, problems = profile.Load(r.folder.Part("profiles"))
	if r.note(problems); problem.Any(problems, problem.Fatal) {
		return nil
	}
	return r.chooseProfile()
}

func (r *run) siteSettings() (*settings.Settings, error) {
	path := r.folder.Part(settings.File)
	if path == "" {
		// Notepad adds .txt, and Windows hides that it did.
		for _, name := range []string{"site.yml", "site.yaml.txt", "site.txt"} {
			if r.folder.Part(name) != "" {
				return nil, problem.Problem{
					Place: problem.Place{File: name}, Code: "settings-misnamed",
					Message: "This looks like the site's settings, but under this name they would not be read.",
					Fix:     "Rename it to site.yaml.",
				}
			}
		}
		return settings.Default(), nil
	}
	text, err := content.File{Path: path, Name: settings.File}.Text()
	if err != nil {
		return nil, err
	}
	parsed, problems := settings.Parse(text)
	r.note(problems)
	return parsed, nil
}

func (r *run) chooseProfile() (err error) {
	if r.Profile != "" {
		r.profile, err = r.library.Get(r.Profile)
		return err
	}
	name := r.settings.Profile
	if name == "" {
		return nil
	}
	if path := filepath.Join(r.folder.Root, name); filepath.Ext(name) != "" && filepath.IsLocal(name) {
		name = path
	}
	if r.profile, err = r.library.Get(name); err != nil {
		found := asProblem(err)
		if found.Line == 0 {
			found.Place = r.settings.Place("profile")
		}
		return found
	}
	return nil
}

func (r *run) loadTheme() error {
	files, problems := r.folder.Files("theme")
	r.note(problems)
	r.theme, problems = render.LoadTheme(r.settings, files)
	r.note(problems)
	return nil
}

// readSheets checks the sheets that can be read even when another cannot, so that one run tells all.
func (r *run) readSheets() error {
	tables, problems, err := r.folder.Tables(r.ctx, sheet.Options{IsHeader: r.library.IsHeader})
	if err != nil {
		return err
	}
	options := profile.Options{Profile: r.profile}
	if folders := r.mediaFolders(); len(folders) > 0 {
		options.MediaDir = folders[0]
	}
	var found []problem.Problem
	r.sheets, found = r.library.Read(tables, options)

	read := map[problem.Place]bool{}
	for _, sheet := range r.sheets {
		read[problem.Place{File: sheet.Table.File, Sheet: sheet.Table.Name}] = len(sheet.Records) > 0
	}
	r.note(slices.DeleteFunc(problems, func(p problem.Problem) bool {
		return p.Severity < problem.Fatal && p.Sheet != "" && !read[problem.Place{File: p.File, Sheet: p.Sheet}]
	}))
	r.note(found)
	return nil
}

func (r *run) makeCatalog() error {
	made, problems, err := catalog.Build(r.ctx, r.sheets, catalog.Options{
		Language: r.settings.Language, Untitled: r.theme.Untitled(),
		Facets: r.settings.Facets, FacetsPlace: r.settings.Place("facets"),
		Narrative: r.folder.Narrative, IsField: r.library.IsHeader,
	})
	r.catalog = made
	r.note(problems)
	return err
}

// review looks at the content as a whole, and at the pages and files that go with it.
func (r *run) review() error {
	if r.count().Rows == 0 && len(r.catalog.Collections) == 0 && len(r.catalog.Institutions) == 0 {
		return problem.Problem{
			Place: problem.Place{File: filepath.Base(r.folder.Source)}, Code: "no-items",
			Message: "There are no rows to build a site from.",
			Fix:     "Put the columns' names in the first row, such as Title and Date, and one item in each row below it.",
		}
	}
	r.note(twins.Find(r.sheets))
	pages, problems := r.folder.Files("pages")
	r.note(problems)
	r.note(r.theme.Prepare(r.catalog, pages))
	r.static, problems = r.folder.Files("static")
	r.note(problems)
	return nil
}

func (r *run) reviewForHubs() error {
	r.note(export.Review(r.catalog, r.exportOptions()))
	return nil
}
