package search

import (
	"cmp"
	"slices"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/media/pagetext"
	"vitrine/generator/internal/records/profile"
)

// documentSet numbers all that can be found: items, then collections, then institutions.
type documentSet struct {
	*catalog.Catalog
	mediaSet   *media.Set
	containers []string // words such as "box"
}

func (s documentSet) size() int { return len(s.Items) + len(s.Collections) + len(s.Institutions) }

// passage is one value of a searched field, or a transcript.
type passage struct {
	text          string
	label         string
	tier          tier
	field         field
	place         place
	quotable      bool // an excerpt may show it
	isDescription bool // it describes the item, and makes a good excerpt whatever was asked
	// markdown is set until the text has been made plain.
	markdown bool
	// continues is set on the later sections of a long text.
	continues bool

	isPageText  bool // it is the words on a scan, or on a document's page
	machineRead bool
	boxes       []pagetext.Box // of the whole page's words
}

// field is a name that a query can ask for, as in creator:smith.
type field uint8

const (
	anyField field = iota
	titleField
	creatorField
	subjectField
)

// document is one thing that can be found, with what its card shows.
type document struct {
	url, title, date, owner, thumbnail string
	count                              int // an item's parts, or a collection's or institution's items
	passages                           []passage
	order                              []int // scratch for sorting, as unsorted is
	unsorted                           []passage
	isOneFile                          bool  // the item has one part, whose pages are its own
	warned                             []int // the parts that wait behind a content warning, in order
}

// load fills d with document n, and uses its passages' memory again.
func (s documentSet) load(d *document, n int) {
	*d = document{passages: d.passages[:0], order: d.order[:0], unsorted: d.unsorted[:0]}
	switch items, collections := len(s.Items), len(s.Collections); {
	case n < items:
		d.addItem(s.Items[n], s.mediaSet.Of(s.Items[n]))
		d.date = s.Wording.InWords(d.date)
		if s.mediaSet.WarningsOf(s.Items[n]) != nil {
			d.thumbnail = media.WarningSign
		}
	case n < items+collections:
		d.addCollection(s.Collections[n-items])
		d.date = s.ShownDates(s.Collections[n-items])
	default:
		d.addInstitution(s.Institutions[n-items-collections])
	}
	for i := range d.passages {
		d.passages[i].nameContainer(s.containers)
	}
	// Short fields go first: their positions then repeat from item to item, and compress.
	d.sortPassages()
}

// sortPassages sorts their numbers, since a passage is slow to move.
func (d *document) sortPassages() {
	for i := range d.passages {
		d.order = append(d.order, i)
	}
	d.passages, d.unsorted = d.unsorted, d.passages
	slices.SortFunc(d.order, func(i, j int) int {
		a, b := &d.unsorted[i], &d.unsorted[j]
		if a.place != b.place {
			return cmp.Or(a.place.part-b.place.part, a.place.page-b.place.page)
		}
		return cmp.Or(int(a.tier)-int(b.tier), i-j)
	})
	for _, i := range d.order {
		d.passages = append(d.passages, d.unsorted[i])
	}
}

func (d *document) addItem(item *catalog.Item, object *media.Object) {
	d.url, d.title, d.date, d.count = item.URL, item.Title, item.DateText, max(len(object.Parts), len(item.Pages))
	d.owner = item.Collection.Title
	if object.Cover != nil {
		d.thumbnail = object.Cover.Thumbnail().URL
	}
	if !item.Untitled && item.Cells.First(profile.RoleTitle) == nil {
		d.passages = append(d.passages, passage{text: item.Title, tier: titleTier, field: titleField})
	}
	d.addCells(&item.Entry, place{}, object.Transcript.Text != "" || hasFileTranscript(object.Parts, nil))
	d.addTranscript(&item.Entry, place{}, object.Transcript)
	d.addParts(item, object)
	if len(d.warned) > 0 || object.Warnings != nil {
		// The transcript of the whole has the words of what waits behind the warning.
		for i, p := range d.passages {
			if p.place == (place{}) && p.tier == transcriptTier {
				d.passages[i].quotable = false
			}
		}
	}
}

