package media

import (
	"slices"

	"vitrine/generator/internal/media/derive"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/media/match"
	"vitrine/generator/internal/media/remote"
	"vitrine/generator/internal/media/transcript"
)

// pendingPart is a part whose own files have no address on the site yet.
type pendingPart struct {
	Part
	request     match.Request
	derived     *derive.Result // of the request's file; nil for an address
	local       pictureRef     // a picture of our own, where Part.Picture would be one elsewhere
	captions    string         // WebVTT
	transcribed bool           // a file has the transcript of its row, or of its whole file
	unused      bool           // it stands for something held back, and only takes up a number
}

// pictureRef is one of the pictures that were made of a file, or none.
type pictureRef struct {
	derived *derive.Result
	page    int
}

func (p pendingPart) hasLocalPicture() bool { return p.local.derived != nil }
func (p pendingPart) hasPicture() bool      { return p.Picture != nil || p.hasLocalPicture() }
func (p pendingPart) isWarned() bool        { return len(p.Warnings) > 0 }
func (p pendingPart) isImage() bool         { return p.Kind == Image }

// rowParts gives the parts of a row's own files and addresses.
func (a assembler) rowParts(row *match.Row) []pendingPart {
	var parts, posterPages []pendingPart
	for _, request := range row.Requests {
		var made []pendingPart
		if request.Address != nil {
			made = []pendingPart{{Part: remotePart(request.Address), request: request}}
			made[0].sources = requestSources(request)
		} else if made = a.fileParts(request); len(made) == 0 || slices.ContainsFunc(parts, made[0].repeats) {
			continue
		}
		first := &made[0]
		first.Transcript = a.readTranscript(request.Ref, request.Transcript)
		markTranscribed(made, first.Transcript)
		if request.Poster != nil {
			poster := a.derived(request.Poster)
			a.addFault(poster.Fault, request.Ref, poster.File)
			if len(poster.Pictures) > 0 {
				first.local = pictureRef{derived: poster}
				first.sources = append(first.sources, first.local.sources()...)
			}
			if len(poster.Pictures) > 1 {
				posterPages = append(posterPages, pictureParts(match.Request{Ref: request.Ref, File: request.Poster, Master: request.Poster}, poster)...)
			}
		}
		if request.Captions != nil {
			captions, err := transcript.ReadCaptions(request.Captions.Path)
			a.addFault(derive.FaultOf(err), request.Ref, request.Captions)
			first.captions, first.Text = captions.WebVTT, captions.Words
		}
		parts = append(parts, made...)
	}
	if len(parts) > 0 {
		parts[0].sources = append(parts[0].sources, requestSources(row.Previews...)...)
	}
	return append(parts, posterPages...)
}

// repeats reports whether another column has given the same file under another name.
func (p pendingPart) repeats(other pendingPart) bool {
	return other.derived != nil && other.derived.Key == p.derived.Key && !match.InSameSeries(other.request.Ref, p.request.Ref)
}

// fileParts gives a part for each page of a picture file, and one for any other file that can be used.
func (a assembler) fileParts(request match.Request) []pendingPart {
	file := request.File
	if file.Family == files.Captions {
		return nil // they are published only with a recording
	}
	derived := a.derived(file)
	a.addFault(derived.Fault, request.Ref, file)
	if file.Family == files.Picture {
		return pictureParts(request, derived)
	}
	if derived.Fault != "" && derived.Fault != derive.Locked {
		return nil
	}
	part := pendingPart{request: request, derived: derived, Part: Part{
		Kind: kindOf(file.Format, Download), MediaType: file.MediaType, Bytes: derived.Bytes,
		PageCount: derived.Pages, Seconds: derived.Seconds, Width: derived.Width, Height: derived.Height,
		sources: requestSources(request),
	}}
	if len(derived.Pictures) > 0 {
		part.local.derived = derived
	}
	return []pendingPart{part}
}

func pictureParts(request match.Request, derived *derive.Result) []pendingPart {
	parts := make([]pendingPart, len(derived.Pictures))
	for page := range parts {
		local := pictureRef{derived, page}
		parts[page] = pendingPart{Part: Part{Kind: Image, sources: local.sources()}, request: request, derived: derived, local: local}
	}
	return parts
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

func remotePart(address *remote.Address) Part {
	part := Part{Kind: kindOf(address.Format, Link), URL: address.URL, MediaType: address.Format.MediaType}
	switch {
	case address.Provider != "":
		part.Kind, part.Provider, part.EmbedURL = Embed, address.Provider, address.Player
	case address.Pictures != nil:
		part.Kind, part.Picture = Image, &Picture{Service: address.Service}
		for _, url := range address.Pictures {
			part.Picture.Sizes = append(part.Picture.Sizes, Size{URL: url})
		}
		if address.Service != "" && !address.IsItemPage {
			part.URL = part.Picture.Largest().URL
		}
	}
	return part
}
