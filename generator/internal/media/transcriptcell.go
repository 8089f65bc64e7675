package media

import "vitrine/generator/internal/profile"

// NamesTranscriptFile reports whether a transcript cell holds a file's name and not the words themselves.
func NamesTranscriptFile(cell *profile.Cell) bool {
	_, isFile := transcriptName(cell)
	return isFile
}
