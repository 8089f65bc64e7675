package generator_test

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"

	"vitrine/generator"
	"vitrine/generator/internal/fixture"
	made "vitrine/generator/internal/input/embedded/embeddedtest"
)

// builderProject is a CollectionBuilder project. Later files replace its own.
func builderProject(t *testing.T, more ...string) string {
	return fixture.Folder(t, append([]string{
		"_config.yml", "title: Harwick <br> Mills\ndescription: Pictures of a town that never was.\nmetadata: mills\nurl:\nurl: https://old.example.org\n",
		"_data/mills.csv", "objectid,parentid,title,date,creator,subject,collection,latitude,longitude,giver,object_location,display_template,description\n" +
			"mill_01,,The mill,1912-07-04,Ada Quill,Mills;Canals,Quill papers,43.07861,-75.75139,Zebedee,/objects/a.jpg,image,In snow.\n" +
			"card_02,,A card,1931,,,Lock papers,,,Zebedee,,compound_object,\ncard_02a,card_02,Front,,,,,,,,/objects/b.jpg,image,\n",
		"_data/config-metadata.csv", "field,display_name,browse_link\nsubject,Topics,true\ncreator,Taken by\ncollection,Source Collection\ndescription,Notes\ngiver,,\nabsent,Absent\n",
		"_data/config-nav.csv", "display_name,stub\nMap,/map.html\nTimeline,/timeline.html\n",
		"_data/demo.csv", "objectid,title\ndemo1,Zebedee's demo\n", "stray.csv", "Title\nZebedee's list\n",
		"objects/a.jpg", made.JPEG(), "objects/b.jpg", made.JPEG(), "_site/objects/a.jpg", "old", "static/notes.txt", "Zebedee",
		"pages/browse.md", "Zebedee {% include browse.html %}",
		"pages/about.md", "---\ntitle: About us\nlayout: about\n---\n{% include feature/jumbotron.html objectid=\"mill_01\" %}\n{% comment %}Zebedee{% endcomment %}\n" +
			"{{ site.title }} is <b>run</b> by [friends]({{ '/friends.html' | relative_url }}){:target=\"_blank\"}.\n",
	}, more...)...)
}

func waxProject(t *testing.T, more ...string) string {
	return fixture.Folder(t, append([]string{
		"_config.yml", `title: Harwick Museum
permalink: pretty
collections:
  exhibits: {output: true}
  tools: {output: true, layout: tool, metadata: {source: tools.json}, images: {source: raw_images/tools}}
  maps: {output: true, layout: absent, metadata: {source: maps.yml}, images: {source: raw_images/maps}}
search:
  main: {collections: {maps: {fields: [label, surveyor]}}}
`,
		"_layouts/tool.html", "---\nlayout: thing\n---\n",
		"_layouts/thing.html", "---\nmeta:\n  - {label: Made, value: page._date}\n  - {label: Materials, value: page.stuff}\n---\n",
		"_data/tools.json", `[{"pid": "obj1", "label": "A saw", "stuff": ["iron", "ash"], "_date": 1890, "date": "Zebedee", "giver": "Zebedee", "order": 0}]`,
		"_data/maps.yml", "- {pid: obj1, label: The canal, surveyor: Ada Quill, giver: Zebedee}\n- {pid: 007, label: The lock}\n",
		"_data/raw_images/tools/obj1.jpg", made.JPEG(), "_data/raw_images/maps/obj1/1.jpg", made.JPEG(), "_data/raw_images/maps/obj1/2.jpg", made.JPEG(),
	}, more...)...)
}

// textsIn gives every file below dir by its path.
func textsIn(dir string) map[string]string {
	texts := map[string]string{}
	_ = fs.WalkDir(os.DirFS(dir), ".", func(name string, _ fs.DirEntry, err error) error {
		if data, err := os.ReadFile(filepath.Join(dir, name)); err == nil {
			texts[name] = string(data)
		}
		return err
	})
	return texts
}

