package columns

import (
	"slices"
	"strings"

	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
)

// keepsTranscriptsPrivate reports whether a sheet has no transcript column, and yet its owner has called transcripts
// private: in the settings, or with a header such as "Transcript (private)", which is a field of its own.
func (l *Layout) keepsTranscriptsPrivate(t *tab) bool {
	names := slices.Concat(t.privateNames, l.emptyKeptBack)
	for _, c := range l.Columns {
		if c.Field.Role == profile.RoleTranscript {
			return false
		}
		if c.Field.Visibility == profile.Private && c.header.soundsPrivate(l.Words) {
			names = append(names, c.Name())
		}
	}
	return slices.ContainsFunc(names, func(name string) bool {
		rest, _ := l.Words.Privacy.PrivateHeaders.Cut(celltext.Spaced(name))
		m, ok := namedBy(l.Profile, parseHeader(l.Words, strings.TrimSpace(rest)))
		return ok && m.Field.Role == profile.RoleTranscript
	})
}

// noteEmptyKeptBack remembers such columns before they are dropped. A transcript column is empty
// wherever all the transcripts are in files, and its header still speaks for them.
func (l *Layout) noteEmptyKeptBack() {
	for _, c := range l.Columns {
		said := profile.Visibility(c.Said().Visibility)
		if c.filled > 0 || said == profile.Shown || said == "" && !c.header.soundsPrivate(l.Words) {
			continue
		}
		name := c.Name()
		if c.known && c.Field.Role == profile.RoleTranscript {
			name = c.Field.Label
		}
		l.emptyKeptBack = append(l.emptyKeptBack, name)
	}
}
