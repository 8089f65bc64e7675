package grid

import (
	"errors"

	"vitrine/generator/internal/problem"
)

// Why a file cannot be read, in any format.
var (
	ErrNotASheet = Fatal(problem.UnsupportedFormat, "The file is not a spreadsheet.",
		"Use a sheet saved as .xlsx, .xls, .ods or .csv. If this is a compressed folder, unpack it first.")
	ErrPassword = Fatal(problem.PasswordProtected, "The file is protected by a password.",
		"Open it, remove the password (in Excel: File, Info, Protect Workbook) and save it again.")
	ErrDamaged = Fatal(problem.UnreadableSheet, "The file is damaged or incomplete, so it cannot be read.",
		"Copy or download it again. If your spreadsheet program can open it, save it as a new .xlsx file.")
)

// What a cell has lost, in any format.
var (
	RoundedNumber = Warning(problem.RoundedNumber, "A long number has lost its last digits, because a spreadsheet program rounded it.",
		"Format the column as Text, then type or paste the number again from its source.")
	FormulaError = Warning(problem.FormulaError, "The cell holds a spreadsheet error in place of a value, and was read as empty.",
		"Mend the formula, or type the value itself.")
	FormulaUnsaved = Warning(problem.FormulaUnsaved, "The cell has a formula but no saved result, and was read as empty.",
		"Open the workbook in Excel or LibreOffice and save it, so that its formulas are worked out.")
)

// Fatal makes a problem that stops the build, as yet without a place.
func Fatal(code problem.Code, message, fix string) problem.Problem {
	return problem.Problem{Severity: problem.Fatal, Code: code, Message: message, Fix: fix}
}

// Warning makes a warning, as yet without a place.
func Warning(code problem.Code, message, fix string) problem.Problem {
	return problem.Problem{Severity: problem.Warning, Code: code, Message: message, Fix: fix}
}

// Locate gives a fatal problem its place, unless it has one. Other errors pass as they are.
func (g *Grid) Locate(err error, row, column int) error {
	fatal, ok := errors.AsType[problem.Problem](err)
	if !ok || fatal.Place != (problem.Place{}) {
		return err
	}
	fatal.Place = problem.Place{Sheet: g.Name, Row: row, Index: column}
	return fatal
}

// Report adds a problem. A row or column of 0 means the whole tab.
func (g *Grid) Report(row, column int, value string, p problem.Problem) {
	// A formula that fails in every cell must not cost more than the sheet itself.
	if row > 0 && g.Budget.problems[p.Code] >= maxProblemsOfAKind {
		return
	}
	if g.Budget.problems == nil {
		g.Budget.problems = map[problem.Code]int{}
	}
	g.Budget.problems[p.Code]++
	p.Place, p.Value = problem.Place{Sheet: g.Name, Row: row, Index: column}, value
	g.Problems = append(g.Problems, p)
}
