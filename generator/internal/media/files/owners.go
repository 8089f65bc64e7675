package files

import "slices"

// OwnFolders names the folders that belong to one collection. They decide which of
// two files of the same name is meant.
type OwnFolders []string

// AddOwnFolders notes that the folders with any of these names belong to one collection.
func (x *Index) AddOwnFolders(names ...string) OwnFolders {
	var own OwnFolders
	for _, name := range names {
		if key := Key(name); key != "" {
			own, x.ownedFolders[key] = append(own, key), true
		}
	}
	return own
}

func (own OwnFolders) hold(file *File) bool {
	return slices.ContainsFunc(file.folders, func(folder string) bool { return slices.Contains(own, folder) })
}

// prefer keeps the collection's own files, if there are any.
func (own OwnFolders) prefer(candidates []*File) []*File {
	if held := filter(candidates, own.hold); len(held) > 0 {
		return held
	}
	return candidates
}

// Claim notes a published row's identifier and file names, so that its
// "erie_001.tif" is not also taken for a page of "erie".
func (x *Index) Claim(names ...string) {
	x.claims++
	for _, text := range names {
		typed := parseTypedPath(text)
		for _, file := range x.withName(typed.stem, typed.folders) {
			file.stemClaimed = file.stemClaimed || file.stem == typed.stem
			if file.lastClaim != x.claims {
				file.owners, file.lastClaim = file.owners+1, x.claims
			}
		}
	}
}

// HasSeveralOwners reports whether more than one published row could mean the file.
func (f *File) HasSeveralOwners() bool { return f.owners > 1 }

// mayTake is false for a file that several rows claim and that lies in another collection's
// folder. So where two collections both have an item "001", neither takes the other's file.
func (x *Index) mayTake(file *File, own OwnFolders) bool {
	isOwned := func(folder string) bool { return x.ownedFolders[folder] }
	return !file.HasSeveralOwners() || own.hold(file) || !slices.ContainsFunc(file.folders, isOwned)
}
