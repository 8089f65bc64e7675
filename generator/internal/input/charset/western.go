package charset

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// westernText tells Windows-1252 from Mac Roman. One character must be enough, so it looks
// more closely at quotation marks and the like than a language's costs do.
type westernText struct {
	data         []byte
	isMostlyUTF8 bool
}

func newWesternText(data []byte) westernText {
	balance := 0
	for start, end := range nonASCIIRuns(data) {
		balance += scoreIf(utf8.Valid(data[start:end]), 1, -1)
	}
	return westernText{data, balance > 0}
}

func (w westernText) isUTF8(run []byte) bool {
	return utf8.Valid(run) && (w.isMostlyUTF8 || isSurelyUTF8(run))
}

// choose gives the likelier page, and says whether even that makes nonsense.
func (w westernText) choose(macLineEnds bool) (p *page, isNonsense bool) {
	var windows, mac, judged, inLongRuns int
	for start, end := range nonASCIIRuns(w.data) {
		if w.isUTF8(w.data[start:end]) {
			continue
		}
		for i := start; i < end; i++ {
			windows += plausibility(charmap.Windows1252, w.data, i)
			mac += plausibility(charmap.Macintosh, w.data, i)
			judged++
		}
		if end-start > 3 {
			inLongRuns += end - start
		}
	}
	isNonsense = judged >= 8 && (2*max(windows, mac) < judged || 2*inLongRuns > judged)
	if mac > windows || (mac == windows && macLineEnds) {
		return macRoman, isNonsense
	}
	return windows1252, isNonsense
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
		return scoreIf(strings.ContainsRune("àÀèé", r), 2, 0)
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
