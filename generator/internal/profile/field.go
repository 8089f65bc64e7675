package profile

// Field is all that a profile knows about one column.
type Field struct {
	Label      string     `yaml:"label"`
	Spellings  []string   `yaml:"spellings"` // other headers that mean this field
	Help       string     `yaml:"help"`
	Example    string     `yaml:"example"`
	Role       Role       `yaml:"role"`
	Obligation Obligation `yaml:"obligation"`
	Repeats    bool       `yaml:"repeats"`
	Form       Form       `yaml:"form"`
	Terms      []string   `yaml:"terms"` // the closed list, where there is one
	Visibility Visibility `yaml:"visibility"`

	// Search and Export are settled when the profile is loaded: a shown field
	// has both unless the profile says no, a hidden one only where it says yes.
	Search bool `yaml:"search"`
	Export bool `yaml:"export"`

	// Facet names the facet that the values feed, and its key in a search's
	// address: creator, subject, location, type, format, language, rights, or a
	// slug of the profile's own, which is then shown under the field's label.
	Facet string `yaml:"facet"`

	// DC is one of Dublin Core's 15 elements, in lower case, or empty for none.
	DC string `yaml:"dc"`
	// MODS is a path below the mods element, with attributes in brackets:
	// "subject[authority=lcsh]/topic", "name[type=personal]", "originInfo/dateCreated",
	// "relatedItem[type=host]/titleInfo/title", "accessCondition[type=use and reproduction]".
	MODS string `yaml:"mods"`
	// Relator is the role of a name that states none of its own, such as "Creator".
	Relator string `yaml:"relator"`
}

// Visibility says where a field's values may appear.
type Visibility string

// The visibilities.
const (
	Shown   Visibility = "shown"
	Hidden  Visibility = "hidden"  // on no page; searched and exported where the field says so
	Private Visibility = "private" // in no output file
)

// Obligation says what an empty cell weighs.
type Obligation string

// The obligations.
const (
	Optional    Obligation = ""
	Recommended Obligation = "recommended"
	Required    Obligation = "required"
)

// Role is what the program does with a field, beyond showing it. Several fields
// may share a role; where one value is needed, the record's first is taken.
type Role string

// The roles.
const (
	RoleTitle        Role = "title"
	RoleIdentifier   Role = "identifier"
	RoleParent       Role = "parent"
	RoleDescription  Role = "description"
	RoleCreator      Role = "creator"
	RoleContributor  Role = "contributor"
	RolePublisher    Role = "publisher"
	RoleSubject      Role = "subject"
	RoleLocation     Role = "location"
	RoleDate         Role = "date"         // the date that is shown
	RoleMachineDate  Role = "machine-date" // wins over RoleDate for sorting and browsing
	RoleType         Role = "type"
	RoleFormat       Role = "format" // the physical format or genre
	RoleMediaType    Role = "media-type"
	RoleLanguage     Role = "language"
	RoleRights       Role = "rights"
	RoleCitation     Role = "citation" // the holder's preferred citation
	RoleContact      Role = "contact"
	RoleRelation     Role = "relation" // identifiers of other items, linked both ways
	RoleTranscript   Role = "transcript"
	RoleAltText      Role = "alt-text"
	RoleFile         Role = "file"    // a file's name or path, or an address
	RolePreview      Role = "preview" // a ready-made picture of the file; the largest first
	RoleLatitude     Role = "latitude"
	RoleLongitude    Role = "longitude"
	RoleCoordinates  Role = "coordinates" // both in one cell
	RolePublish      Role = "publish"
	RoleCollectionID Role = "collection-id"
	RoleCollection   Role = "collection" // the digital collection's name
	RoleAbstract     Role = "collection-abstract"
	RoleInstitution  Role = "institution"
	RoleCouncil      Role = "council"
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
