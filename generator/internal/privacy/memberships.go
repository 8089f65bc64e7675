package privacy

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/values/celltext"
)

// What stands between a cell's values in rowNames, and between those of one language and the next.
const listBreak, languageBreak = "\x00", "\x01"

// listIn is the row's cell with the role as one text, which can be a key.
func listIn(row *record.Record, role profile.Role) string {
	cell := row.Cells.First(role)
	if cell == nil {
		return ""
	}
	list := cell.Values[0].Text
	for i, value := range cell.Values[1:] {
		if value.Language == cell.Values[i].Language {
			list += listBreak + value.Text
		} else {
			list += languageBreak + value.Text
		}
	}
	return list
}

// collectionLists holds what is known of the cells that name collections.
type collectionLists struct {
	// members are the names of each collection that a row's names mean, in the order of its cell.
	members map[rowNames][]rowNames
	// cellsNaming counts the different cells that have a folded name or identifier, alone or in a list.
	cellsNaming map[string]int
	alone       map[rowNames]bool // folded names that fill a cell, with their sheet
}

// readCollectionLists parts the cells that name several collections.
func (s *step) readCollectionLists() {
	s.collectionLists = collectionLists{map[rowNames][]rowNames{}, map[string]int{}, map[rowNames]bool{}}
	var firstRows []*record.Record
	seen := map[string]bool{}
	for item := range s.items() {
		names := namesIn(item)
		if _, found := s.members[names]; found {
			continue
		}
		s.members[names], firstRows = nil, append(firstRows, item)
		for role, list := range map[profile.Role]string{profile.RoleCollectionID: names.collectionID, profile.RoleCollection: names.collectionName} {
			pieces := s.readList(item.Sheet, role, list)
			for _, piece := range pieces {
				if !seen[list] {
					s.cellsNaming[celltext.Fold(piece)]++
				}
				if len(pieces) == 1 {
					s.alone[rowNames{collectionName: celltext.Fold(piece), sheet: item.Sheet}] = true
				}
			}
			seen[list] = true
		}
	}
	for _, row := range firstRows {
		s.membersOf(row)
	}
}

// readList gives one name for each collection: that in the site's language, unless the collections sheet has only a translation.
func (s *step) readList(sheet *record.Sheet, role profile.Role, list string) []string {
	languages := strings.Split(list, languageBreak)
	names := s.splitList(sheet, role, languages[0])
	count := len(names)
	for _, language := range languages[1:] {
		translations := s.splitList(sheet, role, language)
		for i, translation := range translations {
			switch {
			case !s.isDescribed(translation):
			case len(translations) != count:
				names = append(names, translation)
			case !s.isDescribed(names[i]):
				names[i] = translation
			}
		}
	}
	return names
}

// splitList keeps together the title of a described collection, even if it has a separator in it.
func (s *step) splitList(sheet *record.Sheet, role profile.Role, list string) (names []string) {
	separators := []string{";", "|~|", "|", "\n"}
	if slices.ContainsFunc(sheet.WithRole(role), func(c *columns.Column) bool { return c.Said().Separator != "" }) {
		separators = nil // the owner's has been used
	}
	const longestTitle = 6 // in pieces
	for value := range strings.SplitSeq(list, listBreak) {
		if s.isDescribed(value) {
			names = append(names, value)
			continue
		}
		pieces := celltext.Split(nil, value, separators)
		for start := 0; start < len(pieces); {
			end := min(start+longestTitle, len(pieces))
			for end > start+1 && !s.isDescribed(strings.Join(pieces[start:end], "; ")) {
				end--
			}
			// The years in "Quill papers; 1900-1950" are no collection.
			if name := strings.Join(pieces[start:end], "; "); role == profile.RoleCollection && start > 0 && hasLetter(pieces[start-1]) && !hasLetter(name) && !s.isDescribed(name) && !s.isDescribed(names[len(names)-1]) {
				names[len(names)-1] += "; " + name
			} else {
				names = append(names, name)
			}
			start = end
		}
	}
	return names
}

func hasLetter(text string) bool { return strings.ContainsFunc(text, unicode.IsLetter) }

func (s *step) isDescribed(name string) bool { return len(s.collections.Find(name)) > 0 }

