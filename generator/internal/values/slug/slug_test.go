package slug

import (
	"maps"
	"math/rand/v2"
	"strings"
	"testing"
)

func TestMake(t *testing.T) {
	for text, want := range map[string]string{
		"VYD001": "vyd001", "demo_001": "demo_001", " Erie Canal: Views, 1907. ": "erie-canal-views-1907", "O’Neil's Café": "oneils-cafe",
		"Straße İzmir ılık": "strasse-izmir-ilik", "Cafe\u0301": "cafe", "../../up": "up", `a\b/c`: "a-b-c", "_draft": "draft", "ＡＢ１": "ab1",
		"index": "index-" + Hash("index"), "CON": "con-" + Hash("CON"), "lpt1": "lpt1-" + Hash("lpt1"), "comb": "comb",
		"日本": Hash("日本"), "Map 日本": "map-" + Hash("Map 日本"), "?": Hash("?"), "": "e3b0c4",
		strings.Repeat("a", 61): strings.Repeat("a", 53) + "-" + Hash(strings.Repeat("a", 61)),
	} {
		if got := Make(text); got != want {
			t.Errorf("Make(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestAssignDoesNotDependOnOrder(t *testing.T) {
	type thing struct{ name, title string }
	things := []thing{{"a-1", ""}, {"A.1", ""}, {"A 1", ""}, {"b", "Mill"}, {"b", "Weir"}, {"c", ""}, {"c", ""}, {"D", ""}, {"a-1-" + Hash("A.1\x00"), ""}}
	var want map[string]thing
	random := rand.New(rand.NewPCG(1, 0))
	for range 50 {
		got := map[string]thing{}
		for i, slug := range Assign(len(things), func(i int) string { return things[i].name }, func(i int) string { return things[i].title }) {
			got[slug] = things[i]
		}
		if want == nil {
			want = got
		}
		if len(got) != len(things) || !maps.Equal(got, want) || got["a-1"].name != "a-1" || got["d"].name != "D" {
			t.Fatalf("got %v, and at first %v", got, want)
		}
		random.Shuffle(len(things), func(i, j int) { things[i], things[j] = things[j], things[i] })
	}
}
