package files

import (
	"cmp"
	"slices"
)

// Match is the answer to a name.
type Match struct {
	Found []Found // in reading order
	// Rivals are sets of files between which nothing decides. None of them is in Found.
	Rivals [][]*File
	// Outside is set when the name, or a link, leads out of the folders.
	Outside bool
	// HeldBack is set when a file was passed over because a withheld row names it.
	HeldBack bool
	// InFull is set when the name was a file's whole name, and left nothing to work out.
	InFull bool
	// Shared is set when a file that a withheld row names too was found by its own full name.
	Shared bool
}

// Found is one page or recording.
type Found struct {
	*File
	Master *File // the best copy, which may be the same file
}

// Any reports whether the name meant something, even if it cannot be used.
func (m Match) Any() bool { return len(m.Found) > 0 || len(m.Rivals) > 0 || m.Outside || m.HeldBack }

func (m *Match) chooseUnlessWithheld(copies []*File) {
	markUsed(copies)
	allowed := where(copies, func(file *File) bool { return !file.withheld })
	m.HeldBack = m.HeldBack || len(allowed) < len(copies)
	m.choose(allowed)
}

// choose picks the copy to use from several of one page.
func (m *Match) choose(copies []*File) {
	if len(copies) == 0 {
		return
	}
	best := slices.MinFunc(copies, byRank)
	// Copies in unrelated folders are namesakes, unless one is a master of the other.
	rivals := where(copies, func(file *File) bool {
		return file.rank == best.rank || file.Family == Picture && file.Playable == best.Playable && !agree(file.folders, best.folders)
	})
	switch {
	case len(rivals) > 1:
		m.Rivals = append(m.Rivals, rivals)
	case best.Path == "":
		m.Outside = true
	default:
		found := Found{best, best}
		for _, file := range copies {
			if !file.Playable && file.Path != "" && (found.Master.Playable || file.MediaType == "image/tiff") {
				found.Master = file
			}
		}
		m.Found = append(m.Found, found)
	}
}

func byRank(a, b *File) int { return cmp.Compare(a.rank, b.rank) }

func inOneFolder(candidates []*File) bool {
	return !slices.ContainsFunc(candidates, func(file *File) bool { return !slices.Equal(file.folders, candidates[0].folders) })
}
