package match

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/problem"
)

// example is a content folder, and what its rows must be found to mean. Its lists are parted by spaces.
type example struct {
	name     string
	files    string // in the media folder, unless they start with "/"
	withheld string
	// Each row is an identifier and then its file cells, each in a column of its own. The
	// identifier may start with "collection:", and ends with "!" in a restricted row.
	rows []string
	// For each row: its files and addresses, with their companions after "+", and then its problems' codes.
	want []string
}

func check(t *testing.T, examples []example) {
	for _, e := range examples {
		t.Run(e.name, func(t *testing.T) {
			root, c := e.writeFiles(t), e.catalog()
			options := Options{Root: root, Folders: []string{filepath.Join(root, "media")}}
			for name := range strings.FieldsSeq(e.withheld) {
				options.Unshown = append(options.Unshown, privacy.RowFiles{Names: []string{name}, Owner: fileOwner(c.Items[0]), Held: true})
			}
			for _, item := range c.Items {
				if item.Restricted {
					options.Unshown = append(options.Unshown, privacy.RowFiles{ID: item.ID, Names: localNames(&item.Entry), Owner: fileOwner(item), Held: true})
				}
			}
			m, err := New(t.Context(), c, options)
			if err != nil {
				t.Fatal(err)
			}
			for i, item := range c.Items {
				if got := outcome(m, item); got != e.want[i] {
					t.Errorf("row %q gives %q, want %q", e.rows[i], got, e.want[i])
				}
			}
		})
	}
}

// writeFiles leaves the files empty, since matching reads none.
func (e example) writeFiles(t *testing.T) (root string) {
	root = filepath.Join(t.TempDir(), "content")
	for name := range strings.FieldsSeq(e.files) {
		if !strings.HasPrefix(name, "/") {
			name = "media/" + name
		}
		path := filepath.Join(root, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, nil, 0o644); err != nil {
			t.Fatal(err)
		}
	}
	return root
}

func (e example) catalog() *catalog.Catalog {
	c, collections := &catalog.Catalog{}, map[string]*catalog.Collection{}
	for i, row := range e.rows {
		cells := strings.Fields(row)
		slug, id, found := strings.Cut(cells[0], ":")
		if !found {
			slug, id = "all", slug
		}
		if collections[slug] == nil {
			collections[slug] = &catalog.Collection{Slug: slug, Institution: &catalog.Institution{Name: slug + " library"}}
		}
		item := &catalog.Item{Index: i, Collection: collections[slug]}
		item.Place = problem.Place{File: "items.csv", Row: i + 2}
		item.ID, item.Restricted = strings.CutSuffix(id, "!")
		for n, name := range cells[1:] {
			ref := catalog.FileRef{Name: name, Place: item.Place}
			ref.Place.Column = string(rune('A' + n))
			item.Files = append(item.Files, ref)
		}
		c.Items = append(c.Items, item)
	}
	return c
}

func outcome(m *Matcher, item *catalog.Item) string {
	var problems Problems
	var words []string
	if matched := m.Item(item, &problems); matched != nil {
		for _, request := range matched.Own.Requests {
			words = append(words, describe(request))
		}
		if text := matched.Own.Transcript; text != nil {
			words = append(words, "+"+describe(*text))
		}
		m.ReportMissing(&matched.Own, Shown{}, &problems)
	}
	for _, p := range problems.List {
		words = append(words, string(p.Code))
	}
	return strings.ReplaceAll(strings.Join(words, " "), "media/", "")
}

func describe(r Request) string {
	if r.Address != nil && r.isLink() {
		return "link"
	} else if r.Address != nil {
		return "address"
	}
	text := r.File.Label
	for _, companion := range []*files.File{r.Poster, r.Captions, r.Transcript} {
		if companion != nil {
			text += "+" + companion.Label
		}
	}
	return text
}

type rows = []string

func TestWithheldFiles(t *testing.T) {
	check(t, []example{
		{"a page", "a_1.jpg a_2.jpg", "a_2", rows{"a"}, rows{"a_1.jpg withheld-file"}},
		{"every copy", "a_1.jpg a_2.jpg", "a_2_master.tif", rows{"a"}, rows{"a_1.jpg withheld-file"}},
		{"the pages of a withheld row", "box/a.jpg box/b_1.jpg", "b", rows{"box"}, rows{"box/a.jpg withheld-file"}},
		{"but not a page that a published row claims", "b_1.jpg", "b", rows{"b_1"}, rows{"b_1.jpg"}},
		{"a withheld row's folder", "b/deep/a.jpg", "b", rows{"a"}, rows{"withheld-file"}},
		{"an identifier with a slash", "box/MS_4.jpg", "MS/4", rows{"box"}, rows{"withheld-file"}},
		{"a path means one folder", "x/1.jpg y/1.jpg", "x/1.jpg", rows{"x", "y"}, rows{"withheld-file", "y/1.jpg"}},
		{"a wrong path means every folder", "y/1.jpg", "x/1.jpg", rows{"y"}, rows{"withheld-file"}},
		{"the use copy of a master that is named", "a.jpg", "a", rows{"x a.tif"}, rows{"withheld-file"}},
		{"a whole name is published, with a warning", "a.jpg", "a", rows{"x a.jpg"}, rows{"a.jpg shared-file"}},
		{"but no other copy in its place", "a.wav a.mp3", "a", rows{"x a.wav"}, rows{"a.wav shared-file"}},
		{"a transcript beside it", "a.jpg a.txt", "a", rows{"x a.jpg"}, rows{"a.jpg shared-file withheld-file"}},
		{"a restricted row's file", "box/a.jpg box/b.jpg", "", rows{"x! b.jpg", "box"}, rows{"", "box/a.jpg withheld-file"}},
	})
}

