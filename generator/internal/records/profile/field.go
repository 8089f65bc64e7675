package profile

import "strings"

// Field is all that a profile knows about one column.
type Field struct {
	Label         string     `yaml:"label"`
	Spellings     []string   `yaml:"spellings"` // other headers that mean this field
	Help          string     `yaml:"help"`
	Example       string     `yaml:"example"`
	NotInTemplate bool       `yaml:"not_in_template"` // it is read, but left out of a new sheet
	Role          Role       `yaml:"role"`
	Obligation    Obligation `yaml:"obligation"`
	Repeats       bool       `yaml:"repeats"`
	Form          Form       `yaml:"form"`
	Terms         []string   `yaml:"terms"` // the closed list, where there is one
	Visibility    Visibility `yaml:"visibility"`

	// Search and Export are set when the profile is loaded: a shown field
	// has both unless the profile says no, a hidden one only where it says yes.
	Search bool `yaml:"search"`
	Export bool `yaml:"export"`

	// Facet names the facet that the values feed, and its key in a search's
	// address: creator, subject, location, type, format, language, rights, or a
	// slug of the profile's own, which is then shown under the field's label.
	Facet string `yaml:"facet"`

	// DC is one of Dublin Core's 15 elements, in lower case, or empty for none.
	DC string `yaml:"dc"`
	// DCQualifier narrows DC in qualified Dublin Core, as "ispartof" does "relation".
	DCQualifier string `yaml:"dc_qualifier"`
	// MODS is a path below the mods element, with attributes in brackets:
	// "subject[authority=lcsh]/topic", "name[type=personal]", "originInfo/dateCreated",
	// "relatedItem[type=host]/titleInfo/title", "accessCondition[type=use and reproduction]".
	MODS string `yaml:"mods"`
	// Relator is the role of a name that states none of its own, such as "Creator".
	Relator string `yaml:"relator"`

	// Cited is set on the column whose value citations give as the item's collection.
	Cited bool `yaml:"cited"`

	// Element is the name by which the catalog asks for a column of the institutions or collections sheet.
	// Only the built-in files give it.
	Element string `yaml:"-"`
	// DerivedFrom lists the labels of the fields that an empty cell is worked out
	// from. Whoever makes one of those private must drop this field too.
	DerivedFrom []string `yaml:"-"`

	Matching `yaml:",inline"`
	Reading  `yaml:",inline"`
	Checking `yaml:",inline"`

	// Base is the label of the profile's field that this one is, or is like.
	Base      string
	UnfitRole Role // the role that its header suggests, but that its values do not suit
	// HasPosition is set when settings give the field its place on a page.
	HasPosition            bool
	Key                    string // of Base, as celltext.Key makes it
	line                   int
	saysSearch, saysExport bool
	CopyOf                 *Field // set where only some of a column's cells have this role
	TermList               *TermList
	Rules                  []*Rule
}

// MeantAs reports whether the field has the role, or would have it if its values were of the right kind.
func (f *Field) MeantAs(role Role) bool { return f.Role == role || f.UnfitRole == role }

// Matching says which columns are a field's, beyond its label and spellings.
type Matching struct {
	// Like lists headers that behave as this field but keep their own labels.
	// A star stands for any words, and "Subject.*" for anything after the dot.
	Like []string `yaml:"like"`
	// Prefer puts the field before others with its role.
	Prefer bool `yaml:"prefer"`
	// IfItFits takes a column only if its values suit the role.
	IfItFits bool `yaml:"if_it_fits"`
	// Before takes a column only if it is spelled exactly so, or stands just before this field's.
	Before string `yaml:"before"`
}

// Reading says how a field's cells are understood.
type Reading struct {
	Separators    []string    `yaml:"separators"` // besides the profile's
	Whole         bool        `yaml:"whole"`      // it repeats by columns, and a cell is never split
	MonthFirst    bool        `yaml:"month_first"`
	Address       string      `yaml:"address"`        // the value goes in place of {}
	Compound      bool        `yaml:"compound"`       // rows that share the value are one item
	Within        []string    `yaml:"within"`         // fields in which the rows of one compound item do not differ
	RoleDecides   bool        `yaml:"role_decides"`   // a creator whose role is not a maker's is a contributor
	ListsYears    bool        `yaml:"lists_years"`    // 1934-1936 is read as 1934; 1935; 1936
	WithExtension bool        `yaml:"with_extension"` // a media type may end in a slash and the file's extension
	OnlyInPages   bool        `yaml:"only_in_pages"`  // a row without it, above rows titled as pages, is their item
	WithholdEmpty bool        `yaml:"withhold_empty"`
	Restricts     Restriction `yaml:"restricts"`
	Derive        Derivation  `yaml:"derive"`
}

