package ead

import (
	"strings"
	"unicode/utf8"

	"vitrine/generator/internal/catalog"
)

// ArchivesSpace refuses a whole finding aid for one text that is too long for its place.
const (
	longestTerm  = 255    // characters of a name, heading, date, identifier or the file's own address
	longestTitle = 8_000  // characters
	longestNote  = 60_000 // bytes, with room for the markup
)

// escapeCost is what a text grows by as XML, in which form ArchivesSpace counts it.
func escapeCost(text string) int {
	return 4*(strings.Count(text, "&")+strings.Count(text, "\r")) + 3*(strings.Count(text, "<")+strings.Count(text, ">"))
}

func fits(text string, longest int) bool {
	return len(text) <= longest/len("&amp;") || utf8.RuneCountInString(text)+escapeCost(text) <= longest
}

func shorten(text string, longest int) string {
	for limit := longest - 1; !fits(text, longest); limit = limit * 9 / 10 {
		text = catalog.Excerpt(text, limit)
	}
	return text
}

// splitNote shares paragraphs among as many notes as they need.
func splitNote(paragraphs []string) [][]string {
	var notes [][]string
	room := 0
	for _, rest := range paragraphs {
		for rest != "" {
			paragraph := rest
			if len(rest)+escapeCost(rest) > longestNote {
				paragraph = opening(rest, longestNote/len("&amp;"))
			}
			rest = rest[len(paragraph):]
			size := len(paragraph) + escapeCost(paragraph) + len("\n\n")
			if size > room {
				notes, room = append(notes, nil), longestNote
			}
			notes[len(notes)-1], room = append(notes[len(notes)-1], paragraph), room-size
		}
	}
	return notes
}

// opening is at most so many bytes of text, and ends between words if it can.
func opening(text string, size int) string {
	if space := strings.LastIndexByte(text[:size], ' '); space > 0 {
		return text[:space+1]
	}
	for size > 1 && !utf8.RuneStart(text[size]) {
		size--
	}
	return text[:size]
}
