package match

import (
	"cmp"
	"maps"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/media/remote"
	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/values/celltext"
)

// assignOwners tells the index whose each row is, which files the rows claim, and which stay off the site.
func (m *Matcher) assignOwners(c *catalog.Catalog) {
	known := map[privacy.FileOwner]*files.Owner{}
	ownerOf := func(of privacy.FileOwner, collectionNames ...string) *files.Owner {
		if known[of] == nil {
			known[of] = m.index.AddOwner(ownerNames(of, collectionNames, m.options.Content))
		}
		return known[of]
	}
	items := make([]files.Claimant, len(c.Items))
	for i, item := range c.Items {
		m.owners[i] = ownerOf(fileOwner(item), item.Collection.Slug, item.Collection.ID, item.Collection.Title)
		items[i] = files.Claimant{Owner: m.owners[i], ID: item.ID}
	}
	m.published = slices.Collect(maps.Values(known))
	// Every owner is known before any claim is weighed.
	others := make([]files.HeldRow, len(m.options.Unshown))
	for i, row := range m.options.Unshown {
		others[i] = files.HeldRow{Claimant: files.Claimant{Owner: ownerOf(row.Owner), ID: row.ID, Held: row.Held}, Names: row.Names}
	}
	for _, item := range c.Items {
		for entry, restricted := range entriesOf(item) {
			if !restricted {
				m.index.Claim(m.claimant(item, entry), localNames(entry))
			}
		}
	}
	for _, row := range others {
		m.index.Claim(row.Claimant, slices.DeleteFunc(slices.Clone(row.Names), remote.IsAddress))
	}
	m.index.NoteItems(items)
	m.index.Withhold(slices.DeleteFunc(others, func(row files.HeldRow) bool { return !row.Held }))
}

func (m *Matcher) claimant(item *catalog.Item, entry *catalog.Entry) files.Claimant {
	return files.Claimant{Owner: m.owners[item.Index], ID: ownID(item, entry)}
}

func localNames(entry *catalog.Entry) (names []string) {
	for _, ref := range entry.Files {
		if !remote.IsAddress(ref.Name) {
			names = append(names, ref.Name)
		}
	}
	return names
}

// fileOwner is what the item's row says, or else what the catalog has worked out from the other rows.
func fileOwner(item *catalog.Item) privacy.FileOwner {
	owner := privacy.FileOwner{Sheet: filepath.Join(item.Folder, path.Base(item.Place.File)), Collection: item.Collection.Slug}
	if item.FileOwner != nil {
		owner = *item.FileOwner
	}
	if holder := cmp.Or(item.Holder, item.Collection.Institution); holder != nil && owner.Institution == "" {
		owner.InstitutionID, owner.Institution = holder.ID, holder.Name
	}
	return owner
}

func ownerNames(of privacy.FileOwner, collectionNames []string, content string) files.OwnerNames {
	names := files.OwnerNames{
		Institution: []string{of.Institution, of.InstitutionID}, Collection: append([]string{of.CollectionID, of.Collection}, collectionNames...),
		Sheet: of.Sheet + "\n" + of.Tab, SheetNames: []string{celltext.FileStem(filepath.Base(of.Sheet)), of.Tab},
	}
	if names.FolderNames = belowItems(filepath.Dir(of.Sheet), content); len(names.FolderNames) > 0 {
		names.Folder = filepath.Dir(of.Sheet)
	}
	return names
}

// belowItems lists the folders between the items folder and a sheet, whose own folder is dir.
func belowItems(dir, content string) []string {
	isItems := func(name string) bool { return strings.EqualFold(name, "items") }
	// A single sheet whose content folder is not known is its own content, and its whole path is looked at.
	if relative, err := filepath.Rel(content, dir); err == nil && relative != "." {
		dir = relative
	}
	folders := strings.Split(filepath.ToSlash(dir), "/")
	if at := slices.IndexFunc(folders, isItems); at >= 0 {
		return folders[at+1:]
	}
	return nil
}

// mayName reports whether a report may name what lies at a location, which may be nil. The report of
// a sheet that is read alone goes to its member, who must learn nothing of the other members' files.
func (m *Matcher) mayName(at *files.Location) bool {
	return !m.options.SharedMedia || at == nil || slices.ContainsFunc(m.published, func(owner *files.Owner) bool { return m.index.IsPlainlyOwn(at, owner) })
}

// Label is how a message names a file that a cell or an identifier led to.
func (m *Matcher) Label(file *files.File, ref catalog.FileRef) catalog.FileRef {
	if m.mayName(file.Location) {
		ref.Name = file.Label
	}
	return ref
}
