package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"vitrine/generator"
)

// refuseReportFile keeps a report from replacing the user's own files, and from lying
// where a build would publish its private values or read it as a sheet.
func refuseReportFile(file string, options generator.Options) error {
	source, ending := cmp.Or(options.Source, "content"), strings.ToLower(filepath.Ext(file))
	// A build reads no page or JSON at the top of a content folder.
	isHarmless := (ending == ".html" || ending == ".json") && isSame(filepath.Dir(file), source) && !isLink(file)
	if !isHarmless && (isWithin(file, source) || isWithin(file, options.Media)) || isSame(file, options.Profile) {
		return fmt.Errorf("The report cannot be written to %s, which is part of what is being checked. Name a file elsewhere with --out.", file)
	}
	isSheet := slices.Contains([]string{".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv"}, ending)
	if info, err := os.Stat(file); err == nil && info.Size() > 0 && isSheet && !isMarkedCopy(file) {
		return fmt.Errorf("The report cannot be written to %s, which is a spreadsheet of yours. Name a new file with --out.", file)
	}
	isReport := slices.Contains([]string{".txt", ".log", ".json", ".html", ".htm", ".xlsx"}, ending)
	if info, err := os.Stat(file); err == nil && info.Mode().IsRegular() && info.Size() > 0 && !isReport {
		return fmt.Errorf("The report cannot be written to %s, which is a file of yours. Name a new file with --out.", file)
	}
	if isInSite(file) {
		return fmt.Errorf("The report cannot be written to %s, which is in a site that you publish: a report holds private values. Name a file elsewhere with --out.", file)
	}
	return nil
}

// isInSite reports whether a folder above the file has the record that a build leaves in its output.
func isInSite(file string) bool {
	for dir, _ := filepath.Abs(file); dir != filepath.Dir(dir); {
		dir = filepath.Dir(dir)
		if _, err := os.Stat(filepath.Join(dir, ".vitrine-files")); err == nil {
			return true
		}
	}
	return false
}

// isMarkedCopy reports whether the workbook is an earlier report, by a header of its list of problems.
func isMarkedCopy(file string) bool {
	book, err := excelize.OpenFile(file)
	if err != nil {
		return false
	}
	defer book.Close()
	header, _ := book.GetCellValue(book.GetSheetName(0), "E1")
	return header == "What is wrong"
}

func saveReport(report *generator.Report, format generator.Format, file string) error {
	var written bytes.Buffer
	if err := report.Write(&written, format); err != nil {
		return err
	}
	err := os.WriteFile(file, written.Bytes(), 0o644)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return fmt.Errorf("The report could not be written to %s, because there is no folder %s.", file, filepath.Dir(file))
	case err != nil:
		return fmt.Errorf("The report could not be written to %s: %w.\nIf the file is open in another program, close it and try again.", file, errors.Unwrap(err))
	}
	return nil
}

func isSame(path, other string) bool {
	info, err := os.Stat(path)
	otherInfo, otherErr := os.Stat(other)
	return err == nil && otherErr == nil && os.SameFile(info, otherInfo)
}

func isLink(path string) bool {
	info, err := os.Lstat(path)
	return err == nil && info.Mode()&fs.ModeSymlink != 0
}

// isWithin reports whether path is source, or lies in it, by whatever links.
func isWithin(path, source string) bool {
	path, _ = filepath.Abs(path)
	for {
		if target, err := filepath.EvalSymlinks(path); err == nil {
			path = target
		}
		if isSame(path, source) {
			return true
		}
		if filepath.Dir(path) == path {
			return false
		}
		path = filepath.Dir(path)
	}
}
