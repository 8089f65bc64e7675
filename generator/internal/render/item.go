package render

import (
	"cmp"
	"encoding/json"
	"html/template"
	"io"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/profile"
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
	at         place
	shared     func() (itemFrame, error)
	holders    sync.Map // holderKey to template.HTML
}

type itemFrame struct {
	trail template.HTML
	key   output.Key
}

type holderKey struct {
	institution *catalog.Institution
	contact     string
}

func (s *site) planItems() {
	var rounds [][]func() error
	for _, collection := range s.Catalog.Collections {
		pages := &itemPages{site: s, collection: collection, at: placeOf(itemListURL(collection, 1))}
		pages.shared = sync.OnceValues(pages.makeShared)
		for first := 0; first < len(collection.Items); first += itemsInJob {
			if len(rounds) <= first/itemsInJob {
				rounds = append(rounds, nil)
			}
			rounds[first/itemsInJob] = append(rounds[first/itemsInJob], func() error { return pages.write(first) })
		}
		for _, item := range collection.Items {
			s.addresses = append(s.addresses, item.URL)
		}
	}
	// Taking the collections in turn keeps the cores from queueing for one folder.
	s.jobs = append(s.jobs, slices.Concat(rounds...)...)
}

func (p *itemPages) makeShared() (itemFrame, error) {
	trail, err := p.templates.part("trail.html", append(p.trailTo(p.collection, p.at), p.at.link(p.words.say("menu.items"), itemListURL(p.collection, 1))))
	if err != nil {
		return itemFrame{}, err
	}
	key, err := p.frameKey(p.at, p.itemSection())
	key.Text(string(trail), p.collection.Title, p.collection.URL)
	return itemFrame{trail, key.Key()}, err
}

// frameKey starts a key with all that every page of a section depends on.
func (s *site) frameKey(at place, section string) (*output.KeyMaker, error) {
	frame, err := s.frame(at, section)
	config, _ := json.Marshal(s.settings) // plain data
	key := new(output.KeyMaker)
	key.Text(string(frame.header), string(frame.footer), string(config), s.info.Title, strconv.FormatBool(s.libraries))
	s.files.addTo(key)
	return key, err
}

func (s *site) itemSection() string {
	if len(s.Catalog.Collections) == 1 {
		return itemListURL(s.Catalog.Collections[0], 1)
	}
	return collectionsURL
}

func (p *itemPages) write(first int) error {
	shared, err := p.shared()
	if err != nil {
		return err
	}
	var key output.KeyMaker
	items := p.collection.Items
	for i := first; i < min(first+itemsInJob, len(items)); i++ {
		item := items[i]
		var previous, next *catalog.Item
		if i > 0 {
			previous = items[i-1]
		}
		if i+1 < len(items) {
			next = items[i+1]
		}
		key.Digest(shared.key)
		p.addItem(&key, item, previous, next)
		if err := p.out.Produce(item.URL, key.Key(), func(out io.Writer) error {
			view, err := p.view(item)
			if err != nil {
				return err
			}
			view.Trail, view.Previous, view.Next = shared.trail, p.neighbour(previous), p.neighbour(next)
			return p.templates.page(out, "item.html", view)
		}); err != nil {
			return err
		}
	}
	return nil
}

// addItem adds to a key all that the item's page shows beyond its collection's frame.
func (p *itemPages) addItem(key *output.KeyMaker, item, previous, next *catalog.Item) {
	key.Digest(item.Digest)
	key.Text(p.manifest(item))
	key.Number(len(item.Terms))
	for _, term := range item.Terms {
		key.Text(term.Facet.Name, term.Value)
	}
	for _, other := range append([]*catalog.Item{previous, next}, item.Related...) {
		if other == nil {
			key.Number(0)
		} else {
			key.Text(other.URL, other.ID, other.Title)
		}
	}
	if holder := item.Holder; holder != nil {
		key.Text(holder.URL, holder.Name)
		key.Text(contactOf(holder)...)
	}
	if object := *p.Shelf.Of(item); len(object.Parts) > 0 || object.Cover != nil || object.Transcript.Text != "" {
		object.Parts = slices.Clone(object.Parts)
		for i, part := range object.Parts {
			key.Number(slices.Index(item.Pages, part.Page))
			object.Parts[i].Page, object.Parts[i].Text = nil, ""
		}
		described, _ := json.Marshal(object) // plain data
		key.Text(string(described))
	}
}

func (s *site) manifest(item *catalog.Item) string {
	if s.Manifest == nil {
		return ""
	}
	return s.Manifest(item)
}

