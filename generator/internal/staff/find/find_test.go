package find

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"vitrine/generator/internal/fixture"
	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

const items = `Identifier,Title,Creator,Date,Subject,Rights,Language,Internal Note,Publish,Parent ID,Transcript,Box
ms-12-3,Ferries at the quay,"Smith, Ada",1905,Boats; Quays,No Copyright - United States,eng,Donor asked for privacy,,,,4
ms-3-12,Canal boat,"Smith, Tom",1890-1899,Canals,,,,,,,12
letter,Letter home,Jürgen O'Neil,1931,,,,,no,,,
diary,Diary,,,,In Copyright,,,,,,
,,,,,,,,,diary,"It <i>snowed</i>, and the library was closed.",
`

// counted is options for one sheet, which count how often it is read.
func counted(t *testing.T, path string) (Options, *atomic.Int32) {
	reads := new(atomic.Int32)
	return Options{CacheDir: t.TempDir(), Language: "en", Source: path, Stamp: "1", Read: func() ([]*record.Sheet, error) {
		reads.Add(1)
		library, _ := profile.Load("")
		tables, _ := sheet.Read(path, filepath.Base(path), sheet.Options{IsHeader: columns.Recognizer{Library: library}.IsHeader})
		sheets, _ := records.Read(library, tables, records.Options{})
		privacy.Apply(sheets, privacy.Options{})
		record.Check(sheets)
		return sheets, nil
	}}, reads
}

func sample(t *testing.T) (Options, *atomic.Int32) {
	path := filepath.Join(t.TempDir(), "items.csv")
	if err := os.WriteFile(path, []byte(items), 0o644); err != nil {
		t.Fatal(err)
	}
	return counted(t, path)
}

func rowsFor(t *testing.T, query string, options Options) string {
	t.Helper()
	hits, _, err := Rows(t.Context(), query, options)
	if err != nil {
		return err.Error()
	}
	rows := []int{}
	for _, hit := range hits {
		rows = append(rows, hit.Place.Row)
	}
	slices.Sort(rows)
	return fmt.Sprint(rows)
}

func TestQueries(t *testing.T) {
	options, reads := sample(t)
	for query, want := range map[string]string{
		"smith":                       "[2 3]",
		"smith ferry":                 "[2]",
		"Smith & canal":               "[3]",
		"creator:smith -rights:*":     "[3]",
		"-rights:*":                   "[3 4 6]",
		"+subject:boat":               "[2]",
		"Internal_Note:donor":         "[2]",
		"jurgen oneil":                "[4]",
		"ms-12-3":                     "[2]",
		"id:diary":                    "[5]",
		`"the library was"`:           "[6]",
		`“boats quays”`:               "[]",
		"library*":                    "[6]",
		"JÜR*":                        "[4]",
		"smyth~1":                     "[2 3]",
		"title:/(canal|diary)/":       "[3 5]",
		"canal OR letter OR walrus":   "[3 4]",
		"smith AND canal":             "[3]",
		"date:>=1895 date:<1910":      "[2 3]",
		"1931":                        "[4]",
		"box:>10":                     "[3]",
		"language:eng":                "[2]",
		"language:english":            "[2]",
		"publisher:*":                 "[]",
		"creater:smith":               `No sheet has a field called "creater". Did you mean "creator"?`,
		"zebra:smith":                 "The fields are: box, creator, date,",
		`"unclosed`:                   "Close every quotation mark",
		"title:":                      "could not be read",
		"/(/":                         "is not a pattern",
		"smith~5":                     "Write smith~1 or smith~2.",
		`date:>"1900-01-01"`:          "Dates are compared by their year",
		" ":                           "Say what to find",
		"&":                           "no letters or digits",
		"https://example.org/a-thing": "put it between quotation marks",
	} {
		if got := rowsFor(t, query, options); !strings.Contains(got, want) {
			t.Errorf("%s gives %s, want %s", query, got, want)
		}
	}
	if reads.Load() != 1 {
		t.Errorf("the sheet was read %d times", reads.Load())
	}
}

