// Package wording has the words that the commands and the desk share.
package wording

import (
	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"vitrine/generator"
)

// English prints numbers with thousands separators.
var English = message.NewPrinter(language.English)

// Counted puts a count before a noun whose plural takes an s.
func Counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return English.Sprintf("%d %s", n, noun)
}

// Removed tells of the files that a publication took off its target.
func Removed(files int) string {
	return "Removed " + Counted(files, "file") + ", and looked again to be sure that none is left."
}

// Unpublished says what is on the target after a publication that failed or was stopped.
// Stress is applied to the words that must not be missed.
func Unpublished(report *generator.Report, stress func(string) string) string {
	switch state := report.Publication; {
	case state == nil || !state.Begun:
		return "Nothing was published."
	case state.Files.Removed > 0 || report.Changes.Withheld > 0:
		return "The site is not fully published, and " + stress("what you withheld or removed may still be online") + ".\nPublish again to finish."
	}
	return "The site is not fully published. Every page is whole, old or new.\nPublish again to finish."
}
