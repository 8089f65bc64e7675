package celltext

import (
	"slices"
	"strings"
)

// Phrases is a list of phrases, each as Spaced gives it. Its methods take a text in that form too.
type Phrases []string

// NewPhrases prepares phrases for matching.
func NewPhrases(phrases []string) Phrases {
	var spaced Phrases
	for _, phrase := range phrases {
		if phrase = Spaced(phrase); strings.TrimSpace(phrase) != "" {
			spaced = append(spaced, phrase)
		}
	}
	return spaced
}

// In reports whether one of the phrases stands in the text.
func (p Phrases) In(spaced string) bool {
	return slices.ContainsFunc(p, func(phrase string) bool { return strings.Contains(spaced, phrase) })
}

// Start reports whether the text starts with one of the phrases.
func (p Phrases) Start(spaced string) bool {
	return slices.ContainsFunc(p, func(phrase string) bool { return strings.HasPrefix(spaced, phrase) })
}

// Are reports whether the text is one of the phrases.
func (p Phrases) Are(spaced string) bool { return slices.Contains(p, spaced) }

// Cut is the text without the phrases, and whether it had any.
func (p Phrases) Cut(spaced string) (rest string, found bool) {
	for _, phrase := range p {
		for strings.Contains(spaced, phrase) {
			spaced, found = strings.ReplaceAll(spaced, phrase, " "), true
		}
	}
	return spaced, found
}

// HasPhrase reports whether one of the phrases stands in text as whole words.
func HasPhrase(text string, phrases []string) bool {
	return NewPhrases(phrases).In(Spaced(text))
}
