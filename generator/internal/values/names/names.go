// Package names reads the names of people, families and organizations.
package names

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Kind is what a name belongs to. Its values are those of MODS.
type Kind string

// The kinds.
const (
	Unknown      Kind = "" // nothing tells "Ida Wren" from "Harwick Mills"
	Person       Kind = "personal"
	Family       Kind = "family"
	Organization Kind = "corporate"
)

// Name is a name as a citation needs it. Only a person's that is written surname
// first has a Given part. Any other is whole in Family.
type Name struct {
	Family, Given string
	Kind          Kind
}

// Parse reads "Smith, John, 1901-1968" as a person, and any other form as it stands.
// The stated kind, which is that of the name's column, wins over what the form suggests.
func Parse(text string, stated Kind) Name {
	family, rest, inverted := strings.Cut(text, ", ")
	given, _, _ := strings.Cut(rest, ", ")
	given, _, _ = strings.Cut(given, " (")
	name := Name{Family: text, Kind: stated}
	if stated == Unknown {
		name.Kind = kindOf(family, given, inverted)
	}
	if name.Kind == Person && isCapitalized(given) {
		name.Family, name.Given = family, given
	}
	return name
}

func kindOf(family, given string, inverted bool) Kind {
	if strings.HasSuffix(family, " family") || strings.HasSuffix(family, " Family") {
		return Family
	}
	isDated := strings.ContainsAny(given, digits) // as in "Wren, 1870-1950"
	words := strings.Fields(family)
	switch {
	case strings.ContainsAny(family, "&"+digits), strings.Contains(given, "&"), strings.Contains(given, " and "), hasSubdivision(words),
		slices.ContainsFunc(words, isOrganizationWord), slices.ContainsFunc(strings.Fields(given), isOrganizationWord),
		len(words) > 2 && slices.Contains(alsoSurnames, plain(words[len(words)-1])):
		return Organization
	case !inverted, len(words) > 3, strings.Count(given, " ") > 3:
		return Unknown
	case isDated && !isCapitalized(given), !isDated && isCapitalized(given):
		return Person
	}
	return Unknown
}

const digits = "0123456789"

// hasSubdivision finds the full stop in "Harwick. Board of Works". That of an initial or of "Mrs." is none.
func hasSubdivision(words []string) bool {
	return len(words) > 1 && slices.ContainsFunc(words[:len(words)-1], func(word string) bool {
		return strings.HasSuffix(word, ".") && strings.Count(word, ".") == 1 && utf8.RuneCountInString(word) > len("Capt.")
	})
}

func isCapitalized(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return unicode.IsUpper(first)
}

func plain(word string) string { return strings.ToLower(strings.Trim(word, ".()")) }

func isOrganizationWord(word string) bool { return organizationWords[plain(word)] }

var organizationWords = func() map[string]bool {
	words := map[string]bool{}
	for word := range strings.FieldsSeq(`inc ltd llc co corp company corporation bros brothers sons studio studios and of for
		university college academy institute school library museum archives society association club committee commission council
		department dept bureau office agency administration service survey foundation hospital railroad railway publishing publishers`) {
		words[word] = true
	}
	return words
}()

// alsoSurnames mark an organization only at the end of a longer name.
var alsoSurnames = []string{"church", "bank", "press", "mills", "works", "board", "center", "union"}

// Inverted has the surname first.
func (n Name) Inverted() string { return join(n.Family, ", ", n.Given) }

// Direct has the surname last.
func (n Name) Direct() string { return join(n.Given, " ", n.Family) }

func join(a, separator, b string) string {
	if a == "" || b == "" {
		return a + b
	}
	return a + separator + b
}

// WithInitials has the surname, and then the initials of the other names.
func (n Name) WithInitials() string {
	var initials []string
	for _, word := range strings.FieldsFunc(n.Given, func(r rune) bool { return r == ' ' || r == '.' }) {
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
	return join(n.Family, ", ", strings.Join(initials, " "))
}
