package delimited

import (
	"fmt"
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/problem"
)

// decodeCodePage reads text that is not all UTF-8. Stretches that are UTF-8 stay as
// they are, because rows get pasted together from several sources.
func decodeCodePage(data []byte, macLineEnds bool) decoded {
	valid, invalid := 0, 0
	for start, end := range nonASCIIRuns(data) {
		if utf8.Valid(data[start:end]) {
			valid++
		} else {
			invalid++
		}
	}
	keep := func(run []byte) bool { return utf8.Valid(run) && (valid > invalid || isSurelyUTF8(run)) }

	var windows, mac, judged, inLongRuns int
	for start, end := range nonASCIIRuns(data) {
		if keep(data[start:end]) {
			continue
		}
		for i := start; i < end; i++ {
			windows += plausibility(charmap.Windows1252, data, i)
			mac += plausibility(charmap.Macintosh, data, i)
			judged++
		}
		if end-start > 3 {
			inLongRuns += end - start
		}
	}
	page, pageName := charmap.Windows1252, "Windows-1252 (Western European)"
	if mac > windows || (mac == windows && macLineEnds) {
		page, pageName = charmap.Macintosh, "Mac Roman"
	}

	var text strings.Builder
	text.Grow(len(data) + 2*judged)
	first, done, mixed := -1, 0, false
	for start, end := range nonASCIIRuns(data) {
		if keep(data[start:end]) {
			mixed = true
			continue
		}
		text.Write(data[done:start])
		if first < 0 {
			first = text.Len()
		}
		for _, b := range data[start:end] {
			text.WriteRune(page.DecodeByte(b))
		}
		done = end
	}
	text.Write(data[done:])
	guess := codePageGuess(pageName, mixed, judged >= 8 && (2*max(windows, mac) < judged || 2*inLongRuns > judged))
	guess.Value = wordAt(text.String(), first)
	return decoded{text.String(), guess, first}
}

func codePageGuess(pageName string, mixed, garbled bool) problem.Problem {
	const saveAgain = `save the sheet as .xlsx or as "CSV UTF-8".`
	switch {
	case garbled:
		guess := grid.Warning(problem.EncodingUnknown,
			fmt.Sprintf("The file is not in UTF-8, and its letters make no sense as %s, the nearest encoding that Vitrine reads.", pageName),
			"Open it on the computer where it was made, and "+saveAgain)
		guess.Severity = problem.Error
		return guess
	case mixed:
		return grid.Warning(problem.EncodingGuessed, fmt.Sprintf("Only part of the file is in UTF-8. The rest was read as %s.", pageName),
			"Check the accented letters, mend any that are wrong, and "+saveAgain)
	}
	return grid.Warning(problem.EncodingGuessed, fmt.Sprintf("The file is not in UTF-8, so it was read as %s.", pageName),
		"Check that accented letters look right. To remove the doubt, "+saveAgain)
}

// nonASCIIRuns yields the start and end of each stretch of bytes that are not ASCII.
func nonASCIIRuns(data []byte) iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		for i := 0; i < len(data); i++ {
			start := i
			for i < len(data) && data[i] >= utf8.RuneSelf {
				i++
			}
			if i > start && !yield(start, i) {
				return
			}
		}
	}
}

// isSurelyUTF8 rules out runs that are valid by chance, as "’é" is in Mac Roman.
func isSurelyUTF8(run []byte) bool {
	r, size := utf8.DecodeRune(run)
	return size < len(run) || r < 0x180 || (r >= 0x1E00 && r < 0x2200) || r >= utf8.RuneError
}

// plausibility rates the byte at i as a character of page, beside its neighbours.
func plausibility(page *charmap.Charmap, data []byte, i int) int {
	near := func(offset int) rune {
		if i+offset < 0 || i+offset >= len(data) {
			return ' '
		}
		return page.DecodeByte(data[i+offset])
	}
	r, before, after := near(0), near(-1), near(1)
	follows, leads := unicode.IsLetter(before), unicode.IsLetter(after)
	switch {
	case before >= utf8.RuneSelf && after >= utf8.RuneSelf:
		return 0 // Western words seldom have three such characters together
	case r == '’':
		contraction := strings.ContainsRune("sStd", after) && !unicode.IsLetter(near(2))
		elision := strings.ContainsRune("OoLlDdI", before) && !unicode.IsLetter(near(-2))
		return scoreIf(contraction || elision, 4, scoreIf(follows || unicode.IsDigit(after), 2, 0))
	case strings.ContainsRune("“‘«¿¡", r):
		return scoreIf(follows || unicode.IsDigit(before), -1, 3)
	case strings.ContainsRune("”»…®™", r):
		return scoreIf(leads, -1, 3)
	case r == '–' || r == '—':
		return scoreIf(follows && leads && unicode.IsLower(after), 2, 3)
	case strings.ContainsRune("°½¼¾£€¢×", r):
		return scoreIf(unicode.IsDigit(before) || unicode.IsDigit(after), 3, 0)
	case strings.ContainsRune("©§•·\u00a0", r):
		return scoreIf(follows && leads, 0, 2)
	case !unicode.Is(unicode.Latin, r) || r > 'ž':
		return -1
	case !follows && !leads:
		return scoreIf(r == 'à' || r == 'À', 2, 0)
	case unicode.IsUpper(r) && unicode.IsLower(before):
		return -2
	case unicode.IsUpper(r):
		return scoreIf(strings.ContainsRune("ÉÖÜÄÅÁÇÑØÆÓÎ", r), 2, 1)
	case unicode.IsUpper(after):
		return 0
	}
	return scoreIf(strings.ContainsRune("éèáàâäåçíñóöôüúêãøßæ", r) && (follows || strings.ContainsRune("éáäåöøüú", r)), 3, 1)
}

func scoreIf(condition bool, yes, no int) int {
	if condition {
		return yes
	}
	return no
}

// wordAt is the word around a position, as an example for the user to check.
func wordAt(text string, position int) string {
	const breaks = " ,;|\"\t\n"
	start := strings.LastIndexAny(text[:position], breaks) + 1
	word := text[start:]
	if end := strings.IndexAny(word, breaks); end >= 0 {
		word = word[:end]
	}
	return grid.Excerpt(word)
}
