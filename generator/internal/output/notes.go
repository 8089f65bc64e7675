package output

import "os"

const notesSuffix = ".notes"

// Notes is what the last build into this folder gave to KeepNotes, or nil.
func (s *Site) Notes() []byte {
	if s.cache.name == "" || len(s.last.files) == 0 {
		return nil
	}
	notes, _ := os.ReadFile(s.cache.name + notesSuffix)
	return notes
}

// KeepNotes keeps a build's notes in the cache, for this user alone, since they name private columns. They may be lost.
func (s *Site) KeepNotes(notes []byte) {
	if s.cache.name != "" {
		_ = os.WriteFile(s.cache.name+notesSuffix, notes, 0o600) // they only save saying a thing twice
	}
}
