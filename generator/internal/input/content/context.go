package content

import (
	"fmt"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/problem"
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

// warnIfPartOfFolder warns when a single sheet belongs to a content folder, whose
// Private Fields and profiles then do not apply.
func (f *Folder) warnIfPartOfFolder() []problem.Problem {
	root := f.Root
	for dir := f.Root; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if strings.EqualFold(filepath.Base(dir), "items") {
			root = filepath.Dir(dir)
			break
		}
	}
	entries, _ := os.ReadDir(root)
	for _, entry := range entries {
		name := entry.Name()
		if filepath.Join(root, name) != f.Source && (strings.EqualFold(name, "site.yaml") || sheet.Wanted(name) && isContextFile(File{Name: name})) {
			return []problem.Problem{{
				Place: problem.Place{File: filepath.Base(f.Source)}, Severity: problem.Warning, Code: problem.SheetAlone, Value: name,
				Message: fmt.Sprintf("This sheet is read alone, without %s and the rest of its folder, so nothing that they keep private is kept back.", name),
				Fix:     fmt.Sprintf("To publish, name the folder %q in place of the sheet.", filepath.Base(root)),
			}}
		}
	}
	return nil
}
