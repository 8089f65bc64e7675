package main

import (
	"fmt"
	"io"
	"strings"

	"vitrine/cmd/vitrine/internal/wording"
	"vitrine/generator"
)

func printFindings(out io.Writer, report *generator.Report) error {
	if err := report.Write(out, generator.FormatSummary); err != nil {
		return err
	}
	printNotices(out, report.Notices)
	return nil
}

func printNotices(out io.Writer, notices []string) {
	for _, notice := range notices {
		fmt.Fprintf(out, "%s\n\n", wrap(notice))
	}
}

func printRowsLeftOut(out io.Writer, report *generator.Report) {
	if report.Withheld+report.Skipped > 0 {
		wording.English.Fprintf(out, "Rows left out: %d withheld, %d skipped.\n", report.Withheld, report.Skipped)
	}
}

func printFiles(out io.Writer, files generator.FileCounts) {
	wording.English.Fprintf(out, "Files: %d added, %d changed, %d removed, %d unchanged.\n", files.Added, files.Changed, files.Removed, files.Unchanged)
}

func printChanges(out io.Writer, changes generator.ItemChanges) {
	wording.English.Fprintf(out, "Items: %d added, %d changed, %d moved, %d withheld, %d gone.\n", changes.Added, changes.Changed, changes.Moved, changes.Withheld, changes.Gone)
	printSome(out, "moved", changes.SomeMoved, changes.Moved)
	printSome(out, "gone", changes.SomeGone, changes.Gone)
}

func printSome(out io.Writer, what string, names []string, count int) {
	for _, name := range names {
		fmt.Fprintf(out, "  %-5s  %s\n", what, name)
	}
	if count > len(names) {
		wording.English.Fprintf(out, "         and %d more\n", count-len(names))
	}
}

func itemsAndCollections(report *generator.Report) string {
	return wording.Counted(report.Items, "item") + " in " + wording.Counted(report.Collections, "collection")
}

// wrap breaks text into lines that fit a terminal of the usual width.
func wrap(text string) string {
	var lines []string
	for word := range strings.FieldsSeq(text) {
		if last := len(lines) - 1; last >= 0 && len(lines[last])+len(word) < 79 {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return strings.Join(lines, "\n")
}
