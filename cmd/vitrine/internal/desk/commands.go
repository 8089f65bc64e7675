package desk

import (
	"regexp"
	"runtime"
	"strings"
)

var needsNoQuotes = regexp.MustCompile(`^[\w@+=:./-]+$`)

// command is a line that can be pasted into this computer's terminal.
func command(words ...string) string {
	line := "vitrine"
	for _, word := range words {
		switch {
		case needsNoQuotes.MatchString(word):
		case runtime.GOOS == "windows":
			word = `"` + strings.ReplaceAll(word, `"`, `""`) + `"`
		default:
			word = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		}
		line += " " + word
	}
	return line
}
