package columns

import (
	"strings"

	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
)

const privateName = "its name says that it is private"

// whyPrivate says why a table of items is plainly not meant for the site, or gives "".
func (k Recognizer) whyPrivate(t *tab) string {
	if t.kind != profile.Items {
		return ""
	}
	words := &k.Words.Privacy
	for _, name := range []string{t.table.Name, celltext.FileStem(t.table.File)} {
		rest, isClosed := words.PrivateSheets.Alone.Cut(celltext.Spaced(name))
		if rest, _ = words.Fillers.Cut(rest); isClosed && strings.Trim(rest, " 0123456789") == "" || words.Instructions.Anywhere.In(celltext.Spaced(name)) {
			return privateName
		}
	}
	if anywhere := words.PrivateSheets.Anywhere; anywhere.In(celltext.Spaced(t.table.Name)) || anywhere.In(celltext.Spaced(t.table.File)) {
		return privateName
	}
	isNamedSo := words.PeopleLists.In(celltext.Spaced(t.table.Name + " " + celltext.FileStem(t.table.File)))
	headers := celltext.Spaced(strings.Join(t.table.Header, " "))
	hasContacts, hasNames := words.ContactHeaders.In(headers), strings.Contains(headers, "name ")
	// Title may be Mr or Mrs.
	if hasContacts && hasNames && (isNamedSo || !t.looksRight) || isNamedSo && !t.looksRight && (hasContacts || strings.Contains(headers, " address ")) {
		return "it looks like a list of people, with their addresses"
	}
	return ""
}
