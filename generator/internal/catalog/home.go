package catalog

import (
	"cmp"
	"fmt"
	"slices"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/values/celltext"
)

// home is where the context sheets put an address.
type home struct {
	collection *Collection  // nil when none is described
	named      *Institution // the described institution that the row names, or nil

	// guardians are all the institutions whose rows these may be. The Private Fields of each apply.
	guardians []*Institution
	withheld  bool
	// stray is set when neither the row nor its collection says whose it is.
	stray   bool
	private map[*record.Sheet]fieldSet
}

// homes looks up each address once.
type homes struct {
	*builder
	sheetNames map[*record.Sheet]string
	known      map[address]*home
}

func (h *homes) of(row *record.Record) *home {
	at := addressOf(row, nil)
	found := h.known[at]
	if found == nil {
		found = h.find(at, row)
		h.known[at] = found
	}
	return found
}

func (h *homes) find(at address, row *record.Record) *home {
	collections, institutions := h.candidates(at), h.institutions.find(at.institution)
	// Where two share a name, the one that fits the rest of the row is meant.
	if i := slices.IndexFunc(collections, func(c *Collection) bool { return slices.Contains(institutions, c.Institution) }); i >= 0 {
		owner := collections[i].Institution
		collections = slices.DeleteFunc(slices.Clone(collections), func(c *Collection) bool { return c.Institution != owner })
		if owner.ID != "" {
			institutions = h.institutions.withID(owner.ID)
		}
	}
	found := &home{
		collection: first(collections), named: first(institutions), guardians: slices.Clone(institutions),
		withheld: slices.ContainsFunc(institutions, h.withholds), private: map[*record.Sheet]fieldSet{},
	}
	if len(collections) > 1 && at.collectionID == "" {
		h.report(problem.Warning, problem.AmbiguousCollection, row.Place(nil), found.collection.Title,
			fmt.Sprintf("Several collections are called %q. This row, and the others like it, went into %q.", found.collection.Title, cmp.Or(found.collection.ID, found.collection.Title)),
			"Fill in Collection ID, to say which is meant.")
	}
	if len(collections) == 0 && at.institution == "" {
		// Its Collection ID may be a slip, and the name right.
		collections = h.collections.named(at.collectionName)
	}
	for _, collection := range collections {
		found.guardians = append(found.guardians, h.privacy.owners[collection]...)
		found.withheld = found.withheld || found.collection != nil && h.withheld(collection)
	}
	found.stray = at.institution == "" && len(found.guardians) == 0 && !found.withheld
	return found
}

// candidates is the described collections that fit: by identifier, else by name, else by the sheet's name.
func (h *homes) candidates(at address) []*Collection {
	if at.collectionID != "" {
		if found := h.collections.withID(at.collectionID); len(found) > 0 {
			return found
		}
		// An identifier of its own says that a collection is another, whatever its name.
		return slices.DeleteFunc(slices.Clone(h.collections.named(at.collectionName)), func(c *Collection) bool { return c.ID != "" })
	}
	names := []string{at.collectionName}
	if at.collectionName == "" {
		names = []string{h.sheetNames[at.sheet], fileStem(at.sheet)}
	}
	for _, name := range names {
		if found := h.collections.named(name); len(found) > 0 {
			return found
		}
		if found := h.collections.withID(name); len(found) > 0 {
			return found
		}
	}
	return nil
}

// adoptStrays gives a row that names no institution the limits of the rows around it,
// so that a cell left empty publishes nothing that they keep back.
func (h *homes) adoptStrays() {
	// A row's company is those with its Collection ID, else its collection's name, else its sheet.
	companies := func(at address) []address {
		var keys []address
		if at.collectionID != "" {
			keys = append(keys, address{collectionID: celltext.Fold(at.collectionID)})
		}
		if at.collectionName != "" {
			keys = append(keys, address{collectionName: celltext.Fold(at.collectionName)})
		}
		return append(keys, address{sheet: at.sheet})
	}
	placed := map[address][]*home{}
	for at, found := range h.known {
		if !found.stray {
			for _, key := range companies(at) {
				placed[key] = append(placed[key], found)
			}
		}
	}
	for at, found := range h.known {
		if !found.stray {
			continue
		}
		company := placed[companies(at)[0]]
		found.withheld = len(company) > 0
		for _, other := range company {
			found.guardians = append(found.guardians, other.guardians...)
			found.withheld = found.withheld && other.withheld
		}
		if len(company) == 0 && len(h.catalog.Institutions) == 1 {
			found.guardians = h.catalog.Institutions[:1:1]
		}
	}
}
