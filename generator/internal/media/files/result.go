package files

import (
	"cmp"
	"slices"
)

// Result is what a name was found to mean.
type Result struct {
	Found []Found // in reading order
	// Ambiguous are sets of files between which nothing decides. None of them is in Found.
	Ambiguous [][]*File
	// Outside is set when the name, or a link, leads out of the folders.
	Outside bool
	// HeldBack is set when a file was passed over because a withheld row names it.
	HeldBack bool
	// ByFullName is set when the name was a file's whole name, and left nothing to work out.
	ByFullName bool
	// Shared is set when a file that a withheld row names too was found by its own full name.
	Shared bool
	// Anothers is set when a file was passed over because it belongs to another collection or member.
	Anothers bool
	// Contested are files that may as well be another member's, and Doubtful those that may be other items.
	Contested, Doubtful []*File
	// Skipped are the pages that were held back, which keep their places among those found.
	Skipped []Skipped
}

// Skipped is a file that would stand before Found[Before].
type Skipped struct {
	*File
	Before int
}

func (r *Result) skip(copies []*File) {
	if len(copies) > 0 {
		r.Skipped = append(r.Skipped, Skipped{slices.MinFunc(copies, byRank), len(r.Found)})
	}
}

// Refused reports whether the name meant a file that cannot be used.
func (r Result) Refused() bool {
	return len(r.Ambiguous)+len(r.Contested)+len(r.Doubtful) > 0 || r.Outside || r.HeldBack
}

// Found is one page or recording.
type Found struct {
	*File
	Master *File // the best copy, which may be the same file
}

// MeansSomething reports whether the name meant something, even if it cannot be used.
func (r Result) MeansSomething() bool {
	return len(r.Found) > 0 || r.Refused()
}

// choose picks the copy to use from several of one page.
func (r *Result) choose(copies []*File) {
	if len(copies) == 0 {
		return
	}
	best := slices.MinFunc(copies, byRank)
	// Copies in unrelated folders are different pages of one name, unless one is a master of the other.
	equals := filter(copies, func(file *File) bool {
		return file.rank == best.rank || file.Family == Picture && file.Playable == best.Playable && !foldersAgree(file.folders, best.folders)
	})
	switch {
	case len(equals) > 1:
		r.Ambiguous = append(r.Ambiguous, equals)
	case best.Path == "":
		r.Outside = true
	default:
		found := Found{best, best}
		for _, file := range copies {
			if !file.Playable && file.Path != "" && (found.Master.Playable || file.MediaType == "image/tiff") {
				found.Master = file
			}
		}
		r.Found = append(r.Found, found)
	}
}

func byRank(a, b *File) int { return cmp.Compare(a.rank, b.rank) }

func inOneFolder(candidates []*File) bool {
	return !slices.ContainsFunc(candidates, func(file *File) bool { return !slices.Equal(file.folders, candidates[0].folders) })
}
