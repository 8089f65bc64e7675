package vocabulary

import (
	"cmp"
	"strings"
	"sync"

	"golang.org/x/text/language"
	"golang.org/x/text/language/display"
	"golang.org/x/text/unicode/norm"
)

// Tongue is a language. Code is its ISO 639-2/B code ("mis" where that standard
// has none), Tag is its BCP 47 tag, and Name is its English name.
type Tongue struct {
	Code, Tag, Name string
}

type tongueIndex struct {
	byCode map[string]Tongue // ISO 639-1 and 639-2
	byName map[string]Tongue
}

var tongues = sync.OnceValue(func() tongueIndex {
	index := tongueIndex{map[string]Tongue{}, map[string]Tongue{}}
	name := func(name string, tongue Tongue) {
		if key := nameKey(name); key != "" && index.byName[key].Code == "" {
			index.byName[key] = tongue
		}
	}
	for code := range strings.FieldsSeq(bibliographicCodes) {
		terminology := cmp.Or(terminologyCodes[code], code)
		tag := language.Deprecated.Make(terminology)
		tongue := Tongue{code, tag.String(), cmp.Or(missingNames[code], display.English.Languages().Name(tag))}
		index.byCode[code], index.byCode[terminology], index.byCode[tongue.Tag] = tongue, tongue, tongue
		name(tongue.Name, tongue)
	}
	for other, code := range otherNames {
		name(other, index.byCode[code])
	}
	for _, tag := range display.Self.Supported.Tags() {
		if tongue, ok := index.byCode[tag.String()]; ok {
			name(display.Self.Name(tag), tongue)
		}
	}
	return index
})

// nameKey ignores case, accents and punctuation.
func nameKey(name string) string { return squeeze(norm.NFD.String(name)) }

// Language reads a code, a tag, an id.loc.gov or Lexvo address, or a name in
// English or in the language itself.
func Language(text string) (Tongue, bool) {
	text = strings.ToLower(strings.Trim(text, " \t."))
	index := tongues()
	if strings.Contains(text, "id.loc.gov/vocabulary/") || strings.Contains(text, "lexvo.org/") {
		text = strings.TrimSuffix(strings.TrimSuffix(text, "/"), ".html")
		text = text[strings.LastIndexByte(text, '/')+1:]
	}
	if tongue, ok := index.byCode[text]; ok {
		return tongue, true
	}
	if tongue, ok := index.byName[nameKey(text)]; ok {
		return tongue, true
	}
	if text == "cantonese" {
		text = "yue"
	}
	if name, code, both := strings.Cut(text, " ("); both { // "French (fre)"
		tongue, ok := index.byName[nameKey(name)]
		if ok && index.byCode[strings.TrimSuffix(code, ")")] == tongue {
			return tongue, true
		}
		return Tongue{}, false
	}
	return index.byTag(text)
}

// byTag reads "pt-BR", "en_US" and the ISO 639-3 codes that have a name.
func (index tongueIndex) byTag(text string) (Tongue, bool) {
	base, subtags, _ := strings.Cut(strings.ReplaceAll(text, "_", "-"), "-")
	if tongue, ok := index.byCode[base]; ok && subtags != "" {
		tag, err := language.Raw.Parse(tongue.Tag + "-" + subtags)
		// "eng-fre" is two languages, not one.
		if first, _, _ := strings.Cut(subtags, "-"); err != nil || len(first) == 3 && first[0] > '9' {
			return Tongue{}, false
		}
		tongue.Tag = tag.String()
		return tongue, true
	}
	if len(text) > 3 {
		return Tongue{}, false
	}
	tag, err := language.All.Parse(text)
	if err != nil {
		return Tongue{}, false
	}
	if tongue, ok := index.byCode[tag.String()]; ok {
		return tongue, true // a retired code, or a macrolanguage's main member
	}
	name := display.English.Languages().Name(tag)
	if name == "" {
		return Tongue{}, false
	}
	code := "mis"
	if name == "Cantonese" || strings.HasSuffix(name, " Chinese") {
		code = "chi"
	}
	return Tongue{code, tag.String(), name}, true
}

// IsISO6392 reports whether code is in ISO 639-2, as a B or a T code, in lower case.
func IsISO6392(code string) bool {
	_, ok := tongues().byCode[code]
	return len(code) == 3 && (ok || "qaa" <= code && code <= "qtz" && squeeze(code) == code && code[2] >= 'a')
}
