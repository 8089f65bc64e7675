package privacy

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// fileRefs takes a private file name, which only finds a file, but no private
// address, which a page would link to.
func fileRefs(row *record.Record, role profile.Role, private fieldSet) []FileRef {
	var refs []FileRef
	for _, cell := range row.Cells {
		if cell.Field.Role != role {
			continue
		}
		for _, value := range cell.Values {
			if name := cmp.Or(value.URL, value.Text); !private.has(cell.Field) || !strings.Contains(name, "//") {
				refs = append(refs, FileRef{Name: name, Place: row.Place(cell.Field)})
			}
		}
	}
	return refs
}

// holdFiles notes the files of those rows of an item that the site does not show.
func (p publisher) holdFiles(item *record.Record) {
	itemHeld := item.Withheld || p.isRestricted(item)
	if !itemHeld && item.Pages == nil && p.publishes(item.Sheet) {
		return
	}
	owner := p.fileOwner(item, p.placementOf(item))
	note := func(row *record.Record, id string, held bool) {
		if held || !p.publishes(item.Sheet) {
			p.HeldFiles = append(p.HeldFiles, RowFiles{ID: id, Names: fileNames(row), Owner: owner, Held: held})
		}
	}
	itemID := item.Cells.Text(profile.RoleIdentifier)
	note(item, itemID, itemHeld)
	for _, page := range item.Pages {
		id := page.Cells.Text(profile.RoleIdentifier)
		if id == itemID {
			id = "" // a page that only repeats it must not hold back the files of a published item
		}
		note(page, id, itemHeld || page.Withheld || p.isRestricted(page))
	}
}

func fileNames(row *record.Record) (names []string) {
	for _, cell := range row.Cells {
		for _, value := range cell.Values {
			switch role := cell.Field.Role; {
			case role == profile.RoleFile, role == profile.RolePreview,
				role == profile.RoleTranscript && slices.Contains([]string{".txt", ".md"}, strings.ToLower(path.Ext(value.Text))):
				names = append(names, value.Text)
			}
		}
	}
	return names
}

func (p publisher) fileOwner(item *record.Record, at *placement) FileOwner {
	names := p.membersOf(item)[0]
	owner := FileOwner{Sheet: item.Sheet.Path, Tab: item.Sheet.Tab, CollectionID: names.collectionID, Collection: cmp.Or(names.collectionName, p.sheetNames[item.Sheet])}
	owner.Institution, _, _ = strings.Cut(names.institutions, "\n")
	institution := at.institution
	if at.collection != nil {
		owner.CollectionID, owner.Collection = at.collection.id, at.collection.name
		institution = cmp.Or(at.collection.institution, institution)
	}
	if institution != nil {
		owner.InstitutionID, owner.Institution = institution.id, institution.name
	}
	return owner
}
