package generator_test

import (
	"encoding/csv"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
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
		"Rights": {"In Copyright", "Ask first.", ""}, "Library Council": {"North Council", "South Council", ""},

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
	const items = "Identifier,Title,Creator,Subject,Date,Description,Collection ID,Institution,Library Council,Relation,Shelf,Rights,Latitude,Longitude,File Name,Access Rights,Transcript,Parent ID,Publish"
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

func (m *model) addRow(name string) []string {
	var row []string
	for _, column := range m.sheets[name][0] {
		row = append(row, pick(m, cellChoices[column]))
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
	name := pick(m, slices.Sorted(maps.Keys(m.sheets)))
	rows := m.sheets[name]
	switch kind := m.IntN(16); {
	case kind < 7 && len(rows) > 1:
		row, column := 1+m.IntN(len(rows)-1), m.IntN(len(rows[0]))
		rows[row][column] = pick(m, cellChoices[rows[0][column]])
		return fmt.Sprintf("%s, row %d, %s = %q", name, row+1, rows[0][column], rows[row][column])
	case kind < 8:
		return fmt.Sprint("a new row in ", name, m.addRow(name))
	case kind < 9 && len(rows) > 2:
		row := 1 + m.IntN(len(rows)-1)
		m.sheets[name] = slices.Delete(rows, row, row+1)
		return fmt.Sprintf("%s loses row %d", name, row+1)
	case kind < 10:
		if m.sheets["items/b.csv"] == nil {
			m.sheets["items/b.csv"] = [][]string{m.sheets["items/a.csv"][0]}
			return fmt.Sprint("a new sheet ", m.addRow("items/b.csv"))
		}
		delete(m.sheets, "items/b.csv")
		return "a sheet is removed"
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
