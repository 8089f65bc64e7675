package media

import (
	"strings"

	"vitrine/generator/internal/media/remote"
	"vitrine/generator/internal/profile"
)

// NamesTranscriptFile reports whether a transcript cell holds a file's name and not the words themselves.
func NamesTranscriptFile(cell *profile.Cell) bool {
	_, isFile := transcriptName(cell)
	return isFile
}

// transcriptName is the cell's text, if all that it holds is the name of a file.
func transcriptName(cell *profile.Cell) (name string, isFile bool) {
	name = cell.Values[0].Text
	isFile = len(cell.Values) == 1 && len(name) < 260 && (hasExtension(name, ".txt") || hasExtension(name, ".md")) &&
		!strings.Contains(name, "\n") && !remote.Is(name)
	return name, isFile
}
