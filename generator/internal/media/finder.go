package media

import (
	"context"
	"iter"
	"maps"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/media/remote"
	"vitrine/generator/internal/problem"
)

// manyRows is how many names a column may have, none of them found, and still get a problem for each.
const manyRows = 20

// finder is the files on disk, and what the whole catalog says about them.
type finder struct {
	index   *files.Index
	scopes  map[*catalog.Collection]files.Scope
	columns map[column]*columnTally
}

// column is a Place with no row.
type column problem.Place

func columnOf(place problem.Place) column {
	place.Row = 0
	return column(place)
}

// columnTally sums up the names, other than addresses, in one column.
type columnTally struct {
	names, phrases int // phrases have spaces and no extension
	found          bool
}

// barren reports whether the column is one problem, rather than one for each row.
func (t *columnTally) barren() bool {
	return t != nil && !t.found && (t.names > manyRows || t.holdsPhrases())
}

func (t *columnTally) holdsPhrases() bool { return t.names >= 3 && t.phrases*2 > t.names }

// entriesOf yields every row, and whether its item or the row itself is restricted.
func entriesOf(item *catalog.Item) iter.Seq2[*catalog.Entry, bool] {
	return func(yield func(*catalog.Entry, bool) bool) {
		if !yield(&item.Entry, item.Restricted) {
			return
		}
		for _, page := range item.Pages {
			if !yield(page, item.Restricted || page.Restricted) {
				return
			}
		}
	}
}

// ownID is "" for a page that only repeats its item's identifier.
func ownID(item *catalog.Item, entry *catalog.Entry) string {
	if entry != &item.Entry && entry.ID == item.ID {
		return ""
	}
	return entry.ID
}

func newFinder(ctx context.Context, c *catalog.Catalog, options Options) (*finder, error) {
	index, err := files.Scan(ctx, placesOf(c, options))
	if err != nil {
		return nil, err
	}
	f := &finder{index: index, scopes: map[*catalog.Collection]files.Scope{}, columns: map[column]*columnTally{}}
	if !index.Empty() {
		f.claim(c, options.Withheld)
	}
	for _, item := range c.Items {
		for entry, restricted := range entriesOf(item) {
			if !restricted {
				f.tally(entry.Files, item)
				f.tally(entry.Previews, item)
			}
		}
	}
	return f, nil
}

func placesOf(c *catalog.Catalog, options Options) files.Places {
	sheets, beside := map[string]bool{}, map[string]bool{}
	var last *catalog.Item
	for _, item := range c.Items {
		if last == nil || item.Place.File != last.Place.File {
			sheets[filepath.Join(item.Folder, path.Base(item.Place.File))] = true
			beside[item.Folder], last = true, item
		}
	}
	for _, collection := range c.Collections {
		sheets[filepath.Join(options.Root, collection.Place.File)] = true
	}
	for _, institution := range c.Institutions {
		sheets[filepath.Join(options.Root, institution.Place.File)] = true
	}
	places := files.Places{Root: options.Root, Folders: options.Folders, Exclude: options.Exclude, Sheets: slices.Collect(maps.Keys(sheets))}
	if options.Beside {
		places.Beside = slices.Sorted(maps.Keys(beside))
		places.Wanted = func(folders map[string]bool) { markWanted(c, folders) }
	}
	return places
}

// markWanted sets those of the folders, given by their keys, that some row may mean.
func markWanted(c *catalog.Catalog, folders map[string]bool) {
	mark := func(text string) {
		if text == "" || remote.Is(text) {
			return
		}
		for _, key := range files.Keys(text) {
			if _, exists := folders[key]; exists {
				folders[key] = true
			}
		}
	}
	for _, item := range c.Items {
		for entry := range entriesOf(item) {
			mark(entry.ID)
			for _, ref := range entry.Files {
				mark(ref.Name)
			}
		}
	}
}

// claim tells the index whose each file is.
func (f *finder) claim(c *catalog.Catalog, withheld []string) {
	withheld = slices.Clone(withheld)
	for _, item := range c.Items {
		if collection := item.Collection; f.scopes[collection] == nil {
			sheet := path.Base(item.Place.File)
			names := []string{collection.ID, collection.Slug, collection.Title, strings.TrimSuffix(sheet, path.Ext(sheet))}
			if holder := collection.Institution; holder != nil {
				names = append(names, holder.ID, holder.Name)
			}
			f.scopes[collection] = f.index.Scope(names...)
		}
		for entry, restricted := range entriesOf(item) {
			names := []string{ownID(item, entry)}
			for _, ref := range entry.Files {
				if !remote.Is(ref.Name) {
					names = append(names, ref.Name)
				}
			}
			if restricted {
				withheld = append(withheld, names...)
			} else {
				f.index.Reserve(names...)
			}
		}
	}
	f.index.Withhold(withheld)
}

func (f *finder) tally(refs []catalog.FileRef, item *catalog.Item) {
	for _, ref := range refs {
		if remote.Is(ref.Name) {
			continue
		}
		tally := f.columns[columnOf(ref.Place)]
		if tally == nil {
			tally = &columnTally{}
			f.columns[columnOf(ref.Place)] = tally
		}
		if tally.found {
			continue
		}
		tally.names++
		tally.found = f.index.Named(ref.Name, f.scopes[item.Collection]).Any()
		if isPhrase(ref.Name) {
			tally.phrases++
		}
	}
}

func isPhrase(text string) bool {
	return strings.Contains(text, " ") && files.FormatOf(text).Family == files.Unknown
}
