package catalog

import (
	"cmp"
	"iter"
	"maps"
	"path"
	"slices"
	"strings"

	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/slug"
)

// sheetCollection is a collection's name as one sheet spells it.
type sheetCollection struct {
	sheet *privacy.Sheet
	name  string
}

// contribution is what one member institution has sent in under one collection's name.
type contribution struct {
	folder    string
	holders   map[holderKey]bool
	spellings []sheetCollection
}

// holderKey is a described institution, or else the folded name of another.
type holderKey struct {
	described *privacy.Record
	name      string
}

// collectionName is empty for a row that gives only a Collection ID.
func collectionName(row *privacy.Record, in privacy.Membership) string {
	if in.Name != "" || in.ID != "" {
		return in.Name
	}
	return row.Sheet.Name
}

// undescribedIn yields each row once for each of its collections that the collections sheet lacks.
func undescribedIn(rows []*privacy.Record) iter.Seq2[*privacy.Record, privacy.Membership] {
	return func(yield func(*privacy.Record, privacy.Membership) bool) {
		for _, row := range rows {
			for _, in := range row.Memberships {
				if in.Collection == nil && !yield(row, in) {
					return
				}
			}
		}
	}
}

// memberFolder is the first folder of a sheet's path, not counting "items".
func memberFolder(file string) string {
	folders := strings.Split(path.Dir(file), "/")
	if strings.EqualFold(folders[0], "items") || folders[0] == "." {
		folders = folders[1:]
	}
	if len(folders) == 0 {
		return ""
	}
	return folders[0]
}

// groupByMember finds which sheets mean one collection by one name, since two members may each have "Postcards".
func groupByMember(rows []*privacy.Record) map[sheetCollection]*contribution {
	found := map[sheetCollection]*contribution{}
	inSheet, byName := map[sheetCollection]*contribution{}, map[string][]*contribution{}
	for row, in := range undescribedIn(rows) {
		key := sheetCollection{row.Sheet, collectionName(row, in)}
		if found[key] == nil {
			folded := sheetCollection{key.sheet, celltext.Fold(key.name)}
			if inSheet[folded] == nil {
				inSheet[folded] = &contribution{folder: memberFolder(row.Sheet.File), holders: map[holderKey]bool{}}
				byName[folded.name] = append(byName[folded.name], inSheet[folded])
			}
			found[key] = inSheet[folded]
			found[key].spellings = append(found[key].spellings, key)
		}
		if row.Institution != nil {
			found[key].holders[holderKey{described: row.Institution}] = true
		} else if holder := row.Cells.Text(profile.RoleInstitution); holder != "" {
			found[key].holders[holderKey{name: celltext.Fold(holder)}] = true
		}
	}
	for _, namesakes := range byName {
		for _, member := range mergeContributions(namesakes) {
			for _, key := range member.spellings {
				found[key] = member
			}
		}
	}
	return found
}

// mergeContributions joins the sheets that share a holder. A sheet that names no holder goes by its folder:
// it joins the member there, if there is just one, or else the folder's other sheets that name none.
func mergeContributions(sheets []*contribution) (members []*contribution) {
	folders := map[*contribution][]string{}
	for _, sheet := range sheets {
		if len(sheet.holders) == 0 {
			continue
		}
		folders[sheet] = []string{sheet.folder}
		members = append(slices.DeleteFunc(members, func(other *contribution) bool {
			if !sheet.sharesHolder(other) {
				return false
			}
			sheet.absorb(other)
			folders[sheet] = append(folders[sheet], folders[other]...)
			return true
		}), sheet)
	}
	byFolder := map[string][]*contribution{}
	for _, member := range members {
		for _, folder := range slices.Compact(slices.Sorted(slices.Values(folders[member]))) {
			byFolder[folder] = append(byFolder[folder], member)
		}
	}
	for _, sheet := range sheets {
		switch neighbours := byFolder[sheet.folder]; {
		case len(sheet.holders) > 0:
		case len(neighbours) == 1:
			neighbours[0].absorb(sheet)
		default:
			members, byFolder[sheet.folder] = append(members, sheet), []*contribution{sheet}
		}
	}
	return members
}

func (c *contribution) sharesHolder(other *contribution) bool {
	for holder := range other.holders {
		if c.holders[holder] {
			return true
		}
	}
	return false
}

func (c *contribution) absorb(other *contribution) {
	c.folder, c.spellings = min(c.folder, other.folder), append(c.spellings, other.spellings...)
	maps.Copy(c.holders, other.holders)
}

// tellNamesakesApart adds the member's name to an undescribed collection whose own name another has too.
func (b *builder) tellNamesakesApart() {
	names, titles := map[string]int{}, map[string]int{}
	for _, collection := range b.catalog.Collections {
		collection.Name = cmp.Or(collection.ID, collection.Title)
		names[celltext.Fold(collection.Name)]++
		titles[celltext.Fold(collection.Title)]++
	}
	for _, collection := range b.catalog.Collections {
		if !collection.undescribed || collection.ID != "" {
			continue
		}
		var member, short string
		if holder := collection.Institution; holder != nil {
			member, short = holder.Name, holder.AddressName()
		} else if collection.folder != "" {
			member, short = celltext.AsTitle(collection.folder), collection.folder
		} else {
			continue
		}
		collection.MemberSlug = slug.Make(collection.Name + " " + short)
		collection.namesake = names[celltext.Fold(collection.Name)] > 1
		if titles[celltext.Fold(collection.Title)] > 1 {
			collection.Title += " (" + member + ")"
		}
	}
}
