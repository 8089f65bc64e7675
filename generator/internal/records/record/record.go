// Package record turns rows into whole records, private cells included, and checks them against their profile.
package record

import (
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
)

// Sheet is a table read through its profile. Each of the table's rows is one of
// Records, a page of a record in this sheet or another, or one of Skipped.
type Sheet struct {
	*columns.Layout
	// WithheldItems are the items of a sheet that a name withholds. Privacy takes their fingerprints, and drops them.
	WithheldItems []*Record
	Rows          []*Record // one for each of the table's rows, pages included
	Records       []*Record // those that are not pages

	notes []note
}

// ForgetRows leaves the sheet only its layout.
func (s *Sheet) ForgetRows() { s.Rows, s.Records, s.notes, s.Table.Rows = nil, nil, nil, nil }

// Record is one row, private cells included.
type Record struct {
	Sheet *Sheet
	Row   int
	Cells metadata.Cells
	Pages []*Record // a compound item's parts, in order

	// Withheld is set by privacy when the row is not to be published.
	Withheld bool
	// Implied is set on a compound item that has pages but no row of its own.
	Implied bool

	IsCompound bool    // it is known to have pages, though perhaps not yet which
	Parent     *Record // a page's item
	// Above is the row that this one lies within: its item, another page, or a group. It may lead round in a loop.
	Above *Record
	// Group is the series or the like that an item is a member of. It never leads round in a loop.
	Group *Record
	// HasMembers is set on a row that is another's Group.
	HasMembers bool
	// Original is the row in another sheet that this one repeats.
	Original *Record
	// SharedField is the field by whose value the pages of an implied item were grouped.
	SharedField *profile.Field
}

// Place is where the record stands, at the column of field if that is not nil.
func (r *Record) Place(field *profile.Field) problem.Place { return r.Sheet.PlaceOf(r.Row, field) }

// AddPage makes the row a page of r.
func (r *Record) AddPage(page *Record) { page.Parent, r.Pages = r, append(r.Pages, page) }

// StandsAlone reports whether the record is so far neither a page, a compound item nor a group.
func (r *Record) StandsAlone() bool { return r.Parent == nil && len(r.Pages) == 0 && !r.HasMembers }

// Collection is what the row says of its collection, in small letters, or "".
func (r *Record) Collection() string {
	if id := r.Cells.Text(profile.RoleCollectionID); id != "" {
		return strings.ToLower(id)
	}
	return strings.ToLower(r.Cells.Text(profile.RoleCollection))
}
