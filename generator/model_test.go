package generator_test

import (
	"encoding/csv"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// model is a content folder that a test edits at random. A sheet's first row is its header.
type model struct {
	*rand.Rand
	sheets map[string][][]string
	files  map[string]string
	// With traced, each item row's Former Address is its own for good. It shows where the
	// row is published, and has no part in how Vitrine recognises an item.
	traced bool
	rows   int
}

// choices are the values that each column, setting and file may have.
var (
	cellChoices = map[string][]string{
		"Title": {"A mill", "A weir", "a mill", "Über den Kanal", ""}, "Identifier": {"a1", "A1", "a2", "a3", "b1", "b2", "b3", ""},
		"Creator": {"Wren, Ida", "wren, ida", "Reed & Sons", ""}, "Subject": {"Canals", "canals.", "Canals; Mules", ""},
		"Date": {"1907", "1907-05-03", "03/04/1910", "25/04/1910", "1850s", ""}, "Description": {"Boats wait below the lock.", ""},
		"Collection ID": {"c1", "c2", "c3", "C3", ""}, "Institution": {"Ash Library", "Fir Society", "fir society", ""},
		"Relation": {"a1", "b2", ""}, "Shelf": {"Vault", "Attic", ""}, "Publish": {"", "", "", "yes", "no"},
		"Latitude": {"43.1", "44.5", ""}, "Longitude": {"-75.2"}, "File Name": {"one.png", "two.png", "", ""},
		"Access Rights": {"", "", "Restricted"}, "Transcript": {"Dear Ida", ""}, "Parent ID": {"", "", "", "", "a2"},
		"Rights": {"In Copyright", "Ask first.", ""}, "Library Council": {"North Council", "South Council", ""}, "Withdrawal Notice": {""},

		"Institution Name": {"Ash Library", "Elm Museum", "Oak Archive"}, "County": {"Erie", "Madison", ""},
		"Contact Email": {"a@example.org", "b@example.org", ""}, "Address1": {"4 Towpath Lane", ""}, "Proxy Member": {"ash", ""},
		"Private Fields": {"", "Shelf", "Title; Date", "Transcript"}, "Logo": {"", "one.png"},
		"Institution ID": {"ash", "elm", ""}, "Collection Title": {"Views", "Papers", "Quilts"}, "Abstract": {"Boats.", "story.md", ""},
		"Collection Type": {"Yearbooks", "Maps", ""}, "Cover": {"", "two.png"},
	}
	settingChoices = []string{
		"title: Valley", "base_url: " + baseURL, "language: es", `colour: "#1f5c55"`, "footer: Thanks.", "logo: two.png", "facets: [Shelf]",
		"menu: [about, map]", "featured: [c2]", "media: {tiles: true, masters: true}", "exports: {iiif: false, csv: false}",
		"contact_email: hub@example.org", "profile: own",
	}
	fileChoices = map[string][]string{
		"media/one.png": {"red", "blue"}, "media/two.png": {"red", "green"}, "media/a3.png": {"grey"}, "media/b1_001.png": {"x"}, "media/b1_002.png": {"y", "z"},
		"media/one.txt": {"Dear Al", "Dear Bo"}, "story.md": {"Long ago.", "Lately."}, "static/CNAME": {"a.example.org", "b.example.org"},
		"pages/about.md": {"# About\n{{item a3}}", "# Us"}, "pages/index.md": {"Welcome."},
		"theme/templates/parts/fields.html": {"{{range .}}{{.Label}}{{end}}", "{{range .}}{{.Values}}{{end}}"},
		"theme/templates/parts/footer.html": {"<footer>A</footer>", "<footer>B</footer>"},
		"theme/words/en.yaml":               {"item: {about: Facts}", "fields: {Creator: Maker}"}, "theme/assets/custom.css": {"a{color:red}"},
	}
	profileChoices = []string{
		"{label: Shelf, visibility: private}", "{label: Shelf, facet: shelf}", "{label: Shelf, visibility: hidden, export: true}",
		"{label: Creator, visibility: hidden}", "{label: Shelf, role: contributor, dc: contributor, mods: note}",
	}
)

func pick[T any](m *model, choices []T) T { return choices[m.IntN(len(choices))] }

func newModel(seed uint64) *model {
	m := &model{Rand: rand.New(rand.NewPCG(seed, 0)), files: map[string]string{}, sheets: map[string][][]string{}}
	const items = "Identifier,Title,Creator,Subject,Date,Description,Collection ID,Institution,Library Council,Relation,Shelf,Rights,Latitude,Longitude,File Name,Access Rights,Transcript,Parent ID,Publish,Withdrawal Notice"
	for _, name := range []string{"items/a.csv", "items/b.csv"} {
		m.sheets[name] = [][]string{strings.Split(items, ",")}
		for range 6 {
			m.addRow(name)
		}
	}
	for name, header := range map[string]string{
		"institutions.csv": "Institution ID,Institution Name,County,Contact Email,Address1,Proxy Member,Private Fields,Logo,Publish",
		"collections.csv":  "Collection ID,Institution ID,Collection Title,Abstract,Collection Type,Cover,Publish",
	} {
		m.sheets[name] = [][]string{strings.Split(header, ",")}
	}
	for _, row := range [][2]string{{"institutions.csv", "ash"}, {"institutions.csv", "elm"}, {"collections.csv", "c1"}, {"collections.csv", "c2"}} {
		added := m.addRow(row[0])
		added[0], added[len(added)-1] = row[1], ""
	}
	m.files["media/one.png"], m.files["media/two.png"] = "red", "green"
	m.editProfile()
	m.editSettings()
	return m
}

// trace gives each item row its identity.
func (m *model) trace() {
	m.traced = true
	for _, name := range m.itemSheets() {
		for i, row := range m.sheets[name] {
			if m.sheets[name][i] = append(row, traceColumn); i > 0 {
				m.sheets[name][i][len(row)] = m.newIdentity()
			}
		}
	}
}

const traceColumn = "Former Address"

func (m *model) newIdentity() string {
	m.rows++
	return fmt.Sprintf("rows/%d.html", m.rows)
}

func (m *model) itemSheets() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(m.sheets)), func(name string) bool { return !strings.HasPrefix(name, "items/") })
}

