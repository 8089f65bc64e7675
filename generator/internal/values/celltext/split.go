package celltext

import (
	"regexp"
	"slices"
	"strings"
)

// Split adds to pieces the parts of text between the separators, except inside round brackets or a web address.
func Split(pieces []string, text string, separators []string) []string {
	add := func(piece string) {
		if piece = strings.TrimSpace(piece); piece != "" {
			pieces = append(pieces, piece)
		}
	}
	if !slices.ContainsFunc(separators, func(s string) bool { return s != "" && strings.Contains(text, s) }) {
		add(text)
		return pieces
	}
	start, depth := 0, 0
	bracketed := strings.Count(text, "(") == strings.Count(text, ")")
	for i := 0; i < len(text); i++ {
		switch {
		case text[i] == '(' && bracketed:
			depth++
		case text[i] == ')' && depth > 0:
			depth--
		}
		for _, separator := range separators {
			if separator == "" || text[i] != separator[0] || !strings.HasPrefix(text[i:], separator) {
				continue
			}
			rest := text[i+len(separator):]
			if (separator == ";" || separator == ",") && (depth > 0 || continuesAddress(text[start:i], rest)) || separator == "," && abbreviation.MatchString(rest) {
				continue
			}
			add(text[start:i])
			start = i + len(separator)
			i = start - 1
			break
		}
	}
	add(text[start:])
	return pieces
}

// continuesAddress reports whether the mark between before and after is part of an address, as in "full/250,/0".
func continuesAddress(before, after string) bool {
	last := before[strings.LastIndexByte(before, ' ')+1:]
	return StartsAddress(last) && after != "" && after[0] != ' ' && !StartsAddress(after)
}

// abbreviation is what belongs to the name before its comma, as in "Albany, N.Y." and "Quill, Jr.".
var abbreviation = regexp.MustCompile(`^ ?(([A-Z][a-z]?\. ?){2}|(Jr|Sr|Inc|Ltd)\b\.?)\s*(,|$)`)
