// Package settings reads site.yaml.
package settings

import (
	"bytes"
	"cmp"
	_ "embed"
	"slices"
	"strings"
)

// File is the name of the settings file in a content folder.
const File = "site.yaml"

// Settings is what site.yaml can say. Every key is optional.
type Settings struct {
	Title        string            `yaml:"title"`
	Description  string            `yaml:"description"`
	BaseURL      string            `yaml:"base_url"` // ends in "/" once loaded
	Publish      string            `yaml:"publish"`
	Host         string            `yaml:"host"`
	Language     string            `yaml:"language"`
	Profile      string            `yaml:"profile"`
	ContactEmail string            `yaml:"contact_email"`
	OAIGateway   string            `yaml:"oai_gateway"`
	Logo         string            `yaml:"logo"`
	Colour       string            `yaml:"colour"`
	Footer       string            `yaml:"footer"`
	Menu         []MenuItem        `yaml:"menu"`
	Featured     []string          `yaml:"featured"`
	Facets       []string          `yaml:"facets"`
	Synonyms     [][]string        `yaml:"synonyms"`
	Columns      map[string]Column `yaml:"columns"` // by header
	Sheets       map[string]Sheet  `yaml:"sheets"`  // by the name of a file or tab
	Hub          string            `yaml:"hub"`
	Map          Map               `yaml:"map"`
	Media        Media             `yaml:"media"`
	Exports      Exports           `yaml:"exports"`
	DSpace       DSpace            `yaml:"dspace"`

	// Enclosing is the settings of the content folder that a single sheet lies in. Only those of ForOneSheet hold.
	Enclosing *Settings
	// Nearby is what the settings folders of single sheets keep back.
	Nearby []Nearby

	file  string
	lines map[string]int
}

// Nearby is the settings folder of a single sheet, seen from a build that does not take its settings from there.
type Nearby struct {
	Dir      string // on disk, where it and its sheet lie
	Name     string // of the folder
	Stem     string // the sheet's name, without its ending
	Settings *Settings
}

// MenuItem is one entry of the menu. In site.yaml a bare name stands for its Link.
type MenuItem struct {
	Label string `yaml:"label"`
	Link  string `yaml:"link"`
}

// Column is the owner's word on a column. In site.yaml one bare word stands for its Visibility, or else its Role.
// Both are in small letters.
type Column struct {
	Role       string `yaml:"role"`
	Visibility string `yaml:"visibility"`
	Label      string `yaml:"label"`
	Separator  string `yaml:"separator"`

	// Only another system's settings give the next two.

	// Position puts the field, counting from 1, before those that have none.
	Position int
	// Exported puts a hidden field in the data files, and hidden coordinates on the map.
	Exported bool

	// Reason says why, where it is not the owner who says so.
	Reason string
}

// Or fills in what the column leaves unsaid from another.
func (c Column) Or(other Column) Column {
	return Column{
		Role: cmp.Or(c.Role, other.Role), Visibility: cmp.Or(c.Visibility, other.Visibility), Label: cmp.Or(c.Label, other.Label),
		Separator: cmp.Or(c.Separator, other.Separator), Position: cmp.Or(c.Position, other.Position), Exported: c.Exported || other.Exported,
		Reason: cmp.Or(c.Reason, other.Reason),
	}
}

// Sheet is what site.yaml says of one sheet. It wins over what it says of all.
type Sheet struct {
	Columns map[string]Column `yaml:"columns"`
}

// Visibilities are the words for where a column's values may appear.
var Visibilities = []string{"shown", "hidden", "private"}

// ColumnAs reads the one word that may stand for a Column.
func ColumnAs(word string) Column {
	if word = strings.ToLower(word); slices.Contains(Visibilities, word) {
		return Column{Visibility: word}
	}
	return Column{Role: word}
}

// Map says where the map's background comes from.
type Map struct {
	Tiles       string `yaml:"tiles"`
	Attribution string `yaml:"attribution"`
}

// Media says what the site offers of its scans.
type Media struct {
	Tiles     bool `yaml:"tiles"`
	Masters   bool `yaml:"masters"`
	Downloads bool `yaml:"downloads"`
	OCR       bool `yaml:"ocr"`
}

// DSpace says what the owner's repository needs in dspace.csv.
type DSpace struct {
	Collections map[string]string `yaml:"collections"`  // handles, by a collection's ID or title
	AddedFields []string          `yaml:"added_fields"` // those that its registry has beyond the default one
}

// Exports turns data files on and off.
type Exports struct {
	MODS    bool `yaml:"mods"`
	OAI     bool `yaml:"oai"`
	EAD     bool `yaml:"ead"`
	CSV     bool `yaml:"csv"`
	GeoJSON bool `yaml:"geojson"`
	IIIF    bool `yaml:"iiif"`
	Sitemap bool `yaml:"sitemap"`
	Robots  bool `yaml:"robots"`
	DSpace  bool `yaml:"dspace"`
}

// Default is the settings of a site that has no site.yaml.
func Default() *Settings {
	return &Settings{
		Language: "en",
		Map: Map{
			Tiles:       "https://tile.openstreetmap.org/{z}/{x}/{y}.png",
			Attribution: "© [OpenStreetMap](https://www.openstreetmap.org/copyright) contributors",
		},
		Media:   Media{Downloads: true},
		Exports: Exports{MODS: true, OAI: true, EAD: true, CSV: true, GeoJSON: true, IIIF: true, Sitemap: true, Robots: true},
		file:    File,
		lines:   map[string]int{},
	}
}

//go:embed starter.yaml
var starter []byte

// Starter is a site.yaml for a new site, which explains every key. With no
// profile's name, it leaves each sheet's profile to be detected.
func Starter(profileName string) []byte {
	if profileName == "" {
		return bytes.Replace(starter, []byte("profile: PROFILE"), []byte("# profile: its-name"), 1)
	}
	return bytes.Replace(starter, []byte("PROFILE"), []byte(profileName), 1)
}

// ForOneSheet keeps only what holds for a sheet that is built apart from its folder: how sheets are read.
func (s *Settings) ForOneSheet() *Settings {
	kept := Default()
	kept.Profile, kept.Columns, kept.Sheets, kept.Hub, kept.lines = s.Profile, s.Columns, s.Sheets, s.Hub, s.lines
	return kept
}
