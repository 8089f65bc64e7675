package jekyll

import (
	"strings"
	"testing"

	"vitrine/generator/internal/fixture"
)

func TestYAMLAsJekyllReadsIt(t *testing.T) {
	config, err := parseYAML("_config.yml", "---\nbase: &base {layout: item, n: 007}\ntitle: old\ntitle: >\n  Harwick\n  Mills\nmaps:\n  <<: *base\n  output: !!str yes\nempty:\n")
	if err != nil {
		t.Fatal(err)
	}
	got := []string{config.Text("title"), config.Text("maps", "layout"), config.Text("maps", "n"), config.Text("maps", "output"), config.Text("empty"), config.Text("title", "deeper")}
	if strings.Join(got, "|") != "Harwick Mills|item|007|yes||" {
		t.Errorf("%q", got)
	}
}

func TestAbout(t *testing.T) {
	for page, want := range map[string]string{
		`See <a href="https://example.org/">us</a>. [![Mill](/a.jpg)](/b.html)<script>x()</script>`: "See [us](https://example.org/).",
		"{% if site.draft %}Not yet.{% endif %}":                                                    "",
		"# About\n{% include about.md %}":                                                           "",
		"---\npublished: false\n---\nNot yet.":                                                      "",
	} {
		site, _ := Open(fixture.Folder(t, "_config.yml", "", "about.md", page))
		got, _ := site.About()
		if got = strings.TrimSpace(strings.TrimPrefix(got, "---\ntitle: \"About\"\n---\n")); got != want {
			t.Errorf("%s: %q", page, got)
		}
	}
}

func FuzzData(f *testing.F) {
	f.Add("- &a {pid: 1, label: [x, {name: y}]}\n- *a\n- {<<: *a}\n")
	f.Add(`[{"pid": 1, "label": null, "tags": ["a", {"b": []}]}]`)
	f.Fuzz(func(t *testing.T, text string) {
		site := Site{Root: fixture.Folder(t, "a.yml", text, "a.json", text)}
		for _, name := range []string{"a.yml", "a.json"} {
			table, _ := site.Table(name)
			for _, row := range table.Rows {
				if len(row.Cells) > len(table.Header) {
					t.Errorf("%s: a row is longer than its header", name)
				}
			}
		}
	})
}
