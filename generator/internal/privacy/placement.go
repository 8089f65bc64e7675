package privacy

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/values/celltext"
)

// rowNames is what a row says of where it belongs, in private cells too.
type rowNames struct {
	collectionID, collectionName string // each may be a list, as listIn gives it
	institutions                 string // with line breaks between them
	sheet                        *record.Sheet
	// onlyInLists is set for one of a row's several collections, if no row of the sheet names that alone.
	onlyInLists bool
}

func namesIn(row *record.Record) rowNames {
	names := rowNames{collectionID: listIn(row, profile.RoleCollectionID), collectionName: listIn(row, profile.RoleCollection), sheet: row.Sheet}
	for _, cell := range row.Cells {
		if cell.Field.Role == profile.RoleInstitution {
			for _, value := range cell.Values {
				if names.institutions != "" {
					names.institutions += "\n"
				}
				names.institutions += value.Text
			}
		}
	}
	return names
}

// placement is where a row's names lead in the context sheets.
type placement struct {
	collection, institution *contextRow // nil where none is described
	// owners are all the institutions whose rows these may be. The Private Fields of each apply.
	owners   []*contextRow
	withheld bool
	// why is reported for each row, where it is withheld on a guess.
	why *problem.Finding
	// ownerless is set when neither the row nor its collection says whose it is.
	ownerless bool
	private   map[*record.Sheet]fieldSet
}

// placeRows withholds the rows of institutions and collections that are withheld.
func (s *step) placeRows() {
	for item := range s.items() {
		for _, member := range s.membersOf(item) {
			s.placeOnce(member, item)
		}
	}
	s.inheritOwners()
	for item := range s.items() {
		s.withholdAt(item, s.placementOf(item))
		for _, page := range item.Pages {
			page.Withheld = page.Withheld || item.Withheld
			if hasOwnPlace(page) {
				s.withholdAt(page, s.placementOf(page))
			}
		}
	}
	// A group that is withheld with its collection takes its members, wherever they are placed.
	s.passDown(func(above, row *record.Record) bool {
		changed := above.Withheld && !row.Withheld
		row.Withheld = row.Withheld || changed
		return changed
	})
	for item := range s.items() {
		if item.Implied && !item.Withheld {
			describeImplied(item)
		}
	}
}

// hasOwnPlace reports whether a page names an institution or a collection, as one on loan does.
func hasOwnPlace(page *record.Record) bool { return namesIn(page) != rowNames{sheet: page.Sheet} }

func (s *step) withholdAt(row *record.Record, at *placement) {
	if at.withheld && !row.Withheld {
		row.Withheld = true
		if at.why != nil {
			row.Sheet.ReportRow(row, nil, at.why)
		}
	}
}

func (s *step) placementOf(row *record.Record) *placement {
	members := s.membersOf(row)
	if len(members) == 1 {
		return s.placeOnce(members[0], row)
	}
	names := namesIn(row)
	if s.placements[names] == nil {
		s.placements[names] = s.combine(members, row)
	}
	return s.placements[names]
}

func (s *step) placeOnce(names rowNames, row *record.Record) *placement {
	if s.placements[names] == nil {
		s.placements[names] = s.place(names, row)
	}
	return s.placements[names]
}

func (s *step) place(names rowNames, row *record.Record) *placement {
	holders := strings.Split(names.institutions, "\n")
	collections, institutions := s.candidates(names), s.institutions.Find(holders[0])
	// Where two share a name, the one that fits the rest of the row is meant.
	if i := slices.IndexFunc(collections, func(c *contextRow) bool { return slices.Contains(institutions, c.institution) }); i >= 0 {
		owner := collections[i].institution
		collections = slices.DeleteFunc(slices.Clone(collections), func(c *contextRow) bool { return c.institution != owner })
		if owner.id != "" {
			institutions = s.institutions.WithID(owner.id)
		}
	}
	at := &placement{owners: slices.Clone(institutions), private: map[*record.Sheet]fieldSet{}}
	if len(institutions) > 0 {
		at.institution, at.withheld = institutions[0], slices.ContainsFunc(institutions, isWithheld)
		holders = holders[1:]
	}
	for _, holder := range holders {
		s.addPossibleOwners(at, holder, row)
	}
	switch {
	case len(collections) == 0 && names.institutions == "":
		// Its Collection ID may be a slip, and the name right.
		collections = s.collections.Named(names.collectionName)
	case len(collections) == 0:
	case names.collectionID == "" && !names.onlyInLists && s.isAnothersCollection(collections[0], at, names):
		collections = nil
	default:
		at.collection, at.withheld = collections[0], at.withheld || slices.ContainsFunc(collections, isWithheld)
		if len(collections) > 1 && names.collectionID == "" {
			row.Sheet.ReportRow(row, nil, problem.Warn(problem.AmbiguousCollection, at.collection.name,
				fmt.Sprintf("Several collections are called %q. This row, and the others like it, went into %q.", at.collection.name, cmp.Or(at.collection.id, at.collection.name)),
				"Fill in Collection ID, to say which is meant."))
		}
	}
	for _, collection := range collections {
		at.owners = append(at.owners, collection.owners...)
	}
	at.ownerless = names.institutions == "" && len(at.owners) == 0 && !at.withheld
	return at
}

