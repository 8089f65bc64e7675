package content

import (
	"bytes"
	"context"
	"io"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/sheet"
)

// Sheets lists the spreadsheets at the top of the content and in its items folder.
func (f *Folder) Sheets() ([]File, []problem.Problem) {
	if f.Single {
		return []File{{Path: f.Source, Name: filepath.Base(f.Source)}}, nil
	}
	top := walker{folder: f}
	top.list(f.Root, "", nil)
	items, problems := f.Files("items")
	for _, found := range top.problems {
		if sheet.Wanted(found.File) || found.File == "" {
			found.Severity = problem.Fatal // it may be the sheet that says which fields are private
			problems = append(problems, found)
		}
	}
	return slices.DeleteFunc(append(top.files, items...), func(file File) bool {
		return !sheet.Wanted(path.Base(file.Name)) || isProse(file)
	}), problems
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

// Tables reads every sheet of the content, in order of file name.
func (f *Folder) Tables(ctx context.Context, options sheet.Options) ([]sheet.Table, []problem.Problem, error) {
	files, problems := f.Sheets()
	if len(files) == 0 && !problem.Any(problems, problem.Fatal) {
		problems = append(problems, problem.Problem{
			Place: problem.Place{File: filepath.Base(f.Source)}, Severity: problem.Fatal, Code: "no-sheets",
			Message: "There is no spreadsheet in this folder.",
			Fix:     `Put your .xlsx, .ods or .csv files in a folder named "items" inside it, or start afresh with "vitrine init".`,
		})
	}
	tables := make([][]sheet.Table, len(files))
	found := make([][]problem.Problem, len(files))
	err := parallel.Each(ctx, len(files), func(i int) error {
		file := files[i]
		tables[i], found[i] = sheet.Read(file.Path, file.Name, options)
		if !f.Flat && !strings.Contains(file.Name, "/") && !isContextFile(file) {
			tables[i], found[i] = contextTabs(file, tables[i], found[i])
		}
		return nil
	})
	return slices.Concat(tables...), append(problems, slices.Concat(found...)...), err
}

func isContextFile(file File) bool {
	return isContext(strings.TrimSuffix(file.Name, path.Ext(file.Name)))
}

func isContext(name string) bool {
	name = strings.ToLower(strings.TrimSpace(name))
	return name == "institutions" || name == "collections"
}

// contextTabs keeps only the context tabs of a workbook that lies beside the items
// folder: whatever else staff keep there was not put forward for publication.
func contextTabs(file File, tables []sheet.Table, problems []problem.Problem) ([]sheet.Table, []problem.Problem) {
	all := len(tables)
	tables = slices.DeleteFunc(tables, func(table sheet.Table) bool { return !isContext(table.Name) })
	if problem.Any(problems, problem.Fatal) {
		// It may be the workbook that says which fields are private.
		return nil, problems
	}
	problems = slices.DeleteFunc(problems, func(found problem.Problem) bool { return !isContext(found.Sheet) })
	if len(tables) < all {
		message := "This spreadsheet is not in the items folder, so it is not read."
		if len(tables) > 0 {
			message = "Only the Institutions and Collections tabs of this workbook are read, because it is not in the items folder."
		}
		problems = append(problems, problem.Problem{
			Place: problem.Place{File: file.Name}, Severity: problem.Warning, Code: "sheet-not-read",
			Message: message, Fix: "If it lists items to publish, move it into the items folder.",
		})
	}
	return tables, problems
}
