package history

import (
	"slices"
	"strings"
	"unicode"

	"vitrine/generator/internal/values/celltext"
)

func pairIf(accept func(was, is *item) bool) func(was, is *item) {
	return func(was, is *item) {
		if accept(was, is) {
			pair(was, is)
		}
	}
}

func sameDetails(was, is *item) bool  { return was.details != 0 && was.details == is.details }
func samePictures(was, is *item) bool { return was.filesKey != 0 && was.filesKey == is.filesKey }

// picturesAllow is false where both have pictures, and they differ.
func picturesAllow(was, is *item) bool {
	return was.filesKey == 0 || is.filesKey == 0 || was.filesKey == is.filesKey
}

// isAnother reports whether a row has nothing but its identifier in common with the one that had it.
func isAnother(was, is *item) bool {
	if is.published == nil || was.id == "" || was.names.ID != is.names.ID || was.untitled || was.names.Title == is.names.Title || was.details == is.details || samePictures(was, is) {
		return false
	}
	words := celltext.Words(was.title)
	return !alike(was.title, is.title) && !slices.ContainsFunc(celltext.Words(is.title), func(word string) bool { return len(word) > 3 && slices.Contains(words, word) })
}

// isMoved judges two items of one name in different collections, which two members may well have.
func isMoved(was, is *item) bool {
	switch {
	case sameDetails(was, is) && was.id != "":
		return picturesAllow(was, is) || !differentHolders(was.holder, is.holder)
	case !picturesAllow(was, is):
		return false
	case differentHolders(was.holder, is.holder):
		return sameDetails(was, is)
	}
	// With no holder to go by, a collection that is still there shows that this is not another member's sheet.
	return was.details == is.details || was.holder != nil && is.holder != nil || was.in.partner != nil
}

// alike reports whether one title looks like a correction of the other. Figures tell a series apart, so they must agree.
func alike(a, b string) bool {
	figures := func(text string) []string {
		return strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsDigit(r) })
	}
	_, near := celltext.Nearest(a, []string{b})
	return near && slices.Equal(figures(a), figures(b))
}
