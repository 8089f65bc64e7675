package render

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// creatorName is a creator as a citation needs it. An organization's whole name is in family.
type creatorName struct {
	family, given string
}

// parseName reads "Smith, John, 1901-1968" as a person, and any other form as it stands.
func parseName(text string) creatorName {
	family, rest, inverted := strings.Cut(text, ", ")
	given, _, _ := strings.Cut(rest, ", ")
	given, _, _ = strings.Cut(given, " (")
	isOrganization := strings.ContainsAny(family+given, "&0123456789") || strings.Contains(family, ". ") && !strings.HasPrefix(family, "St. ") ||
		strings.Contains(text, " and ") || strings.Count(family, " ") > 2 || strings.Count(given, " ") > 3
	for word := range strings.FieldsSeq(family + " " + given) {
		isOrganization = isOrganization || organizationWords[strings.ToLower(strings.TrimSuffix(word, "."))]
	}
	if first, _ := utf8.DecodeRuneInString(given); !inverted || isOrganization || !unicode.IsUpper(first) {
		return creatorName{family: text}
	}
	return creatorName{family, given}
}

var organizationWords = map[string]bool{
	"inc": true, "ltd": true, "llc": true, "co": true, "company": true, "bros": true, "brothers": true, "sons": true, "studio": true,
	"university": true, "college": true, "library": true, "society": true, "department": true, "dept": true, "of": true,
}

func (n creatorName) inverted() string { return joinNonEmpty(", ", n.family, n.given) }
func (n creatorName) direct() string   { return joinNonEmpty(" ", n.given, n.family) }

func (n creatorName) withInitials() string {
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
	return joinNonEmpty(", ", n.family, strings.Join(initials, " "))
}