// Restriction has the phrases that say whether an item's files may be seen.
// Where Open has any, a cell that matches neither list is taken as closed.
type Restriction struct {
	Closed []string `yaml:"closed"`
	Open   []string `yaml:"open"`
	Except []string `yaml:"except"` // open, though they contain a closed phrase
}

// Derivation says how an empty cell is worked out, in one of three ways.
type Derivation struct {
	YearsOf string `yaml:"years_of"` // a date field
	Circa   int    `yaml:"circa"`    // years on each side of an approximate date
	Most    int    `yaml:"most"`     // the longest range that is listed year by year

	GroupOf string `yaml:"group_of"` // a field whose terms are in groups

	Template string            `yaml:"template"` // with labels in braces
	Wording  map[string]string `yaml:"wording"`  // values that the template words differently
}

// Checking holds the rules about a field that need no pattern.
type Checking struct {
	When       Condition         `yaml:"when"`   // the obligation holds only then
	Unless     []string          `yaml:"unless"` // fields that will do instead
	Most       int               `yaml:"most"`
	Sentences  int               `yaml:"sentences"`
	Paragraphs int               `yaml:"paragraphs"`
	Exact      bool              `yaml:"exact"`     // a rights statement has no other words beside it
	Ascending  bool              `yaml:"ascending"` // from each page of an item to the next
	Unique     Scope             `yaml:"unique"`
	Aliases    map[string]string `yaml:"aliases"` // accepted spellings of terms
	TermsBy    Groups            `yaml:"terms_by"`
	Vocabulary Vocabulary        `yaml:"vocabulary"`
	AgreesWith string            `yaml:"agrees_with"` // a date field, or for a media type the file field
	StartsWith string            `yaml:"starts_with"` // a field whose value begins each of this one's
	Retired    string            `yaml:"retired"`     // what to do instead
	Anonymous  []string          `yaml:"anonymous"`   // holders that need no row in the institutions sheet
	Harvested  bool              `yaml:"harvested"`
}

// Condition holds when Field has one of the values, or any value if none is listed.
type Condition struct {
	Field string   `yaml:"field"`
	Is    []string `yaml:"is"`
}

// Groups lists terms under the values of another field that they go with.
type Groups struct {
	Field  string              `yaml:"field"`
	Groups map[string][]string `yaml:"groups"`
}

// Scope is where a value must be unique.
type Scope string

const (
	inCollection Scope = "collection"
	InSite       Scope = "site"
)

// Vocabulary names a standard list that the program knows.
type Vocabulary string

const (
	ISO6392          Vocabulary = "iso639-2"
	ISO6393          Vocabulary = "iso639-3"
	LanguageNames    Vocabulary = "language-names"
	MediaTypes       Vocabulary = "media-types"
	MARCRelators     Vocabulary = "marc-relators"
	RightsStatements Vocabulary = "rights-statements"
)

// Visibility says where a field's values may appear.
type Visibility string

// The visibilities.
const (
	Shown   Visibility = "shown"
	Hidden  Visibility = "hidden"  // on no page; searched and exported where the field says so
	Private Visibility = "private" // in no output file
)

// Obligation says whether an empty cell is an error, a warning or neither.
type Obligation string

// The obligations.
const (
	Optional    Obligation = ""
	Recommended Obligation = "recommended"
	Required    Obligation = "required"
)

// Form is the shape of a field's values. The empty form is a line of text.
type Form string

// The forms that later steps treat specially.
const (
	FormProse    Form = "prose"    // paragraphs, with line breaks kept
	FormMarkdown Form = "markdown" // Markdown, or the name of a .md file
	FormName     Form = "name"
	FormDate     Form = "date"
	FormLanguage Form = "language"
	FormRights   Form = "rights"
	FormLink     Form = "link" // an address, or "name: address"
)

// sources lists the labels that the derivation reads.
func (d Derivation) sources() []string {
	var labels []string
	for _, label := range []string{d.YearsOf, d.GroupOf} {
		if label != "" {
			labels = append(labels, label)
		}
	}
	for _, part := range strings.Split(d.Template, "{")[1:] {
		label, _, _ := strings.Cut(part, "}")
		labels = append(labels, label)
	}
	return labels
}

// IsShown reports whether the field's values appear on pages.
func (f *Field) IsShown() bool { return f.Visibility == Shown }
