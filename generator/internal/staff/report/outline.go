package report

import (
	"slices"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// part is the share of the findings that belongs to one institution or collection.
type part struct {
	title    string
	parent   *part
	children []*part

	problems []*problem.Problem
	items    []*record.Record
	withheld []*record.Record
	skipped  []*record.Sheet // those whose skipped rows are listed here
	sheets   []*record.Sheet // those that give it rows
}

type rowKey struct {
	sheetKey
	row int
}

func rowOf(place problem.Place) rowKey { return rowKey{sheetKey{place.File, place.Sheet}, place.Row} }

// outline divides the findings among institutions and their collections.
type outline struct {
	root   *part // takes what belongs to no one institution
	rows   map[rowKey]*part
	sheets map[sheetKey]*part // the smallest part that holds all of a sheet's rows
}

func newOutline(f *Findings) *outline {
	o := &outline{root: &part{}, rows: map[rowKey]*part{}, sheets: map[sheetKey]*part{}}
	if f.Catalog != nil {
		o.addCatalog(f)
	} else {
		for _, s := range f.Sheets {
			o.sheets[keyOf(s)] = o.root.add(keyOf(s).String())
		}
	}
	for i := range f.Problems {
		p := &f.Problems[i]
		owner := o.owner(rowOf(p.Place))
		if p.Severity == problem.Fatal {
			owner = o.root
		}
		owner.problems = append(owner.problems, p)
	}
	for _, s := range f.Sheets {
		o.assignRows(s)
	}
	return o
}

func (p *part) add(title string) *part {
	child := &part{title: title, parent: p}
	p.children = append(p.children, child)
	return child
}

func (o *outline) addCatalog(f *Findings) {
	sheets := indexSheets(f.Sheets)
	// A derived institution or collection may point at an item's row, which belongs with the item.
	claimContext := func(place problem.Place, owner *part) {
		if s := sheets[rowOf(place).sheetKey]; s != nil && s.Kind != profile.Items {
			o.rows[rowOf(place)] = owner
		}
	}
	institutions := map[*catalog.Institution]*part{}
	for _, institution := range f.Catalog.Institutions {
		institutions[institution] = o.root.add(institution.Name)
		claimContext(institution.Place, institutions[institution])
	}
	for _, collection := range f.Catalog.Collections {
		holder := o.root
		if institutions[collection.Institution] != nil {
			holder = institutions[collection.Institution]
		}
		owner := holder.add(collection.Title)
		claimContext(collection.Place, owner)
		for _, item := range collection.Own() {
			o.assign(item.Place, owner)
			for _, page := range item.Pages {
				o.assign(page.Place, owner)
			}
		}
	}
}

func (o *outline) assign(place problem.Place, owner *part) {
	key := rowOf(place)
	o.rows[key] = owner
	if others := o.sheets[key.sheetKey]; others != nil {
		owner = commonAncestor(others, owner)
	}
	o.sheets[key.sheetKey] = owner
}

func commonAncestor(a, b *part) *part {
	for ; a.parent != nil; a = a.parent {
		for above := b; above != nil; above = above.parent {
			if above == a {
				return a
			}
		}
	}
	return a
}

// owner is the part that a row belongs to. A header, and a row that is not in the
// catalog, go with the rest of their sheet.
func (o *outline) owner(key rowKey) *part {
	if owner := o.rows[key]; owner != nil {
		return owner
	}
	if owner := o.sheets[key.sheetKey]; owner != nil {
		return owner
	}
	return o.root
}

// ownerOfRow also notes the sheet as one of the owner's.
func (o *outline) ownerOfRow(s *record.Sheet, row int) *part {
	p := o.owner(rowKey{keyOf(s), row})
	if !slices.Contains(p.sheets, s) {
		p.sheets = append(p.sheets, s)
	}
	return p
}

func (o *outline) assignRows(s *record.Sheet) {
	for _, record := range s.Records {
		p := o.ownerOfRow(s, record.Row)
		switch {
		case record.Withheld && !record.Implied:
			p.withheld = append(p.withheld, record)
		case !record.Withheld && s.Kind == profile.Items:
			p.items = append(p.items, record)
		}
		for _, page := range record.Pages {
			if page.Withheld || record.Withheld {
				holder := o.ownerOfRow(page.Sheet, page.Row)
				holder.withheld = append(holder.withheld, page)
			}
		}
	}
	if len(s.Skipped) > 0 {
		p := o.ownerOfRow(s, s.Skipped[0].Number)
		p.skipped = append(p.skipped, s)
	}
}
