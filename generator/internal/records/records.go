// Package records reads tables through their profiles. It holds the order of that work,
// and the packages below it do the steps.
package records

import (
	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/compound"
	"vitrine/generator/internal/records/copies"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// Options tune how tables are read.
type Options struct {
	// Profile is for every item sheet. If it is nil, each sheet's is detected from its headers.
	Profile *profile.Profile
	// Settings has the owner's word on columns. It may be nil.
	Settings *settings.Settings
	// Only is the path of the one file that is to be published, if the others are read just for what they keep private.
	Only string
	// MediaDir is the media folder, if it is not in its usual place. Lists of pages are looked for there.
	MediaDir string
}

// Read turns the tables of all of a site's files into sheets, in the same order. The sheets
// point into tables. The problems are those of the settings: record.Check gives the sheets' own.
func Read(library *profile.Library, tables []sheet.Table, options Options) ([]*record.Sheet, []problem.Problem) {
	layouts, problems := columns.Recognizer{Library: library}.LayOut(tables, options.Profile, options.Settings)
	sheets := record.Read(layouts)
	copies.Mark(sheets, options.Only)
	compound.Group(sheets, options.MediaDir)
	for _, s := range sheets {
		if s.IfPublished != nil {
			// Read apart, so that no other sheet meets its rows, and nothing is said of them.
			apart := record.Read([]*columns.Layout{s.IfPublished})
			compound.Group(apart, options.MediaDir)
			s.WithheldItems = apart[0].Records
		}
	}
	return sheets, problems
}
