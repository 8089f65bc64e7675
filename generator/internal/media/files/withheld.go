package files

import "slices"

// Withhold marks the files of the rows whose files stay off the site, given those rows' identifiers
// and file names. A marked file is found only by its whole name. Call Withhold after every Claim.
func (x *Index) Withhold(names []string) {
	keys := map[string]bool{}
	for _, text := range names {
		typed := parseTypedPath(text)
		for _, key := range []string{typed.stem, typed.commonName, identifierKey(text)} {
			keys[key] = key != ""
			// A path that leads to a file means that file, and not those of the same name in other folders.
			named := x.withName(key, typed.folders)
			if len(named) == 0 {
				named = x.byName[key]
			}
			for _, file := range named {
				file.withheld = true
			}
		}
	}
	for _, file := range x.all {
		inWithheldFolder := slices.ContainsFunc(file.folders, func(folder string) bool { return keys[folder] })
		isWithheldPage := keys[file.pageOf] && file.owners == 0
		file.withheld = file.withheld || inWithheldFolder || isWithheldPage
	}
}

// chooseUnlessWithheld is choose for files that were worked out, and not named in full.
func (r *Result) chooseUnlessWithheld(copies []*File) {
	markUsed(copies)
	allowed := filter(copies, func(file *File) bool { return !file.withheld })
	r.HeldBack = r.HeldBack || len(allowed) < len(copies)
	r.choose(allowed)
}
