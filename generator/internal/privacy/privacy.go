// Package privacy is the one step that decides what stays off the site. Whole records go in, and
// public ones come out: no later stage can name a whole record. Where there is doubt, it withholds.
package privacy

import (
	"iter"
	"time"

	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// Options are what privacy needs to know besides the sheets.
type Options struct {
	// Today decides which embargoes have ended.
	Today time.Time
	// IsField reports whether any profile knows a field by this name. It may be nil.
	IsField func(name string) bool
	// Facets names columns that site.yaml asks to show.
	Facets []string
	// Only is the path of the one file to publish, if the other sheets are given just for what they keep private.
	Only string
}

// step holds what is known while Apply runs.
type step struct {
	Options
	sheets []*record.Sheet

	limits   map[*record.Record]limits // of the rows that have any
	heldBack map[*record.Sheet]fieldSet
	contextSheets
	collectionLists
	placements map[rowNames]*placement
	sheetNames map[*record.Sheet]string
}

// Apply marks the rows that are withheld, and gives what may be published of the others.
// It reports each of its decisions to the sheets.
func Apply(sheets []*record.Sheet, options Options) *Public {
	s := &step{
		Options: options, sheets: sheets, sheetNames: sheetNames(sheets),
		limits: map[*record.Record]limits{}, heldBack: map[*record.Sheet]fieldSet{}, placements: map[rowNames]*placement{},
	}
	s.readLimits()           // rows.go: what each row's own cells say
	s.withholdBelowLeftOut() // othersheets.go
	s.shareWithCopies()      // othersheets.go
	s.inheritLimits()        // rows.go: from series to items to pages
	s.holdBackColumns()      // sensitive.go
	s.readContext()          // context.go: the institutions and collections sheets
	s.readCollectionLists()  // memberships.go: rows that are in several collections
	s.placeRows()            // placement.go: whose each row is
	public := s.public()     // publish.go
	s.explainRequests()      // requests.go: Private Fields
	s.reportRequests()       // requests.go
	return public
}

// publishes reports whether the sheet is one of those that the site is made from.
func (s *step) publishes(sheet *record.Sheet) bool { return s.Only == "" || sheet.Path == s.Only }

// items yields the rows of the item sheets that are not pages.
func (s *step) items() iter.Seq[*record.Record] {
	return func(yield func(*record.Record) bool) {
		for _, sheet := range s.sheets {
			for _, row := range sheet.Records {
				if sheet.Kind == profile.Items && !yield(row) {
					return
				}
			}
		}
	}
}
