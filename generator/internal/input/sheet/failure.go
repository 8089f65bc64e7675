package sheet

import (
	"errors"
	"io/fs"
	"runtime"
	"syscall"

	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/problem"
)

const saveAsWorkbook = "Open it in Excel and save it as .xlsx (File, Save As, Excel Workbook)."

var (
	errBinaryExcel = grid.Fatal(problem.UnsupportedFormat, "The file is an Excel Binary Workbook (.xlsb), which Vitrine does not read.", saveAsWorkbook)
	errNumbers     = grid.Fatal(problem.UnsupportedFormat, "The file is an Apple Numbers document, which Vitrine does not read.",
		"In Numbers choose File, Export To, Excel, and use the .xlsx file.")
	errEmptyWorkbook = grid.Fatal(problem.UnreadableSheet, "The file is empty, as it is after a save or a download that failed.", "Save, copy or download it again.")
	errNotAFile      = grid.Fatal(problem.UnreadableSheet, "This is a folder or a device, not a spreadsheet file.", "Name the sheet's own file.")
	errMissing       = grid.Fatal(problem.UnreadableSheet, "The file does not exist.", "Check the spelling of its name and its folder.")
	errDenied        = grid.Fatal(problem.UnreadableSheet, "You do not have permission to read the file.",
		"Ask its owner for access, or use a copy in a folder of your own.")
	errLocked = grid.Fatal(problem.SheetInUse, "The file is held open by another program, probably Excel.",
		"Save and close it there, then try again.")
	errDisk = grid.Fatal(problem.UnreadableSheet, "The file could not be read from its disk.",
		"If it is on a network drive or in OneDrive, check the connection or copy it to this computer.")
)

// explain puts any failure into a librarian's words.
func explain(err error) problem.Problem {
	if failure, ok := errors.AsType[problem.Problem](err); ok {
		return failure
	}
	_, fromDisk := errors.AsType[*fs.PathError](err)
	switch {
	case isLocked(err, runtime.GOOS):
		return errLocked
	case errors.Is(err, fs.ErrNotExist):
		return errMissing
	case errors.Is(err, fs.ErrPermission):
		return errDenied
	case fromDisk:
		return errDisk
	}
	return grid.ErrDamaged
}

func isLocked(err error, system string) bool {
	const sharingViolation, lockViolation = syscall.Errno(32), syscall.Errno(33)
	return system == "windows" && (errors.Is(err, sharingViolation) || errors.Is(err, lockViolation))
}
