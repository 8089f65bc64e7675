package search

import (
	"slices"
	"strings"
	"unicode/utf8"

	"vitrine/generator/internal/site/search/analyzer"
	"vitrine/generator/internal/values/prose"
)

// stretchBytes is about how much of a long text is fetched for one excerpt.
const stretchBytes = 2000

// makePlain takes the markup out of passages, and divides the long ones.
func (d *document) makePlain() {
	for i := 0; i < len(d.passages); i++ {
		p := &d.passages[i]
		if p.markdown {
			p.text, p.markdown = strings.Join(prose.Paragraphs(p.text, prose.DropAddresses), "\n"), false
		}
		if !p.quote || len(p.text) <= stretchBytes*3/2 {
			continue
		}
		var stretches []passage
		for rest := *p; rest.text != ""; rest.continues = true {
			stretch, end := rest, stretchEnd(rest.text)
			stretch.text, rest.text = rest.text[:end], rest.text[end:]
			stretches = append(stretches, stretch)
		}
		d.passages = slices.Replace(d.passages, i, i+1, stretches...)
		i += len(stretches) - 1
	}
}

// stretchEnd is a place between two words: the end of a sentence where one is near.
func stretchEnd(text string) int {
	if len(text) <= stretchBytes*3/2 {
		return len(text)
	}
	near := text[stretchBytes : stretchBytes*5/4]
	for _, boundary := range []string{". ", "。", "\n", " "} {
		if i := strings.Index(near, boundary); i >= 0 {
			return stretchBytes + i + len(boundary)
		}
	}
	start := stretchBytes
	for start < len(text) && !utf8.RuneStart(text[start]) {
		start++
	}
	if scanner := (analyzer.Scanner{Text: text, End: start}); scanner.Next() {
		return scanner.End
	}
	return len(text)
}
