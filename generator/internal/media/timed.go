package media

import (
	"slices"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media/message"
	"vitrine/generator/internal/media/transcript"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
)

// Timed is a recording's words, divided by the times at which they are said.
type Timed struct {
	Passages     []transcript.Passage
	Markdown     bool
	FromCaptions bool
	// IsShare is set where the passages are this part's share of a transcript that is kept with the item or another part.
	IsShare  bool
	Language metadata.Language `json:"-"` // of a cell, which is in its page's key already
}

// Transcript is the passages' words again, without their times.
func (t *Timed) Transcript() Transcript {
	var text strings.Builder
	for _, passage := range t.Passages {
		for _, turn := range passage.Turns {
			text.WriteString(turn.Text + "\n\n")
		}
	}
	return Transcript{Text: text.String(), Markdown: t.Markdown}
}

func (p pendingPart) isRecording() bool { return p.Kind == Audio || p.Kind == Video || p.Kind == Embed }

// addTimed gives each recording the nearest transcript that has times: its own file, its page row's, the item's,
// or else its captions. It returns the transcripts that it used.
func (a assembler) addTimed(item *catalog.Item, parts []pendingPart, own Transcript) (used []string) {
	var recordings []*pendingPart
	byRow := map[*catalog.Entry][]*pendingPart{}
	for i := range parts {
		part := &parts[i]
		if part.isRecording() && !item.Hides(profile.RoleTranscript) && (part.Page == nil || !part.Page.Hides(profile.RoleTranscript)) {
			recordings, byRow[part.Page] = append(recordings, part), append(byRow[part.Page], part)
		}
	}
	share := func(typed Transcript, language metadata.Language, among []*pendingPart) {
		if a.shareTranscript(typed, language, among) {
			used = append(used, typed.Text)
		}
	}
	shareCell := func(entry *catalog.Entry, among []*pendingPart) {
		if cell := entry.FirstShown(profile.RoleTranscript); cell != nil && !NamesTranscriptFile(cell) {
			for _, value := range cell.Values {
				share(Transcript{Text: value.Text}, value.Language, among)
			}
		}
	}
	for _, part := range recordings {
		row := byRow[part.Page]
		// A page row's file is kept with its first part, though it may be of them all.
		if part.Page != nil && part.request.Transcript == nil {
			share(part.Transcript, metadata.Language{}, row)
		} else {
			share(part.Transcript, metadata.Language{}, []*pendingPart{part})
		}
		if part.Page != nil && part == row[len(row)-1] {
			shareCell(part.Page, row)
		}
	}
	share(own, metadata.Language{}, recordings)
	shareCell(&item.Entry, recordings)
	for _, part := range recordings {
		if part.Timed != nil {
			continue
		}
		if passages := transcript.FromCaptions(part.captions); transcript.Fit(passages, part.Seconds) {
			part.Timed = &Timed{Passages: passages, FromCaptions: true}
		}
	}
	return used
}

// shareTranscript reports whether a transcript has times that fit the recordings, and if so gives each its share.
func (a assembler) shareTranscript(typed Transcript, language metadata.Language, among []*pendingPart) bool {
	if typed.Text == "" || len(among) == 0 || slices.ContainsFunc(among, func(part *pendingPart) bool { return part.Timed != nil }) {
		return false
	}
	lengths, total := make([]float64, len(among)), 0.0
	for i, part := range among {
		lengths[i], total = part.Seconds, total+part.Seconds
	}
	if slices.Contains(lengths, 0) {
		total = 0
	}
	passages := transcript.FromTyped(typed.Text, total)
	if passages == nil {
		return false
	}
	shares := transcript.Divide(passages, lengths)
	if shares == nil {
		a.problems.Add(message.TimesUnshared, among[0].request.Ref)
	}
	fits := false
	for i, share := range shares {
		fits = transcript.Fit(share, lengths[i]) || fits
		a.checkTimes(share, among[i])
	}
	for i, share := range shares {
		if fits && len(share) > 0 {
			among[i].Timed = &Timed{Passages: share, Markdown: typed.Markdown, IsShare: among[i].Transcript != typed, Language: language}
		}
	}
	return fits
}

// checkTimes names the first time of each kind that cannot be right.
func (a assembler) checkTimes(passages []transcript.Passage, part *pendingPart) {
	for _, timing := range []transcript.Timing{transcript.PastTheEnd, transcript.OutOfOrder} {
		switch at := slices.IndexFunc(passages, func(passage transcript.Passage) bool { return passage.Timing == timing }); {
		case at < 0:
		case timing == transcript.PastTheEnd:
			a.problems.Add(message.TimePastTheEnd.With(transcript.Clock(passages[at].Seconds), transcript.Clock(part.Seconds)), part.request.Ref)
		default:
			a.problems.Add(message.TimeOutOfOrder.With(transcript.Clock(passages[at].Seconds)), part.request.Ref)
		}
	}
}
