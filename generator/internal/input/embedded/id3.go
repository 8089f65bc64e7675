package embedded

import (
	"errors"
	"io"

	"github.com/dhowden/tag"
)

// readID3 leaves out the year, which the program that made the file has usually filled in.
func readID3(file io.ReadSeeker, t tags) error {
	read, err := tag.ReadFrom(file)
	if errors.Is(err, tag.ErrNoTagsFound) {
		return nil
	} else if err != nil {
		return err
	}
	t.add(title, fromID3, read.Title())
	t.add(creator, fromID3, read.Artist())
	return nil
}
