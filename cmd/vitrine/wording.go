package main

import (
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"vitrine/generator"
)

var english = message.NewPrinter(language.English)

func itemsAndCollections(report *generator.Report) string {
	return counted(report.Items, "item") + " in " + counted(report.Collections, "collection")
}

func counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return english.Sprintf("%d %s", n, noun)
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
