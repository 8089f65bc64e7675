package render

import (
	"html/template"
	"io"
	"slices"
	"sync"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/output"
)

const (
	// itemsInJob is small enough to keep all cores busy to the end.
	itemsInJob = 250
	// longTitle is where a title is set in smaller type.
	longTitle = 90
	// neighbourTitle is as much of a title as the previous and next links give.
	neighbourTitle = 70
)

// itemPages makes the item pages of one collection, and holds what they share.
type itemPages struct {
	*site
	collection *catalog.Collection
	items      []*catalog.Item // those whose address is in it
	at         linker
	shared     func() (sharedParts, error)
	holders    sync.Map // holderID to template.HTML
	trails     sync.Map // a group to template.HTML
}

type sharedParts struct {
	trail template.HTML
	key   output.Key
}

type holderID struct {
	institution *catalog.Institution
	contact     string
}

func (s *site) planItems() {
	var rounds [][]func() error
	for _, collection := range s.Catalog.Collections {
		pages := &itemPages{site: s, collection: collection, items: collection.Own(), at: linkerFor(itemListURL(collection, 1))}
		pages.shared = sync.OnceValues(pages.makeShared)
		for first := 0; first < len(pages.items); first += itemsInJob {
			if len(rounds) <= first/itemsInJob {
				rounds = append(rounds, nil)
			}
			items, jobs := pages.items[first:min(first+itemsInJob, len(pages.items))], &rounds[first/itemsInJob]
			if slices.ContainsFunc(items, func(item *catalog.Item) bool { return slices.Contains(s.Awaited, item.URL) }) {
				jobs = &s.firstJobs
			}
			*jobs = append(*jobs, func() error { return pages.write(items) })
		}
		for _, item := range pages.items {
			s.addresses = append(s.addresses, item.URL)
			for _, further := range pages.furtherPages(item, s.pageRuns(item)) {
				s.addresses = append(s.addresses, further.url)
			}
		}
	}
	// The collections take turns, so that the cores do not all wait to write in one folder.
	s.jobs = append(s.jobs, slices.Concat(rounds...)...)
}

func (p *itemPages) makeShared() (sharedParts, error) {
	trail, err := p.theme.Part("trail.html", append(p.trailTo(p.collection, p.at), p.at.link(p.words.Text("menu.items"), itemListURL(p.collection, 1))))
	if err != nil {
		return sharedParts{}, err
	}
	key, err := p.startKey(p.at, p.itemSection())
	key.Text(string(trail), p.collection.Title, p.collection.URL)
	return sharedParts{trail, key.Key()}, err
}

func (s *site) itemSection() string {
	if len(s.Catalog.Collections) == 1 {
		return itemListURL(s.Catalog.Collections[0], 1)
	}
	return collectionsURL
}

func (p *itemPages) write(items []*catalog.Item) error {
	shared, err := p.shared()
	if err != nil {
		return err
	}
	var key output.KeyMaker
	var room scratch
	for _, item := range items {
		key.Digest(shared.key)
		p.addItem(&key, item)
		runs := p.pageRuns(item)
		key.Number(len(runs)) // a theme's own scripts decide it too
		itemKey := key.Key()
		if err := p.writeFurther(item, p.furtherPages(item, runs), itemKey); err != nil {
			return err
		}
		if err := p.out.Produce(item.URL, itemKey, func(out io.Writer) error {
			v, err := p.itemView(item, &room)
			if err != nil {
				return err
			}
			p.keepFirstRun(v, item, runs)
			v.Trail, v.Previous, v.Next = shared.trail, p.neighbour(item.Previous), p.neighbour(item.Next)
			if item.Group != nil {
				if v.Trail, err = p.memberTrail(item.Group); err != nil {
					return err
				}
			}
			return p.theme.Page(out, "item.html", v)
		}); err != nil {
			return err
		}
	}
	return nil
}
