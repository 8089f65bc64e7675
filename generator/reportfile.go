package generator

import (
	"cmp"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"vitrine/generator/internal/input/content"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/staff/report"
)

// MarkedCopyName is the usual name of a report in FormatXLSX. A file of this name at the
// top of a content folder is not read as a sheet.
const MarkedCopyName = content.MarkedCopy

// ValidateReportFile says why a report must not be saved as file, or returns nil. It keeps a report from
// replacing the user's own files, and from lying where a build would publish its private values or read it as a sheet.
func ValidateReportFile(file string, options Options) error {
	source, ending := cmp.Or(options.Source, "content"), strings.ToLower(filepath.Ext(file))
	home := ""
	if folder, err := content.Open(source); err == nil && folder.Single {
		home = folder.Home
	}
	// A build reads no page or JSON at the top of a content folder.
	isHarmless := (ending == ".html" || ending == ".json") && isSame(filepath.Dir(file), source) && !isLink(file)
	if !isHarmless && (isWithin(file, source) || isWithin(file, home) || isWithin(file, options.Media)) || isSame(file, options.Profile) {
		return fmt.Errorf("The report cannot be written to %s, which is part of what is being checked. Name a file elsewhere with --out.", file)
	}
	if info, err := os.Stat(file); err == nil && info.Mode().IsRegular() && info.Size() > 0 {
		switch {
		case slices.Contains([]string{".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv"}, ending) && !report.IsMarkedCopy(file):
			return fmt.Errorf("The report cannot be written to %s, which is a spreadsheet of yours. Name a new file with --out.", file)
		case !slices.Contains([]string{".txt", ".log", ".json", ".html", ".htm", ".xlsx"}, ending):
			return fmt.Errorf("The report cannot be written to %s, which is a file of yours. Name a new file with --out.", file)
		}
	}
	if isInSite(file) {
		return fmt.Errorf("The report cannot be written to %s, which is in a site that you publish: a report holds private values. Name a file elsewhere with --out.", file)
	}
	return nil
}

// isInSite reports whether a folder above the file is the output of a build.
func isInSite(file string) bool {
	for dir, _ := filepath.Abs(file); dir != filepath.Dir(dir); {
		dir = filepath.Dir(dir)
		if output.IsSite(dir) {
			return true
		}
	}
	return false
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
