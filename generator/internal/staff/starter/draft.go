package starter

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"vitrine/generator/internal/input/embedded"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/staff/starter/scans"
)

// cellLimit is a little under the most letters that Excel allows in a cell.
const cellLimit = 30_000

// draftColumn is a column that scans can fill. It is the profile's field with that role, or else a new one.
type draftColumn struct {
	label string
	role  profile.Role
	value func(*scans.Row) embedded.Value
}

var draftColumns = []draftColumn{
	{"Identifier", profile.RoleIdentifier, func(r *scans.Row) embedded.Value { return r.Identifier }},
	{"Title", profile.RoleTitle, func(r *scans.Row) embedded.Value { return r.Title }},
	{"Creator", profile.RoleCreator, func(r *scans.Row) embedded.Value { return r.Creator }},
	{"Date", profile.RoleDate, func(r *scans.Row) embedded.Value { return r.Date }},
	{"Description", profile.RoleDescription, func(r *scans.Row) embedded.Value { return r.Caption }},
	{"Subject", profile.RoleSubject, func(r *scans.Row) embedded.Value { return r.Keywords }},
	{"Rights", profile.RoleRights, func(r *scans.Row) embedded.Value { return r.Rights }},
	{"Vitrine Collection", profile.RoleCollection, func(r *scans.Row) embedded.Value { return r.Collection }},
	{"Publish", profile.RolePublish, func(r *scans.Row) embedded.Value { return r.Publish }},
	{"Date Digitized", "", func(r *scans.Row) embedded.Value { return r.Timestamp }},
}

// draftSheet makes the sheet of the rows, and says for each column where its cells came from.
func draftSheet(file string, draft *scans.Draft, items *profile.Profile) (t *template, filled []string) {
	t = &template{file: file, tab: "Items"}
	for _, field := range items.Fields {
		t.columns = append(t.columns, &column{Field: field})
	}
	for _, wanted := range draftColumns {
		cells, sources := make([]string, len(draft.Rows)), map[string]int{}
		for i := range draft.Rows {
			if value := wanted.value(&draft.Rows[i]); value.Text != "" {
				cells[i] = value.Text
				sources[value.Source]++
			}
		}
		if len(sources) > 0 {
			c := t.columnFor(wanted)
			c.cells, filled = cells, append(filled, c.Label+": "+countsBySource(sources))
		}
	}
	t.addFiles(draft.Rows)
	return t, filled
}

func (t *template) columnFor(wanted draftColumn) *column {
	c := t.find(func(c *column) bool {
		return c.Role == wanted.role && (wanted.role != "" || c.Label == wanted.label)
	})
	if c.Field == nil {
		c.Field = &profile.Field{Label: wanted.label, Role: wanted.role}
		if wanted.role == "" {
			c.Help = "When the scanner or camera made the file. If that is the date of the original too, copy it to the date column."
		}
		t.columns = append(t.columns, c)
	}
	return c
}

// separators would split a file's name in two. A build reads them back from these codes.
var separators = strings.NewReplacer(";", "%3B", "|", "%7C")

// addFiles lists each row's files, going on in further columns where one cell cannot hold a book's pages.
func (t *template) addFiles(rows []scans.Row) {
	columns := []*column{t.columnFor(draftColumn{label: "File Name", role: profile.RoleFile})}
	columns[0].cells = make([]string, len(rows))
	for i, row := range rows {
		at := 0
		for _, name := range row.Files {
			if strings.ContainsAny(name, ";|") {
				name = separators.Replace(strings.ReplaceAll(name, "%", "%25"))
			}
			if !strings.Contains(name, "/") && strings.Contains(t.file, "/") {
				name = "./" + name // with an items folder, loose files are found only by a path
			}
			if len(columns[at].cells[i])+len(name) > cellLimit {
				at++
			}
			if at == len(columns) {
				more := *columns[0].Field
				more.Label += " " + strconv.Itoa(at+1)
				columns = append(columns, &column{Field: &more, cells: make([]string, len(rows))})
			}
			columns[at].cells[i] = strings.TrimPrefix(columns[at].cells[i]+"; "+name, "; ")
		}
	}
	t.columns = append(t.columns, columns[1:]...)
}

func countsBySource(counts map[string]int) string {
	sources := slices.SortedFunc(maps.Keys(counts), func(a, b string) int { return cmp.Or(counts[b]-counts[a], strings.Compare(a, b)) })
	for i, source := range sources {
		sources[i] = fmt.Sprintf("%d from %s", counts[source], source)
	}
	return strings.Join(sources, ", ")
}

var (
	exampleTitle       = regexp.MustCompile(`(?m)^title: .*$`)
	exampleDescription = regexp.MustCompile(`(?m)^description: `)
)

// withoutExample makes new settings say nothing that is made up.
func withoutExample(settings []byte, title string) []byte {
	settings = exampleDescription.ReplaceAll(settings, []byte("# $0"))
	if title == "" {
		return settings
	}
	return exampleTitle.ReplaceAllLiteral(settings, []byte("title: "+strconv.Quote(title)))
}
