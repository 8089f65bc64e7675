package render

import (
	"cmp"
	"encoding/json"
	"html"
	"html/template"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/profile"
)

// head is what a page says of itself.
type head struct {
	url         string
	section     string // the address of the menu entry that it lies under
	title       string
	description string
	picture     *media.Picture
	subject     *thing        // what the page is about; nil for a plain page
	item        *catalog.Item // for the tags that Zotero reads

	canonical string     // where it differs from url
	at        place      // where it differs from what url implies
	unlisted  bool       // left out of the sitemap
	key       output.Key // of all that the page depends on, if that is known
}

// thing is a schema.org description.
type thing struct {
	Context          string   `json:"@context,omitempty"`
	Type             string   `json:"@type"`
	Name             string   `json:"name,omitempty"`
	Description      string   `json:"description,omitempty"`
	URL              string   `json:"url,omitempty"`
	SameAs           string   `json:"sameAs,omitempty"`
	Image            string   `json:"image,omitempty"`
	ContentURL       string   `json:"contentUrl,omitempty"`
	Identifier       string   `json:"identifier,omitempty"`
	Creator          []thing  `json:"creator,omitempty"`
	DateCreated      string   `json:"dateCreated,omitempty"`
	TemporalCoverage string   `json:"temporalCoverage,omitempty"`
	Keywords         []string `json:"keywords,omitempty"`
	ContentLocation  []thing  `json:"contentLocation,omitempty"`
	Geo              *thing   `json:"geo,omitempty"`
	Latitude         *float64 `json:"latitude,omitempty"`
	Longitude        *float64 `json:"longitude,omitempty"`
	License          string   `json:"license,omitempty"`
	CollectionSize   int      `json:"collectionSize,omitempty"`
	IsPartOf         *thing   `json:"isPartOf,omitempty"`
	Provider         *thing   `json:"provider,omitempty"`
	Telephone        string   `json:"telephone,omitempty"`
	Address          string   `json:"address,omitempty"`
}

// descriptionLength is about what search engines show.
const descriptionLength = 160

// absolute is the full address, or "" when the site has no base_url.
func (s *site) absolute(address string) string {
	switch {
	case isRemote(address):
		return address
	case s.settings.BaseURL == "" || address == "":
		return ""
	}
	return s.settings.BaseURL + address
}

// tags writes the elements of a page's head.
type tags struct {
	strings.Builder
}

func (t *tags) add(opening, value string) {
	if value != "" {
		t.WriteString(opening)
		t.WriteString(html.EscapeString(value))
		t.WriteString(`">`)
	}
}

func (s *site) meta(h head) template.HTML {
	description := catalog.Excerpt(h.description, descriptionLength)
	canonical := s.absolute(cmp.Or(h.canonical, h.url))
	image := ""
	if h.picture != nil {
		image = s.absolute(place{}.image(h.picture).URL)
	}

	var out tags
	out.Grow(2048)
	out.WriteString("<title>" + html.EscapeString(h.title))
	if h.title != s.info.Title {
		out.WriteString(" · " + html.EscapeString(s.info.Title))
	}
	out.WriteString("</title>")
	if h.url == notFoundURL {
		out.add(`<meta name="robots" content="`, "noindex")
		return template.HTML(out.String())
	}
	out.add(`<meta name="description" content="`, description)
	out.add(`<link rel="canonical" href="`, canonical)
	out.add(`<meta property="og:title" content="`, h.title)
	out.add(`<meta property="og:type" content="`, "website")
	out.add(`<meta property="og:site_name" content="`, s.info.Title)
	out.add(`<meta property="og:description" content="`, description)
	out.add(`<meta property="og:url" content="`, canonical)
	out.add(`<meta property="og:image" content="`, image)
	if h.item != nil {
		out.dublinCore(h.item)
	}

	subject := *cmp.Or(h.subject, &thing{Type: "WebPage"})
	subject.Context, subject.Name = "https://schema.org", h.title
	subject.Description, subject.URL, subject.Image = description, canonical, image
	out.WriteString(`<script type="application/ld+json">`)
	data, _ := json.Marshal(&subject) // plain data; "<" is escaped, so no text can end the element
	out.Write(data)
	out.WriteString("</script>")
	return template.HTML(out.String())
}