// buildProject also holds that the project is not changed, and that the name in its unshown columns and files is nowhere in the site.
func buildProject(t *testing.T, dir string, codes ...string) (*generator.Report, map[string]string) {
	t.Helper()
	before, out := textsIn(dir), filepath.Join(t.TempDir(), "site")
	report, err := generator.Build(t.Context(), generator.Options{Source: dir, Out: out, CacheDir: t.TempDir()})
	if err != nil {
		t.Fatalf("%v: %+v", err, report.Problems)
	}
	for _, p := range report.Problems {
		if !slices.Contains(codes, p.Code) {
			t.Errorf("%+v", p)
		}
	}
	for name, text := range textsIn(dir) {
		if old, was := before[name]; !was || old != text {
			t.Errorf("%s was changed", name)
		}
	}
	site := textsIn(out)
	for name, text := range site {
		if strings.Contains(strings.ToLower(text), "zebedee") {
			t.Errorf("%s has what the old site did not show", name)
		}
	}
	return report, site
}

// fieldsOn lists the labels and values of a page.
func fieldsOn(t *testing.T, site map[string]string, name string) string {
	t.Helper()
	page, err := goquery.NewDocumentFromReader(strings.NewReader(site[name]))
	if err != nil || site[name] == "" {
		t.Fatalf("there is no %s", name)
	}
	return strings.Join(page.Find("main dl").First().Find("dt, dd").Map(func(_ int, s *goquery.Selection) string { return strings.TrimSpace(s.Text()) }), "|")
}

func wantIn(t *testing.T, site map[string]string, name string, texts ...string) {
	t.Helper()
	for _, text := range texts {
		if !strings.Contains(site[name], text) {
			t.Errorf("%s lacks %q", name, text)
		}
	}
}

func TestCollectionBuilderProject(t *testing.T) {
	dir := builderProject(t)
	report, site := buildProject(t, dir, "field-not-shown", "page-left-out")
	if report.Items != 2 || report.Pages != 1 || report.Collections != 1 {
		t.Errorf("%+v", report)
	}
	if got := fieldsOn(t, site, "items/harwick-mills/mill_01.html"); got != "Topics|Mills|Canals|Taken by|Ada Quill|Source Collection|Quill papers|Notes|In snow.|Decade|1910s|Map|Show on the map" {
		t.Errorf("the fields are %s", got)
	}
	wantIn(t, site, "index.html", "Harwick Mills", "a town that never was", "map.html", "timeline.html")
	wantIn(t, site, "about.html", "About us", "Harwick Mills is run by friends.")
	wantIn(t, site, "items/mill_01.html", "harwick-mills/mill_01.html")
	if !slices.ContainsFunc(report.Problems, func(p generator.Problem) bool {
		return p.Code == "field-not-shown" && strings.HasSuffix(p.Message, ": giver.")
	}) {
		t.Errorf("the column that was left off is not named: %+v", report.Problems)
	}
	if _, total, err := generator.Find(t.Context(), "Zebedee", 0, generator.Options{Source: dir, CacheDir: t.TempDir()}); total != 2 || err != nil {
		t.Errorf("find has %d rows, %v", total, err)
	}
}

func TestProjectWithoutMapOrTimelineKeepsPlacesAndDatesBack(t *testing.T) {
	_, site := buildProject(t, builderProject(t, "_data/config-nav.csv", "display_name,stub\nHome,/\n"), "field-not-shown", "page-left-out")
	for name, text := range site {
		if !strings.HasPrefix(name, "assets/") && (strings.Contains(text, "43.078") || strings.Contains(text, "1912")) {
			t.Errorf("%s has a position or a date", name)
		}
	}
}

func TestSiteSettingsOverrideAProject(t *testing.T) {
	dir := builderProject(t, "static/notes.txt", "", "site.yaml", "title: Ours\ncolumns: {giver: private, date: shown, subject: {label: Themes}}\nsheets: {mills.csv: {columns: {creator: private}}}\n")
	_, site := buildProject(t, dir, "page-left-out")
	if got := fieldsOn(t, site, "items/harwick-mills/mill_01.html"); got != "Themes|Mills|Canals|Source Collection|Quill papers|Notes|In snow.|Date|July 4, 1912|Decade|1910s|Map|Show on the map" {
		t.Errorf("the fields are %s", got)
	}
	wantIn(t, site, "index.html", "<title>Ours")
}

