// Package records reads tables through their profiles. It holds the order of that work,
// and the packages below it do the steps.
package records

import (
	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/compound"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// Options tune how tables are read.
type Options struct {
	// Profile is for every item sheet. If it is nil, each sheet's is detected from its headers.
	Profile *profile.Profile
	// MediaDir is the media folder, if it is not in its usual place. Lists of pages are looked for there.
	MediaDir string
}

// Read turns the tables of all of a site's files into sheets, in the same order.
// The sheets point into tables.
func Read(library *profile.Library, tables []sheet.Table, options Options) ([]*record.Sheet, []problem.Problem) {
	sheets := record.Read(columns.Recognizer{Library: library}.LayOut(tables, options.Profile))
	compound.Group(sheets, options.MediaDir)
	return sheets, record.Check(sheets)
}
