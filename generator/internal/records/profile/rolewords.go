package profile

import (
	"slices"
	"strings"

	"vitrine/generator/internal/values/celltext"
)

// RoleWords holds profiles/shared/roles.yaml, which explains each list.
type RoleWords struct {
	ShortStems     celltext.Phrases `yaml:"short_stems"`
	AboutTheRecord celltext.Phrases `yaml:"about_the_record"`
	Roles          []HeaderWords    `yaml:"roles"`
	Surnames       celltext.Phrases `yaml:"surnames"`
	Forenames      celltext.Phrases `yaml:"forenames"`
	Makings        celltext.Phrases `yaml:"makings"`
	Starts         celltext.Phrases `yaml:"starts"`

	known map[string]bool
}

func (w *RoleWords) index() {
	w.known = map[string]bool{}
	lists := []celltext.Phrases{w.AboutTheRecord, w.Surnames, w.Forenames, w.Starts}
	for _, role := range w.Roles {
		lists = append(lists, role.Sure, role.Likely, role.Better, role.Worse, role.UnlessSure, role.Never)
	}
	for _, phrase := range slices.Concat(lists...) {
		for word := range strings.FieldsSeq(phrase) {
			w.known[word] = true
		}
	}
}

// Knows reports whether a word is in any of the lists.
func (w *RoleWords) Knows(word string) bool { return w.known[word] }

// Part gives the fewest known words that make up a longer one, as in "artistbio", or else that word alone.
// A short tag at either end, as in "objtitel" and "titleen", need not be known.
func (w *RoleWords) Part(word string) []string {
	const longest = 40
	if len(word) > longest || w.known[word] {
		return []string{word}
	}
	parted := make([][]string, len(word)+1) // for each start of the word
	for end := 1; end <= len(word); end++ {
		for start := range end {
			piece := word[start:end]
			isTag := start == 0 && end == 3 || end == len(word) && len(piece) <= 2 && len(word) > 6
			if (start == 0 || parted[start] != nil) && (len(piece) >= 2 && w.known[piece] || isTag) && (parted[end] == nil || len(parted[start])+1 < len(parted[end])) {
				parted[end] = append(slices.Clip(parted[start]), piece)
			}
		}
	}
	// Short pieces fit many words by chance: "candidate" is no date.
	parts := parted[len(word)]
	tags, most := 0, 0
	for _, piece := range parts {
		most = max(most, len(piece))
		if !w.known[piece] {
			tags += len(piece)
		}
	}
	if most < 4 || most == 4 && tags > 0 || 10*tags > 3*len(word) {
		return []string{word}
	}
	return parts
}

// HeaderWords are the words by which a header suggests one role.
type HeaderWords struct {
	Role       Role             `yaml:"role"`
	Sure       celltext.Phrases `yaml:"sure"`
	Likely     celltext.Phrases `yaml:"likely"`
	Better     celltext.Phrases `yaml:"better"`
	Worse      celltext.Phrases `yaml:"worse"`
	UnlessSure celltext.Phrases `yaml:"unless_sure"`
	Never      celltext.Phrases `yaml:"never"`
}
