package search

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"vitrine/generator/internal/site/search/analyzer"
)

// joinedMark ends a word that the text has in pieces: "baseball-" stands for "base-ball".
// So it lies beside the whole word in the index, and is not taken for it.
const joinedMark = "-"

// joinedAt is the folded word that a chain of pieces makes, and where the chain ends. The chain
// begins with the scanner's word; it is "" when there is none. joinedAt in text.js does the same.
func joinedAt(scanner analyzer.Scanner) (joined string, end int) {
	text, pieces := scanner.Text, 0
	for end = scanner.End; mayJoinAt(text, end); end = scanner.End {
		before := text[scanner.Start:end]
		if !scanner.Next() || !joins(before, text[end:scanner.Start], text[scanner.Start:scanner.End]) {
			break
		}
		if pieces++; pieces == 1 {
			joined = analyzer.Fold(before)
		}
		joined += analyzer.Fold(text[scanner.Start:scanner.End])
	}
	return joined, end
}

// joins reports whether the gap is a hyphen between letters, perhaps at the end
// of a line, or the full stop between initials.
func joins(before, gap, after string) bool {
	gap = strings.TrimRight(gap, " \t\r\n")
	isHyphen := gap == "-" || gap == "‐" || gap == "‑" || gap == "¬"
	isDot := gap == "." && utf8.RuneCountInString(before) == 1 && utf8.RuneCountInString(after) == 1
	return (isHyphen || isDot) && !strings.ContainsFunc(before+after, unicode.IsDigit)
}

// mayJoinAt reports whether a hyphen or a full stop may begin at the offset.
func mayJoinAt(text string, at int) bool {
	return at < len(text) && (text[at] == '-' || text[at] == '.' || text[at] == "‐"[0] || text[at] == "¬"[0])
}
