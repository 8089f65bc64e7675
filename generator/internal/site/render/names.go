package render

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// name is a creator as a citation needs it. A body's name is all in family.
type name struct {
	family, given string
}

// parseName reads "Smith, John, 1901-1968" as a person, and any other form as it stands.
func parseName(text string) name {
	family, rest, inverted := strings.Cut(text, ", ")
	given, _, _ := strings.Cut(rest, ", ")
	given, _, _ = strings.Cut(given, " (")
	isBody := strings.ContainsAny(family+given, "&0123456789") || strings.Contains(family, ". ") && !strings.HasPrefix(family, "St. ") ||
		strings.Contains(text, " and ") || strings.Count(family, " ") > 2 || strings.Count(given, " ") > 3
	for word := range strings.FieldsSeq(family + " " + given) {
		isBody = isBody || bodyWords[strings.ToLower(strings.TrimSuffix(word, "."))]
	}
	if first, _ := utf8.DecodeRuneInString(given); !inverted || isBody || !unicode.IsUpper(first) {
		return name{family: text}
	}
	return name{family, given}
}

var bodyWords = map[string]bool{
	"inc": true, "ltd": true, "llc": true, "co": true, "company": true, "bros": true, "brothers": true, "sons": true, "studio": true,
	"university": true, "college": true, "library": true, "society": true, "department": true, "dept": true, "of": true,
}

func (n name) inverted() string { return joinFilled(", ", n.family, n.given) }
func (n name) direct() string   { return joinFilled(" ", n.given, n.family) }

func (n name) withInitials() string {
	var initials []string
	for _, word := range strings.FieldsFunc(n.given, func(r rune) bool { return r == ' ' || r == '.' }) {
		var halves []string // of a name such as Jean-Paul
		for half := range strings.SplitSeq(word, "-") {
			if first, _ := utf8.DecodeRuneInString(strings.TrimLeft(half, `"“([`)); unicode.IsUpper(first) {
				halves = append(halves, string(first)+".")
			}
		}
		if halves != nil {
			initials = append(initials, strings.Join(halves, "-"))
		}
	}
	return joinFilled(", ", n.family, strings.Join(initials, " "))
}
