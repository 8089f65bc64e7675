package scans

import (
	"slices"
	"strings"
	"unicode"

	"vitrine/generator/internal/values/celltext"
)

var (
	// machineWords are what cameras, scanners and programs call any file or folder.
	machineWords = strings.Fields(`img image images dsc dscf dscn dcim dcp cimg imgp pict pic pics pxl mvi vid mov gopr dji sam wa
		scan scans scanned scanner camscanner epson canon nikon apple photo photos picture pictures file files doc document documents untitled new
		screenshot screen shot whatsapp at am pm audio recording recordings track video copy page pages pg item items folder content tmp temp
		escaneo imagen foto bild numérisation`)
	// pagedWords name one thing that has pages.
	pagedWords = strings.Fields(`letter diary journal book booklet album scrapbook notebook ledger register minutes report yearbook
		pamphlet brochure program programme catalog catalogue newsletter newspaper magazine manuscript deed will menu directory atlas
		issue volume vol thesis sermon interview carta diario libro lettre livre brief tagebuch buch`)
	// batchWords name a run of separate things.
	batchWords = strings.Fields(`box roll reel batch drawer series collection set negative negatives neg slide slides plate plates
		photo photos photograph photographs pictures images scans postcards letters maps prints portraits views posters papers family misc`)
	// sides are the two pages of a card, in order.
	sides = [][]string{{"front", "recto", "obverse"}, {"back", "verso", "reverse"}}
	// linkWords tie a date into a title, as in "Flood of 1913".
	linkWords = strings.Fields("of in from to since until before after for on and de del en von im")
	// privatePhrases in a folder's name keep its scans off the site.
	privatePhrases = []string{"private", "confidential", "restricted", "internal", "staff only", "do not publish", "not for web", "not for the web", "not public"}
)

func hasWord(text string, list []string) bool {
	return slices.ContainsFunc(letterRuns(text), func(word string) bool { return slices.Contains(list, word) })
}

func letterRuns(text string) []string {
	return strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsMark(r) })
}

// isWord tells "mill" from "IMG", "hpl" and "mill001".
func isWord(token string) bool {
	token = strings.TrimFunc(token, unicode.IsPunct)
	if strings.ContainsFunc(token, func(r rune) bool { return unicode.IsLetter(r) && !unicode.Is(unicode.Latin, r) }) {
		return true
	}
	return len(token) > 2 && !hasDigit(token) && !slices.Contains(machineWords, strings.ToLower(token)) &&
		strings.ContainsAny(celltext.Fold(token), "aeiouy")
}

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }

// folderTitle is a folder's name made readable, or "" for one such as "scans" or "100CANON".
func folderTitle(name string) string {
	if !slices.ContainsFunc(letterRuns(name), isWord) {
		return ""
	}
	return celltext.AsTitle(name)
}
