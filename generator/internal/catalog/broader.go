package catalog

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// broaderHeadings are the other values of a facet that include this one.
func broaderHeadings(facet *Facet, heading string) []string {
	if facet.Name != FacetSubject && facet.Name != FacetLocation {
		return nil
	}
	broader := subdividedHeadings(heading)
	if broader == nil && facet.Name == FacetLocation {
		return enclosingPlaces(heading)
	}
	return broader
}

// subdividedHeadings are "Canals" and "Canals -- Ohio" for "Canals -- Ohio -- History".
func subdividedHeadings(heading string) (broader []string) {
	var previous rune
	for i, r := range heading {
		if r == '—' || r == '-' && previous != '-' && strings.HasPrefix(heading[i:], "--") {
			rest := strings.TrimLeft(heading[i:], "-—")
			if isYears := unicode.IsDigit(previous) && strings.IndexFunc(rest, unicode.IsDigit) == 0; !isYears {
				broader = append(broader, strings.TrimSpace(heading[:i]))
			}
		}
		previous = r
	}
	return broader
}

// invertedWords follow the comma of a name that is turned about, as in "Erie, Lake".
var invertedWords = []string{
	"lake", "mount", "mt", "cape", "fort", "ft", "river", "loch", "point", "the", "north", "south", "east", "west", "central",
	"northern", "southern", "eastern", "western", "upper", "lower", "inc", "jr", "sr", "lago", "cabo", "monte", "río", "el", "la",
}

// enclosingPlaces are "Erie County, Ohio" and "Ohio" for "Harwick, Erie County, Ohio". Spaced hyphens count as commas.
// It reads from the end, and stops at a number or a phrase, as in "43.1, -75.2" or "Main Street, looking north".
func enclosingPlaces(place string) (broader []string) {
	depth, end := 0, len(place)
	for i := end - 1; i > 0; i-- {
		switch c := place[i]; {
		case c == ')' || c == ']':
			depth++
		case c == '(' || c == '[':
			depth--
		case depth == 0 && (c == ',' || strings.HasPrefix(place[i:], " - ")):
			rest := strings.TrimLeft(place[i:], ", ")
			if c != ',' {
				rest = strings.TrimLeft(place[i+2:], " ")
			}
			name := strings.TrimSpace(place[min(len(place)-len(rest), end):end])
			if end = i; name == "" {
				continue
			}
			first, _ := utf8.DecodeRuneInString(name)
			if !unicode.IsLetter(first) || unicode.IsLower(first) || strings.HasSuffix(name, " of") ||
				slices.Contains(invertedWords, strings.ToLower(strings.TrimSuffix(name, "."))) {
				return broader
			}
			broader = append(broader, rest)
		}
	}
	return broader
}
