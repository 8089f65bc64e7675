package desk

import (
	"strings"

	"vitrine/cmd/vitrine/internal/wording"
)

// listed names the first few of a list, in a sentence.
func listed(most int, names []string) string {
	if len(names) > most+1 {
		names = append(names[:most:most], wording.Counted(len(names)-most, "other"))
	}
	if last := len(names) - 1; last > 0 {
		return strings.Join(names[:last], ", ") + " and " + names[last]
	}
	return strings.Join(names, "")
}

func clip(most int, text string) string {
	if letters := []rune(text); len(letters) > most {
		return strings.TrimSpace(string(letters[:most])) + "…"
	}
	return text
}

func sheetName(file, tab string) string {
	if tab == "" {
		return file
	}
	return file + " · " + tab
}
