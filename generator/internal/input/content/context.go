package content

import (
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/values/celltext"
)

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
			Place: problem.Place{File: file.Name}, Severity: problem.Warning, Code: problem.SheetNotRead,
			Message: message, Fix: "If it lists items to publish, move it into the items folder.",
		})
	}
	return tables, problems
}

// Enclosing is the content folder that a single sheet lies in, or nil. It is known by its settings or its context sheets.
func (f *Folder) Enclosing() *Folder {
	if !f.Single {
		return nil
	}
	roots := []string{f.Root}
	for dir := f.Root; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if strings.EqualFold(filepath.Base(dir), "items") {
			roots = slices.Insert(roots, 0, filepath.Dir(dir))
			break
		}
	}
	for _, root := range roots {
		entries, _ := os.ReadDir(root)
		if slices.ContainsFunc(entries, func(entry os.DirEntry) bool {
			name := entry.Name()
			bare, _ := celltext.WithoutCopyMarks(celltext.FileStem(name))
			// A workbook beside the items folder may have the context sheets as tabs.
			isContextSheet := sheet.Wanted(name) && (isContext(bare) || root != f.Root)
			return filepath.Join(root, name) != f.Source && (strings.EqualFold(name, "site.yaml") || isContextSheet || root != f.Root && strings.EqualFold(name, "profiles"))
		}) {
			enclosing, _ := Open(root)
			return enclosing
		}
	}
	return nil
}

// MayBeContext reports whether a file could hold the institutions or collections sheet.
func (f *Folder) MayBeContext(name string) bool {
	return isContextFile(File{Name: path.Base(name)}) || !f.Flat && !strings.Contains(name, "/")
}
