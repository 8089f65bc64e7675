package settings

import (
	"reflect"
	"regexp"
	"strings"
	"testing"

	"vitrine/generator/internal/problem"
)

func TestValuesAreReadAsMeant(t *testing.T) {
	for text, change := range map[string]func(*Settings){
		"":                          func(*Settings) {},
		"# a note\ntitle:\nmap:":    func(*Settings) {},
		"title: 007":                func(s *Settings) { s.Title = "007" },
		"title: .inf":               func(s *Settings) { s.Title = ".inf" },
		"footer: |\n  One\n  Two\n": func(s *Settings) { s.Footer = "One\nTwo" },
		"colour: #8A3B22":           func(s *Settings) { s.Colour = "#8a3b22" },
		"color: dark green":         func(s *Settings) { s.Colour = "#006400" },
		"colour: '#123'":            func(s *Settings) { s.Colour = "#112233" },
		"language: es_mx":           func(s *Settings) { s.Language = "es-MX" },
		"language: no":              func(s *Settings) { s.Language = "no" },
		"featured: c1":              func(s *Settings) { s.Featured = []string{"c1"} },
		"featured:\n  - c1\n  -\n":  func(s *Settings) { s.Featured = []string{"c1"} },
		"exports: {oai: No}\nmedia:\n  tiles: on":    func(s *Settings) { s.Exports.OAI, s.Media.Tiles = false, true },
		"base_url: https://example.org/a/index.html": func(s *Settings) { s.BaseURL = "https://example.org/a/" },
		"contact_email: Ada <ada@example.org>":       func(s *Settings) { s.ContactEmail = "ada@example.org" },
		"menu: [map, {label: Us, link: about}]":      func(s *Settings) { s.Menu = []MenuItem{{Link: "map"}, {"Us", "about"}} },
	} {
		got, problems := Parse(File, text)
		want := Default()
		change(want)
		if want.lines = got.lines; problems != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%q gives %+v and %v", text, got, problems)
		}
	}
}

func TestMistakesHaveTheirLineAndFix(t *testing.T) {
	for text, want := range map[string]string{
		"titel: A":                           `Did you mean "title"?`,
		"zebra: A":                           "The settings here are title,",
		"exports: {mod: false}":              `"exports.mod"`,
		"exports: {csv: maybe}":              "must be true or false",
		"map: openstreetmap":                 "tiles, attribution",
		"footer: [a, b]":                     "must be text",
		"footer: a: b":                       "quotation marks",
		"title: Again":                       "once",
		"base_url: example.org":              "https://",
		"base_url: https://a.org/?q":         "not the address of a site",
		"language: Klingonese":               "a language code",
		"colour: '#12345'":                   "not a colour",
		"contact_email: ada":                 "an email address",
		"map: {tiles: https://example.org/}": "{z}",
	} {
		_, problems := Parse(File, "title: Fine\n"+text)
		if len(problems) != 1 || problems[0].Line != 2 || problems[0].Severity != problem.Fatal || !strings.Contains(problems[0].Message+problems[0].Fix, want) {
			t.Errorf("%q gives %#v", text, problems)
		}
	}
}

func TestStarterShowsEverySetting(t *testing.T) {
	text := regexp.MustCompile(`(?m)^# (\w+:|  )`).ReplaceAllString(string(Starter("wax")), "$1")
	settings, problems := Parse(File, text)
	if problems != nil || settings.Profile != "wax" {
		t.Fatalf("got %+v and %v", settings, problems)
	}
	for field := range reflect.TypeFor[Settings]().Fields() {
		if key := field.Tag.Get("yaml"); key != "" && settings.Place(key).Line == 0 {
			t.Errorf("%s is not there", key)
		}
	}
}
