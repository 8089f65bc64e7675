package files

import (
	"cmp"
	"slices"
	"strings"

	"vitrine/generator/internal/values/celltext"
)

// Find finds what a cell means: a file, or else the files of a name with no
// extension, or a folder of pages.
func (x *Index) Find(text string, by Claimant) Result {
	if x.Empty() && !strings.ContainsAny(text, `/\`) {
		return Result{}
	}
	result := x.newSearch(by, parseTypedPath(text)).find()
	if !result.MeansSomething() && strings.Contains(text, "%") {
		return x.newSearch(by, parseTypedPath(unescaped(text))).find()
	}
	return result
}

func (s *search) find() (result Result) {
	typed := s.typed
	if typed.climbsOut {
		return Result{Outside: true}
	}
	inTypedFolder := func(file *File) bool { return foldersAgree(typed.folders, file.folders) }
	copies := s.withName(typed.stem, typed.folders)
	isExact := func(file *File) bool { return file.stem == typed.stem && file.Extension == typed.Extension }
	near := s.ownNamesakes()
	if typed.Family != Unknown && s.atPath == nil && slices.ContainsFunc(near, func(file *File) bool { return isExact(file) && s.judge(file) == own }) {
		copies = near
	}
	exact := filter(copies, isExact)
	if s.atPath != nil {
		exact = []*File{s.atPath}
	}
	exact = s.keepOwn(exact, &result)
	sameFamily := func(file *File) bool { return file.Family == typed.Family }
	switch {
	case typed.Family == Unknown && (len(exact) == 0 || len(copies) > len(exact)):
		result = s.findByStem(typed.stem, inTypedFolder)
		if !result.MeansSomething() && typed.hasFolder { // the path of a folder
			result = s.findByStem(typed.stem, func(file *File) bool {
				return foldersAgree(append(slices.Clone(typed.folders), typed.stem), file.folders)
			})
		}
	case len(exact) > 0:
		if sameCase := filter(exact, func(file *File) bool { return file.base == typed.base }); len(sameCase) > 0 && inOneFolder(exact) {
			exact = sameCase
		}
		markUsed(exact)
		result.choose(exact)
		if len(result.Found) == 1 {
			s.noteOtherCopies(&result)
		}
	case result.Contested == nil: // the sheet names the master and only the use copy is here, or the other way about
		s.chooseUnlessWithheld(s.keepOwn(filter(copies, sameFamily), &result), &result)
	}
	result.Outside = result.Outside || typed.onOtherDrive && !result.MeansSomething()
	return result
}

// noteOtherCopies marks as used the other copies of a file that was named in full.
func (s *search) noteOtherCopies(result *Result) {
	found := &result.Found[0]
	result.ByFullName, result.Shared = true, found.withheld
	copies := filter(s.withName(found.commonName, found.folders), func(file *File) bool {
		return file.Family == found.Family && slices.Equal(file.folders, found.folders) && !file.withheld && file.Path != ""
	})
	markUsed(copies)
	if len(copies) > 0 && (found.Family == Audio || found.Family == Video) {
		// A recording is published as it is, so a lighter copy is better than the master that was named.
		if best := slices.MinFunc(copies, byRank); best.rank < found.rank && best.Playable {
			found.File = best
		}
	}
}

// FindByIdentifier finds the files that are named after a row: its own, its numbered pages, or its folder.
func (x *Index) FindByIdentifier(by Claimant) Result {
	if by.ID == "" || x.Empty() {
		return Result{}
	}
	s := x.newSearch(by, typedPath{})
	return s.findByStem(s.idKey, func(*File) bool { return true })
}

// findByStem finds the files of a name that has no extension: those called so, its numbered
// pages, and those in a folder called so. It leaves out pages that other rows claim.
func (s *search) findByStem(key string, eligible func(*File) bool) (result Result) {
	isMedia := func(file *File) bool { return file.Family.isMedia() && eligible(file) }
	unowned := func(file *File) bool { return isMedia(file) && (file.owners == 0 || file.commonName == key) }
	named := filter(s.byName[key], func(file *File) bool { return isMedia(file) && (file.stem == key || !file.stemClaimed) })
	inFolder := s.keepOwn(filter(s.byFolder[key], unowned), &result)
	if !inOneFolder(inFolder) {
		markUsed(inFolder)
		other := slices.IndexFunc(inFolder, func(file *File) bool { return !slices.Equal(file.folders, inFolder[0].folders) })
		return Result{Ambiguous: [][]*File{{inFolder[0], inFolder[other]}}}
	}
	candidates := s.keepOwn(slices.Concat(named, filter(s.byPageOf[key], unowned), inFolder), &result)
	if len(s.preferOwn(slices.Concat(candidates, result.Contested))) == len(candidates) {
		result.Contested = nil // its own folder has settled it
	}
	slices.SortFunc(candidates, func(a, b *File) int {
		return cmp.Or(cmp.Compare(a.Family, b.Family), celltext.CompareNaturally(a.commonName, b.commonName), strings.Compare(a.Label, b.Label))
	})
	candidates = slices.Compact(candidates)
	result.Doubtful = s.doubtfulPages(key, candidates)
	markUsed(result.Doubtful)
	// The copies of each page now stand together.
	for len(candidates) > 0 {
		first, count := candidates[0], 1
		for count < len(candidates) && candidates[count].Family == first.Family && celltext.CompareNaturally(candidates[count].commonName, first.commonName) == 0 {
			count++
		}
		if slices.Contains(result.Doubtful, first) {
			result.skip(candidates[:count])
		} else {
			s.chooseUnlessWithheld(candidates[:count], &result)
		}
		candidates = candidates[count:]
	}
	return result
}

// FindCompanion finds the transcript or captions that are named like a file, or, if the
// file is nil, like an identifier.
func (x *Index) FindCompanion(family Family, of *File, by Claimant) (result Result) {
	if x.Empty() {
		return result
	}
	key, folders := identifierKey(by.ID), []string(nil)
	if of != nil {
		key, folders = of.commonName, of.folders
	}
	candidates := filter(x.withName(key, folders), func(file *File) bool { return file.Family == family })
	s := x.newSearch(by, typedPath{folders: folders})
	candidates = filter(candidates, func(file *File) bool { return s.judge(file) != anothers })
	if beside := filter(candidates, func(file *File) bool { return slices.Equal(file.folders, folders) }); len(beside) > 0 && of != nil {
		candidates = beside
	}
	s.chooseUnlessWithheld(s.keepOwn(candidates, &result), &result)
	return result
}
