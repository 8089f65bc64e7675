package render

import (
	"bytes"
	"cmp"
	"encoding/json"
	"html"
	"html/template"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/dates"
)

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

func (t *headTags) add(opening, value string) {
	if value != "" {
		t.WriteString(opening)
		t.WriteString(html.EscapeString(value))
		t.WriteString(`">`)
	}
}

// addIn is add with a lang attribute, which comes last, since simple scripts expect the content straight after the name.
func (t *headTags) addIn(language metadata.Language, opening, value string) {
	if tag := language.Tag(); tag != "" && value != "" {
		opening, value = opening+html.EscapeString(value)+`" lang="`, tag
	}
	t.add(opening, value)
}

func (s *site) meta(spec pageSpec) template.HTML {
	description := catalog.Excerpt(spec.description, descriptionLength)
	canonical := s.absolute(cmp.Or(spec.canonical, spec.url))
	image := ""
	if spec.picture != nil {
		image = s.absolute(linker{}.image(spec.picture).URL)
	}

	var titleIn, descriptionIn metadata.Language
	if spec.item != nil {
		titleIn, descriptionIn = spec.item.TitleLanguage, spec.item.Description().Language
	}

	out := spec.tags
	if out == nil {
		out = new(headTags)
	}
	out.Reset()
	out.WriteString("<title>")
	out.WriteString(html.EscapeString(spec.title))
	if spec.title != s.info.Title {
		out.WriteString(" · ")
		out.WriteString(html.EscapeString(s.info.Title))
	}
	out.WriteString("</title>")
	if spec.noIndex {
		out.add(`<meta name="robots" content="`, "noindex")
		return lent(&out.Buffer)
	}
	out.addIn(descriptionIn, `<meta name="description" content="`, description)
	out.add(`<link rel="canonical" href="`, canonical)
	out.addIn(titleIn, `<meta property="og:title" content="`, spec.title)
	out.add(`<meta property="og:type" content="`, "website")
	out.add(`<meta property="og:site_name" content="`, s.info.Title)
	out.addIn(descriptionIn, `<meta property="og:description" content="`, description)
	out.add(`<meta property="og:url" content="`, canonical)
	out.add(`<meta property="og:image" content="`, image)
	if spec.item != nil {
		out.dublinCore(spec.item)
		out.zotero(spec.item, s.workTypeOf(spec.item), namesAs(profile.RoleCreator, spec.item))
	}

	subject := spec.subject
	if subject == nil {
		subject = &schemaThing{Type: "WebPage"}
	}
	subject.Context, subject.Name = "https://schema.org", spec.title
	subject.Description, subject.URL, subject.Image = description, canonical, image
	out.WriteString(`<script type="application/ld+json">`)
	_ = json.NewEncoder(out).Encode(subject) // plain data; "<" is escaped, so no text can end the element
	out.Truncate(out.Len() - len("\n"))
	out.WriteString("</script>")
	return lent(&out.Buffer)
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
