package render

import (
	"html/template"
	"slices"
	"strings"
	"unicode"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/site/view"
)

// languageOf is nil unless the text is known to be in another language than the site's.
func languageOf(language metadata.Language, text string) *view.Language {
	if !language.IsForeign() {
		return nil
	}
	// The tag would not tell: Arabic may be romanized, and Kurdish is written both ways.
	rightToLeft := 0
	for _, r := range text {
		if unicode.In(r, unicode.Arabic, unicode.Hebrew, unicode.Thaana, unicode.Syriac, unicode.Nko, unicode.Adlam) {
			rightToLeft += 2 // such text often quotes Latin letters, and the reverse is rare
		} else if unicode.IsLetter(r) {
			rightToLeft--
		}
	}
	if rightToLeft > 0 {
		return &view.Language{Tag: language.Tag(), Direction: "rtl"}
	}
	return &view.Language{Tag: language.Tag(), Direction: "ltr"}
}

func titleLanguage(entry *catalog.Entry) *view.Language {
	return languageOf(entry.TitleLanguage, entry.Title)
}

// inLanguage puts markup into an element that names its language, if it has one.
func inLanguage[T ~string](element string, language *view.Language, markup T) T {
	if language == nil {
		return markup
	}
	return T(`<`+element+` lang="`+template.HTMLEscapeString(language.Tag)+`" dir="`+language.Direction+`">`) + markup + T(`</`+element+`>`)
}

// tagged is inLanguage for the markup of one value.
func tagged(element string, value metadata.Value, markup template.HTML) template.HTML {
	return inLanguage(element, languageOf(value.Language, value.Text), markup)
}

// distinctValues leaves out the translations that only repeat an earlier value, as those of names often do.
func distinctValues(cell metadata.Cell) []metadata.Value {
	kept := slices.Clip(cell.Main())
	for _, value := range cell.Translations() {
		if !slices.ContainsFunc(kept, func(earlier metadata.Value) bool { return earlier.Text == value.Text }) {
			kept = append(kept, value)
		}
	}
	return kept
}

// translatedTitles are those that stand under an item's heading.
func translatedTitles(titles *metadata.Cell) (translated []view.Translation) {
	if titles == nil {
		return nil
	}
	for _, value := range distinctValues(*titles)[len(titles.Main()):] {
		translated = append(translated, view.Translation{Text: strings.Join(strings.Fields(value.Text), " "), Language: languageOf(value.Language, value.Text)})
	}
	return translated
}

// languageKey is for the key of a page that shows text in the language.
func languageKey(language *view.Language) string {
	if language == nil {
		return ""
	}
	return language.Tag + " " + language.Direction
}
