package media

import (
	"context"
	"errors"
	"io/fs"
	"slices"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/media/remote"
	"vitrine/generator/internal/media/transcript"
	"vitrine/generator/internal/records/profile"
)

// draft is a part whose own files have no address yet.
type draft struct {
	Part
	want     want
	shot     shot
	captions string // WebVTT
}

// shot is one of a source's pictures, or none.
type shot struct {
	source *source
	page   int
}

func (d *draft) hasPicture() bool { return d.Picture != nil || d.shot.source != nil }

// drafter reads what an item's plan names.
type drafter struct {
	*job
	*report
	ctx context.Context
}

// drafts gives the parts of a row's own files and addresses.
func (d *drafter) drafts(plan *entryPlan) []draft {
	var drafts []draft
	for _, w := range plan.wants {
		var made []draft
		if w.address != nil {
			made = []draft{remoteDraft(w)}
		} else if made = d.localDrafts(w); len(made) == 0 {
			continue
		}
		// The same file under two names is shown once.
		if w.source != nil && slices.ContainsFunc(drafts, func(other draft) bool {
			return other.want.source != nil && other.want.source.bundle == w.source.bundle && !isSameSeries(other.want.ref, w.ref)
		}) {
			continue
		}
		first := &made[0]
		first.Transcript = d.readTranscript(w.ref, w.transcript)
		if w.poster != nil {
			if d.addFault(w.poster.Fault, w.ref, w.poster.file); len(w.poster.Pictures) > 0 {
				first.shot = shot{source: w.poster}
			}
		}
		if w.captions != nil {
			captions, err := transcript.ReadCaptions(w.captions.Path)
			d.addFault(textFault(err), w.ref, w.captions)
			first.captions, first.Text = captions.WebVTT, captions.Words
		}
		drafts = append(drafts, made...)
	}
	return drafts
}

func (d *drafter) localDrafts(w want) []draft {
	source := w.source
	d.addFault(source.Fault, w.ref, w.file)
	if w.file.Family == files.Picture {
		drafts := make([]draft, len(source.Pictures))
		for page := range drafts {
			drafts[page] = draft{Part: Part{Kind: Image}, want: w, shot: shot{source, page}}
		}
		return drafts
	}
	if source.Fault != "" && source.Fault != locked {
		return nil
	}
	made := draft{want: w, Part: Part{
		Kind: kindOf(w.file.Format, Download), MediaType: w.file.MediaType, Bytes: source.bytes,
		PageCount: source.Pages, Text: source.Text, Seconds: source.Seconds, Width: source.Width, Height: source.Height,
	}}
	if len(source.Pictures) > 0 {
		made.shot.source = source
	}
	return []draft{made}
}

func kindOf(format files.Format, otherwise Kind) Kind {
	switch {
	case !format.Playable:
	case format.Family == files.Document:
		return Document
	case format.Family == files.Audio:
		return Audio
	case format.Family == files.Video:
		return Video
	}
	return otherwise
}

func remoteDraft(w want) draft {
	address := w.address
	part := Part{Kind: kindOf(address.Format, Link), URL: address.URL, MediaType: address.Format.MediaType}
	switch {
	case address.Provider != "":
		part.Kind, part.Provider, part.EmbedURL = Embed, address.Provider, address.Player
	case address.Pictures != nil:
		part.Kind, part.Picture = Image, &Picture{Service: address.Service}
		for _, url := range address.Pictures {
			part.Picture.Sizes = append(part.Picture.Sizes, Size{URL: url})
		}
		if address.Service != "" && !address.CONTENTdm {
			part.URL = part.Picture.Largest().URL
		}
	}
	return draft{Part: part, want: w}
}

func (d *drafter) readTranscript(ref catalog.FileRef, file *files.File) Transcript {
	if file == nil {
		return Transcript{}
	}
	text, err := transcript.Read(file.Path)
	d.addFault(textFault(err), ref, file)
	return Transcript{Text: text, Markdown: text != "" && file.Extension == ".md"}
}

func (d *drafter) rowTranscript(plan *entryPlan) Transcript {
	if plan.transcript == nil {
		return Transcript{}
	}
	return d.readTranscript(plan.transcript.ref, plan.transcript.file)
}

func textFault(err error) fault {
	if _, failed := errors.AsType[*fs.PathError](err); failed {
		return unreadable
	} else if errors.Is(err, transcript.ErrTooLarge) {
		return tooLong
	}
	return faultOf(err)
}

// checkRecordings warns of those that cannot be followed without hearing them.
func (d *drafter) checkRecordings(item *catalog.Item, drafts []draft, own Transcript) {
	typed := func(entry *catalog.Entry) bool {
		if entry == nil {
			return false
		}
		cell := entry.Cells.First(profile.RoleTranscript)
		return cell != nil && !NamesTranscriptFile(cell)
	}
	for _, part := range drafts {
		// YouTube's player has its own captions, and an Internet Archive item may as well be a book.
		needsWords := part.Kind == Audio || part.Kind == Video || part.Kind == Embed && part.Provider == remote.Vimeo
		if needsWords && part.captions == "" && part.Transcript.Text == "" && own.Text == "" && !typed(part.Page) && !typed(&item.Entry) {
			d.add(noTranscript, part.want.ref)
		}
	}
}
