package render

import (
	"bytes"
	"cmp"
	"encoding/json"
	"html"
	"html/template"
	"sync"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/dates"
)

// pageSpec describes a page to be made: its address, and what its head element holds.
type pageSpec struct {
	url         string
	section     string // the address of the menu entry that it lies under
	title       string
	description string
	picture     *media.Picture
	subject     *schemaThing  // what the page is about; nil for a plain page
	item        *catalog.Item // for the tags that Zotero reads

	canonical string // where it differs from url
	at        linker // where it differs from what url implies
	unlisted  bool   // left out of the sitemap
	noIndex   bool   // search engines are asked to leave it out

	// key sums up all that the page shows, so that a rebuild can skip it. It may be nil.
	key func() (output.Key, error)
}

// descriptionLength is about what search engines show.
const descriptionLength = 160

// absolute is the full address, or "" when the site has no base_url.
func (s *site) absolute(address string) string {
	switch {
	case celltext.StartsAddress(address):
		return address
	case s.settings.BaseURL == "" || address == "":
		return ""
	}
	return s.settings.BaseURL + s.settings.Served(address)
}

// headTags writes the elements of a page's head.
type headTags struct {
	bytes.Buffer
}

var spareHeadTags = sync.Pool{New: func() any { return new(headTags) }}

func (t *headTags) add(opening, value string) {
	if value != "" {
		t.WriteString(opening)
		t.WriteString(html.EscapeString(value))
		t.WriteString(`">`)
	}
}

// addIn adds a tag whose content is in the language. That comes last, since simple scripts expect the content straight after the name.
func (t *headTags) addIn(language metadata.Language, opening, value string) {
	if tag := language.Tag(); tag != "" && value != "" {
		opening, value = opening+html.EscapeString(value)+`" lang="`, tag
	}
	t.add(opening, value)
}

func (s *site) meta(h pageSpec) template.HTML {
	description := catalog.Excerpt(h.description, descriptionLength)
	canonical := s.absolute(cmp.Or(h.canonical, h.url))
	image := ""
	if h.picture != nil {
		image = s.absolute(linker{}.image(h.picture).URL)
	}

	var titleIn, descriptionIn metadata.Language
	if h.item != nil {
		titleIn, descriptionIn = h.item.TitleLanguage, h.item.Description().Language
	}

	out := spareHeadTags.Get().(*headTags)
	defer spareHeadTags.Put(out)
	out.Reset()
	out.WriteString("<title>")
	out.WriteString(html.EscapeString(h.title))
	if h.title != s.info.Title {
		out.WriteString(" · ")
		out.WriteString(html.EscapeString(s.info.Title))
	}
	out.WriteString("</title>")
	if h.noIndex {
		out.add(`<meta name="robots" content="`, "noindex")
		return template.HTML(out.String())
	}
	out.addIn(descriptionIn, `<meta name="description" content="`, description)
	out.add(`<link rel="canonical" href="`, canonical)
	out.addIn(titleIn, `<meta property="og:title" content="`, h.title)
	out.add(`<meta property="og:type" content="`, "website")
	out.add(`<meta property="og:site_name" content="`, s.info.Title)
	out.addIn(descriptionIn, `<meta property="og:description" content="`, description)
	out.add(`<meta property="og:url" content="`, canonical)
	out.add(`<meta property="og:image" content="`, image)
	if h.item != nil {
		out.dublinCore(h.item)
		out.zotero(h.item, s.workTypeOf(h.item), namesAs(profile.RoleCreator, h.item))
	}

	subject := h.subject
	if subject == nil {
		subject = &schemaThing{Type: "WebPage"}
	}
	subject.Context, subject.Name = "https://schema.org", h.title
	subject.Description, subject.URL, subject.Image = description, canonical, image
	out.WriteString(`<script type="application/ld+json">`)
	_ = json.NewEncoder(out).Encode(subject) // plain data; "<" is escaped, so no text can end the element
	out.Truncate(out.Len() - len("\n"))
	out.WriteString("</script>")
	return template.HTML(out.String())
}

// dublinCore writes the tags that reference managers read.
func (t *headTags) dublinCore(item *catalog.Item) {
	t.add(`<link rel="schema.DC" href="`, "http://purl.org/dc/elements/1.1/")
	t.addIn(item.TitleLanguage, `<meta name="DC.title" content="`, item.Title)
	if titles := item.FirstShown(profile.RoleTitle); titles != nil {
		for _, title := range titles.Translations() {
			t.addIn(title.Language, `<meta name="DC.title" content="`, title.Text)
		}
	}
	date := statedDate(item)
	if exact := isoDate(date); exact != "" && date.Qualifier == dates.Certain {
		t.add(`<meta name="DC.date" content="`, exact)
	} else {
		t.add(`<meta name="DC.date" content="`, cmp.Or(item.DateText, briefDate(item, catalog.Years)))
	}
	for cell := range item.Shown() {
		if dublinCoreTags[cell.Field.Role] == "" {
			continue
		}
		// A reference manager would take a translated name for another author.
		values := cell.Main()
		if cell.Field.Role == profile.RoleSubject {
			values = cell.Values
		}
		for _, value := range values {
			if value.Term != "" || cell.Field.Facet == "" {
				t.addIn(value.Language, dublinCoreTags[value.RoleIn(cell.Field)], catalog.Excerpt(cmp.Or(value.Term, value.Text), descriptionLength))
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
