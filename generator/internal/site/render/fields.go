package render

import (
	"html/template"
	"slices"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/site/theme"
	"vitrine/generator/internal/site/view"
)

// fieldLayout is an entry's shown cells, grouped by the section of the page that shows them.
type fieldLayout struct {
	fields, rights []view.Field
	contact        string
	transcript     template.HTML
}

// mediaTemplates show a content warning before the media. A site's own version may not, so the warning is then a field too.
var mediaTemplates = []string{"templates/item.html", "templates/parts/viewer.html", "templates/parts/media.html"}

// usualFields is room enough for most items.
const usualFields = 12

// layOutFields takes an item's own entry, or one of its pages. Only the item's own rights,
// contact and citation have sections of their own.
func (s *site) layOutFields(entry *catalog.Entry, item *catalog.Item, fromFile media.Transcript, at linker) fieldLayout {
	layout := fieldLayout{fields: make([]view.Field, 0, usualFields)}
	isItem := entry == &item.Entry
	titled, descriptions := false, 0
	for cell := range entry.Shown() {
		role := cell.Field.Role
		if role == profile.RoleTitle && !titled {
			titled = true
			// An item's translated titles stand under its heading.
			if cell.Values = distinctValues(cell); isItem {
				cell.Values = cell.Main()
			}
			if cell.Values = cell.Values[1:]; len(cell.Values) == 0 {
				continue
			}
		}
		switch {
		case !isItem && role != profile.RoleTranscript && item.Shows(cell):
			// A page does not repeat a value that its item shows.
		case role == profile.RoleTranscript:
			for _, value := range cell.Values {
				if !media.NamesTranscriptFile(&cell) && !s.standsByPlayer(item, value.Text) {
					layout.transcript += tagged("div", value, paragraphs(value.Text))
				}
			}
		case role == profile.RoleContentWarning && !s.theme.Replaces(mediaTemplates...):
			// It stands before the media.
		case role == profile.RoleCitation && isItem:
		case role == profile.RoleContact && isItem:
			for _, value := range cell.Values {
				layout.contact = joinNonEmpty("\n", layout.contact, value.Text)
			}
		case role == profile.RoleRights && isItem:
			// Sheets often give a statement in words and again as its address.
			field := s.field(cell, item, at)
			repeats := func(earlier view.Field) bool {
				return len(field.Values) == 1 && slices.Contains(earlier.Values, field.Values[0])
			}
			if !slices.ContainsFunc(layout.rights, repeats) {
				layout.rights = append(layout.rights, field)
			}
		case role == profile.RoleDescription && !cell.Field.HasPosition:
			layout.fields = slices.Insert(layout.fields, descriptions, s.field(cell, item, at))
			descriptions++
		default:
			layout.fields = append(layout.fields, s.field(cell, item, at))
		}
	}
	if !s.standsByPlayer(item, fromFile.Text) {
		layout.transcript += s.transcript(fromFile, at)
	}
	return layout
}

func (s *site) transcript(fromFile media.Transcript, at linker) template.HTML {
	if fromFile.Markdown {
		return s.narrative(fromFile.Text, at)
	}
	return paragraphs(fromFile.Text)
}

// proseLength is where a value stops being read at a glance.
const proseLength = 200

func (s *site) field(cell metadata.Cell, item *catalog.Item, at linker) view.Field {
	values, main := distinctValues(cell), len(cell.Main())
	field := view.Field{Label: s.words.Label(cell.Field.Label), Values: make([]template.HTML, len(values))}
	field.Prose = cell.Field.Role == profile.RoleDescription || slices.ContainsFunc(values, func(value metadata.Value) bool { return len(value.Text) > proseLength })
	element := "span"
	if field.Prose {
		element = "div" // so that its lines start on its own side
	}
	for i, value := range values {
		// A translation is in no facet.
		var term *catalog.Term
		if i < main {
			term = s.Catalog.TermOf(cell.Field, value)
		}
		if cell.Date != nil && !value.Language.IsForeign() {
			value.Text = s.Catalog.Wording.InWords(value.Text)
		}
		field.Values[i] = tagged(element, value, s.value(cell.Field, value, term, item, at))
	}
	return field
}

// value links a value to the search for more like it, or to its own address.
func (s *site) value(field *profile.Field, value metadata.Value, term *catalog.Term, item *catalog.Item, at linker) template.HTML {
	text := value.Text
	linked := isLinkable(value.URL)
	if term != nil && (field.Role != profile.RoleRights || !linked) && len(text) <= proseLength {
		more := s.termLink(term, text, at)
		if linked {
			more += ` <small>` + anchor(value.URL, s.words.Text("item.authority")) + `</small>`
		}
		return more
	}
	switch {
	case linked && field.Role == profile.RoleRights && value.Term != "" && !strings.EqualFold(strings.TrimSuffix(text, "."), value.Term):
		return anchor(value.URL, value.Term) + "<br>" + inlineHTML(text)
	case linked && len(text) <= proseLength && !strings.Contains(text, "://"):
		return anchor(value.URL, text)
	case field.Role == profile.RoleCollection && collectionCalled(text, item) != nil:
		return anchor(at.to(s.collectionURL(collectionCalled(text, item))), text)
	case field.Role == profile.RoleInstitution && item.Holder != nil && strings.EqualFold(text, item.Holder.Name):
		return anchor(at.to(item.Holder.URL), text)
	case field.Role == profile.RoleRelation:
		if other := item.RelatedByPage[text]; other != nil {
			return anchor(at.to(other.URL), text)
		}
		for _, other := range item.Related {
			if strings.EqualFold(other.ID, text) {
				return anchor(at.to(other.URL), text)
			}
		}
	}
	return inlineHTML(text)
}

// termLink leads to the items that have the term. That of a common term is made once.
func (s *site) termLink(term *catalog.Term, text string, at linker) template.HTML {
	const common = 10
	type link struct {
		text   string
		at     linker
		markup template.HTML
	}
	kept, _ := s.termLinks.Load(term)
	if made, found := kept.(*link); found && made.text == text && made.at == at {
		return made.markup
	}
	markup := anchor(at.search(term), text)
	if kept == nil && term.Items >= common {
		s.termLinks.Store(term, &link{text, at, markup})
	}
	return markup
}

// factList gathers the filled fields of an institution's or collection's page.
type factList struct {
	words  *theme.Words
	fields []view.Field
}

func (f *factList) add(key string, values ...template.HTML) {
	if len(values) > 0 && values[0] != "" {
		f.fields = append(f.fields, view.Field{Label: f.words.Text(key), Values: values})
	}
}
