package celltext

import (
	"strings"
	"unicode"
)

// articles are by language, since "Die" and "A" are other words elsewhere.
var articles = map[string][]string{
	"en": {"the ", "an ", "a "},
	"es": {"el ", "la ", "los ", "las ", "un ", "una "},
	"fr": {"le ", "la ", "les ", "l'", "l’", "un ", "une "},
	"de": {"der ", "die ", "das ", "ein ", "eine "},
	"it": {"il ", "lo ", "la ", "i ", "gli ", "le ", "l'", "l’", "un ", "uno ", "una "},
	"nl": {"de ", "het ", "een "},
	"pt": {"o ", "a ", "os ", "as ", "um ", "uma "},
}

// Filing is a title without the article, bracket or quotation mark that it opens with.
// The language is a BCP 47 tag, or "" for English.
func Filing(title, language string) string {
	base, _, _ := strings.Cut(strings.ToLower(language), "-")
	if base == "" {
		base = "en"
	}
	title = fromFirstWord(title)
	for _, article := range articles[base] {
		if len(title) > len(article) && strings.EqualFold(title[:len(article)], article) {
			// In "A & P" and "A - Z" it is a letter.
			if rest := title[len(article):]; !strings.ContainsAny(rest[:1], "&-+") && fromFirstWord(rest) != "" {
				return fromFirstWord(rest)
			}
		}
	}
	return title
}

func fromFirstWord(text string) string {
	return strings.TrimLeftFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsNumber(r) })
}
