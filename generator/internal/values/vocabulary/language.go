package vocabulary

import (
	"cmp"
	"strings"
	"sync"

	"golang.org/x/text/language"
	"golang.org/x/text/language/display"
	"golang.org/x/text/unicode/norm"
)

// Language is one of ISO 639. Code is its ISO 639-2/B code ("mis" where that standard
// has none), Tag is its BCP 47 tag, and Name is its English name.
type Language struct {
	Code, Tag, Name string
}

type languageIndex struct {
	byCode map[string]Language // ISO 639-1 and 639-2
	byName map[string]Language
}

var languages = sync.OnceValue(func() languageIndex {
	index := languageIndex{map[string]Language{}, map[string]Language{}}
	name := func(name string, found Language) {
		if key := nameKey(name); key != "" && index.byName[key].Code == "" {
			index.byName[key] = found
		}
	}
	for code := range strings.FieldsSeq(bibliographicCodes) {
		terminology := cmp.Or(terminologyCodes[code], code)
		tag := language.Deprecated.Make(terminology)
		found := Language{code, tag.String(), cmp.Or(missingNames[code], display.English.Languages().Name(tag))}
		index.byCode[code], index.byCode[terminology], index.byCode[found.Tag] = found, found, found
		name(found.Name, found)
	}
	for other, code := range otherNames {
		name(other, index.byCode[code])
	}
	for _, tag := range display.Self.Supported.Tags() {
		if found, ok := index.byCode[tag.String()]; ok {
			name(display.Self.Name(tag), found)
		}
	}
	return index
})

// nameKey ignores case, accents and punctuation.
func nameKey(name string) string { return lettersAndFigures(norm.NFD.String(name)) }

// ParseLanguage reads a code, a tag, an id.loc.gov or Lexvo address, or a name in
// English or in the language itself.
func ParseLanguage(text string) (Language, bool) {
	text = strings.ToLower(strings.Trim(text, " \t."))
	index := languages()
	if strings.Contains(text, "id.loc.gov/vocabulary/") || strings.Contains(text, "lexvo.org/") {
		text = strings.TrimSuffix(strings.TrimSuffix(text, "/"), ".html")
		text = text[strings.LastIndexByte(text, '/')+1:]
	}
	if found, ok := index.byCode[text]; ok {
		return found, true
	}
	if found, ok := index.byName[nameKey(text)]; ok {
		return found, true
	}
	if text == "cantonese" {
		text = "yue"
	}
	if name, code, both := strings.Cut(text, " ("); both { // "French (fre)"
		found, ok := index.byName[nameKey(name)]
		if ok && index.byCode[strings.TrimSuffix(code, ")")] == found {
			return found, true
		}
		return Language{}, false
	}
	return index.byTag(text)
}

// byTag reads "pt-BR", "en_US" and the ISO 639-3 codes that have a name.
func (index languageIndex) byTag(text string) (Language, bool) {
	base, subtags, _ := strings.Cut(strings.ReplaceAll(text, "_", "-"), "-")
	if found, ok := index.byCode[base]; ok && subtags != "" {
		tag, err := language.Raw.Parse(found.Tag + "-" + subtags)
		// "eng-fre" is two languages, not one.
		if first, _, _ := strings.Cut(subtags, "-"); err != nil || len(first) == 3 && first[0] > '9' {
			return Language{}, false
		}
		found.Tag = tag.String()
		return found, true
	}
	if len(text) > 3 {
		return Language{}, false
	}
	tag, err := language.All.Parse(text)
	if err != nil {
		return Language{}, false
	}
	if found, ok := index.byCode[tag.String()]; ok {
		return found, true // a retired code, or a macrolanguage's main member
	}
	name := display.English.Languages().Name(tag)
	if name == "" {
		return Language{}, false
	}
	code := "mis"
	if name == "Cantonese" || strings.HasSuffix(name, " Chinese") {
		code = "chi"
	}
	return Language{code, tag.String(), name}, true
}

// IsISO6392 reports whether code is in ISO 639-2, as a B or a T code, in lower case.
func IsISO6392(code string) bool {
	_, ok := languages().byCode[code]
	return len(code) == 3 && (ok || "qaa" <= code && code <= "qtz" && lettersAndFigures(code) == code && code[2] >= 'a')
}
