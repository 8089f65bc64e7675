package compound

import (
	"slices"
	"strings"

	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
)

// splitPage parts a title such as "Diary, page 2" into what comes before the page's name, and that name.
func splitPage(w *profile.Words, title string) (rest, page string) {
	for start := 0; start < len(title); start++ {
		if start > 0 && !strings.ContainsRune(" ([", rune(title[start-1])) || len(title)-start > 30 {
			continue
		}
		words := celltext.Words(title[start:])
		name := words
		if n := len(name); n > 2 && name[n-2] == "of" && celltext.IsNumber(name[n-1]) {
			name = name[:n-2]
			words = name
		}
		numbered := false
		for len(name) > 0 && (celltext.IsNumber(name[len(name)-1]) || len(name) > 1 && len(name[len(name)-1]) == 1) {
			name, numbered = name[:len(name)-1], true
		}
		before := strings.TrimRight(title[:start], " ")
		// "Lake front" is no page, but "Lake, front" and "Lake page 2" are.
		setApart := before == "" || numbered || strings.TrimRight(before, ",:;([-–—") != before || strings.ContainsRune("([", rune(title[start]))
		if setApart && slices.Contains(w.Pages, strings.Join(name, " ")) || start == 0 && numbered && len(name) == 0 && len(title) < 4 {
			if n := len(words) - 1; celltext.IsNumber(words[n]) {
				words[n] = strings.TrimLeft(words[n], "0")
			}
			return strings.TrimRight(before, ",:;([-–— "), strings.Join(words, " ")
		}
	}
	return title, ""
}

func titlesPage(w *profile.Words, title string) bool {
	_, page := splitPage(w, title)
	return page != ""
}

func titlesFirstPage(w *profile.Words, title string) bool {
	_, page := splitPage(w, title)
	return slices.Contains(w.FirstPages, page)
}
