package media

import (
	"slices"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/media/remote"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
)

// findCompanions finds the row's transcript, and the posters, captions and
// transcripts that share a name with its files.
func (p *planner) findCompanions() {
	cell := p.entry.Cells.First(profile.RoleTranscript)
	if cell != nil {
		p.readTranscriptCell(cell)
	}
	if p.index.Empty() {
		return
	}
	p.attachToRecordings()
	for i := range p.wants {
		w := &p.wants[i]
		if w.isRecording() && w.captions == nil && (w.file != nil || w.address.Provider == "" && len(p.wants) == 1) {
			w.captions = p.companion(files.Captions, w.file)
		}
		if w.file != nil && w.family() != files.Text {
			// It is looked for even beside a filled cell, so that it is not reported as unnamed.
			if file := p.companion(files.Text, w.file); cell == nil && !p.hasTranscript(file) {
				w.transcript = file
			}
		}
	}
	if cell != nil || p.wants == nil {
		return
	}
	if len(p.wants) == 1 && p.wants[0].transcript != nil {
		p.transcript, p.wants[0].transcript = &want{ref: p.wants[0].ref, file: p.wants[0].transcript}, nil
	} else if file := p.companion(files.Text, nil); file != nil && !p.hasTranscript(file) {
		p.transcript = &want{ref: p.idRef(), file: file}
	}
}

func (p *planner) hasTranscript(file *files.File) bool {
	return slices.ContainsFunc(p.wants, func(w want) bool { return w.transcript == file || w.file == file })
}

func (p *planner) companion(family files.Family, of *files.File) *files.File {
	match := p.index.Companion(family, of, p.id, p.scope)
	p.addMatch(p.idRef(), match)
	if len(match.Found) == 0 {
		return nil
	}
	return match.Found[0].File
}

func (p *planner) readTranscriptCell(cell *metadata.Cell) {
	name, isFile := transcriptName(cell)
	if !isFile {
		return
	}
	ref := catalog.FileRef{Name: name, Place: p.entry.Place}
	match := p.index.Named(name, p.scope)
	switch refused := p.addMatch(ref, match); {
	case len(match.Found) > 0:
		p.transcript = &want{ref: ref, file: match.Found[0].File}
	case !refused:
		p.add(missingTranscript, ref)
	}
}

// NamesTranscriptFile reports whether a transcript cell holds a file's name and not the words themselves.
func NamesTranscriptFile(cell *metadata.Cell) bool {
	_, isFile := transcriptName(cell)
	return isFile
}

// transcriptName is the cell's text, if all that it holds is the name of a file.
func transcriptName(cell *metadata.Cell) (name string, isFile bool) {
	name = cell.Values[0].Text
	isFile = len(cell.Values) == 1 && len(name) < 260 && (hasExtension(name, ".txt") || hasExtension(name, ".md")) &&
		!strings.Contains(name, "\n") && !remote.Is(name)
	return name, isFile
}

// attachToRecordings makes a picture with a recording's name its poster, and
// gives it the captions that the row names.
func (p *planner) attachToRecordings() {
	if !slices.ContainsFunc(p.wants, func(w want) bool { return w.isRecording() || w.family() == files.Captions }) {
		return
	}
	attached := map[*files.File]bool{}
	for _, extra := range p.wants {
		if extra.file == nil || extra.family() != files.Picture && extra.family() != files.Captions {
			continue
		}
		at := slices.IndexFunc(p.wants, func(w want) bool { return w.isRecording() && w.file != nil && w.file.Work() == extra.file.Work() })
		if extra.family() == files.Captions {
			if at < 0 {
				at = slices.IndexFunc(p.wants, want.isRecording)
			}
			if attached[extra.file] = true; at >= 0 {
				p.wants[at].captions = extra.file
			} else {
				p.add(captionsAlone, extra.ref)
			}
		} else if at >= 0 {
			attached[extra.file], p.wants[at].poster = true, extra.source
		}
	}
	p.wants = slices.DeleteFunc(p.wants, func(w want) bool { return attached[w.file] })
}
