// Package problem describes what is wrong, where it is and what to do.
package problem

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"
)

// Severity is how serious a problem is.
type Severity int

const (
	// Warning is advice, or a guess that was made. The row is published.
	Warning Severity = iota
	// Error breaks a rule. The row is published as well as it can be.
	Error
	// Fatal stops the build before it changes anything.
	Fatal
)

func (s Severity) String() string {
	return [...]string{"warning", "error", "fatal"}[s]
}

// Place says where a problem is. Parts that do not apply stay empty.
type Place struct {
	File   string // relative to the content folder, with forward slashes
	Sheet  string // the workbook's tab
	Row    int    // as the spreadsheet program shows it
	Column string // the header as typed
	Index  int    // the column's position, where A is 1
	Line   int    // in a file that is not a sheet
}

// WholeSheet is the file and tab that the place lies in.
func (p Place) WholeSheet() Place { return Place{File: p.File, Sheet: p.Sheet} }

// Problem is one thing that is wrong, or was guessed. Repeats are grouped when they are printed, so Message
// names no row, and reads well with "in 3 rows" after it: "Rights is empty."
type Problem struct {
	Place
	Severity Severity
	Code     Code
	Value    string // the cell, or the part of it that is at fault
	Message  string
	Fix      string
}

// Stop is a fatal problem that has no place in the content, as an error.
func Stop(code Code, message, fix string) error {
	return Problem{Severity: Fatal, Code: code, Message: message, Fix: fix}
}

// Error lets a fatal problem travel as an error.
func (p Problem) Error() string {
	if p.File == "" {
		return p.Message
	}
	return p.File + ": " + p.Message
}

// Any reports whether some problem is as serious as least, or more so.
func Any(problems []Problem, least Severity) bool {
	return slices.ContainsFunc(problems, func(p Problem) bool { return p.Severity >= least })
}

// CannotRead is the fatal problem of a file that cannot be opened. An err that is a Problem already stays as it is.
func CannotRead(name string, err error) Problem {
	if told, is := errors.AsType[Problem](err); is {
		return told
	}
	if pathError, is := errors.AsType[*fs.PathError](err); is {
		err = pathError.Err
	}
	return Problem{
		Place: Place{File: name}, Severity: Fatal, Code: Unreadable,
		Message: fmt.Sprintf("This cannot be read: %v.", err),
		Fix:     "Close any program that has it open, and check that you are allowed to read it.",
	}
}
