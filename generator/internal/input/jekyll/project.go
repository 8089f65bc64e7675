package jekyll

import (
	"cmp"
	"html"
	"regexp"
	"slices"
	"strings"

	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/values/celltext"
)

// Project is what a site's settings say of its items.
type Project struct {
	*Site
	Profile string // the name of Vitrine's profile for its sheets
	Sheets  []Sheet
	Media   []string // folders
	// Problems are those of the settings. With a fatal one there are no sheets.
	Problems []problem.Problem
}

// Sheet is one file of items, and what the site did with its columns.
type Sheet struct {
	File string
	// Shown has the fields of an item's page, in order, and ListedIn names the file that lists them.
	Shown    []Field
	ListedIn string
	// Jobs has the columns that do more than stand on a page, by their headers in small letters.
	Jobs map[string]Job
	// Added are columns for what the site said in its settings, or by its files' names.
	Added []Added
}

// Field is a column on an item's page.
type Field struct {
	Name, Label, Separator string
}

// Job is a column's role, if the profile would not know it, and its visibility when no page lists it.
type Job struct {
	Role, Visibility string
	Exported         bool
}

// The jobs that both systems have.
var (
	// Identifier was in the item's address, and Title at the head of its page.
	Identifier = Job{Role: "identifier", Visibility: "hidden"}
	Title      = Job{Role: "title", Visibility: "shown"}
	// Known is left to the profile, as the name of a file is.
	Known = Job{}
	// Unused meant something only to the old system, so nobody need hear that it is left off.
	Unused = Job{Role: "plain", Visibility: "private"}
)

// Added is a column that is worked out for each row, from its cells by their headers.
type Added struct {
	Header, Role string
	Cell         func(row func(header string) string) string
}

// AddViews gives the date and the coordinates their jobs, if the site had a timeline or a map.
func (s *Sheet) AddViews(date string, hasTimeline, hasMap bool) {
	if hasTimeline {
		s.Jobs[date] = Job{Role: "date", Visibility: "hidden"}
	}
	if hasMap {
		for _, name := range []string{"latitude", "longitude"} {
			s.Jobs[name] = Job{Role: name, Visibility: "hidden", Exported: true}
		}
	}
}

// InCollection puts every row in one collection, which would otherwise be named after the file.
func InCollection(title string) Added {
	return Added{"Vitrine Collection", "collection", func(func(string) string) string { return title }}
}

// FormerAddress gives each row that had a page its address, from the top of the site.
func FormerAddress(address func(row func(string) string) string) Added {
	return Added{Header: "Former Address", Cell: address}
}

var tag = regexp.MustCompile(`</?[a-zA-Z][^<>]*>`)

// Plain is a title or label without its HTML.
func Plain(text string) string {
	return strings.Join(strings.Fields(html.UnescapeString(tag.ReplaceAllString(text, " "))), " ")
}

// Title is the site's title, or "".
func (s *Site) Title() string { return Plain(s.Config.Text("title")) }

// Describe fills in the settings that site.yaml leaves unsaid.
func (p *Project) Describe(own *settings.Settings) {
	own.Title = cmp.Or(own.Title, p.Title())
	own.Description = cmp.Or(own.Description, Plain(p.Config.Text("description")), Plain(p.Config.Text("tagline")))
	own.Profile = cmp.Or(own.Profile, p.Profile)
}

// Apply adds to the project's tables what its settings say of each row, and to own what they say of each column.
func (p *Project) Apply(tables []sheet.Table, own *settings.Settings) (problems []problem.Problem) {
	for i := range tables {
		table := &tables[i]
		if at := slices.IndexFunc(p.Sheets, func(s Sheet) bool { return s.File == table.File }); at >= 0 {
			s := &p.Sheets[at]
			columns, leftOff := s.columns(table)
			s.addColumns(table, columns)
			const namesInMessage = 8 // a report cuts a longer one short
			for names := range slices.Chunk(addToSettings(columns, leftOff, own, table), namesInMessage) {
				problems = append(problems, s.leftOff(names))
			}
		}
	}
	return problems
}

// addColumns leaves alone a column that the sheet has of its own, under the same header.
func (s *Sheet) addColumns(table *sheet.Table, columns map[string]settings.Column) {
	index := map[string]int{}
	for i, header := range table.Header {
		index[strings.ToLower(header)] = i + 1
	}
	for _, added := range s.Added {
		if slices.ContainsFunc(table.Header, func(header string) bool { return celltext.Key(header) == celltext.Key(added.Header) }) {
			continue
		}
		filled := false
		for i := range table.Rows {
			row := &table.Rows[i]
			if text := added.Cell(func(header string) string { return grid.Cell(row.Cells, index[strings.ToLower(header)]) }); text != "" {
				row.Cells, filled = grid.SetCell(slices.Clip(row.Cells), len(table.Header)+1, text), true
			}
		}
		if filled {
			table.Header = append(slices.Clip(table.Header), added.Header)
			columns[added.Header] = settings.Column{Role: added.Role, Visibility: "hidden", Reason: "Vitrine adds it, from the project's settings."}
		}
	}
}
