package render

import (
	"fmt"
	"slices"
	"testing"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/site/theme"
)

func TestALongListOfItemsHasPages(t *testing.T) {
	sheet := "-- mill.csv --\nIdentifier,Title\n"
	for n := 1; n <= 2*catalog.ItemsOnPage+1; n++ {
		sheet += fmt.Sprintf("m%03d,View %03d\n", n, n)
	}
	s := renderSheets(t, sheet)
	const second, last = "items/mill/page/2.html", "items/mill/page/3.html"
	s.is(second, "head title", "Items in Mill, page 2 · Valley Heritage")
	s.is(second, ".card:first-child a, .card:last-child a", "View 061", "View 120")
	s.is(second, ".pager [aria-current]", "2")
	s.is(second, ".pager [rel]@href", "../../../items/mill/index.html", "../../../"+last)
	s.is(last, ".card a@href", "../../../items/mill/m121.html")
	s.is(last, ".pager [rel]@rel", "prev")
	s.is("items/mill/m001.html", ".neighbours a@href", "m002.html")
	s.is("items/mill/m061.html", ".neighbours a@href", "m060.html", "m062.html")
	s.is("items/mill/m121.html", ".neighbours a@rel", "prev")
	for page, want := range map[string]bool{last: true, "items/mill/m121.html": true, "404.html": false, "collections/mill.html": false} {
		if slices.Contains(s.sitemap, page) != want {
			t.Errorf("%s is in the sitemap: %v", page, !want)
		}
	}
}

func TestBreadcrumb(t *testing.T) {
	const mill = "-- mill.csv --\nIdentifier,Title\nm1,Barge\n"
	s := renderSheets(t, mill)
	s.is("items/mill/m1.html", ".trail a@href", "../../index.html", "../../items/mill/index.html")
	s.is("index.html", ".trail")

	s = renderSheets(t, mill+"-- farm.csv --\nIdentifier,Title\nf1,Barn\n")
	s.is("items/mill/m1.html", ".trail a", "Collections", "Mill", "Items")
	s.is("items/mill/m1.html", ".trail a@href", "../../collections/index.html", "../../collections/mill.html", "../../items/mill/index.html")
	s.is("items/farm/index.html", ".trail a", "Collections", "Farm")
	s.is("collections/farm.html", ".trail a", "Collections")
	s.is("items/mill/m1.html", ".masthead [aria-current]", "Collections")
}

func TestAwaitedPagesAreMadeFirst(t *testing.T) {
	rows := "-- mill.csv --\nIdentifier,Title\n"
	for n := range 2 * itemsInJob {
		rows += fmt.Sprintf("m%d,Barge\n", n)
	}
	whole := renderSheets(t, rows)
	renderSheets(t, rows, func(shown *Content, config *settings.Settings) {
		var out output.Memory
		loaded, _ := theme.Load(config, nil)
		early := *shown
		early.Awaited = []string{"items/mill/m400.html", "index.html"}
		early.Ready = func() {
			for page, want := range map[string]bool{"items/mill/m400.html": true, "index.html": true, "assets/site.css": true, "items/mill/m1.html": false, "404.html": false} {
				if _, made := out.Files[page]; made != want {
					t.Errorf("%s is made first: %v", page, made)
				}
			}
		}
		if _, err := New(config, loaded).Write(t.Context(), early, &out); err != nil || len(out.Files) != len(whole.Files)-1 {
			t.Errorf("%v: %d files, where all but the search page are %d", err, len(out.Files), len(whole.Files)-1)
		}
	})
}
