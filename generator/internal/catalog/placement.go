package catalog

import (
	"cmp"
	"fmt"
	"slices"

	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/values/celltext"
)

// placement is the collection and institution that a row's names lead to in the context sheets.
type placement struct {
	collection *Collection  // nil when none is described
	named      *Institution // the described institution that the row names, or nil

	// owners are all the institutions whose rows these may be. The Private Fields of each apply.
	owners   []*Institution
	withheld bool
	// ownerless is set when neither the row nor its collection says whose it is.
	ownerless bool
	private   map[*record.Sheet]privacy.FieldSet
}

// placer looks up each set of names once.
type placer struct {
	*builder
	sheetNames map[*record.Sheet]string
	known      map[rowNames]*placement
}

func (h *placer) of(row *record.Record) *placement {
	at := namesIn(row, nil)
	found := h.known[at]
	if found == nil {
		found = h.find(at, row)
		h.known[at] = found
	}
	return found
}

func (h *placer) find(at rowNames, row *record.Record) *placement {
	collections, institutions := h.candidates(at), h.institutions.find(at.institution)
	// Where two share a name, the one that fits the rest of the row is meant.
	if i := slices.IndexFunc(collections, func(c *Collection) bool { return slices.Contains(institutions, c.Institution) }); i >= 0 {
		owner := collections[i].Institution
		collections = slices.DeleteFunc(slices.Clone(collections), func(c *Collection) bool { return c.Institution != owner })
		if owner.ID != "" {
			institutions = h.institutions.withID(owner.ID)
		}
	}
	found := &placement{
		collection: first(collections), named: first(institutions), owners: slices.Clone(institutions),
		withheld: slices.ContainsFunc(institutions, h.withholds), private: map[*record.Sheet]privacy.FieldSet{},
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
		found.owners = append(found.owners, h.possibleOwners[collection]...)
		found.withheld = found.withheld || found.collection != nil && h.withheld(collection)
	}
	found.ownerless = at.institution == "" && len(found.owners) == 0 && !found.withheld
	return found
}

// candidates is the described collections that fit: by identifier, else by name, else by the sheet's name.
func (h *placer) candidates(at rowNames) []*Collection {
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

// inheritPrivacy gives a row that names no institution the limits of the rows around it,
// so that a cell left empty publishes nothing that they keep back.
func (h *placer) inheritPrivacy() {
	// A row's neighbours are those with its Collection ID, else its collection's name, else its sheet.
	neighbourKeys := func(at rowNames) []rowNames {
		var keys []rowNames
		if at.collectionID != "" {
			keys = append(keys, rowNames{collectionID: celltext.Fold(at.collectionID)})
		}
		if at.collectionName != "" {
			keys = append(keys, rowNames{collectionName: celltext.Fold(at.collectionName)})
		}
		return append(keys, rowNames{sheet: at.sheet})
	}
	placed := map[rowNames][]*placement{}
	for at, found := range h.known {
		if !found.ownerless {
			for _, key := range neighbourKeys(at) {
				placed[key] = append(placed[key], found)
			}
		}
	}
	for at, found := range h.known {
		if !found.ownerless {
			continue
		}
		neighbours := placed[neighbourKeys(at)[0]]
		found.withheld = len(neighbours) > 0
		for _, other := range neighbours {
			found.owners = append(found.owners, other.owners...)
			found.withheld = found.withheld && other.withheld
		}
		if len(neighbours) == 0 && len(h.catalog.Institutions) == 1 {
			found.owners = h.catalog.Institutions[:1:1]
		}
	}
}

// privateIn is the sheet's fields that any of the owners keeps off the site.
func (b *builder) privateIn(sheet *record.Sheet, at *placement) privacy.FieldSet {
	if at.private[sheet] == nil {
		var requests []*privacy.Request
		for _, owner := range at.owners {
			requests = append(requests, b.requests[owner]...)
		}
		at.private[sheet] = b.privateFields.Fields(sheet, requests)
	}
	return at.private[sheet]
}
