package privacy

import (
	"cmp"
	"path"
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

// holdFiles notes what an item's withheld and restricted rows call their files.
func (p publisher) holdFiles(item *record.Record) {
	// A page that only repeats the identifier of a published item must not hold back the item's files.
	sharedID := ""
	if item.Withheld || p.isRestricted(item) {
		p.holdFilesOf(item, "")
	} else if len(item.Pages) > 0 {
		sharedID = item.Cells.Text(profile.RoleIdentifier)
	}
	for _, page := range item.Pages {
		if page.Withheld || p.isRestricted(page) {
			p.holdFilesOf(page, sharedID)
		}
	}
}

func (p publisher) holdFilesOf(row *record.Record, sharedID string) {
	for _, cell := range row.Cells {
		for _, value := range cell.Values {
			switch role, extension := cell.Field.Role, strings.ToLower(path.Ext(value.Text)); {
			case role == profile.RoleIdentifier && value.Text != sharedID && value == cell.Values[0],
				role == profile.RoleFile, role == profile.RolePreview,
				role == profile.RoleTranscript && (extension == ".txt" || extension == ".md"):
				p.HeldFiles = append(p.HeldFiles, value.Text)
			}
		}
	}
}