func TestProjectOnCONTENTdm(t *testing.T) {
	_, site := buildProject(t, fixture.Folder(t,
		"_config.yml", "title: Mills\nmetadata: mills\ncdm-url: https://cdm.example.org\ncdm-collection-id: mills\npage_gen: [{data: mills, filter: ready}]\n",
		"_data/metadata-config.csv", "field,display-name\ntitle,Title\n",
		"_data/mills.csv", "objectid,title,cdmid,format,ready\nm1,The mill,7,image/jpeg,y\nm2,Rates,8,application/pdf,y\nm3,Zebedee,9,image/jpeg,\n",
	), "field-not-shown")
	wantIn(t, site, "items/mills/m1.html", "cdm.example.org/digital/iiif/2/mills:7")
	wantIn(t, site, "items/mills/m2.html", "cdm.example.org/utils/getfile/collection/mills/id/8/filename/8.pdf")
}

func TestWaxProject(t *testing.T) {
	report, site := buildProject(t, waxProject(t), "field-not-shown")
	if report.Items != 3 || report.Collections != 2 {
		t.Errorf("%+v", report)
	}
	for name, want := range map[string]string{"items/tools/obj1.html": "Made|1890|Materials|iron|ash|Decade|1890s", "items/maps/obj1.html": "Surveyor|Ada Quill"} {
		if got := fieldsOn(t, site, name); !strings.HasSuffix(got, want) {
			t.Errorf("%s has %s", name, got)
		}
		wantIn(t, site, name, "<img")
	}
	wantIn(t, site, "items/maps/007.html", "The lock")
	wantIn(t, site, "tools/obj1/index.html", "items/tools/obj1.html")
}

func TestProjectThatCannotBeRead(t *testing.T) {
	for want, files := range map[string][]string{
		"_config.yml 2 setting-syntax":                 {"_config.yml", "title: Mills\nmetadata: a: b\n"},
		"_config.yml 1 project-settings":               {"_config.yml", "metadata: mils\n"},
		"_config.yml 2 project-settings":               {"_config.yml", "title: x\nmetadata: ../../mills\n"},
		"_config.yml 3 project-settings":               {"_config.yml", "metadata: mills\npage_gen:\n - filter_condition: record['ok'] == 'y'\n"},
		"_config.yml 4 project-settings":               {"_config.yml", "\n\n\nmetadata-csv: https://sheets.example.org/a.csv\n"},
		"_config.yml 0 project-settings":               {"_config.yml", "- a list\n"},
		"_data/config-metadata.csv 1 project-settings": {"_data/config-metadata.csv", "name;label\n"},
		"_data/a.json 2 unreadable-sheet":              {"_config.yml", "metadata: a\n", "_data/a.json", "[\n{,"},
		"_data/a.yml 0 not-a-sheet":                    {"_config.yml", "metadata: a\n", "_data/a.yml", "colour: red\n"},
	} {
		report, err := generator.Check(t.Context(), generator.Options{Source: builderProject(t, files...)})
		if err == nil || !slices.ContainsFunc(report.Problems, func(p generator.Problem) bool {
			return fmt.Sprint(p.File, " ", p.Line, " ", p.Code) == want && p.Fix != ""
		}) {
			t.Errorf("want %s: %+v", want, report.Problems)
		}
	}
}

func TestContentFolderWithAHostsConfigIsNoProject(t *testing.T) {
	for _, sheet := range []string{"mills.csv", "items/mills.csv"} {
		if report, _ := buildProject(t, fixture.Folder(t, "_config.yml", "theme: [", sheet, "Identifier,Title,Date,Creator\nm1,The mill,1912,Ada Quill\n")); report.Items != 1 {
			t.Errorf("%s: %+v", sheet, report)
		}
	}
}

func TestSiteInsideAProject(t *testing.T) {
	dir := builderProject(t)
	build := func(out string) error {
		_, err := generator.Build(t.Context(), generator.Options{Source: dir, Out: filepath.Join(dir, out), CacheDir: t.TempDir()})
		return err
	}
	for _, out := range []string{"public", "public"} {
		if err := build(out); err != nil {
			t.Errorf("%s: %v", out, err)
		}
	}
	for _, out := range []string{".", "_site", "objects/site", "_data/site"} {
		if build(out) == nil {
			t.Errorf("the site was written to %s", out)
		}
	}
	if _, err := generator.Init(dir, ""); err == nil {
		t.Error("init wrote into a project")
	}
}
