package render

import (
	"cmp"
	"html"
	"html/template"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/site/view"
	"vitrine/generator/internal/values/dates"
	"vitrine/generator/internal/values/names"
)

// citedWork is what citations say of an item. Its text is escaped.
type citedWork struct {
	creators                               []names.Name
	title, format, collection, holder, url string
	language                               *view.Language // of the title
}

func (c citedWork) quotedTitle() string {
	return "“" + inLanguage("span", c.language, c.title) + sentence(c.title)[len(c.title):] + "”"
}

// citations cites an item in its holder's preferred form, if it has one, and in the three usual styles.
func (s *site) citations(item *catalog.Item) []view.Citation {
	cited := citedWork{
		title: html.EscapeString(item.Title), collection: html.EscapeString(item.CitedCollection()),
		creators: namesAs(profile.RoleCreator, item),
		url:      html.EscapeString(s.absolute(item.URL)), language: titleLanguage(&item.Entry),
	}
	if item.Holder != nil {
		cited.holder = html.EscapeString(item.Holder.Name)
	}
	citations := make([]view.Citation, 0, 4)
	for cell := range item.Shown() {
		values := cell.Main()
		if cell.Field.Role == profile.RoleCitation {
			values = cell.Values
		}
		for _, value := range values {
			switch role := cell.Field.Role; {
			case role == profile.RoleFormat && cited.format == "":
				cited.format = html.EscapeString(value.Term)
			case role == profile.RoleCitation:
				citations = append(citations, view.Citation{Style: s.words.Text("cite.preferred"), Preferred: true, Text: tagged("span", value, inlineHTML(value.Text))})
			}
		}
	}
	return append(citations,
		view.Citation{Style: "Chicago", Text: template.HTML(s.chicago(cited, item))},
		view.Citation{Style: "MLA", Text: template.HTML(s.mla(cited, item))},
		view.Citation{Style: "APA", Text: template.HTML(s.apa(cited, item))},
	)
}

// namesAs lists the item's creators or its contributors. A translated name is not another person's.
func namesAs(role profile.Role, item *catalog.Item) []names.Name {
	var found []names.Name
	for cell := range item.Shown() {
		for _, value := range cell.Main() {
			if value.RoleIn(cell.Field) == role && value.Term != "" {
				found = append(found, names.Parse(value.Term, cell.Field.NameKind()))
			}
		}
	}
	return found
}

func (s *site) chicago(cited citedWork, item *catalog.Item) string {
	date := cmp.Or(s.citedDate(item, "cite.chicago_date", "months"), s.words.Text("cite.no_date"))
	return joinNonEmpty(" ", sentence(s.authors(cited.creators, 6)), cited.quotedTitle(),
		sentence(date), sentence(cited.collection), sentence(cited.holder), sentence(cited.url))
}

func (s *site) mla(cited citedWork, item *catalog.Item) string {
	date := s.citedDate(item, "cite.mla_date", "short_months")
	return joinNonEmpty(" ", sentence(s.authors(cited.creators, 2)), cited.quotedTitle(), sentence(date),
		sentence(joinNonEmpty(", ", "<i>"+cited.collection+"</i>", cited.holder, cited.url)))
}

func (s *site) apa(cited citedWork, item *catalog.Item) string {
	written := make([]string, len(cited.creators))
	for i, creator := range cited.creators {
		written[i] = creator.WithInitials()
	}
	date := "(" + cmp.Or(s.citedDate(item, "cite.apa_date", "months"), s.words.Text("cite.no_date")) + ")."
	title := strings.TrimSuffix(cited.title, ".")
	italic := "<i>" + inLanguage("span", cited.language, title) + "</i>"
	work := italic + sentence(title)[len(title):]
	if cited.format != "" {
		work = italic + " [" + cited.format + "]."
	}
	held := sentence(joinNonEmpty(", ", cited.collection, cited.holder))
	if len(written) == 0 {
		return joinNonEmpty(" ", work, date, held, cited.url)
	}
	return joinNonEmpty(" ", sentence(series(written, "&")), date, work, held, cited.url)
}

// authors inverts the first name only. Past most names, only the first is given.
func (s *site) authors(creators []names.Name, most int) string {
	if len(creators) == 0 {
		return ""
	}
	if len(creators) > most {
		return html.EscapeString(creators[0].Inverted()) + ", et al."
	}
	written := []string{creators[0].Inverted()}
	for _, creator := range creators[1:] {
		written = append(written, creator.Direct())
	}
	return series(written, s.words.Text("cite.and"))
}

func series(written []string, and string) string {
	if last := len(written) - 1; last > 0 {
		written[last] = and + " " + written[last]
	}
	return html.EscapeString(strings.Join(written, ", "))
}

// citedDate writes a sure day or month in a style's own order, and any other date as it was typed.
func (s *site) citedDate(item *catalog.Item, pattern, months string) string {
	date := statedDate(item)
	if !date.Known() {
		return ""
	}
	day := date.First()
	if day.Month == 0 || day != date.Last() || date.Qualifier != dates.Certain {
		return html.EscapeString(briefDate(item, s.Catalog.Wording.Years))
	}
	return html.EscapeString(wordingOf(s.words, pattern, months).Point(day))
}

// sentence ends text with a full stop, unless it has its own ending.
func sentence(text string) string {
	if text == "" || strings.ContainsAny(text[len(text)-1:], ".?!") {
		return text
	}
	return text + "."
}
