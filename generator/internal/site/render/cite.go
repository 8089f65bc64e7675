package render

import (
	"cmp"
	"html"
	"html/template"
	"strconv"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/site/view"
	"vitrine/generator/internal/values/dates"
)

// citedWork is what citations say of an item. Its text is escaped.
type citedWork struct {
	creators                               []creatorName
	title, format, collection, holder, url string
	language                               *view.Language // of the title
}

func (c citedWork) quotedTitle() string {
	return "“" + inLanguage("span", c.language, c.title) + sentence(c.title)[len(c.title):] + "”"
}

// citations cites an item in its holder's preferred form, if it has one, and in the three usual styles.
func (s *site) citations(item *catalog.Item) []view.Citation {
	cited := citedWork{
		title: html.EscapeString(item.Title), collection: html.EscapeString(item.Collection.Title),
		url: html.EscapeString(s.absolute(item.URL)), language: titleLanguage(&item.Entry),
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
			case role == profile.RoleCreator && value.Term != "":
				cited.creators = append(cited.creators, parseName(value.Term))
			case role == profile.RoleFormat && cited.format == "":
				cited.format = html.EscapeString(value.Term)
			case role == profile.RoleCitation:
				// A holder's form may leave a blank for the item's address.
				text := strings.TrimSpace(strings.NewReplacer("[URI]", s.absolute(item.URL), "[URL]", s.absolute(item.URL)).Replace(value.Text))
				citations = append(citations, view.Citation{Style: s.words.Text("cite.preferred"), Preferred: true, Text: tagged("span", value, inlineHTML(text))})
			}
		}
	}
	return append(citations,
		view.Citation{Style: "Chicago", Text: template.HTML(s.chicago(cited, item))},
		view.Citation{Style: "MLA", Text: template.HTML(s.mla(cited, item))},
		view.Citation{Style: "APA", Text: template.HTML(s.apa(cited, item))},
	)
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
	names := make([]string, len(cited.creators))
	for i, creator := range cited.creators {
		names[i] = creator.withInitials()
	}
	date := "(" + cmp.Or(s.citedDate(item, "cite.apa_date", "months"), s.words.Text("cite.no_date")) + ")."
	title := strings.TrimSuffix(cited.title, ".")
	italic := "<i>" + inLanguage("span", cited.language, title) + "</i>"
	work := italic + sentence(title)[len(title):]
	if cited.format != "" {
		work = italic + " [" + cited.format + "]."
	}
	held := sentence(joinNonEmpty(", ", cited.collection, cited.holder))
	if len(names) == 0 {
		return joinNonEmpty(" ", work, date, held, cited.url)
	}
	return joinNonEmpty(" ", sentence(series(names, "&")), date, work, held, cited.url)
}

// authors inverts the first name only. Past most names, only the first is given.
func (s *site) authors(creators []creatorName, most int) string {
	if len(creators) == 0 {
		return ""
	}
	if len(creators) > most {
		return html.EscapeString(creators[0].inverted()) + ", et al."
	}
	names := []string{creators[0].inverted()}
	for _, creator := range creators[1:] {
		names = append(names, creator.direct())
	}
	return series(names, s.words.Text("cite.and"))
}

func series(names []string, and string) string {
	if last := len(names) - 1; last > 0 {
		names[last] = and + " " + names[last]
	}
	return html.EscapeString(strings.Join(names, ", "))
}

// citedDate writes a sure day or month in a style's own order, and any other date as it was typed.
func (s *site) citedDate(item *catalog.Item, pattern, months string) string {
	date := statedDate(item)
	if !date.Known() {
		return ""
	}
	day := date.First()
	if day.Month == 0 || day != date.Last() || date.Qualifier != dates.Certain {
		return html.EscapeString(shownDate(item))
	}
	text := s.words.Text(pattern + ".day")
	if day.Day == 0 {
		text = s.words.Text(pattern + ".month")
	}
	month := strconv.Itoa(day.Month)
	if names := strings.Split(s.words.Text("cite."+months), ", "); len(names) == 12 {
		month = names[day.Month-1]
	}
	text = strings.Replace(text, "{day}", strconv.Itoa(day.Day), 1)
	text = strings.Replace(text, "{month}", month, 1)
	return html.EscapeString(strings.Replace(text, "{year}", strconv.Itoa(day.Year), 1))
}

// sentence ends text with a full stop, unless it has its own ending.
func sentence(text string) string {
	if text == "" || strings.ContainsAny(text[len(text)-1:], ".?!") {
		return text
	}
	return text + "."
}
