package files

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"vitrine/generator/internal/values/celltext"
)

// Named finds what a cell means: a file, or else the files of a name with no
// extension, or a folder of pages.
func (x *Index) Named(text string, scope Scope) Match {
	if x.Empty() && !strings.ContainsAny(text, `/\`) {
		return Match{}
	}
	match := x.named(parseMention(text), scope)
	if !match.Any() && strings.Contains(text, "%") {
		return x.named(parseMention(unescaped(text)), scope)
	}
	return match
}

func (x *Index) named(m mention, scope Scope) (match Match) {
	if m.leaves {
		return Match{Outside: true}
	}
	there := func(file *File) bool { return agree(m.folders, file.folders) }
	copies := x.near(m.stem, m.folders)
	exact := where(copies, func(file *File) bool { return file.stem == m.stem && file.Extension == m.Extension })
	if m.rooted && !m.foreign {
		if file := x.atPath(m.path); file != nil {
			exact = []*File{file}
		}
	}
	sameFamily := func(file *File) bool { return file.Family == m.Family }
	switch {
	case m.Family == Unknown && (len(exact) == 0 || len(copies) > len(exact)):
		match = x.expand(m.stem, scope, there)
		if !match.Any() && m.rooted { // the path of a folder
			match = x.expand(m.stem, scope, func(file *File) bool { return agree(append(slices.Clone(m.folders), m.stem), file.folders) })
		}
	case len(exact) > 0:
		if typed := where(exact, func(file *File) bool { return file.base == m.base }); len(typed) > 0 && inOneFolder(exact) {
			exact = typed
		}
		markUsed(exact)
		match.choose(scope.inScope(exact))
		if len(match.Found) == 1 {
			x.joinCopies(&match)
		}
	default: // the sheet names the master and only the use copy is here, or the other way about
		match.chooseUnlessWithheld(scope.inScope(where(copies, sameFamily)))
	}
	match.Outside = match.Outside || m.foreign && !match.Any()
	return match
}

// joinCopies accounts for the other copies of a file that was named in full.
func (x *Index) joinCopies(match *Match) {
	found := &match.Found[0]
	match.InFull, match.Shared = true, found.withheld
	copies := where(x.near(found.work, found.folders), func(file *File) bool {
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

// atPath is the file at a path from the content folder, or nil.
func (x *Index) atPath(relative string) *File {
	local := filepath.FromSlash(relative)
	if x.root == "" || !filepath.IsLocal(local) || strings.HasPrefix(relative, ".") || strings.Contains(relative, "/.") {
		return nil
	}
	target := filepath.Join(x.root, local)
	if file := x.byPath[target]; file != nil {
		return file
	}
	if !x.folderExists(filepath.Dir(target)) {
		return nil
	}
	if info, err := os.Stat(target); err != nil || !info.Mode().IsRegular() {
		return nil
	}
	target = resolved(target)
	if file := x.byPath[target]; file != nil {
		return file
	}
	file := x.newFile(filepath.Base(local), target, relative, false)
	if file == nil {
		return nil
	}
	if !x.mayRead(target) || !x.staysInRoot(local) {
		file.Path = ""
	}
	known, _ := x.unlisted.LoadOrStore(relative, file)
	return known.(*File)
}

// staysInRoot also sees through the junctions of Windows, which EvalSymlinks does not.
func (x *Index) staysInRoot(local string) bool {
	file, err := os.OpenInRoot(x.root, local)
	if err == nil {
		file.Close()
	}
	return err == nil || os.IsPermission(err)
}

// folderExists saves asking the disk for each of thousands of paths into a folder that is not there.
func (x *Index) folderExists(dir string) bool {
	exists, known := x.foldersSeen.Load(dir)
	if !known {
		_, err := os.Stat(dir)
		exists = err == nil
		x.foldersSeen.Store(dir, exists)
	}
	return exists.(bool)
}

// ByIdentifier finds the files that are named after a row: its own, its numbered pages, or its folder.
func (x *Index) ByIdentifier(id string, scope Scope) Match {
	if id == "" || x.Empty() {
		return Match{}
	}
	stem, _ := splitExtension(id)
	return x.expand(identifierKey(stem), scope, func(file *File) bool {
		// Where two collections both have an item "001", neither takes the other's file.
		return !file.Contested() || scope.holds(file) || !slices.ContainsFunc(file.folders, func(folder string) bool { return x.scopes[folder] })
	})
}

func (x *Index) expand(key string, scope Scope, eligible func(*File) bool) (match Match) {
	isMedia := func(file *File) bool { return file.Family >= Picture && file.Family <= Document && eligible(file) }
	unowned := func(file *File) bool { return isMedia(file) && (file.owners == 0 || file.work == key) }
	own := where(x.byName[key], func(file *File) bool { return isMedia(file) && (file.stem == key || !file.stemUsed) })
	inFolder := scope.inScope(where(x.byFolder[key], unowned))
	if !inOneFolder(inFolder) {
		markUsed(inFolder)
		other := slices.IndexFunc(inFolder, func(file *File) bool { return !slices.Equal(file.folders, inFolder[0].folders) })
		return Match{Rivals: [][]*File{{inFolder[0], inFolder[other]}}}
	}
	candidates := scope.inScope(slices.Concat(own, where(x.byPageOf[key], unowned), inFolder))
	slices.SortFunc(candidates, func(a, b *File) int {
		return cmp.Or(cmp.Compare(a.Family, b.Family), celltext.CompareNaturally(a.work, b.work), strings.Compare(a.Label, b.Label))
	})
	candidates = slices.Compact(candidates)
	for len(candidates) > 0 {
		first, count := candidates[0], 1
		for count < len(candidates) && candidates[count].Family == first.Family && celltext.CompareNaturally(candidates[count].work, first.work) == 0 {
			count++
		}
		match.chooseUnlessWithheld(candidates[:count])
		candidates = candidates[count:]
	}
	return match
}

// Companion finds the transcript or captions that share a name with a file, or else, if
// that is nil, with an identifier.
func (x *Index) Companion(family Family, of *File, id string, scope Scope) (match Match) {
	if x.Empty() {
		return match
	}
	key, folders := identifierKey(id), []string(nil)
	if of != nil {
		key, folders = of.work, of.folders
	}
	candidates := where(x.near(key, folders), func(file *File) bool { return file.Family == family })
	if beside := where(candidates, func(file *File) bool { return slices.Equal(file.folders, folders) }); len(beside) > 0 && of != nil {
		candidates = beside
	}
	match.chooseUnlessWithheld(scope.inScope(candidates))
	return match
}

// Reduced reports whether the file's name or folder says that it is only a thumbnail.
func (f *File) Reduced() bool { return f.rank >= rankSmall }

// Work is what the file's name has in common with its other copies.
func (f *File) Work() string { return f.work }

// SameWork reports whether two files are copies of one page or recording.
func (f *File) SameWork(other *File) bool {
	return f == other || f.Family == other.Family && f.Family != Download && f.work == other.work && agree(f.folders, other.folders)
}
