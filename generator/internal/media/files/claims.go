package files

import "slices"

// Scope names the folders that belong to one collection. They settle which of
// two files of the same name is meant.
type Scope []string

// Scope makes one from a collection's names.
func (x *Index) Scope(names ...string) Scope {
	var scope Scope
	for _, name := range names {
		if key := Key(name); key != "" {
			scope, x.scopes[key] = append(scope, key), true
		}
	}
	return scope
}

func (s Scope) holds(file *File) bool {
	return slices.ContainsFunc(file.folders, func(folder string) bool { return slices.Contains(s, folder) })
}

// inScope keeps the collection's own files, if there are any.
func (s Scope) inScope(candidates []*File) []*File {
	if own := where(candidates, s.holds); len(own) > 0 {
		return own
	}
	return candidates
}

// Reserve notes a published row's identifier and file names, so that its
// "erie_001.tif" is not also taken for a page of "erie".
func (x *Index) Reserve(names ...string) {
	var counted []*File
	for _, text := range names {
		m := parseMention(text)
		for _, file := range x.byName[m.stem] {
			if agree(m.folders, file.folders) && !slices.Contains(counted, file) {
				counted = append(counted, file)
				file.owners++
				file.stemUsed = file.stemUsed || file.stem == m.stem
			}
		}
	}
}

// Withhold notes an identifier or file name of a row whose files stay off the
// site. Call it after every Reserve.
func (x *Index) Withhold(text string) {
	m := parseMention(text)
	for _, key := range []string{m.stem, m.work, identifierKey(text)} {
		named := x.byName[key]
		// A path that leads to a file means that file, and not its namesakes in other folders.
		if there := where(named, func(file *File) bool { return agree(m.folders, file.folders) }); len(there) > 0 {
			named = there
		}
		for _, file := range named {
			file.withheld = true
		}
		for _, file := range x.byFolder[key] {
			file.withheld = true
		}
		for _, file := range x.byPageOf[key] {
			file.withheld = file.withheld || file.owners == 0
		}
	}
}

func where(candidates []*File, keep func(*File) bool) []*File {
	var kept []*File
	for _, file := range candidates {
		if keep(file) {
			kept = append(kept, file)
		}
	}
	return kept
}

func markUsed(candidates []*File) {
	for _, file := range candidates {
		file.used.Store(true)
	}
}
