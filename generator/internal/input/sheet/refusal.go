package sheet

import (
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"io/fs"
	"runtime"
	"syscall"

	"vitrine/generator/internal/problem"
)

const saveAsWorkbook = "Open it in Excel and save it as .xlsx (File, Save As, Excel Workbook)."

var (
	errOldExcel    = fatal(problem.OldFormat, "The file is in Excel's old .xls format, which Vitrine does not read.", saveAsWorkbook)
	errBinaryExcel = fatal(problem.UnsupportedFormat, "The file is an Excel Binary Workbook (.xlsb), which Vitrine does not read.", saveAsWorkbook)
	errMarkup      = fatal(problem.UnsupportedFormat, "The file is a web page or an XML document, not a spreadsheet that Vitrine reads.",
		"If Excel shows it as a table, save it as .xlsx from there. Otherwise export or download the sheet again.")
	errNumbers = fatal(problem.UnsupportedFormat, "The file is an Apple Numbers document, which Vitrine does not read.",
		"In Numbers choose File, Export To, Excel, and use the .xlsx file.")
	errNotASheet = fatal(problem.UnsupportedFormat, "The file is not a spreadsheet.",
		"Use a sheet saved as .xlsx, .ods or .csv. If this is a compressed folder, unpack it first.")
	errPassword = fatal(problem.PasswordProtected, "The file is protected by a password.",
		"Open it, remove the password (in Excel: File, Info, Protect Workbook) and save it again.")
	errDamaged = fatal(problem.UnreadableSheet, "The file is damaged or incomplete, so it cannot be read.",
		"Copy or download it again. If your spreadsheet program can open it, save it as a new .xlsx file.")
	errEmptyWorkbook = fatal(problem.UnreadableSheet, "The file is empty, as it is after a save or a download that failed.", "Save, copy or download it again.")
	errNotAFile      = fatal(problem.UnreadableSheet, "This is a folder or a device, not a spreadsheet file.", "Name the sheet's own file.")
	errMissing       = fatal(problem.UnreadableSheet, "The file does not exist.", "Check the spelling of its name and its folder.")
	errDenied        = fatal(problem.UnreadableSheet, "You do not have permission to read the file.",
		"Ask its owner for access, or use a copy in a folder of your own.")
	errLocked = fatal(problem.SheetInUse, "The file is held open by another program, probably Excel.",
		"Save and close it there, then try again.")
	errDisk = fatal(problem.UnreadableSheet, "The file could not be read from its disk.",
		"If it is on a network drive or in OneDrive, check the connection or copy it to this computer.")
)

func fatal(code problem.Code, message, fix string) problem.Problem {
	return problem.Problem{Severity: problem.Fatal, Code: code, Message: message, Fix: fix}
}

func warning(code problem.Code, message, fix string) problem.Problem {
	return problem.Problem{Severity: problem.Warning, Code: code, Message: message, Fix: fix}
}

// explain puts any failure into a librarian's words.
func explain(err error) problem.Problem {
	if refusal, ok := errors.AsType[problem.Problem](err); ok {
		return refusal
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
	return errDamaged
}

func isLocked(err error, system string) bool {
	const sharingViolation, lockViolation = syscall.Errno(32), syscall.Errno(33)
	return system == "windows" && (errors.Is(err, sharingViolation) || errors.Is(err, lockViolation))
}

// compoundFileMark opens both an old .xls file and an .xlsx file that has a password.
const compoundFileMark = "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1"

// refuseCompoundFile tells the two apart by the stream names in the file's directory.
func refuseCompoundFile(file io.ReaderAt, head []byte) error {
	if len(head) < 52 {
		return errOldExcel
	}
	sectorShift := min(binary.LittleEndian.Uint16(head[30:]), 12)
	directory := make([]byte, 4096)
	// A short read leaves zeros, which match no name.
	_, _ = file.ReadAt(directory, (int64(binary.LittleEndian.Uint32(head[48:]))+1)<<sectorShift)
	directory = bytes.ReplaceAll(directory, []byte{0}, nil)
	if bytes.Contains(directory, []byte("Encrypt")) || bytes.Contains(directory, []byte("DataSpaces")) {
		return errPassword
	}
	return errOldExcel
}
