package media

import "testing"

func TestMessagesSayWhichFileTheyMean(t *testing.T) {
	s := newSite(t)
	s.scans("small.jpg", "stray.jpg")
	s.item("", "lost.jpg")
	s.item("", "gone.jpg", "Small=small.jpg")
	s.item("", "Thumb=derivatives/mill/full/250,/0/default.jpg")
	s.item("", "Transcript=lost.txt")
	s.build("missing-file", "missing-file", "missing-preview", "missing-transcript", "unnamed-file")
	for i, want := range []string{
		`The file "lost.jpg" is named, but is not in the media folder.`,
		`The file "gone.jpg" is named, but is not in the media folder. A small picture or a link stands in for it.`,
		`The column "Thumb" names a picture, but it is not in the media folder.`,
		`The transcript "lost.txt" is named, but is not in the media folder.`,
		`No row names "media/stray.jpg", so it is not published.`,
	} {
		equal(t, "message", s.problems[i].Message, want)
	}
}

func TestNoTranscriptIsAskedForAPlayerWithItsOwnCaptions(t *testing.T) {
	s := newSite(t)
	s.item("", "https://youtu.be/abcdefghijk")
	s.item("", "https://vimeo.com/123")
	s.build("no-transcript")
	equal(t, "recording", s.problems[0].Value, "https://vimeo.com/123")
}
