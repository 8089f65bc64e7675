// Package catalog joins records into institutions, collections and items, and
// harvests what their pages say about them. A catalog is read-only once built.
// It is made from public records alone, which keeps private values out of every output.
package catalog

import (
	"sync"

	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/dates"
)

// Catalog is everything that the site may publish. Its URLs are relative to the
// site's root, and need no escaping.
type Catalog struct {
	Institutions []*Institution // by name
	Collections  []*Collection  // by title
	Items        []*Item        // each once: collection by collection, each in its own order
	Facets       []*Facet       // those that have terms, in the order shown

	// Compare orders names as the site's language does. It is for one goroutine at a time.
	Compare func(a, b string) int

	Wording dates.Wording // of dates on pages and cards

	facetOf  map[*profile.Field]*Facet
	byID     map[string][]*Item
	indexIDs sync.Once
}

// Institution holds collections. Narrative fields are Markdown.
type Institution struct {
	ID, Slug, URL, Name string

	ParentOrganization, Department              string
	ContactPerson, ContactPhone, ContactEmail   string
	Address1, Address2, City, State, Zip        string
	County, Phone, Fax, Website, About, Council string

	Proxy       *Institution // the council member through which it contributes, or nil
	Logo, Cover string       // names of pictures in the media folder
	Collections []*Collection
	Items       int // how many it holds
	Place       problem.Place
}

// Collection is a set of items. Narrative fields are Markdown.
type Collection struct {
	ID, Slug, URL, Title string
	Institution          *Institution // nil when nothing names one
	Items                []*Item      // in its Order; see also Own
	Order                Order

	Abstract, HistoricalContext, ScopeAndContent string
	Publisher, SourceScopeAndContent             string
	FindingAidURL, MetadataAuthor                string
	SchoolName, SchoolCity                       string
	Topics, Types, YearbookTitles, Councils      []string
	Logo, Cover                                  string // names of pictures in the media folder

	DatesOfOriginal               string  // as supplied, else the span of the items
	FirstYear, LastYear           int     // of the items; 0 when none is dated
	TimePeriods                   []Count // decades in order, gaps kept
	Creators, Subjects, Locations []Count // most named first

	// Name is what its address is made from: its ID, or else its title as it was typed.
	Name string
	// MemberSlug is its slug wherever another member has a collection of the same name. It may be empty.
	MemberSlug string
	Place      problem.Place

	borrows     bool // some of Items have their address in another collection
	undescribed bool
	folder      string // the member's folder that an undescribed collection's sheets lie in
	namesake    bool   // another collection has its Name
}

// Entry is the public part of one row: an item's own, or a page's.
type Entry struct {
	ID    string         // as typed; empty when there is none or it is private
	Title string         // never empty for an item; may be empty for a page
	Cells metadata.Cells // shown and hidden fields

	TitleLanguage metadata.Language

	Date     dates.Date
	DateText string    // the shown date, as typed
	Position *Position // nil without valid, shown coordinates

	// Files and Previews say where to find the entry's media: names, paths or
	// addresses, in order. Names and paths are for finding files, never for output.
	Files, Previews []FileRef
	// RestrictedFiles is as in privacy.Record.
	RestrictedFiles []FileRef
	// Restricted is set when the entry's media and transcript stay off the site.
	Restricted bool
	// PrivateTranscript is set when a transcript stays off the site, even one that lies in a file.
	PrivateTranscript bool

	Profile *profile.Profile
	Place   problem.Place
	Folder  string // on disk, of the entry's sheet

	sheet *privacy.Sheet
}

// FileRef is a cell's mention of a file.
type FileRef = privacy.FileRef

// Position is a point on the earth, in decimal degrees.
type Position struct {
	Latitude, Longitude float64
}

// Item is one thing in a collection, with its own page.
type Item struct {
	Entry
	Index          int // in Catalog.Items
	Slug, URL      string
	Untitled       bool          // Title is made up, because the row has none
	Collection     *Collection   // where its address is
	AlsoIn         []*Collection // the others that list it
	Holder         *Institution  // the one that its row names, or else the collection's owner; may be nil
	Pages          []*Entry      // a compound item's rows
	Terms          []*Term       // its values in every facet, its pages' included, each once
	Broader        []*Term       // the other headings that those are subdivisions of
	Related        []*Item
	Group          *Item   // the series or the like that it is a member of, or nil
	Members        []*Item // of a group, in the order of their rows, unless its collection chooses one
	Previous, Next *Item   // in its group, or else in its collection; may be nil
	Level          string  // as in privacy.Record
	// RelatedByPage has those of Related that a cell names by the identifier of one of their pages, by the cell's text.
	RelatedByPage map[string]*Item
	// FileOwner, WithheldPages, EmbargoEnded and Reveals are as in privacy.Record.
	FileOwner     *privacy.FileOwner
	WithheldPages []privacy.WithheldPage
	EmbargoEnded  bool
	Reveals       func(slug string) bool

	// Digest changes whenever the item's ID, title, cells or pages do.
	Digest [16]byte
}

// The names of the facets that every site may have. Each is also the facet's key
// in a search's address.
const (
	FacetInstitution = "institution"
	FacetCollection  = "collection"
	FacetDecade      = "decade"
	FacetCreator     = "creator"
	FacetSubject     = "subject"
	FacetLocation    = "location"
	FacetType        = "type"
	FacetFormat      = "format"
	FacetLanguage    = "language"
	FacetRights      = "rights"
)

// Facet is one way to narrow a search.
type Facet struct {
	Name  string
	Label string  // empty for the facets named above, whose labels are the theme's words
	Terms []*Term // decades in order of time; others in alphabetical order

	bySpelling map[string]*spellingUse
}

// Term is one value of a facet, with its other spellings merged in.
type Term struct {
	Facet *Facet
	Index int    // in Facet.Terms
	Label string // the most used spelling
	Value string // in a search's address: a slug for an institution or collection, "-50s" for a decade BC, else Label
	Items int    // how many items in the catalog have it, or a subdivision of it

	Decade int // its first year, in the decade facet
}

// Count is how many of a collection's items have a term.
type Count struct {
	Term  *Term
	Items int
}