// addPossibleOwners applies the limits of each institution that a holder's name may mean.
func (s *step) addPossibleOwners(at *placement, holder string, row *record.Record) {
	for _, owner := range s.possibleInstitutions(holder) {
		at.owners = append(at.owners, owner)
		fix := "Write the institution's name as the institutions sheet has it, or add a row for this one there."
		switch {
		case owner.Withheld && !at.withheld:
			at.withheld = true
			at.why = problem.Warn(problem.Withheld, holder, fmt.Sprintf("%s may mean an institution that is withheld, so the row was kept off the site.", phrase.Quoted(holder)), fix)
		case len(owner.requests) > 0 && !slices.Contains(s.institutions.Find(holder), owner):
			row.Sheet.ReportRow(row, row.Cells.First(profile.RoleInstitution).Field, problem.Warn(problem.InstitutionGuessed, holder,
				fmt.Sprintf("%s may mean %s, so that institution's Private Fields stay off the site in each row that names it.", phrase.Quoted(holder), phrase.Quoted(owner.name)), fix))
		}
	}
}

// isAnothersCollection reports whether a collection only happens to have the name that another member gives to one of its own.
// It does if the row names another institution, and no row of its sheet names the collection's.
func (s *step) isAnothersCollection(collection *contextRow, at *placement, names rowNames) bool {
	if collection.institution == nil || at.institution == nil || at.institution == collection.institution {
		return false
	}
	return !slices.ContainsFunc(names.sheet.Records, func(row *record.Record) bool {
		holder := row.Cells.Text(profile.RoleInstitution)
		return holder == "" || slices.Contains(s.institutions.Find(holder), collection.institution)
	})
}

// candidates is the described collections that fit: by identifier, else by name, else by the sheet's name.
func (s *step) candidates(names rowNames) []*contextRow {
	if names.collectionID != "" {
		if found := s.collections.WithID(names.collectionID); len(found) > 0 {
			return found
		}
		// An identifier of its own says that a collection is another, whatever its name.
		return slices.DeleteFunc(slices.Clone(s.collections.Named(names.collectionName)), func(c *contextRow) bool { return c.id != "" })
	}
	tried := []string{names.collectionName}
	if names.collectionName == "" {
		tried = []string{s.sheetNames[names.sheet], celltext.FileStem(names.sheet.File)}
	}
	for _, name := range tried {
		if found := s.collections.Named(name); len(found) > 0 {
			return found
		}
		if found := s.collections.WithID(name); len(found) > 0 {
			return found
		}
	}
	return nil
}

var amongWithheld = problem.Warn(problem.Withheld, "", "This row names no institution, and the others of its collection are withheld, so it was kept off the site too.",
	"To publish it, fill in its collection and its institution.")

// inheritOwners gives a row that names no institution the limits of the rows around it,
// so that a cell left empty publishes nothing that they keep back.
func (s *step) inheritOwners() {
	// A row's neighbours are those with its Collection ID, else its collection's name, else its sheet.
	neighbourKeys := func(names rowNames) (keys []rowNames) {
		if names.collectionID != "" {
			keys = append(keys, rowNames{collectionID: celltext.Fold(names.collectionID)})
		}
		if names.collectionName != "" {
			keys = append(keys, rowNames{collectionName: celltext.Fold(names.collectionName)})
		}
		return append(keys, rowNames{sheet: names.sheet})
	}
	owned := map[rowNames][]*placement{}
	for names, at := range s.placements {
		if !at.ownerless {
			for _, key := range neighbourKeys(names) {
				owned[key] = append(owned[key], at)
			}
		}
	}
	published := slices.DeleteFunc(slices.Clone(s.contextRows[profile.Institutions]), isWithheld)
	for names, at := range s.placements {
		if !at.ownerless {
			continue
		}
		neighbours := owned[neighbourKeys(names)[0]]
		at.withheld, at.why = len(neighbours) > 0, amongWithheld
		for _, other := range neighbours {
			at.owners = append(at.owners, other.owners...)
			at.withheld = at.withheld && other.withheld
		}
		if len(neighbours) == 0 && len(published) == 1 {
			at.owners = published
		}
	}
}
