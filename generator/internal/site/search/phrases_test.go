package search

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestACommonPhraseNeedsNoPositions(t *testing.T) {
	// In each kind of item the words are together, or only seem to be.
	kinds := []struct {
		cells   string
		matches bool
	}{
		{"Canal boat,,", true},
		{"View,,Two canals' boats", true},
		{"View,,The O'Canal boat's bow", true},
		{"Boat canal,,", false},
		{"Canal,Boat,", false},
		{"View,Canal; Boats,", false},
		{"Canal or boat,,", false},
		{"Boat,,By the canal", false},
	}
	sheet := []string{"Identifier,Title,Subject,Description"}
	for n := range 1200 {
		sheet = append(sheet, fmt.Sprintf("r%d,%s", n, kinds[n%len(kinds)].cells))
	}
	c := typedCatalog(t, strings.Join(sheet, "\n"))
	var want []int
	for n := range c.Items {
		if kinds[n%len(kinds)].matches {
			want = append(want, n)
		}
	}
	made, err := newTable(t.Context(), c, nil, english)
	if err != nil {
		t.Fatal(err)
	}
	if !slices.ContainsFunc(made.pairs, func(p pair) bool { return p.key == "ncanal boat" }) {
		t.Fatal("the phrase has no list")
	}
	// A prefix, a field and a rarer phrase are found by their positions.
	answers := publishWith(t, c, nil, english).ask(t, []question{
		words(`"canal boats"`), words(`"canal boa*"`), words(`title:"canal boat"`), words(`"boat canal"`),
	})
	for _, got := range answers[:2] {
		if !slices.Equal(got.Items, want) {
			t.Errorf("got %d items, want %d", len(got.Items), len(want))
		}
	}
	for _, got := range answers[2:] {
		if len(got.Items) != 1200/len(kinds) {
			t.Errorf("got %d items, want those of one kind", len(got.Items))
		}
	}
}
