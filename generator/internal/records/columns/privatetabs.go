package columns

import (
	"strings"

	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
)

// privateName is a name by which the owner withholds a sheet.
type privateName struct{ what, why, fix string }

var (
	privateTab    = &privateName{"tab", "its name says that it is private", "rename the tab"}
	privateFile   = &privateName{"file", "its name says that it is private", "rename the file"}
	privateFolder = &privateName{"file", "the name of its folder says that it is private", "rename the folder, or move the file out of it"}
)

// privateNameOf is the name that withholds a table of items, or nil.
func (k Recognizer) privateNameOf(t *tab) *privateName {
	words := &k.Words.Privacy
	saysPrivate := func(name string) bool {
		name = celltext.Spaced(name)
		rest, isClosed := words.PrivateSheets.Alone.Cut(name)
		rest, _ = words.Fillers.Cut(rest)
		return isClosed && strings.Trim(rest, " 0123456789") == "" || words.Instructions.Anywhere.In(name) || words.PrivateSheets.Anywhere.In(name)
	}
	switch {
	case t.kind != profile.Items:
	case saysPrivate(celltext.FileStem(t.table.File)):
		return privateFile
	case words.PrivateSheets.Anywhere.In(celltext.Spaced(t.table.File)):
		return privateFolder
	case saysPrivate(t.table.Name):
		return privateTab
	}
	return nil
}

// whyPrivate says why a table of items is plainly not meant for the site, or gives "".
func (k Recognizer) whyPrivate(t *tab) string {
	if t.withheldBy != nil {
		return t.withheldBy.why
	}
	if t.kind != profile.Items {
		return ""
	}
	words := &k.Words.Privacy
	isNamedSo := words.PeopleLists.In(celltext.Spaced(t.table.Name + " " + celltext.FileStem(t.table.File)))
	headers := celltext.Spaced(strings.Join(t.table.Header, " "))
	hasContacts, hasNames := words.ContactHeaders.In(headers), strings.Contains(headers, "name ")
	// Title may be Mr or Mrs.
	if hasContacts && hasNames && (isNamedSo || !t.looksRight) || isNamedSo && !t.looksRight && (hasContacts || strings.Contains(headers, " address ")) {
		return "it looks like a list of people, with their addresses"
	}
	return ""
}
