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
	x.reserved++
	for _, text := range names {
		m := parseMention(text)
		for _, file := range x.near(m.stem, m.folders) {
			file.stemUsed = file.stemUsed || file.stem == m.stem
			if file.lastOwner != x.reserved {
				file.owners, file.lastOwner = file.owners+1, x.reserved
			}
		}
	}
}

// Withhold notes the identifiers and file names of the rows whose files stay off
// the site. Call it after every Reserve.
func (x *Index) Withhold(names []string) {
	keys := map[string]bool{}
	for _, text := range names {
		m := parseMention(text)
		for _, key := range []string{m.stem, m.work, identifierKey(text)} {
			keys[key] = key != ""
			// A path that leads to a file means that file, and not its namesakes in other folders.
			named := x.near(key, m.folders)
			if len(named) == 0 {
				named = x.byName[key]
			}
			for _, file := range named {
				file.withheld = true
			}
		}
	}
	for _, file := range x.all {
		inFolder := slices.ContainsFunc(file.folders, func(folder string) bool { return keys[folder] })
		file.withheld = file.withheld || inFolder || keys[file.pageOf] && file.owners == 0
	}
}

// Contested reports whether more than one published row could mean the file.
func (f *File) Contested() bool { return f.owners > 1 }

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
