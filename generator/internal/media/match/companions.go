package match

import (
	"path"
	"slices"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/media/message"
	"vitrine/generator/internal/media/remote"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
)

// matchCompanions finds the row's transcript, and the posters, captions and
// transcripts that share a name with its files.
func (r *rowMatcher) matchCompanions() {
	cell := r.Entry.Cells.First(profile.RoleTranscript)
	if cell != nil {
		r.matchTranscriptCell(cell)
	}
	r.attachToRecordings()
	if r.index.Empty() {
		return
	}
	for i := range r.Requests {
		request := &r.Requests[i]
		if request.isRecording() && request.Captions == nil && (request.File != nil || request.Address.Provider == "" && len(r.Requests) == 1) {
			request.Captions = r.companion(files.Captions, request.File)
		}
		if request.File != nil && request.family() != files.Text {
			// It is looked for even beside a filled cell, so that it is not reported as unnamed.
			if file := r.companion(files.Text, request.File); cell == nil && !r.usesText(file) {
				request.Transcript = file
			}
		}
	}
	if cell != nil || r.Requests == nil && r.refused {
		return
	}
	if len(r.Requests) == 1 && r.Requests[0].Transcript != nil {
		r.Transcript, r.Requests[0].Transcript = &Request{Ref: r.Requests[0].Ref, File: r.Requests[0].Transcript}, nil
	} else if file := r.companion(files.Text, nil); file != nil && !r.usesText(file) {
		r.Transcript = &Request{Ref: r.idRef(), File: file}
	}
}

func (r *rowMatcher) usesText(file *files.File) bool {
	return slices.ContainsFunc(r.Requests, func(request Request) bool { return request.Transcript == file || request.File == file })
}

func (r *rowMatcher) companion(family files.Family, of *files.File) *files.File {
	result := r.index.FindCompanion(family, of, r.by)
	r.report(r.problems, r.idRef(), result)
	if len(result.Found) == 0 {
		return nil
	}
	return result.Found[0].File
}

func (r *rowMatcher) matchTranscriptCell(cell *metadata.Cell) {
	if !NamesTranscriptFile(cell) {
		return
	}
	ref := catalog.FileRef{Name: cell.Values[0].Text, Place: r.Entry.Place}
	result := r.index.Find(ref.Name, r.by)
	switch refused := r.report(r.problems, ref, result); {
	case len(result.Found) > 0:
		r.Transcript = &Request{Ref: ref, File: result.Found[0].File}
	case !refused:
		r.problems.Add(message.MissingTranscript, ref)
	}
}

// attachToRecordings makes a picture with a recording's name its poster, and
// gives it the captions that the row names.
func (r *rowMatcher) attachToRecordings() {
	if !slices.ContainsFunc(r.Requests, func(request Request) bool { return request.isRecording() || request.family() == files.Captions }) {
		return
	}
	attached := map[*files.File]bool{}
	for _, extra := range r.Requests {
		if extra.File == nil || extra.family() != files.Picture && extra.family() != files.Captions {
			continue
		}
		at := slices.IndexFunc(r.Requests, func(request Request) bool {
			return request.isRecording() && request.File != nil && request.File.CommonName() == extra.File.CommonName()
		})
		if extra.family() == files.Captions {
			if at < 0 {
				at = slices.IndexFunc(r.Requests, Request.isRecording)
			}
			attached[extra.File] = true
			if at >= 0 {
				r.Requests[at].Captions = extra.File
			} else {
				r.problems.Add(message.CaptionsAlone, extra.Ref)
			}
		} else if at >= 0 {
			attached[extra.File], r.Requests[at].Poster = true, extra.File
		}
	}
	r.Requests = slices.DeleteFunc(r.Requests, func(request Request) bool { return attached[request.File] })
}

// NamesTranscriptFile reports whether a transcript cell holds only a file's name, and not the words themselves.
func NamesTranscriptFile(cell *metadata.Cell) bool {
	name := cell.Values[0].Text
	extension := path.Ext(name)
	isText := strings.EqualFold(extension, ".txt") || strings.EqualFold(extension, ".md")
	return isText && name != extension && len(cell.Values) == 1 && len(name) < 260 && !strings.Contains(name, "\n") && !remote.IsAddress(name)
}
