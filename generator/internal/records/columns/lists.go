package columns

import (
	"regexp"
	"slices"
	"strings"

	"vitrine/generator/internal/values/celltext"
)

// holdsLists reports whether the column's cells are short values with separators between them, and not prose.
func (c *Column) holdsLists(separators []string) bool {
	lists, others := 0, 0
	for _, text := range c.sample[:min(len(c.sample), 200)] {
		pieces := celltext.Split(nil, celltext.Readable(text), separators)
		if slices.ContainsFunc(pieces, func(piece string) bool { return strings.Count(piece, " ") > 7 }) {
			others++
		} else if len(pieces) > 1 {
			lists++
		}
	}
	return lists > 4*others
}

// holdsCommaLists tells "Canals, Locks, Boats" from "Quill, Ada" and "Albany, N.Y.": the parts of
// a list come back in other company, and are not always two, nor always in the same place.
func (c *Column) holdsCommaLists() bool {
	places := map[string]map[int]bool{}
	seen := map[string]bool{}
	var lists, long, others int
	for _, text := range c.sample {
		if seen[text] {
			continue
		}
		seen[text] = true
		pieces := celltext.Split(nil, text, []string{","})
		if strings.ContainsAny(text, ";|") || strings.Contains(text, "--") || len(pieces) > 1 && lifeDates.MatchString(text) {
			others++
			continue
		}
		if len(pieces) > 1 {
			lists, long = lists+1, long+int(oneIf(len(pieces) > 2))
		}
		for i, piece := range pieces {
			if piece = strings.ToLower(piece); places[piece] == nil {
				places[piece] = map[int]bool{}
			}
			// Counted from the end, where a place's county and state stand still. One alone has a place of its own.
			places[piece][(len(pieces)-i)*int(oneIf(len(pieces) > 1))] = true
		}
	}
	moved, last := 0, 0
	for _, at := range places {
		moved, last = moved+int(oneIf(len(at) > 1)), last+int(oneIf(at[1]))
	}
	switch {
	case lists == 0 || 3*others > lists:
		return false
	case 10*moved >= len(places) && moved > 1:
		return true
	}
	// Without parts that move, only long lists that do not all end alike will do.
	return 2*long >= lists && (lists == 1 || 2*last > lists)
}

var lifeDates = regexp.MustCompile(`, (b\. |d\. |ca\. )?\d{4}\??-(\d{4})?\.?$`)

// holdsListsOfPeople knows "Ada Quill, Bo Reed", where no cell has a surname first.
func (c *Column) holdsListsOfPeople() bool {
	lists, alone := 0, 0
	for _, text := range c.sample {
		pieces := celltext.Split(nil, text, []string{","})
		if strings.ContainsAny(text, ";|(0123456789") || len(pieces) > 1 && slices.ContainsFunc(pieces, func(piece string) bool { return !looksLikePerson(piece) }) {
			return false
		}
		lists += int(oneIf(len(pieces) > 1))
		// A name that is in a list, and alone too, shows that the list is not one name with its parts reversed.
		alone += int(oneIf(len(pieces) > 1 && slices.ContainsFunc(pieces, func(piece string) bool { return slices.Contains(c.sample, piece) })))
	}
	return lists > 0 && 2*alone >= lists
}
