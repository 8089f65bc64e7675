package files

import (
	"cmp"
	"slices"
	"strings"

	"vitrine/generator/internal/values/celltext"
)

// Find finds what a cell means: a file, or else the files of a name with no
// extension, or a folder of pages.
func (x *Index) Find(text string, own OwnFolders) Result {
	if x.Empty() && !strings.ContainsAny(text, `/\`) {
		return Result{}
	}
	result := x.find(parseTypedPath(text), own)
	if !result.MeansSomething() && strings.Contains(text, "%") {
		return x.find(parseTypedPath(unescaped(text)), own)
	}
	return result
}

func (x *Index) find(typed typedPath, own OwnFolders) (result Result) {
	if typed.climbsOut {
		return Result{Outside: true}
	}
	inTypedFolder := func(file *File) bool { return foldersAgree(typed.folders, file.folders) }
	copies := x.withName(typed.stem, typed.folders)
	exact := filter(copies, func(file *File) bool { return file.stem == typed.stem && file.Extension == typed.Extension })
	if typed.hasFolder && !typed.onOtherDrive {
		if file := x.atPath(typed.path); file != nil {
			exact = []*File{file}
		}
	}
	sameFamily := func(file *File) bool { return file.Family == typed.Family }
	switch {
	case typed.Family == Unknown && (len(exact) == 0 || len(copies) > len(exact)):
		result = x.findByStem(typed.stem, own, inTypedFolder)
		if !result.MeansSomething() && typed.hasFolder { // the path of a folder
			result = x.findByStem(typed.stem, own, func(file *File) bool {
				return foldersAgree(append(slices.Clone(typed.folders), typed.stem), file.folders)
			})
		}
	case len(exact) > 0:
		if sameCase := filter(exact, func(file *File) bool { return file.base == typed.base }); len(sameCase) > 0 && inOneFolder(exact) {
			exact = sameCase
		}
		markUsed(exact)
		result.choose(own.prefer(exact))
		if len(result.Found) == 1 {
			x.noteOtherCopies(&result)
		}
	default: // the sheet names the master and only the use copy is here, or the other way about
		result.chooseUnlessWithheld(own.prefer(filter(copies, sameFamily)))
	}
	result.Outside = result.Outside || typed.onOtherDrive && !result.MeansSomething()
	return result
}

// noteOtherCopies marks as used the other copies of a file that was named in full.
func (x *Index) noteOtherCopies(result *Result) {
	found := &result.Found[0]
	result.ByFullName, result.Shared = true, found.withheld
	copies := filter(x.withName(found.commonName, found.folders), func(file *File) bool {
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
func (x *Index) FindByIdentifier(id string, own OwnFolders) Result {
	if id == "" || x.Empty() {
		return Result{}
	}
	stem, _ := splitExtension(id)
	return x.findByStem(identifierKey(stem), own, func(file *File) bool { return x.mayTake(file, own) })
}

// findByStem finds the files of a name that has no extension: those called so, its numbered
// pages, and those in a folder called so. It leaves out pages that other rows claim.
func (x *Index) findByStem(key string, own OwnFolders, eligible func(*File) bool) (result Result) {
	isMedia := func(file *File) bool { return file.Family >= Picture && file.Family <= Document && eligible(file) }
	unowned := func(file *File) bool { return isMedia(file) && (file.owners == 0 || file.commonName == key) }
	named := filter(x.byName[key], func(file *File) bool { return isMedia(file) && (file.stem == key || !file.stemClaimed) })
	inFolder := own.prefer(filter(x.byFolder[key], unowned))
	if !inOneFolder(inFolder) {
		markUsed(inFolder)
		other := slices.IndexFunc(inFolder, func(file *File) bool { return !slices.Equal(file.folders, inFolder[0].folders) })
		return Result{Ambiguous: [][]*File{{inFolder[0], inFolder[other]}}}
	}
	candidates := own.prefer(slices.Concat(named, filter(x.byPageOf[key], unowned), inFolder))
	slices.SortFunc(candidates, func(a, b *File) int {
		return cmp.Or(cmp.Compare(a.Family, b.Family), celltext.CompareNaturally(a.commonName, b.commonName), strings.Compare(a.Label, b.Label))
	})
	candidates = slices.Compact(candidates)
	// The copies of each page now stand together.
	for len(candidates) > 0 {
		first, count := candidates[0], 1
		for count < len(candidates) && candidates[count].Family == first.Family && celltext.CompareNaturally(candidates[count].commonName, first.commonName) == 0 {
			count++
		}
		result.chooseUnlessWithheld(candidates[:count])
		candidates = candidates[count:]
	}
	return result
}

// FindCompanion finds the transcript or captions that are named like a file, or, if the
// file is nil, like an identifier.
func (x *Index) FindCompanion(family Family, of *File, id string, own OwnFolders) (result Result) {
	if x.Empty() {
		return result
	}
	key, folders := identifierKey(id), []string(nil)
	if of != nil {
		key, folders = of.commonName, of.folders
	}
	candidates := filter(x.withName(key, folders), func(file *File) bool { return file.Family == family })
	if beside := filter(candidates, func(file *File) bool { return slices.Equal(file.folders, folders) }); len(beside) > 0 && of != nil {
		candidates = beside
	}
	result.chooseUnlessWithheld(own.prefer(candidates))
	return result
}
