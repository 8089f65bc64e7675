package files

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"vitrine/generator/internal/values/celltext"
)

// Original is one page, recording or document, with all its copies.
type Original struct {
	Copies  []*File  // the one that is shown comes first
	Folders []string // as typed, without the copy folders
	Name    string   // as typed, without its extension
	Ending  string   // the end of Name that may tell copies apart, such as "_master"
}

// Originals lists the pictures, recordings and documents in order of folder and name, and then the files
// that are meant for readers but are none of these, or lie outside the folders.
func (x *Index) Originals() (originals []*Original, others []*File) {
	type identity struct {
		folders, name string
		family        Family
	}
	copies := map[identity][]*File{}
	for _, file := range x.all {
		if file.Family.isMedia() && file.Path != "" {
			id := identity{strings.Join(file.folders, "/"), file.commonName, file.Family}
			copies[id] = append(copies[id], file)
		} else if file.Family >= Picture && file.Family <= Download {
			others = append(others, file)
		}
	}
	for _, same := range copies {
		slices.SortStableFunc(same, byRank)
		originals = append(originals, newOriginal(same))
	}
	slices.SortFunc(originals, func(a, b *Original) int {
		x, y := a.Copies[0], b.Copies[0]
		return cmp.Or(slices.CompareFunc(x.folders, y.folders, celltext.CompareNaturally),
			celltext.CompareNaturally(x.commonName, y.commonName), cmp.Compare(x.Family, y.Family), strings.Compare(x.Label, y.Label))
	})
	return originals, others
}

func newOriginal(copies []*File) *Original {
	best := copies[0]
	name, _ := splitExtension(best.base)
	original := &Original{Copies: copies, Name: strings.TrimSpace(name)}
	if cut := strings.LastIndexAny(original.Name, "_-."); cut > 0 && best.stem != best.commonName {
		original.Ending = original.Name[cut:]
	}
	for folder := range strings.SplitSeq(path.Dir(best.Label), "/") {
		if _, holdsCopies := copyFolders[Key(folder)]; !holdsCopies && folder != "." {
			original.Folders = append(original.Folders, folder)
		}
	}
	return original
}
