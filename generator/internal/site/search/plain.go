package search

import (
	"slices"
	"strings"
	"unicode/utf8"

	"vitrine/generator/internal/site/search/analyzer"
	"vitrine/generator/internal/values/prose"
)

// sectionBytes is about how much of a long text is fetched for one excerpt.
const sectionBytes = 2000

// makePlain takes the markup out of passages, and divides the long ones.
func (d *document) makePlain() {
	for i := 0; i < len(d.passages); i++ {
		p := &d.passages[i]
		if p.markdown {
			p.text, p.markdown = strings.Join(prose.Paragraphs(p.text, prose.DropAddresses), "\n"), false
		}
		if !p.quotable || len(p.text) <= sectionBytes*3/2 {
			continue
		}
		var sections []passage
		for rest := *p; rest.text != ""; rest.continues = true {
			section, end := rest, sectionEnd(rest.text)
			section.text, rest.text = rest.text[:end], rest.text[end:]
			sections = append(sections, section)
		}
		d.passages = slices.Replace(d.passages, i, i+1, sections...)
		i += len(sections) - 1
	}
}

// sectionEnd is an offset between two words: the end of a sentence where one is near.
func sectionEnd(text string) int {
	if len(text) <= sectionBytes*3/2 {
		return len(text)
	}
	near := text[sectionBytes : sectionBytes*5/4]
	for _, boundary := range []string{". ", "。", "\n", " "} {
		if i := strings.Index(near, boundary); i >= 0 {
			return sectionBytes + i + len(boundary)
		}
	}
	start := sectionBytes
	for start < len(text) && !utf8.RuneStart(text[start]) {
		start++
	}
	if scanner := (analyzer.Scanner{Text: text, End: start}); scanner.Next() {
		return scanner.End
	}
	return len(text)
}