// eachPage visits an item's page rows, with the number of each one's first part.
func eachPage(item *catalog.Item, object *media.Object, visit func(page *catalog.Entry, number int, parts []media.Part)) {
	if len(object.Parts) == 0 {
		for i, page := range item.Pages {
			visit(page, i+1, nil)
		}
		return
	}
	for from, to := 0, 0; from < len(object.Parts); from = to {
		page := object.Parts[from].Page
		for to < len(object.Parts) && object.Parts[to].Page == page {
			to++
		}
		if page != nil {
			visit(page, object.Parts[from].Number, object.Parts[from:to])
		}
	}
}

func hasFileTranscript(parts []media.Part, page *catalog.Entry) bool {
	return slices.ContainsFunc(parts, func(part media.Part) bool { return part.Page == page && part.Transcript.Text != "" })
}

func (d *document) addCells(entry *catalog.Entry, at place, transcriptIsFile bool) {
	isOwn := at == place{}
	for _, cell := range entry.Cells {
		f := cell.Field
		if !f.Search || f.Role == profile.RoleTranscript && transcriptIsFile {
			continue
		}
		p := passage{label: f.Label, place: at, markdown: f.Form == profile.FormMarkdown}
		p.tier, p.field = tierAndField(f, !isOwn)
		p.isDescription = isOwn && f.Role == profile.RoleDescription
		for _, value := range cell.Values {
			onCard := isOwn && (value.Text == d.title || value.Text == d.date || value.Text == d.owner)
			p.text, p.quotable = value.Text, f.IsShown() && !onCard
			d.passages = append(d.passages, p)
		}
	}
}

// addTranscript adds text from a file, by the rules of the field that it stands in for.
func (d *document) addTranscript(entry *catalog.Entry, at place, transcript media.Transcript) {
	if transcript.Text == "" {
		return
	}
	p := passage{text: transcript.Text, tier: transcriptTier, place: at, quotable: true, markdown: transcript.Markdown}
	if f := transcriptField(entry); f != nil {
		if !f.Search {
			return
		}
		p.label, p.quotable = f.Label, f.IsShown()
	}
	d.passages = append(d.passages, p)
}

func transcriptField(entry *catalog.Entry) *profile.Field {
	if cell := entry.Cells.First(profile.RoleTranscript); cell != nil {
		return cell.Field
	}
	if entry.Profile != nil {
		for _, f := range entry.Profile.Fields {
			if f.Role == profile.RoleTranscript {
				return f
			}
		}
	}
	return nil
}

func (d *document) addCollection(c *catalog.Collection) {
	d.url, d.title, d.date, d.count = c.URL, c.Title, c.DatesOfOriginal, len(c.Items)
	if c.Institution != nil {
		d.owner = c.Institution.Name
	}
	d.add(passage{tier: titleTier, field: titleField}, c.Title)
	d.add(passage{tier: headingTier, field: subjectField}, c.Topics...)
	d.add(passage{tier: detailTier}, c.SchoolName, c.SchoolCity)
	d.add(passage{tier: detailTier}, c.YearbookTitles...)
	d.add(passage{tier: proseTier, markdown: true}, c.Abstract)
	d.add(passage{tier: transcriptTier, markdown: true}, c.ScopeAndContent, c.HistoricalContext)
}

func (d *document) addInstitution(institution *catalog.Institution) {
	d.url, d.title, d.owner = institution.URL, institution.Name, institution.City
	for _, c := range institution.Collections {
		d.count += len(c.Items)
	}
	d.add(passage{tier: titleTier, field: titleField}, institution.Name)
	d.add(passage{tier: detailTier}, institution.ParentOrganization, institution.City, institution.County)
	d.add(passage{tier: transcriptTier, markdown: true}, institution.About)
}

func (d *document) add(p passage, texts ...string) {
	for _, p.text = range texts {
		if p.text != "" {
			d.passages = append(d.passages, p)
		}
	}
}
