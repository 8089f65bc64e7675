package record

import (
	"fmt"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
)

func checkAccents(g *reading, f *profile.Field, text string) {
	repaired, garbled := celltext.Garbled(text)
	if !garbled {
		return
	}
	// Only the first damaged word is quoted, since it may lie deep in a long cell.
	words := strings.Fields(text)
	for i, word := range words {
		if mended, is := celltext.Garbled(word); is {
			if text, repaired = word, mended; len(word) <= 3 && mended == "" {
				text = strings.Join(words[max(i-2, 0):i+1], " ")
			}
			break
		}
	}
	message := fmt.Sprintf("%s has lost a letter of %s.", f.Label, phrase.Quoted(text))
	if repaired != "" {
		message = fmt.Sprintf("%s has the garbled text %s, which was probably %s.", f.Label, phrase.Quoted(text), phrase.Quoted(repaired))
	}
	g.add(problem.Warn(problem.Garbled, text, message, "Type the damaged letters again. Saving as .xlsx or as CSV UTF-8 keeps accents safe."))
}

func checkRules(g *reading, f *profile.Field, text string, asTyped bool) {
	for _, rule := range f.Rules {
		if rule.AsTyped == asTyped && rule.When.Field == "" && rule.BrokenBy(text) {
			g.add(rule.Finding(f.Label, text))
		}
	}
}

// abbreviations end in a full stop without ending a sentence. So do initials.
var abbreviations = strings.Fields("mr mrs ms dr st mt ft co inc ltd corp bros jr sr no nos vol ca rev gen col capt lt sgt gov sen prof hon ave rd dept univ vs jan feb aug sept oct nov dec approx")

func countSentences(text string) int {
	words, count := strings.Fields(text), 1
	for i := 0; i+1 < len(words); i++ {
		word := strings.TrimRight(words[i], `"'”’)*_`)
		stem := strings.TrimLeft(strings.TrimRight(word, ".!?"), `"'“‘(*_`)
		next := strings.TrimLeft(words[i+1], `"'“‘(*_[`)
		shortened := strings.HasSuffix(word, ".") && (len(stem) == 1 || strings.Contains(stem, ".") || celltext.ContainsFold(abbreviations, stem))
		if strings.TrimRight(word, ".!?") != word && !shortened && next != "" && (next[0] < 'a' || next[0] > 'z') {
			count++
		}
	}
	return count
}
