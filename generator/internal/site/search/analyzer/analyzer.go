// Package analyzer turns text into the words that are searched. Its Tokenizer and
// Stemmer make a bleve analyser, shared by the site's index and by `vitrine find`.
// The theme's assets/search/text.js does the same to a visitor's query, and a test
// holds the two together.
package analyzer

import (
	"strings"

	"github.com/blevesearch/bleve/v2/analysis"
	"github.com/blevesearch/bleve/v2/analysis/lang/ar"
	"github.com/blevesearch/bleve/v2/analysis/lang/da"
	"github.com/blevesearch/bleve/v2/analysis/lang/de"
	"github.com/blevesearch/bleve/v2/analysis/lang/es"
	"github.com/blevesearch/bleve/v2/analysis/lang/fi"
	"github.com/blevesearch/bleve/v2/analysis/lang/fr"
	"github.com/blevesearch/bleve/v2/analysis/lang/hi"
	"github.com/blevesearch/bleve/v2/analysis/lang/hu"
	"github.com/blevesearch/bleve/v2/analysis/lang/it"
	"github.com/blevesearch/bleve/v2/analysis/lang/nl"
	"github.com/blevesearch/bleve/v2/analysis/lang/no"
	"github.com/blevesearch/bleve/v2/analysis/lang/pt"
	"github.com/blevesearch/bleve/v2/analysis/lang/ro"
	"github.com/blevesearch/bleve/v2/analysis/lang/ru"
	"github.com/blevesearch/bleve/v2/analysis/lang/sv"
	"github.com/blevesearch/bleve/v2/analysis/lang/tr"
	"github.com/blevesearch/bleve/v2/analysis/token/porter"
	"github.com/blevesearch/bleve/v2/registry"
)

// stemmers names the stemmer of bleve's own analyser for each language. Their
// stop lists are left out, because no word of a query may be dropped.
var stemmers = map[string]string{
	"ar": ar.StemmerName,
	"da": da.SnowballStemmerName,
	"de": de.LightStemmerName,
	"en": porter.Name,
	"es": es.LightStemmerName,
	"fi": fi.SnowballStemmerName,
	"fr": fr.LightStemmerName,
	"hi": hi.StemmerName,
	"hu": hu.SnowballStemmerName,
	"it": it.LightStemmerName,
	"nb": no.SnowballStemmerName,
	"nl": nl.SnowballStemmerName,
	"nn": no.SnowballStemmerName,
	"no": no.SnowballStemmerName,
	"pt": pt.LightStemmerName,
	"ro": ro.SnowballStemmerName,
	"ru": ru.SnowballStemmerName,
	"sv": sv.SnowballStemmerName,
	"tr": tr.SnowballStemmerName,
}

// Base is the language of a BCP 47 tag, without its script or region.
func Base(tag string) string {
	base, _, _ := strings.Cut(strings.ReplaceAll(tag, "_", "-"), "-")
	return strings.ToLower(base)
}

// Stemmer reduces folded words to their stems. It may be used from many goroutines.
type Stemmer struct {
	filter analysis.TokenFilter // nil when the language has no stemmer
}

// NewStemmer makes the stemmer for a BCP 47 tag. In a language that has none,
// each word is its own stem.
func NewStemmer(language string) Stemmer {
	name, known := stemmers[Base(language)]
	if !known {
		return Stemmer{}
	}
	filter, err := registry.NewCache().TokenFilterNamed(name)
	if err != nil {
		panic(err) // every name in stemmers is registered by its import
	}
	return Stemmer{filter}
}

// Stem is the stem of a folded word.
func (s Stemmer) Stem(word string) string {
	// Identifiers and numbers can be most of a large site's words.
	if last := word[len(word)-1]; s.filter == nil || '0' <= last && last <= '9' {
		return word
	}
	stem := s.filter.Filter(analysis.TokenStream{{Term: []byte(word)}})[0].Term
	if len(stem) == 0 || string(stem) == word {
		return word
	}
	return string(stem)
}

// Filter implements bleve's TokenFilter.
func (s Stemmer) Filter(tokens analysis.TokenStream) analysis.TokenStream {
	for _, token := range tokens {
		token.Term = []byte(s.Stem(string(token.Term)))
	}
	return tokens
}