// membersOf gives the row's names once for each collection that it is in.
func (s *step) membersOf(row *record.Record) []rowNames {
	names := namesIn(row)
	if s.members[names] != nil {
		return s.members[names]
	}
	ids, titles := s.readList(row.Sheet, profile.RoleCollectionID, names.collectionID), s.readList(row.Sheet, profile.RoleCollection, names.collectionName)
	typed, _, _ := strings.Cut(names.collectionName, languageBreak)
	isKnown := func(title string) bool { return s.isDescribed(title) || s.cellsNaming[celltext.Fold(title)] > 1 }
	if len(titles) > 1 && len(ids) < 2 && !strings.Contains(typed, listBreak) && !slices.ContainsFunc(titles, isKnown) {
		if field := row.Cells.First(profile.RoleCollection).Field; len(ids) == 0 {
			row.Sheet.ReportRow(row, field, record.ValueWarning(field, problem.SeveralCollections, typed, fmt.Sprintf("was taken for the names of %d collections.", len(titles)),
				"If it is the title of one, give its rows a Collection ID, or add a row for it to the collections sheet."))
		} else {
			titles = []string{typed}
		}
	}
	var members []rowNames
	for _, pair := range s.pairUp(ids, titles) {
		member := names
		member.collectionID, member.collectionName = pair[0], pair[1]
		member.onlyInLists = max(len(ids), len(titles)) > 1 && !s.alone[rowNames{collectionName: celltext.Fold(pair[1]), sheet: row.Sheet}]
		members = append(members, member)
	}
	s.members[names] = members
	return members
}

// pairUp gives each identifier its described title, or else the next that is free. Titles that are left over stand alone.
func (s *step) pairUp(ids, titles []string) [][2]string {
	pairs := make([][2]string, len(ids))
	for i, id := range ids {
		pairs[i][0] = id
		if at := slices.IndexFunc(titles, func(title string) bool {
			return slices.ContainsFunc(s.collections.WithID(id), func(c *contextRow) bool { return celltext.Fold(c.name) == celltext.Fold(title) })
		}); at >= 0 {
			pairs[i][1] = titles[at]
			titles = slices.Delete(titles, at, at+1)
		}
	}
	for i := range pairs {
		if pairs[i][1] == "" && len(titles) > 0 {
			pairs[i][1], titles = titles[0], titles[1:]
		}
	}
	for _, title := range titles {
		pairs = append(pairs, [2]string{"", title})
	}
	if len(pairs) == 0 {
		return make([][2]string, 1)
	}
	return pairs
}

// combine is the placement of a row in several collections: that in the first, with the limits of all.
func (s *step) combine(members []rowNames, row *record.Record) *placement {
	first := s.placeOnce(members[0], row)
	at := &placement{collection: first.collection, institution: first.institution, private: map[*record.Sheet]fieldSet{}}
	for _, member := range members {
		part := s.placeOnce(member, row)
		at.owners = append(at.owners, part.owners...)
		keptOff := part.withheld
		// A title beside an identifier, or one that another member uses too, may still mean the described collection.
		for _, collection := range slices.Concat(s.candidates(member), s.collections.Named(member.collectionName)) {
			if part.collection == nil || celltext.Fold(part.collection.name) != celltext.Fold(collection.name) {
				at.owners, keptOff = append(at.owners, collection.owners...), keptOff || collection.Withheld
			}
		}
		if name := cmp.Or(member.collectionName, member.collectionID); keptOff && !at.withheld {
			at.withheld = true
			at.why = problem.Warn(problem.Withheld, name, fmt.Sprintf("This row is in several collections, and is withheld in %s, so it was kept out of all of them.", phrase.Quoted(name)),
				"To publish it in the others, take that collection out of its row.")
		}
	}
	return at
}

// publishMemberships gives Record.Memberships, and parts the cells that list several. A name comes only from a public cell.
func (p publisher) publishMemberships(item *record.Record, public *Record) {
	hasID, hasName := public.Cells.First(profile.RoleCollectionID) != nil, public.Cells.First(profile.RoleCollection) != nil
	members := p.members[namesIn(item)]
	for i, member := range members {
		in := Membership{Collection: p.placements[member].collection.published()}
		if hasID {
			in.ID = member.collectionID
		}
		if hasName {
			in.Name = member.collectionName
		}
		if i == 0 || in != (Membership{}) {
			public.Memberships = append(public.Memberships, in)
		}
	}
	if len(members) == 1 {
		return
	}
	public.Cells = slices.Clone(public.Cells)
	for _, role := range []profile.Role{profile.RoleCollectionID, profile.RoleCollection} {
		if cell := public.Cells.First(role); cell != nil {
			cell.Values = p.splitValues(item.Sheet, cell)
		}
	}
}

func (s *step) splitValues(sheet *record.Sheet, cell *metadata.Cell) (values []metadata.Value) {
	for _, value := range cell.Values {
		if names := s.splitList(sheet, cell.Field.Role, value.Text); len(names) > 1 {
			for _, name := range names {
				values = append(values, metadata.Value{Text: name, Language: value.Language})
			}
		} else {
			values = append(values, value)
		}
	}
	return values
}