// dublinCore writes the tags that Zotero and other reference managers read.
func (t *tags) dublinCore(item *catalog.Item) {
	t.add(`<link rel="schema.DC" href="`, "http://purl.org/dc/elements/1.1/")
	t.add(`<meta name="DC.title" content="`, item.Title)
	t.add(`<meta name="DC.date" content="`, cmp.Or(isoDate(item), item.DateText))
	for _, cell := range item.Cells {
		opening := dublinCoreTags[cell.Field.Role]
		if opening == "" || cell.Field.Visibility != profile.Shown {
			continue
		}
		for _, value := range cell.Values {
			if value.Term != "" || cell.Field.Facet == "" {
				t.add(opening, catalog.Excerpt(cmp.Or(value.Term, value.Text), descriptionLength))
			}
		}
	}
	if item.Holder != nil {
		t.add(`<meta name="DC.publisher" content="`, item.Holder.Name)
	}
}

var dublinCoreTags = map[profile.Role]string{
	profile.RoleCreator:     `<meta name="DC.creator" content="`,
	profile.RoleContributor: `<meta name="DC.contributor" content="`,
	profile.RoleSubject:     `<meta name="DC.subject" content="`,
	profile.RoleType:        `<meta name="DC.type" content="`,
	profile.RoleLanguage:    `<meta name="DC.language" content="`,
	profile.RoleRights:      `<meta name="DC.rights" content="`,
	profile.RoleIdentifier:  `<meta name="DC.identifier" content="`,
}

// isoDate is the item's date when that is one year, month or day.
func isoDate(item *catalog.Item) string {
	if first := item.Date.First(); !first.Open() && first == item.Date.Last() {
		return first.String()
	}
	return ""
}

var schemaTypes = map[media.Kind]string{
	media.Image: "ImageObject", media.Audio: "AudioObject", media.Video: "VideoObject", media.Document: "DigitalDocument",
}

func (s *site) describeItem(item *catalog.Item) *thing {
	described := &thing{
		Type: "ArchiveComponent", DateCreated: isoDate(item),
		IsPartOf: &thing{Type: "Collection", Name: item.Collection.Title, URL: s.absolute(item.Collection.URL)},
		Provider: s.describeInstitution(item.Holder),
	}
	if parts := s.Shelf.Of(item).Parts; len(parts) == 1 && schemaTypes[parts[0].Kind] != "" {
		described.Type, described.ContentURL = schemaTypes[parts[0].Kind], s.absolute(mainFile(parts[0]))
	}
	if described.DateCreated == "" && item.Date.Known() {
		end := func(open bool, text string) string {
			if open {
				return ".."
			}
			return text
		}
		first, last := item.Date.First(), item.Date.Last()
		described.TemporalCoverage = end(first.Open(), first.String()) + "/" + end(last.Open(), last.String())
	}
	for _, term := range item.Terms {
		switch term.Facet.Name {
		case catalog.FacetCreator:
			creator := thing{Type: "Organization", Name: term.Label}
			if parseName(term.Label).given != "" {
				creator.Type = "Person"
			}
			described.Creator = append(described.Creator, creator)
		case catalog.FacetSubject:
			described.Keywords = append(described.Keywords, term.Label)
		case catalog.FacetLocation:
			described.ContentLocation = append(described.ContentLocation, thing{Type: "Place", Name: term.Label})
		}
	}
	if at := item.Position; at != nil {
		geo := &thing{Type: "GeoCoordinates", Latitude: &at.Latitude, Longitude: &at.Longitude}
		described.ContentLocation = append(described.ContentLocation, thing{Type: "Place", Geo: geo})
	}
	for _, cell := range item.Cells {
		switch {
		case cell.Field.Visibility != profile.Shown:
		case cell.Field.Role == profile.RoleRights:
			described.License = cmp.Or(described.License, cell.Values[0].URL)
		case cell.Field.Role == profile.RoleIdentifier:
			described.Identifier = item.ID
		}
	}
	return described
}

func (s *site) describeInstitution(institution *catalog.Institution) *thing {
	if institution == nil {
		return nil
	}
	return &thing{Type: "ArchiveOrganization", Name: institution.Name, URL: s.absolute(institution.URL)}
}
