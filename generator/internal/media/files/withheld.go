package files

import "slices"

// HeldRow is a row whose files stay off the site, and what it calls them.
type HeldRow struct {
	Claimant
	Names []string
}

// Withhold marks the rows' files. A marked file is found only by its whole name. Call Withhold after every Claim.
func (x *Index) Withhold(rows []HeldRow) {
	holders := map[string][]*search{}
	for _, row := range rows {
		for _, text := range append([]string{row.ID}, row.Names...) {
			s := x.newSearch(row.Claimant, parseTypedPath(text))
			for _, key := range slices.Compact([]string{s.typed.stem, s.typed.commonName, identifierKey(text)}) {
				if text == "" || key == "" {
					continue
				}
				holders[key] = append(holders[key], s)
				// A path that leads to a file means that file, and not those of the same name in other folders.
				named := x.withName(key, s.typed.folders)
				if len(named) == 0 {
					named = x.byName[key]
				}
				for _, file := range named {
					file.withheld = file.withheld || s.holds(file)
				}
			}
		}
	}
	for _, file := range x.all {
		isHeldAs := func(key string) bool {
			return slices.ContainsFunc(holders[key], func(s *search) bool { return s.holds(file) })
		}
		file.withheld = file.withheld || slices.ContainsFunc(file.folders, isHeldAs) || file.owners == 0 && isHeldAs(file.pageOf)
	}
}

// holds is false only where a file of the held row's name is plainly another's.
func (s *search) holds(file *File) bool {
	mine := s.claimOn(file)
	return mine.byPath || !slices.ContainsFunc(file.claims, func(rival claim) bool {
		return rival.closeness > mine.closeness && rival.owner.isApartFrom(mine.owner) && file.mayMeanOthers(mine, rival)
	})
}

// IsWithheld reports whether a withheld or restricted row could mean the file.
func (f *File) IsWithheld() bool { return f.withheld }

// chooseUnlessWithheld is choose for files that were worked out, and not named in full.
func (s *search) chooseUnlessWithheld(copies []*File, result *Result) {
	markUsed(copies)
	allowed := filter(copies, func(file *File) bool { return !file.withheld || s.Held })
	result.HeldBack = result.HeldBack || len(allowed) < len(copies)
	if len(allowed) == 0 {
		result.skip(copies)
	}
	result.choose(allowed)
}
