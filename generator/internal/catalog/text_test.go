package catalog

import (
	"cmp"
	"strings"
	"testing"

	"vitrine/generator/internal/values/celltext"
)

func TestExcerpt(t *testing.T) {
	for text, want := range map[string]string{
		"A mill\n  and weir": "A mill and weir", "Boats, mules, drivers and locks": "Boats, mules…",
		strings.Repeat("é", 15): strings.Repeat("é", 15), strings.Repeat("日", 99): strings.Repeat("日", 15) + "…",
	} {
		if got := Excerpt(text, 15); got != want {
			t.Errorf("Excerpt(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestAsTitle(t *testing.T) {
	for name, want := range map[string]string{
		"canal_photos": "Canal photos", "maps-1900-1910": "Maps 1900-1910", "Smith-Jones papers": "Smith-Jones papers", "_": "Collection",
	} {
		if got := celltext.AsTitle(name); got != want {
			t.Errorf("celltext.AsTitle(%q) = %q, want %q", name, got, want)
		}
	}
}

func TestNumbersInNamesAreComparedAsNumbers(t *testing.T) {
	ordered := []string{"2", "10", "a", "a-2", "a01", "a1", "a1b", "a2", "a10", "a99999999999999999999", "b"}
	for i, x := range ordered {
		for j, y := range ordered {
			if got := compareNumbered(x, y); got != cmp.Compare(i, j) {
				t.Errorf("compareNumbered(%q, %q) = %d", x, y, got)
			}
		}
	}
}
