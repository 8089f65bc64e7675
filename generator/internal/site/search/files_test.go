package search

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"maps"
	"os"
	"runtime"
	"slices"
	"strings"
	"testing"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/fixture"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/records/profile"
)

func TestFilesAreFewAndTheSameOnAnyNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, names := range [][]string{
		{"cb-idaho-campus/campus.csv", "cb-isu-manning/manningwarren.csv", "omeka-import-chartist/1842_FM_corrected.csv"},
		{"omeka-classic-eliot/SocialNetworkComplete06232022.csv"},
		{"wax-qatar/qatar.csv"},
	} {
		c := realCatalog(t, names...)
		runtime.GOMAXPROCS(1)
		alone := publish(t, c, nil, "en")
		runtime.GOMAXPROCS(8)
		if !maps.EqualFunc(alone.files, publish(t, c, nil, "en").files, bytes.Equal) {
			t.Errorf("%s: the files differ", names[0])
		}
		records := len(c.Items)
		for _, item := range c.Items {
			records += len(item.Pages)
		}
		if len(alone.files) > max(records/20, 3) {
			t.Errorf("%s: %d files for %d items and pages", names[0], len(alone.files), records)
		}
	}
}

func TestAnEditedTitleChangesFewFiles(t *testing.T) {
	c := realCatalog(t, "cb-idaho-campus/campus.csv", "cb-isu-manning/manningwarren.csv")
	before := publish(t, c, nil, "en")
	item := c.Items[1234]
	item.Title += " (corrected)"
	item.Cells.First(profile.RoleTitle).Values[0].Text = item.Title
	changed := 0
	for path := range publish(t, c, nil, "en").files {
		if before.files[path] == nil {
			changed++
		}
	}
	if t.Logf("%d of %d files changed", changed, len(before.files)); changed == 0 || changed > len(c.Items)/200 {
		t.Error("an edit should change some files, and fewer than one for every 200 items")
	}
}

func TestAnEmptySiteCanBeSearched(t *testing.T) {
	for _, got := range publish(t, new(catalog.Catalog), nil, "en").ask(t, []question{{}, words("ferry"), {Address: "sort=title&from=1900"}}) {
		if len(got.Items) != 0 || got.Pages != 1 {
			t.Errorf("the answer is %+v", got)
		}
	}
}

func TestTheBrowserReadsThroughDirectories(t *testing.T) {
	c := typedCatalog(t, "Identifier,Title\n"+rows(1500, "n%d,Barge %[1]d"))
	made, err := newTable(t.Context(), c, nil, Options{Language: "en"})
	if err != nil {
		t.Fatal(err)
	}
	files, site := slices.Collect(slices.Chunk(made.pairs, 2)), new(output.Memory)
	made.about.FileSize = minFileSize
	manifest, err := made.writeFiles(t.Context(), files, site)
	if err != nil || len(site.Files) <= len(files)+1 {
		t.Fatalf("%v: %d files hold %d", err, len(site.Files), len(files))
	}
	answers := published{site.Files, manifest}.ask(t, []question{words("barge"), words(`"barge 77"`), words("n1*")})
	for i, want := range []int{1500, 1, 612} {
		if len(answers[i].Items) != want {
			t.Errorf("search %d finds %d items, want %d", i, len(answers[i].Items), want)
		}
	}
}

// unchanged is a site whose last build made every file already.
type unchanged struct{ output.Writer }

func (unchanged) Produce(string, output.Key, func(io.Writer) error) error { return nil }

func BenchmarkWrite(b *testing.B) {
	packed, err := os.Open(fixture.Shared(b, "corpus/big-oldnyc/oldnyc.csv.gz"))
	if err != nil {
		b.Fatal(err)
	}
	defer packed.Close()
	reader, err := gzip.NewReader(packed)
	if err != nil {
		b.Fatal(err)
	}
	csv, err := io.ReadAll(reader)
	if err != nil {
		b.Fatal(err)
	}
	c := typedCatalog(b, string(csv))
	for _, rebuild := range []bool{false, true} {
		b.Run(fmt.Sprint("rebuild=", rebuild), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				var site output.Writer = new(output.Memory)
				if rebuild {
					site = unchanged{}
				}
				if _, err := Write(b.Context(), c, nil, Options{Language: "en"}, site); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

// BenchmarkSortPairs sorts the pairs of 20,000 items, with each kind in order and the kinds mixed, as they are made.
func BenchmarkSortPairs(b *testing.B) {
	var sheet strings.Builder
	sheet.WriteString("Identifier,Title\n")
	for n := range 20_000 {
		fmt.Fprintf(&sheet, "m%d,View of lock%d\n", n, n*7919%10_007)
	}
	made, err := newTable(b.Context(), typedCatalog(b, sheet.String()), nil, Options{Language: "en"})
	if err != nil {
		b.Fatal(err)
	}
	pairs := made.pairs
	slices.SortStableFunc(pairs, func(a, b pair) int { return strings.Compare(a.key[1:], b.key[1:]) })
	b.Run("own", func(b *testing.B) {
		for b.Loop() {
			sortedPairs([][]pair{pairs})
		}
	})
	b.Run("library", func(b *testing.B) {
		for b.Loop() {
			slices.SortFunc(slices.Clone(pairs), comparePairs)
		}
	})
}
