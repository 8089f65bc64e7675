package files

import "slices"

// indexNamesakes lets a row find its own "001.jpg" without weighing those of thousands of other collections.
func (x *Index) indexNamesakes() {
	x.namesakes, x.unsettled = map[nameInFolder][]int{}, map[string][]*File{}
	for key, named := range x.byName {
		if len(named) < 2 {
			continue
		}
		for i, file := range named {
			if at := file.Location; at != nil {
				for _, folder := range append([]string{at.top, at.beside}, at.within...) {
					if folder != "" {
						x.namesakes[nameInFolder{key, folder}] = append(x.namesakes[nameInFolder{key, folder}], i)
					}
				}
			}
		}
	}
}

// ownNamesakes is the files of the typed name that are in the owner's folders, where the name has no folder and several files.
func (s *search) ownNamesakes() []*File {
	named := s.byName[s.typed.stem]
	if s.Owner == nil || len(s.typed.folders) > 0 || len(named) < 2 {
		return nil
	}
	var places []int
	for _, folder := range slices.Concat(s.Owner.memberNames, s.Owner.otherNames, []string{s.Owner.folder}) {
		places = append(places, s.namesakes[nameInFolder{s.typed.stem, folder}]...)
	}
	slices.Sort(places)
	var near []*File
	for _, i := range slices.Compact(places) {
		if s.Owner.closeness(named[i].Location) > 0 {
			near = append(near, named[i])
		}
	}
	return near
}

// countOwner notes one more row that could mean each file. Two are as many as matter, so
// a file that has them is passed over from then on.
func (s *search) countOwner(meant []*File) {
	key, isShared := s.typed.stem, len(s.typed.folders) == 0 && len(meant) > 1
	if rest, begun := s.unsettled[key]; isShared && begun {
		meant = rest
	}
	for _, file := range meant {
		if !s.mayMean(file) {
			continue
		}
		file.stemClaimed = file.stemClaimed || file.stem == key
		if file.lastClaim != s.claims {
			file.owners, file.lastClaim = file.owners+1, s.claims
		}
	}
	if isShared {
		s.unsettled[key] = filter(meant, func(file *File) bool { return !file.HasSeveralOwners() || !file.stemClaimed && file.stem == key })
	}
}