func TestWhoseAFileIs(t *testing.T) {
	check(t, []example{
		{"two folders", "x/a.jpg y/a.jpg", "", rows{"1 a.jpg", "2 y/a.jpg", "a"}, rows{"ambiguous-file", "y/a.jpg", "ambiguous-file"}},
		{"two folders and two ranks", "x/a.jpg y/a_web.jpg", "", rows{"a"}, rows{"ambiguous-file"}},
		{"no identifier after an ambiguous name", "x/a.jpg y/a.jpg b.jpg", "", rows{"b a.jpg"}, rows{"ambiguous-file"}},
		{"two folders of pages", "x/a/1.jpg y/a/2.jpg", "", rows{"a"}, rows{"ambiguous-file"}},
		{"a collection's folder", "x/1.jpg y/1.jpg", "", rows{"x:1", "y:2 1.jpg"}, rows{"x/1.jpg", "y/1.jpg"}},
		{"an institution's folder", "xlibrary/1.jpg y/1.jpg", "", rows{"x:1"}, rows{"xlibrary/1.jpg"}},
		{"another collection's file", "y/1.jpg", "", rows{"x:1", "y:1"}, rows{"", "y/1.jpg"}},
		{"another row's file is no page", "a_1.jpg a_2.jpg", "", rows{"a", "b a_2.jpg"}, rows{"a_1.jpg", "a_2.jpg"}},
	})
}

func TestPathsStayInTheFolders(t *testing.T) {
	check(t, []example{
		{"above the content folder", "z.jpg /../a.jpg", "", rows{"1 ../a.jpg", `2 media\..\..\a.jpg`, "3 %2E%2E/a.jpg"}, rows{"outside-folder", "outside-folder", "outside-folder"}},
		{"another drive", "a.jpg", "", rows{`1 C:\b.jpg`, "2 file:///b.jpg", `3 C:\a.jpg`}, rows{"outside-folder", "outside-folder", "a.jpg"}},
		{"within the content folder", "a.jpg /scans/b.jpg", "", rows{"1 /scans/b.jpg", "b"}, rows{"scans/b.jpg", ""}},
		{"a hidden folder", "a.jpg /.git/b.jpg /x/.old/b.jpg", "", rows{"1 /.git/b.jpg", "2 /x/.old/b.jpg"}, rows{"missing-file", "missing-file"}},
	})
}

func TestOrderAndCompanions(t *testing.T) {
	check(t, []example{
		{"pages by number, then documents", "a.pdf a_10.jpg a_9.jpg a_01.jpg", "", rows{"a"}, rows{"a_01.jpg a_9.jpg a_10.jpg a.pdf"}},
		{"cells in their order", "a.jpg b.jpg", "", rows{"1 b.jpg https://example.org/c.pdf a.jpg"}, rows{"b.jpg address a.jpg"}},
		{"a recording", "a.mp4 a.jpg a.en.vtt a.txt", "", rows{"a"}, rows{"a.mp4+a.jpg+a.en.vtt +a.txt"}},
		{"a transcript for each page", "a_1.jpg a_1.txt a_2.jpg a.txt", "", rows{"a"}, rows{"a_1.jpg+a_1.txt a_2.jpg +a.txt"}},
		{"captions alone", "a.vtt", "", rows{"1 a.vtt"}, rows{"captions-alone"}},
	})
}

func TestAnItemInAnotherRepository(t *testing.T) {
	const page = " https://example.org/u?/maps,7"
	check(t, []example{
		{"a picture", "z.jpg", "", rows{"7 8.jp2" + page}, rows{"address"}},
		{"no picture", "z.jpg", "", rows{"1 8.pdf" + page, "2 8.cpd" + page, "3 8.url" + page}, rows{"link", "link", "link"}},
		{"a file of our own is preferred", "7.jpg", "", rows{"7 8.jp2" + page}, rows{"7.jpg"}},
		{"a list of pages is not missed", "z.jpg", "", rows{"7 8.cpd"}, rows{""}},
	})
}
