package profile

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"vitrine/generator/internal/fixture"
	"vitrine/generator/internal/problem"
)

func TestMistakesInAProfile(t *testing.T) {
	for source, want := range map[string]string{
		"extends: nyheritige":                           `1 Did you mean "nyheritage"?`,
		"extends: wax\nfeilds: []":                      `2 Did you mean "fields"?`,
		"fields:\n  - label: A\n    visiblity: private": `3 Did you mean "visibility"?`,
		"fields:\n  - label: A\n    visibility: privat": `3 Did you mean "private"?`,
		"fields:\n  - label: A\n    repeats: often":     "3 Use true or false.",
		"fields:\n  - label: A\n    most: few":          "3 Use a whole number",
		"fields:\n  - label: A\n    dc: titel":          `2 Did you mean "title"?`,
		"fields:\n  - label: A\n    mods: note[type":    "2 Write a path",
		"fields:\n  - label: A\n    facet: My Facet":    `2 Use small letters and hyphens, as in "my-facet".`,
		"fields:\n  - label: Date\n    unless: [Dates]": `2 Did you mean "Date"?`,
		"fields:\n  - label: A\n    help: [x]":          "3 Give one value",
		"fields:\n  - label: A\n  - label: a":           "3 Put all its keys",
		"fields:\n  - help: x":                          "2 Start each field",
		"fields:\n  - label: \"A\n":                     "2 Indent with spaces",
		"just words":                                    "1 Write each",
		"":                                              "0 Start it",
		"extends: wax\nrules:\n  - {name: a, fields: [PID], says: b, must: '('}": "3 Check that its brackets",
	} {
		_, problems := Load(filepath.Join(fixture.Folder(t, "profiles/ours.yaml", source), "profiles"))
		if len(problems) != 1 || problems[0].Severity != problem.Fatal || problems[0].File != "profiles/ours.yaml" ||
			!strings.HasPrefix(fmt.Sprint(problems[0].Line, " ", problems[0].Fix), want) {
			t.Errorf("%q: got %#v, want %s", source, problems, want)
		}
	}
	_, problems := Load(fixture.Folder(t, "a.yaml", "extends: b", "b.yaml", "extends: a", "c.yaml", "name: a"))
	same(t, "a loop, and a name used twice", len(problems), 2)
}

func TestGet(t *testing.T) {
	folder := fixture.Folder(t, "good.yaml", "extends: oregon", "bad.yaml", "open: maybe")
	l, problems := Load(filepath.Join(folder, "profiles"))
	same(t, "a missing folder", len(problems), 0)
	for _, name := range []string{"good.yaml", filepath.Join(folder, "good.yaml")} {
		if p, err := l.Get(name); err != nil || p.Field("Ambrosia Folder") == nil {
			t.Errorf("%s: %v", name, err)
		}
	}
	for name, want := range map[string]string{"oregano": "dublin-core, iowa-state", "bad.yaml": "true or false", "none.yaml": "a .yaml file"} {
		_, err := l.Get(name)
		if p, ok := errors.AsType[problem.Problem](err); !ok || !strings.Contains(p.Fix, want) {
			t.Errorf("%s: %#v", name, err)
		}
	}
}

func TestACopyOfAProfileReplacesIt(t *testing.T) {
	for _, p := range library(t).All() {
		// As Windows PowerShell would save it.
		saved, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(string(p.Source()), "\n", "\r\n"))
		l, problems := Load(fixture.Folder(t, "mine.yaml", saved))
		same(t, p.Name, fmt.Sprint(problems), "[]")
		byName, _ := l.Get(p.Name)
		byFile, _ := l.Get("mine")
		if byName != byFile || byName.File == "" || len(byName.Fields) != len(p.Fields) || len(l.All()) != len(library(t).All()) {
			t.Errorf("%s was not replaced", p.Name)
		}
	}
}

func BenchmarkLoad(b *testing.B) {
	for b.Loop() {
		loadBuiltIn()
	}
}

func library(tb testing.TB) *Library {
	tb.Helper()
	l, problems := Load("")
	if len(problems) > 0 {
		tb.Fatalf("the built-in profiles have problems: %+v", problems)
	}
	return l
}

func same[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s:\n got %+v\nwant %+v", what, got, want)
	}
}
