package files

import (
	"slices"
	"strings"
	"unicode"
)

// Claimant is a row that asks for files. The zero value asks for a logo, which is no one's.
type Claimant struct {
	Owner *Owner
	ID    string
	// Held is set for a withheld or restricted row. It finds the files that are kept from other rows.
	Held bool
}

// claim is how well a row can say that a file is its own.
type claim struct {
	owner     *Owner
	closeness int
	held      bool
	isID      bool // the file is named after the row's identifier
	byPath    bool // the row gives the file's whole path
}

// search is one row's look for one name.
type search struct {
	*Index
	Claimant
	idKey  string
	typed  typedPath
	atPath *File // what the typed path leads to, or nil
}

func (x *Index) newSearch(by Claimant, typed typedPath) *search {
	stem, _ := splitExtension(by.ID)
	s := &search{Index: x, Claimant: by, idKey: identifierKey(stem), typed: typed}
	if typed.hasFolder && !typed.onOtherDrive && !typed.climbsOut {
		s.atPath = x.atPath(typed.path)
	}
	return s
}

func (s *search) claimOn(file *File) claim {
	return claim{
		owner: s.Owner, closeness: s.Owner.closeness(file.Location), held: s.Held,
		isID:   s.idKey != "" && (file.stem == s.idKey || file.commonName == s.idKey || file.pageOf == s.idKey || inLastFolder("", file.folders).folder == s.idKey),
		byPath: file == s.atPath || len(file.folders) > 0 && len(s.typed.folders) >= len(file.folders) && foldersAgree(s.typed.folders, file.folders),
	}
}

// Claim notes a row's identifier and file names. So its "erie_001.tif" is not
// also taken for a page of "erie", nor its "001.jpg" for another member's.
func (x *Index) Claim(by Claimant, names []string) {
	x.claims++
	for i, text := range append([]string{by.ID}, names...) {
		if text == "" {
			continue
		}
		if i == 0 {
			text = fileNameFor(text)
		}
		s := x.newSearch(by, parseTypedPath(text))
		meant := x.withName(s.typed.stem, s.typed.folders)
		if !by.Held {
			s.countOwner(meant)
		}
		if i == 0 && slices.ContainsFunc(names, func(name string) bool { return FormatOf(name).Family.isMedia() }) {
			continue // the identifier finds nothing for a row that names its files
		}
		if near := s.ownNamesakes(); near != nil {
			meant = near
		}
		if i == 0 || s.typed.Family == Unknown {
			meant = slices.Concat(meant, x.byPageOf[s.typed.stem], x.byFolder[s.typed.stem])
		}
		for _, file := range s.preferOwn(meant) {
			file.addClaim(s.claimOn(file))
		}
	}
}

// mayMean is false for a file in the own folder of another institution, so that one
// member's row "001-2" does not take a page from another's item "001".
func (s *search) mayMean(file *File) bool {
	return file.pageOf == "" || !s.isInAnothersFolder(file, s.claimOn(file))
}

// addClaim keeps only the closest claims.
func (f *File) addClaim(c claim) {
	switch {
	case f.claims == nil || c.closeness > f.claims[0].closeness:
		f.claims = []claim{c}
	case c.closeness == f.claims[0].closeness && !slices.Contains(f.claims, c):
		f.claims = append(f.claims, c)
	}
}

// HasSeveralOwners reports whether more than one published row could mean the file.
func (f *File) HasSeveralOwners() bool { return f.owners > 1 }

// IsAnothers reports whether a row that none of these owners has could mean the file.
func (f *File) IsAnothers(owners []*Owner) bool {
	return slices.ContainsFunc(f.claims, func(c claim) bool { return !slices.Contains(owners, c.owner) })
}

// isNumber reports whether the file has a name that anyone might give to one.
func (f *File) isNumber() bool { return !strings.ContainsFunc(f.commonName, unicode.IsLetter) }

// mayMeanOthers reports whether two rows may have come to one name by chance, and mean different files.
func (f *File) mayMeanOthers(a, b claim) bool {
	return a.owner.isOtherInstitution(b.owner) || a.isID && b.isID || f.isNumber()
}

// verdict is whose a file is.
type verdict int

const (
	own verdict = iota
	undecided
	anothers
)

func (s *search) judge(file *File) verdict {
	if s.Owner == nil {
		return own
	}
	mine, found := s.claimOn(file), own
	if mine.byPath {
		return own
	}
	if s.isInAnothersFolder(file, mine) {
		return anothers
	}
	for _, rival := range file.claims {
		switch {
		case rival.owner == mine.owner, rival.closeness < mine.closeness:
		case rival.held && !rival.owner.isApartFrom(mine.owner): // Withhold has marked the file
		case rival.closeness > mine.closeness:
			if mine.isID || file.mayMeanOthers(mine, rival) {
				return anothers
			}
		case file.mayMeanOthers(mine, rival) && rival.owner.isOtherMember(mine.owner):
			if rival.byPath {
				return anothers
			}
			found = undecided
		}
	}
	return found
}

// isInAnothersFolder holds even when no row of that owner names the file: its row may have been deleted.
func (s *search) isInAnothersFolder(file *File, mine claim) bool {
	at := file.Location
	if at == nil || mine.byPath {
		return false
	}
	if at.beside != "" && at.beside != s.root && at.beside != s.Owner.folder {
		return true
	}
	return slices.ContainsFunc(at.within, func(folder string) bool {
		if slices.Contains(s.Owner.memberNames, folder) {
			return false
		}
		return slices.ContainsFunc(s.ownersOf[folder], func(other *Owner) bool {
			return other.isOtherInstitution(s.Owner) && (file.isNumber() || slices.Contains(other.institution, folder)) && other.closeness(at) > mine.closeness
		})
	})
}

// preferOwn keeps the files in the owner's folders, if there are any.
func (s *search) preferOwn(candidates []*File) []*File {
	if len(candidates) < 2 {
		return candidates
	}
	if near := filter(candidates, func(file *File) bool { return s.Owner.closeness(file.Location) > 0 }); len(near) > 0 {
		return near
	}
	return candidates
}

// keepOwn leaves out the files that are, or may be, another's, and notes that in the result.
func (s *search) keepOwn(candidates []*File, result *Result) []*File {
	possible := filter(candidates, func(file *File) bool { return s.judge(file) != anothers })
	result.Anothers = result.Anothers || len(possible) < len(candidates)
	return filter(s.preferOwn(possible), func(file *File) bool {
		if s.judge(file) == own {
			return true
		}
		file.used.Store(true)
		result.Contested = append(result.Contested, file)
		return false
	})
}
