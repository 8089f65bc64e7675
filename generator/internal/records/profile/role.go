package profile

import (
	"reflect"
	"slices"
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

	RoleContentWarning   Role = "content-warning"
	RoleWithdrawalNotice Role = "withdrawal-notice"
	RoleFormerIdentifier Role = "former-identifier"
	RoleFormerAddress    Role = "former-address"
)

// The roles that are used only while sheets are read.
const (
	RoleNameRole    Role = "name-role"   // relator terms for the names beside it
	RoleForename    Role = "forename"    // joins the surname beside it
	RoleEndDate     Role = "end-date"    // closes the date to its left
	RoleApproximate Role = "approximate" // yes if the date is a guess
	RoleSequence    Role = "sequence"    // a page's place in its item
	RoleLevel       Role = "level"       // a collection or a series has items below it, and not pages
	RoleDepth       Role = "depth"       // 1 for a row at the top, 2 for one within it
	RoleWithhold    Role = "withhold"    // yes keeps the row off the site
	RoleStoredPage  Role = "stored-page" // the item's address on the server that the sheet came from
	RoleStoredFile  Role = "stored-file" // its file's name there
)

// Roles names all the roles.
func Roles() []string { return slices.Clip(choices[reflect.TypeFor[Role]()]) }
