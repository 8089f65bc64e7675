package privacy

import (
	"hash/maphash"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
)

// Public is all that the later stages may know.
type Public struct {
	Sheets       []*Sheet  // of items
	Institutions []*Record // in order of identifier and name
	Collections  []*Record // likewise
	Items        []*Record // in the order of their sheets

	// HeldFiles lists the rows whose files the site does not show, so that no other row can take one.
	HeldFiles []RowFiles
	// Withheld stands for the withheld items, so that one which was published before is not taken for lost.
	Withheld []Fingerprint
	// InWithheldSheets does so for the sheets that a name withholds. These are apart, because such a sheet
	// may be the staff's copy of a published one, and must not keep its items from being known again.
	InWithheldSheets []Fingerprint
	// Withdrawals are the withheld items that have a notice.
	Withdrawals []Withdrawal

	withheldSlugs map[string]bool
}

// Reveals reports whether a slug would name a withheld institution or collection.
func (p *Public) Reveals(slug string) bool { return p.withheldSlugs[slug] }

// Sheet is the fields of a sheet, without its values.
type Sheet struct {
	*metadata.Schema
	// Name is the title of the collection of those rows that name none.
	Name string
}

// Record is the public part of one row.
type Record struct {
	Sheet *Sheet
	Row   int
	Cells metadata.Cells // shown and hidden ones
	Pages []*Record
	// Group is the series or the like that an item is a member of, or nil.
	Group *Record
	// Level is the name in words.yaml of an item's level of description, or "".
	Level string

	// Memberships are the collections that an item is in: at least one, and its address is in the first.
	Memberships []Membership
	// Institution is the institutions sheet's row that this row leads to, or nil.
	// A collection's is its owner, and an institution's is its proxy.
	Institution *Record

	// Files and Previews say where the row's media is. A name among them may be
	// private: it is for finding the file, and never for output.
	Files, Previews []FileRef
	// FileOwner is set for an item. Like those names, it only finds files.
	FileOwner *FileOwner
	// Restricted is set when the row's media and transcript stay off the site.
	Restricted bool
	// RestrictedFiles are a restricted row's Files. They are only counted, so that later pages keep their numbers.
	RestrictedFiles []FileRef
	// EmbargoEnded is set when the row had an embargo, and is no longer restricted.
	EmbargoEnded bool
	// PrivateTranscript is set when a transcript stays off the site, even one that lies in a file.
	PrivateTranscript bool
	// WithheldPages are the item's pages that are not among Pages.
	WithheldPages []WithheldPage

	// Reveals reports whether a slug that the item once had would give away a value that is now private.
	// It is nil where the row has no such value.
	Reveals func(slug string) bool
}

// Membership is what an item's row says of one collection that it is in.
type Membership struct {
	Collection *Record // its row in the collections sheet, or nil
	ID, Name   string  // as the item's row has them; either may be empty
}

// Place is where the row stands, at the column of field if that is not nil.
func (r *Record) Place(field *profile.Field) problem.Place { return r.Sheet.PlaceOf(r.Row, field) }

// FileRef is a cell's mention of a file.
type FileRef struct {
	Name  string
	Place problem.Place
}

// RowFiles is what one row calls its files. None of it is for output.
type RowFiles struct {
	ID    string
	Names []string
	Owner FileOwner
	// Held is set for a withheld or restricted row. Any other is in a sheet that is left out because one is read alone.
	Held bool
}

// FileOwner says whose a row is, by the names that a folder of its files may have.
type FileOwner struct {
	Sheet, Tab                 string // Sheet is a path on disk
	CollectionID, Collection   string
	InstitutionID, Institution string
}

// WithheldPage is what media needs to leave a withheld page's numbers unused. None of it is for output.
type WithheldPage struct {
	Before int // the position in Pages at which it would stand
	ID     string
	Files  []FileRef
}

// Fingerprint lets an identifier and a title be recognised, but not read. It is for comparing, and never for output.
type Fingerprint struct {
	ID, Title uint64 // 0 for none
}

var fingerprintSeed = maphash.MakeSeed()

// FingerprintOf ignores letter case and spacing. It holds only within one run of the program.
func FingerprintOf(id, title string) Fingerprint {
	sum := func(text string) uint64 {
		if text == "" {
			return 0
		}
		return maphash.String(fingerprintSeed, celltext.Fold(text))
	}
	return Fingerprint{sum(id), sum(title)}
}

// Withdrawal is a withheld item's notice, and no more of the item than makes its address.
type Withdrawal struct {
	Notice string
	Name   string // its identifier, or else its title
	Fingerprint
	// Collection is its published row in the collections sheet. Without one,
	// CollectionName is what the collection's address would be made from.
	Collection     *Record
	CollectionName string
	Place          problem.Place
	// Reveals is as in Record.
	Reveals func(slug string) bool
}
