package catalog

import (
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
)

// holderOf is the institution that the item's own row names, or nil. It need not be the collection's owner.
func (d *undescribed) holderOf(item *Item, row *privacy.Record) *Institution {
	cell, owner := item.Cells.First(profile.RoleInstitution), item.Collection.Institution
	if cell == nil {
		return nil
	}
	name := cell.Values[0].Text
	switch {
	case item.Holder != nil:
		return item.Holder
	case owner == nil:
	case owner.isCalled(name):
		return owner
	case resembles(name, owner.Name) && addsWordsBefore(name, owner.Name):
		d.report(problem.Warning, problem.NameMismatch, row.Place(cell.Field), name,
			fmt.Sprintf("%s %s is not in the institutions sheet. It looks like %s, but was taken for another institution.", cell.Field.Label, phrase.Quoted(name), phrase.Quoted(owner.Name)),
			"Name one institution, spelt as that sheet does. If it is not there, add a row for it.")
	case resembles(name, owner.Name):
		d.report(problem.Warning, problem.NameMismatch, row.Place(cell.Field), name,
			fmt.Sprintf("%s %s is not in the institutions sheet, and was taken for %s.", cell.Field.Label, phrase.Quoted(name), phrase.Quoted(owner.Name)),
			"Spell it as that sheet does. If it is another institution, add a row for it there.")
		return owner
	}
	return d.institution(name, row)
}

// isCalled reports whether a name is the institution's, with its department or its parent organization.
func (i *Institution) isCalled(name string) bool {
	forms := []string{i.Name, i.Name + " " + i.Department, i.ParentOrganization + " " + i.Name, i.ParentOrganization + " " + i.Name + " " + i.Department}
	return celltext.Key(name) != "" && slices.ContainsFunc(forms, func(form string) bool { return celltext.Key(form) == celltext.Key(name) })
}

// addsWordsBefore tells "Friends of the Ash Library", which is another body, from "The Ash Library. Map Room".
func addsWordsBefore(name, known string) bool {
	words := func(text string) []string { return strings.Fields(strings.TrimPrefix(celltext.Spaced(text), " the ")) }
	typed, own := words(name), words(known)
	return len(own) > 0 && len(typed) > len(own) && typed[0] != own[0]
}

// resembles reports whether two names differ only by words that one leaves out, or by a slip in one word.
func resembles(a, b string) bool {
	short, long := celltext.Words(a), celltext.Words(b)
	if len(short) > len(long) {
		short, long = long, short
	}
	if len(short) < 2 {
		return false
	}
	matched, slips := 0, 0
	for _, word := range long {
		if matched == len(short) {
			break
		}
		if word == short[matched] {
			matched++
		} else if _, near := celltext.Nearest(word, short[matched:matched+1]); near && len(short) == len(long) && !strings.ContainsAny(word, "0123456789") {
			matched, slips = matched+1, slips+1
		}
	}
	return matched == len(short) && slips <= 1
}

// checkCollectionNames reports rows whose collection's name is not that of their Collection ID.
func (d *undescribed) checkCollectionNames(items []*Item, rows []*privacy.Record) {
	titled := map[string]*Collection{}
	for _, collection := range d.catalog.Collections {
		titled[celltext.Fold(collection.Title)] = collection
	}
	for i, item := range items {
		cell, own := item.Cells.First(profile.RoleCollection), item.Collection
		if in := rows[i].Memberships; cell == nil || len(in) > 1 || in[0].ID == "" || namesCollection(cell, own, in[0].Collection) {
			continue
		}
		name := cell.Values[0].Text
		fix := fmt.Sprintf("Write %q, or correct the Collection ID.", own.Title)
		if other := titled[celltext.Fold(name)]; other != nil && other.ID != "" {
			fix = fmt.Sprintf("Write %q, or change the Collection ID to %q.", own.Title, other.ID)
		} else if item.Profile.Open {
			continue // the column may be about the originals
		}
		d.report(problem.Warning, problem.NameMismatch, rows[i].Place(cell.Field), name,
			fmt.Sprintf("%s %s is not the title of the collection %s, where the item was put.", cell.Field.Label, phrase.Quoted(name), phrase.Quoted(own.ID)), fix)
	}
}

// namesCollection reports whether a cell has the collection's identifier, or its title in any language. Its row may be nil.
func namesCollection(cell *metadata.Cell, collection *Collection, row *privacy.Record) bool {
	return slices.ContainsFunc(cell.Values, func(value metadata.Value) bool {
		is := func(name string) bool { return name == value.Text || celltext.Fold(name) == celltext.Fold(value.Text) }
		return is(collection.Title) || is(collection.ID) ||
			row != nil && slices.ContainsFunc(row.Cells.Values(profile.RoleTitle), func(title metadata.Value) bool { return is(title.Text) })
	})
}

// checkSpellings reports a name that looks like a commoner one in its sheet. It is for the dictionaries, which ask
// for one spelling, where no context sheet gives the right one.
func (d *undescribed) checkSpellings(rows []*privacy.Record, role profile.Role) {
	type use struct {
		name  string
		first *privacy.Record
		count int
	}
	var uses []*use
	bySheet, byName := map[*privacy.Sheet][]*use{}, map[sheetCollection]*use{}
	for _, row := range rows {
		name := row.Cells.Text(role)
		if name == "" || row.Sheet.Profile.Open || role == profile.RoleCollection && row.Cells.First(profile.RoleCollectionID) != nil {
			continue
		}
		key := sheetCollection{row.Sheet, celltext.Fold(name)}
		if byName[key] == nil {
			byName[key] = &use{name: name, first: row}
			uses, bySheet[row.Sheet] = append(uses, byName[key]), append(bySheet[row.Sheet], byName[key])
		}
		byName[key].count++
	}
	const mostCompared = 200
	for sheet, own := range bySheet {
		slices.SortStableFunc(own, func(a, b *use) int { return b.count - a.count })
		bySheet[sheet] = own[:min(len(own), mostCompared)]
	}
	for _, rare := range uses {
		others := bySheet[rare.first.Sheet]
		if i := slices.IndexFunc(others, func(other *use) bool { return other.count > rare.count && resembles(rare.name, other.name) }); i >= 0 {
			field := rare.first.Cells.First(role).Field
			d.report(problem.Warning, problem.NameMismatch, rare.first.Place(field), rare.name,
				fmt.Sprintf("%s %s looks like %s in other rows, but each gets a page of its own.", field.Label, phrase.Quoted(rare.name), phrase.Quoted(others[i].name)),
				"If they are the same, spell them alike.")
		}
	}
}
