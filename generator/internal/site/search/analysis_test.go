package search

import (
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"
	"unicode"

	"vitrine/generator/internal/fixture"
	"vitrine/generator/internal/site/search/analyzer"
)

// agree holds the browser's words, positions and stems against bleve's.
func agree(t *testing.T, language string, texts []string) {
	t.Helper()
	var analysed []struct {
		Key   string
		Words []string
	}
	runBrowserCode(t, map[string]any{"language": language, "texts": texts}, &analysed)
	stemmer, faults := analyzer.NewStemmer(language), 0
	for i, text := range texts {
		var want []string
		for _, token := range (analyzer.Tokenizer{}).Tokenize([]byte(text)) {
			want = append(want, fmt.Sprintf("%d %s %s", token.Position, token.Term, stemmer.Stem(string(token.Term))))
		}
		if got := analysed[i]; !slices.Equal(got.Words, want) || got.Key != looseKey(text) {
			t.Errorf("%s, %+q: the browser has %q and key %+q, bleve %q and key %+q", language, text, got.Words, got.Key, want, looseKey(text))
			if faults++; faults == 10 {
				t.FailNow()
			}
		}
	}
}

func TestBrowserAnalysesRealWordsAsBleveDoes(t *testing.T) {
	words := map[string]bool{}
	for _, name := range []string{
		"corpus/cb-idaho-campus/campus.csv", "corpus/cb-tr-hatirat/hatirat_cb_ready.csv", "corpus/nypl-collections/pd_collections.csv",
		"corpus/omeka-classic-eliot/SocialNetworkComplete06232022.csv", "corpus/omeka-import-chartist/1842_FM_corrected.csv",
		"dictionaries/nyheritage.txt",
	} {
		data, err := os.ReadFile(fixture.Shared(t, name))
		if err != nil {
			t.Fatal(err)
		}
		for word := range strings.FieldsSeq(strings.ToValidUTF8(string(data), "\uFFFD")) {
			if len(word) < 40 {
				words[word] = true
			}
		}
	}
	for _, language := range []string{"en", "es"} {
		agree(t, language, slices.Sorted(maps.Keys(words)))
	}
}

func TestBrowserStemsEveryEndingAsBleveDoes(t *testing.T) {
	endings := strings.Fields(`s es ss sses ies eed ed ing y e ll ational tional enci ancy izer bly ally ently ely ously ization ation
		ator alism iveness fulness ousness ality ivity bility logy icate ative alize icity ical ful ness al ance ence er ic able ible
		ant ement ment ent ion sion tion ou ism ate ity ous ive ize ated bling izing o a os as ces eses`)
	var texts []string
	for _, root := range []string{"", "a", "b", "y", "sy", "hop", "hopp", "fall", "fix", "ñandú", "relat", "control", "gener", "lu"} {
		for _, ending := range endings {
			texts = append(texts, root+ending, root+ending+"s", root+ending+"ing")
		}
	}
	agree(t, "en", texts)
	agree(t, "es", texts)
}

func TestBrowserFoldsEveryScriptAsBleveDoes(t *testing.T) {
	texts := []string{
		"O'Neil's l’église Hawaiʻi 'quoted' rock''n", "ΟΔΟΣ İstanbul'da ıI Straße ẞ", "東京タワーのﾊﾟﾝ 서울에서 กรุงเทพ", "soft\u00adhyphen a\uFFFDb",
		"Йошкар-Ола ёлка", "שָׁלוֹם مُحَمَّـد हिन्दी", "ＦＵＬＬ１２ ﬁ 5½ Ⅻ", strings.Repeat("long", 20), strings.Repeat("é", 60),
	}
	for r := rune(0xA0); r < 0x20010; r++ {
		isUniform := 0x3410 < r && r < 0x9FF0 || 0xAC10 < r && r < 0xD790 || 0x12000 < r && r < 0x1D400
		if !isUniform && unicode.In(r, unicode.L, unicode.M, unicode.N, unicode.P, unicode.Z, unicode.Cf) {
			texts = append(texts, fmt.Sprintf("%c a%[1]cb", r))
		}
	}
	agree(t, "zxx", texts)
}