func (m *model) addRow(name string) []string {
	var row []string
	for _, column := range m.sheets[name][0] {
		if column == traceColumn {
			row = append(row, m.newIdentity())
		} else {
			row = append(row, pick(m, cellChoices[column]))
		}
	}
	m.sheets[name] = append(m.sheets[name], row)
	return row
}

func (m *model) editSettings() {
	m.files["site.yaml"] = strings.Join(slices.DeleteFunc(slices.Clone(settingChoices), func(string) bool { return m.IntN(2) == 0 }), "\n")
}

func (m *model) editProfile() {
	m.files["profiles/own.yaml"] = "name: own\nextends: dublin-core\nfields:\n  - " + pick(m, profileChoices)
}

// edit makes one change, and says what it was.
func (m *model) edit() string {
	// A copy is deleted before anything else is done, as its error asks.
	for _, name := range m.itemSheets() {
		if strings.Contains(name, "Copy of") {
			delete(m.sheets, name)
			return name + " is removed"
		}
	}
	if m.traced && m.IntN(2) == 0 {
		return m.rearrange()
	}
	name := pick(m, slices.Sorted(maps.Keys(m.sheets)))
	rows := m.sheets[name]
	switch kind := m.IntN(16); {
	case kind < 7 && len(rows) > 1:
		row, column := 1+m.IntN(len(rows)-1), m.IntN(len(rows[0]))
		if rows[0][column] != traceColumn {
			rows[row][column] = pick(m, cellChoices[rows[0][column]])
		}
		return fmt.Sprintf("%s, row %d, %s = %q", name, row+1, rows[0][column], rows[row][column])
	case kind < 8:
		return fmt.Sprint("a new row in ", name, m.addRow(name))
	case kind < 9 && len(rows) > 2:
		row := 1 + m.IntN(len(rows)-1)
		m.sheets[name] = slices.Delete(rows, row, row+1)
		return fmt.Sprintf("%s loses row %d", name, row+1)
	case kind < 10:
		sheets := m.itemSheets()
		if len(sheets) == 1 {
			name = m.newSheetName()
			m.sheets[name] = [][]string{m.sheets[sheets[0]][0]}
			return fmt.Sprint("a new sheet ", name, m.addRow(name))
		}
		delete(m.sheets, sheets[1])
		return sheets[1] + " is removed"
	case kind < 12:
		setting := pick(m, settingChoices)
		if before, after, isSet := strings.Cut(m.files["site.yaml"], setting); isSet {
			m.files["site.yaml"] = before + after
		} else {
			m.files["site.yaml"] += "\n" + setting
		}
		return "the setting " + setting
	case kind < 13:
		m.editProfile()
		return m.files["profiles/own.yaml"]
	}
	name = pick(m, slices.Sorted(maps.Keys(fileChoices)))
	if text := pick(m, fileChoices[name]); m.files[name] != text {
		m.files[name] = text
		return name + " = " + text
	}
	delete(m.files, name)
	return name + " is removed"
}