func TestAHitSaysWhereAndWhy(t *testing.T) {
	options, _ := sample(t)
	for query, want := range map[string]Hit{
		"home":    {problem.Place{File: "items.csv", Row: 4}, "letter", "Letter home", true, []Match{{"Title", "Letter home"}}, ""},
		"snowing": {problem.Place{File: "items.csv", Row: 6}, "diary", "Diary", false, []Match{{"Transcript", "It snowed, and the library was closed."}}, ""},
		"quay":    {problem.Place{File: "items.csv", Row: 2}, "ms-12-3", "Ferries at the quay", false, []Match{{"Title", "Ferries at the quay"}, {"Subject", "Quays"}}, ""},
	} {
		if hits, total, err := Rows(t.Context(), query, options); err != nil || total != 1 || !reflect.DeepEqual(hits[0], want) {
			t.Errorf("%s gives %+v, %v", query, hits, err)
		}
	}
	options.Limit = 1
	if hits, total, err := Rows(t.Context(), "boat", options); err != nil || total != 2 || len(hits) != 1 || hits[0].ID != "ms-3-12" {
		t.Errorf("the best of two is %+v of %d, %v", hits, total, err)
	}
}

func TestExcerptsAreShortAndWhole(t *testing.T) {
	text := strings.Repeat("año ", 40) + "comet\n" + strings.Repeat("東", 60)
	if got := excerpt(text, strings.Index(text, "comet")); !strings.HasPrefix(got, "…año") || !strings.Contains(got, "año comet 東") ||
		!strings.HasSuffix(got, "東…") || len(got) > 110 {
		t.Errorf("the excerpt is %q", got)
	}
}

func TestTheCacheIsPrivateAndMendsItself(t *testing.T) {
	options, reads := sample(t)
	expect := func(why string, wantReads int32) {
		t.Helper()
		if got := rowsFor(t, "smith", options); got != "[2 3]" || reads.Swap(0) != wantReads {
			t.Errorf("%s: %s, or the wrong number of reads", why, got)
		}
	}
	expect("at first", 1)
	expect("again", 0)
	options.Stamp = "2"
	expect("after an edit", 1)

	for _, name := range []string{".zap", ".bolt", "contents.json"} {
		err := filepath.WalkDir(filepath.Join(options.CacheDir, "find"), func(path string, entry fs.DirEntry, err error) error {
			if info, _ := entry.Info(); runtime.GOOS != "windows" && info.Mode().Perm()&0o077 != 0 {
				t.Errorf("others may read %s", path)
			}
			if !strings.HasSuffix(path, name) {
				return err
			}
			data, err := os.ReadFile(path)
			data[len(data)/2] ^= 1
			return errors.Join(err, os.WriteFile(path, data, 0o600))
		})
		if err != nil {
			t.Fatal(err)
		}
		expect("with a damaged "+name, 1)
	}

	options.CacheDir = options.Source
	expect("where no cache can be made", 1)
}

func TestSearchesAtOnceShareOneIndex(t *testing.T) {
	options, reads := sample(t)
	var searches sync.WaitGroup
	for range 4 {
		searches.Go(func() {
			if got := rowsFor(t, "smith", options); got != "[2 3]" {
				t.Error(got)
			}
		})
	}
	if searches.Wait(); reads.Load() != 1 {
		t.Errorf("the sheet was read %d times", reads.Load())
	}
}

func TestAFailedReadLeavesNoLock(t *testing.T) {
	options, _ := sample(t)
	broken := options
	broken.Read = func() ([]*record.Sheet, error) { return nil, errors.New("unreadable") }
	if got := rowsFor(t, "smith", broken) + rowsFor(t, "smith", options); got != "unreadable[2 3]" {
		t.Error(got)
	}
}

func TestEveryRealRowCanBeFound(t *testing.T) {
	options, _ := counted(t, fixture.Shared(t, "corpus/cb-isu-manning/manningwarren.csv"))
	options.Limit = 1
	if _, total, err := Rows(t.Context(), "objectid:*", options); err != nil || total != 2495 {
		t.Errorf("%d rows, %v", total, err)
	}
}

func TestASkippedRowIsFound(t *testing.T) {
	options, _ := sample(t)
	read := options.Read
	options.Read = func() ([]*record.Sheet, error) {
		sheets, err := read()
		note := sheet.Skip{Row: sheet.Row{Number: 9, Cells: []string{"", "Overwrite this example"}}, Reason: "It holds instructions."}
		sheets[0].Skipped = []sheet.Skip{note}
		return sheets, err
	}
	if hits, _, err := Rows(t.Context(), "title:overwrite", options); err != nil || len(hits) != 1 || hits[0].Skipped != "It holds instructions." {
		t.Errorf("%+v, %v", hits, err)
	}
}
