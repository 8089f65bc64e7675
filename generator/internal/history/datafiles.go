package history

import (
	"encoding/json"
	"errors"
	"io/fs"
	"slices"
	"strings"

	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/slug"
)

// dataFiles reads what an address list does not say: the items' cells, or all of a site that the first release left.
type dataFiles struct {
	site LastSite
	// fields gives the data files' labels the meaning that they have in today's sheets.
	fields map[string]*profile.Field
}

// listing is an entry of collections.json or institutions.json.
type listing struct{ ID, Title, Name, Institution string }

// listedItem is an entry of items.json.
type listedItem struct {
	ID, URL, Title string
	Fields         map[string][]string
	Pages          []struct{ Fields map[string][]string }
}

func newDataFiles(site LastSite, public *privacy.Public) dataFiles {
	d := dataFiles{site, map[string]*profile.Field{}}
	for _, sheet := range public.Sheets {
		for _, field := range slices.Concat(sheet.Profile.OtherFields, sheet.Profile.Fields, sheet.Order) {
			if field.IsShown() {
				d.fields[field.Label] = field
			}
		}
	}
	return d
}

func readDataFiles(site LastSite, public *privacy.Public) (s snapshot, err error) {
	d := newDataFiles(site, public)
	holders, seen := map[string]*group{}, map[string]bool{}
	isNew := func(kind, name string) bool {
		defer func() { seen[kind+name] = true }()
		return slug.Valid(name) && !seen[kind+name]
	}
	if err := eachListed(site, "data/institutions.json", func(l listing) {
		if isNew("institutions/", l.ID) {
			holders[l.Name] = &group{slug: l.ID, title: l.Name}
			s.institutions = append(s.institutions, holders[l.Name])
		}
	}); err != nil {
		return s, err
	}
	if err := eachListed(site, "data/collections.json", func(l listing) {
		if isNew("collections/", l.ID) {
			s.collections = append(s.collections, &group{slug: l.ID, title: l.Title, holder: holders[l.Institution]})
		}
	}); err != nil {
		return s, err
	}
	files, failures := d.countFiles(), make([]error, len(s.collections))
	parallel.Do(len(s.collections), func(i int) { failures[i] = d.readItems(s.collections[i], files) })
	return s, errors.Join(failures...)
}

// eachListed visits the entries of a JSON list. Of a damaged file it visits those that can be read.
func eachListed[T any](site LastSite, path string, visit func(T)) error {
	in, err := site.Previous(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	} else if err != nil {
		return err
	}
	defer in.Close()
	decoder := json.NewDecoder(in)
	for _, err := decoder.Token(); err == nil && decoder.More(); {
		var entry T
		if err = decoder.Decode(&entry); err == nil {
			visit(entry)
		}
	}
	return nil
}

// countFiles finds how many local files each "collection/item" has. Their names start with a part's number.
func (d dataFiles) countFiles() map[string]int {
	counts, seen := map[string]int{}, map[string]bool{}
	for path := range d.site.LastFiles() {
		if rest, isMedia := strings.CutPrefix(path, "media/"); isMedia && strings.Count(rest, "/") == 2 {
			folder := strings.LastIndexByte(rest, '/')
			if part := rest[:folder+max(strings.IndexAny(rest[folder:], "-."), 0)]; !seen[part] {
				seen[part] = true
				counts[rest[:folder]]++
			}
		}
	}
	return counts
}

// eachItem visits the items whose addresses are in the collection.
func (d dataFiles) eachItem(collection *group, visit func(slug string, listed listedItem)) error {
	seen := map[string]bool{}
	return eachListed(d.site, "data/"+collection.slug+"/items.json", func(listed listedItem) {
		owner, name := slugsIn(listed.URL)
		if itemAddress(listed.URL) && owner == collection.slug && !seen[name] {
			seen[name] = true
			visit(name, listed)
		}
	})
}

func (d dataFiles) readItems(collection *group, files map[string]int) error {
	err := d.eachItem(collection, func(name string, listed listedItem) {
		it := &item{in: collection, holder: collection.holder, slug: name, files: files[collection.slug+"/"+name]}
		it.setNames(listed.ID, listed.Title, !listed.showsTitle())
		d.setDetails(it, listed)
		if it.files == 0 {
			it.restricted = 1 // for all that is known
		}
		collection.items = append(collection.items, it)
	})
	slices.SortFunc(collection.items, itemsBySlug)
	return err
}

// showsTitle is false of a title that Vitrine made up.
func (l listedItem) showsTitle() bool {
	for _, values := range l.Fields {
		if len(values) > 0 && sameWords(values[0], l.Title) {
			return true
		}
	}
	return false
}

func sameWords(a, b string) bool { return slices.Equal(strings.Fields(a), strings.Fields(b)) }

func (d dataFiles) setDetails(it *item, listed listedItem) {
	it.details = 0
	d.addDetails(it, listed.Fields, 0)
	for i, page := range listed.Pages {
		d.addDetails(it, page.Fields, i+1)
	}
}

func (d dataFiles) addDetails(it *item, fields map[string][]string, page int) {
	for label, values := range fields {
		if field := d.fields[label]; field != nil && !describes(field, page) {
			continue
		}
		for _, text := range values {
			if !it.isName(text) {
				it.details += digestOf(text).on(page)
			}
		}
	}
}