func (m *model) newSheetName() string {
	names := []string{"items/a.csv", "items/b.csv", "items/views.csv", "items/ash/items.csv", "items/elm/items.csv"}
	return pick(m, slices.DeleteFunc(names, func(name string) bool { return m.sheets[name] != nil }))
}

// rearrange makes one of the changes that move an address or take it away.
func (m *model) rearrange() string {
	name := pick(m, m.itemSheets())
	rows := m.sheets[name]
	row := 1 + m.IntN(len(rows)-1)
	set := func(column string, choices ...string) string {
		value := pick(m, choices)
		rows[row][slices.Index(rows[0], column)] = value
		return fmt.Sprintf("%s, row %d, %s = %q", name, row+1, column, value)
	}
	switch other := pick(m, m.itemSheets()); m.IntN(8) {
	case 0:
		other = m.newSheetName()
		m.sheets[other] = rows
		delete(m.sheets, name)
		return name + " is renamed " + other
	case 1:
		return set("Identifier", "a1", "A.1", "A-1", "a-1", "d4", "d5", "")
	case 2:
		return set("Title", "A mill", "A mill.", "The mill", "A lock", "A wier")
	case 3:
		return set("Collection ID", cellChoices["Collection ID"]...)
	case 4:
		if other != name && len(rows) > 2 {
			m.sheets[other] = append(m.sheets[other], rows[row])
			m.sheets[name] = slices.Delete(rows, row, row+1)
			return fmt.Sprintf("%s, row %d moves to %s", name, row+1, other)
		}
	case 5:
		other = path.Dir(name) + "/Copy of " + path.Base(name)
		m.sheets[other] = nil
		for _, row := range rows {
			m.sheets[other] = append(m.sheets[other], slices.Clone(row))
		}
		return name + " is copied"
	case 6:
		return set("Withdrawal Notice", "Withdrawn.", "Returned to its donor.", "")
	}
	return set("Publish", "no", "no", "")
}

// save writes only the files that differ from those saved last, as a user would.
func (m *model) save(t *testing.T, dir string, last map[string]string) map[string]string {
	files := maps.Clone(m.files)
	for name, rows := range m.sheets {
		var text strings.Builder
		must(t, csv.NewWriter(&text).WriteAll(rows))
		files[name] = text.String()
	}
	for name, text := range files {
		if was, found := last[name]; !found || was != text {
			writeFile(t, filepath.Join(dir, name), []byte(text))
		}
	}
	for name := range last {
		if _, kept := files[name]; !kept {
			must(t, os.Remove(filepath.Join(dir, name)))
		}
	}
	return files
}
