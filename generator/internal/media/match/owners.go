package match

import (
	"path"
	"slices"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media/remote"
)

// assignOwners tells the index which folders belong to each collection, which files the published
// rows claim, and which files stay off the site: those of the withheld names, and of restricted rows.
func (m *Matcher) assignOwners(c *catalog.Catalog, withheld []string) {
	withheld = slices.Clone(withheld)
	for _, item := range c.Items {
		if m.ownFolders[item.Collection] == nil {
			m.ownFolders[item.Collection] = m.index.AddOwnFolders(folderNames(item)...)
		}
		for entry, restricted := range entriesOf(item) {
			names := []string{ownID(item, entry)}
			for _, ref := range entry.Files {
				if !remote.IsAddress(ref.Name) {
					names = append(names, ref.Name)
				}
			}
			if restricted {
				withheld = append(withheld, names...)
			} else {
				m.index.Claim(names...)
			}
		}
	}
	m.index.Withhold(withheld)
}

// folderNames lists what a folder of the item's collection may be named after:
// the collection, the item's sheet, or the institution.
func folderNames(item *catalog.Item) []string {
	collection, sheet := item.Collection, path.Base(item.Place.File)
	names := []string{collection.ID, collection.Slug, collection.Title, strings.TrimSuffix(sheet, path.Ext(sheet))}
	if institution := collection.Institution; institution != nil {
		names = append(names, institution.ID, institution.Name)
	}
	return names
}
