package content

import (
	"bytes"
	"context"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"vitrine/generator/internal/input/jekyll"
	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/values/celltext"
)

// MarkedCopy is the name of check's workbook, where no other is given.
const MarkedCopy = "vitrine-check.xlsx"

// Sheets lists the spreadsheets at the top of the content and in its items folder.
func (f *Folder) Sheets() ([]File, []problem.Problem) {
	if f.Single {
		return f.singleSheet()
	}
	top := walker{folder: f}
	top.list(f.Root, "", nil)
	if f.Project != nil {
		return f.projectSheets(top.files)
	}
	items, problems := f.Files("items")
	for _, found := range top.problems {
		if sheet.Wanted(found.File) || found.File == "" {
			found.Severity = problem.Fatal // it may be the sheet that says which fields are private
			problems = append(problems, found)
		}
	}
	if i := slices.IndexFunc(top.files, func(file File) bool { return file.Name == MarkedCopy }); i >= 0 {
		top.files = slices.Delete(top.files, i, i+1)
		problems = append(problems, problem.Problem{
			Place: problem.Place{File: MarkedCopy}, Severity: problem.Warning, Code: problem.SheetNotRead,
			Message: "This is the marked copy that \"vitrine check\" made, so it is not read.",
			Fix:     "Delete it. If you have mended it, save it under the name of the sheet that it replaces.",
		})
	}
	return slices.DeleteFunc(append(top.files, items...), func(file File) bool {
		return !sheet.Wanted(path.Base(file.Name)) || isProse(file)
	}), problems
}

// singleSheet refuses the kinds of text that would be read as one column of nonsense.
func (f *Folder) singleSheet() ([]File, []problem.Problem) {
	name := filepath.Base(f.Source)
	if slices.Contains([]string{".yaml", ".yml", ".md", ".json", ".xml", ".html", ".htm", ".rtf", ".css", ".js"}, strings.ToLower(path.Ext(name))) {
		return nil, []problem.Problem{{
			Place: problem.Place{File: name}, Severity: problem.Fatal, Code: problem.NotASheet,
			Message: "This is not a spreadsheet.", Fix: "Name an .xlsx, .xls, .ods or .csv file, or a content folder.",
		}}
	}
	return []File{{Path: f.Source, Name: name}}, nil
}

// isProse tells a transcript or a read-me from a sheet that was saved as .txt.
// Prose has commas too, so only the items folder takes a .txt with no tab in it.
func isProse(file File) bool {
	if !strings.EqualFold(path.Ext(file.Name), ".txt") || isContextFile(file) {
		return false
	}
	if strings.HasPrefix(strings.ToLower(path.Base(file.Name)), "readme") {
		return true
	}
	if strings.Contains(file.Name, "/") {
		return false
	}
	opened, err := os.Open(file.Path)
	if err != nil {
		return false
	}
	defer opened.Close()
	start, _ := io.ReadAll(io.LimitReader(opened, 64<<10))
	lines := bytes.FieldsFunc(start, func(r rune) bool { return r == '\n' || r == '\r' })
	lines = slices.DeleteFunc(lines, func(line []byte) bool { return len(line) < 3 })
	lines = lines[:min(len(lines), 5)]
	tabbed := 0
	for _, line := range lines {
		if bytes.ContainsRune(bytes.TrimSpace(line), '\t') {
			tabbed++
		}
	}
	return tabbed*2 <= len(lines) && (len(lines) == 0 || !namesTitleColumn(lines[0]))
}

func namesTitleColumn(line []byte) bool {
	cells := strings.FieldsFunc(strings.ToLower(string(line)), func(r rune) bool { return strings.ContainsRune(",;|\"\ufeff", r) })
	return len(cells) > 1 && slices.Contains(cells, "title")
}

// Options tune how the sheets are read.
type Options struct {
	sheet.Options
	Cache sheet.Cache
	// Refuse gives the problem, if there is one, of a table that must stop the build even if it would not be read. It may be nil.
	Refuse func(*sheet.Table) *problem.Finding
}

// Tables reads every sheet of the content, in order of file name.
func (f *Folder) Tables(ctx context.Context, options Options) ([]sheet.Table, []problem.Problem, error) {
	files, problems := f.Sheets()
	if len(files) == 0 && !problem.Any(problems, problem.Fatal) {
		problems = append(problems, f.noSheets())
	}
	tables := make([][]sheet.Table, len(files))
	found := make([][]problem.Problem, len(files))
	err := parallel.Each(ctx, len(files), func(i int) error {
		file := files[i]
		tables[i], found[i] = f.read(file, options)
		for j := 0; j < len(tables[i]) && options.Refuse != nil; j++ {
			if refusal := options.Refuse(&tables[i][j]); refusal != nil {
				found[i] = append(found[i], refusal.At(problem.Place{File: file.Name, Sheet: tables[i][j].Name}))
			}
		}
		if !f.Flat && f.Project == nil && !strings.Contains(file.Name, "/") && !isContextFile(file) {
			tables[i], found[i] = contextTabs(file, tables[i], found[i])
		}
		return nil
	})
	return slices.Concat(tables...), append(problems, slices.Concat(found...)...), err
}

func (f *Folder) read(file File, options Options) ([]sheet.Table, []problem.Problem) {
	if f.Project == nil || !jekyll.IsRecordList(file.Name) {
		return options.Cache.Read(file.Path, file.Name, options.Options)
	}
	table, err := f.Project.Table(file.Name)
	if err != nil {
		return nil, []problem.Problem{problem.CannotRead(file.Name, err)}
	}
	return []sheet.Table{table}, nil
}

func (f *Folder) noSheets() problem.Problem {
	found := problem.Problem{
		Place: problem.Place{File: filepath.Base(f.Source)}, Severity: problem.Fatal, Code: problem.NoSheets,
		Message: "There is no spreadsheet in this folder.",
		Fix:     `Put your .xlsx, .xls, .ods or .csv files in a folder named "items" inside it, or start afresh with "vitrine init".`,
	}
	if f.HoldsScans() {
		found.Message = "This folder has scans, but there is no spreadsheet to describe them."
		found.Fix = `To have one written, with a row for each scan, run: vitrine init "` + f.typed + `"`
	}
	return found
}

// HoldsScans reports whether there is a picture, document or recording in the folder or below it.
func (f *Folder) HoldsScans() (found bool) {
	const mostEntries = 10_000 // the folder may be a whole disk, named by mistake
	entries := 0
	_ = fs.WalkDir(os.DirFS(f.Root), ".", func(name string, entry fs.DirEntry, err error) error {
		found = err == nil && !entry.IsDir() && celltext.NamesMedia(name) && !isSystemFile(entry.Name())
		if entries++; found || entries > mostEntries {
			return fs.SkipAll
		}
		return nil
	})
	return found
}