func (p *itemPages) neighbour(item *catalog.Item) *Link {
	if item == nil {
		return nil
	}
	return &Link{Text: catalog.Excerpt(item.Title, neighbourTitle), URL: item.Slug + ".html"}
}

func (p *itemPages) view(item *catalog.Item) (*ItemView, error) {
	object := p.Shelf.Of(item)
	page, err := p.page(head{
		url: item.URL, section: p.itemSection(), title: item.Title, description: description(item),
		picture: object.Cover, subject: p.describeItem(item), item: item,
	}, p.at)
	if err != nil {
		return nil, err
	}
	laid := p.record(&item.Entry, item, object.Transcript, p.at)
	view := &ItemView{
		Page: page, LongTitle: utf8.RuneCountInString(item.Title) > longTitle, Byline: byline(item),
		Parts: p.parts(item, p.at), Compound: len(object.Parts) > 1 || len(item.Pages) > 0, Restricted: item.Restricted,
		Fields: p.withPeriodAndMap(laid.fields, item), Transcript: laid.transcript, Rights: laid.rights,
		Citations: p.citations(item), Manifest: p.at.to(p.manifest(item)),
	}
	if !view.Compound && len(view.Parts) == 1 {
		view.Transcript += view.Parts[0].Transcript
	}
	for _, other := range item.Related {
		view.Related = append(view.Related, p.at.link(other.Title, other.URL))
	}
	view.Holder, err = p.holder(holderKey{item.Holder, laid.contact})
	return view, err
}

func (p *itemPages) withPeriodAndMap(fields []Field, item *catalog.Item) []Field {
	var decades []template.HTML
	for _, term := range item.Terms {
		if term.Facet.Name == catalog.FacetDecade {
			decades = append(decades, anchor(p.at.search(term), term.Label))
		}
	}
	if len(decades) > 0 {
		fields = append(fields, Field{Label: p.words.say("facets.decade"), Values: decades})
	}
	if at := item.Position; at != nil && p.libraries {
		address := mapURL + "#" + degrees(at.Latitude) + "," + degrees(at.Longitude)
		fields = append(fields, Field{Label: p.words.say("menu.map"), Values: []template.HTML{anchor(p.at.to(address), p.words.say("item.on_map"))}})
	}
	return fields
}

func degrees(angle float64) string { return strconv.FormatFloat(angle, 'f', 5, 64) }

// holder gives the item's own contact details, or else its institution's.
func (p *itemPages) holder(key holderKey) (template.HTML, error) {
	if made, found := p.holders.Load(key); found {
		return made.(template.HTML), nil
	}
	view := HolderView{Contact: contactLines(key.contact)}
	if institution := key.institution; institution != nil {
		view.Institution = &Link{Text: institution.Name, URL: p.at.to(institution.URL)}
		if key.contact == "" {
			view.Contact = contactLines(strings.Join(contactOf(institution), "\n"))
		}
		if len(view.Contact) > 0 && view.Contact[0] == inline(institution.Name) {
			view.Contact = view.Contact[1:]
		}
	}
	made, err := p.templates.part("holder.html", view)
	if err == nil {
		p.holders.Store(key, made)
	}
	return made, err
}

func contactOf(i *catalog.Institution) []string {
	return []string{i.Department, i.Address1, i.Address2, cityLine(i), cmp.Or(i.ContactPhone, i.Phone), i.ContactEmail, i.Website}
}

// description is the item's first shown description.
func description(item *catalog.Item) string {
	if cell := item.Shown(profile.RoleDescription); cell != nil {
		return cell.Values[0].Text
	}
	return ""
}

// byline names up to three creators, and the date.
func byline(item *catalog.Item) string {
	var creators []string
	for _, cell := range item.Cells {
		for _, value := range cell.Values {
			if cell.Field.Role == profile.RoleCreator && cell.Field.Visibility == profile.Shown && value.Term != "" && len(creators) < 3 {
				creators = append(creators, value.Term)
			}
		}
	}
	return joinFilled(" · ", strings.Join(creators, "; "), shownDate(item))
}

// shownDate is the date as typed, or else the years that a hidden date or the pages give.
func shownDate(item *catalog.Item) string {
	if spans := item.Date.Spans; len(spans) > 0 && (item.DateText == "" || len(item.DateText) > 40) {
		return catalog.Years(spans[0].Closed().Start.Year, max(item.Date.Last().Year, spans[len(spans)-1].Closed().End.Year))
	}
	return catalog.Excerpt(item.DateText, 40)
}

func (s *site) hasPicture(item *catalog.Item) bool {
	return slices.ContainsFunc(s.Shelf.Of(item).Parts, func(part media.Part) bool { return part.Kind == media.Image && part.Picture != nil })
}
