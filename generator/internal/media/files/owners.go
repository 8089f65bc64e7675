package files

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// OwnerNames says whose some rows are, by the names that a folder of their files may have.
type OwnerNames struct {
	Institution []string // its name, and then any others
	Collection  []string
	Sheet       string   // tells one sheet from another
	SheetNames  []string // of its file and its tab
	// Folder is where the sheet lies on disk, and FolderNames the way there from the items folder.
	// Both are empty for a sheet that lies with everyone's.
	Folder      string
	FolderNames []string
}

// Owner is the rows of one sheet that are in one collection of one institution.
type Owner struct {
	sheet, folder           string
	institution, collection []string // loose keys, like the two below
	// Members' collections and sheets often share a name, as "Postcards". The members themselves do not.
	memberNames, otherNames []string
}

// AddOwner notes that the folders with any of these names belong together.
func (x *Index) AddOwner(names OwnerNames) *Owner {
	o := &Owner{sheet: names.Sheet, folder: resolved(names.Folder), institution: looseKeys(names.Institution), collection: looseKeys(names.Collection)}
	o.memberNames = slices.Concat(o.institution, looseKeys(names.FolderNames))
	o.otherNames = slices.Concat(o.collection, looseKeys(names.SheetNames))
	for _, key := range slices.Concat(o.memberNames, o.otherNames) {
		x.ownersOf[key] = append(x.ownersOf[key], o)
	}
	return o
}

// looseKey keeps only letters and digits, so that the folder "st-marys" is that of "St. Mary's".
func looseKey(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return -1
	}, norm.NFD.String(Key(name)))
}

func looseKeys(names []string) (keys []string) {
	for _, name := range names {
		if key := looseKey(name); key != "" {
			keys = append(keys, key)
		}
	}
	return keys
}

func overlap(a, b []string) bool {
	return slices.ContainsFunc(a, func(key string) bool { return slices.Contains(b, key) })
}

func (o *Owner) isOtherInstitution(other *Owner) bool {
	return o.institution != nil && other.institution != nil && !overlap(o.institution, other.institution)
}

// isApartFrom reports whether two owners' rows were surely named without regard to each other.
func (o *Owner) isApartFrom(other *Owner) bool {
	return o.isOtherInstitution(other) || o.sheet != other.sheet && (o.folder != other.folder || !overlap(o.collection, other.collection))
}

func (o *Owner) isOtherMember(other *Owner) bool {
	return o.isApartFrom(other) && !overlap(o.institution, other.institution)
}

// Location is what the place of a file or folder says about whose it is.
type Location struct {
	top    string   // the loose key of the media folder
	within []string // those of the folders below it
	beside string   // the sheet's folder, for a file that was found there
}

// closeness is 0 where nothing in the location speaks for the owner, and more the more does.
func (o *Owner) closeness(at *Location) (points int) {
	if o == nil || at == nil {
		return 0
	}
	const ofMember = 4
	if o.folder != "" && at.beside == o.folder {
		points += 4 * ofMember
	}
	if slices.Contains(o.memberNames, at.top) {
		points += ofMember
	}
	for _, folder := range at.within {
		if slices.Contains(o.memberNames, folder) {
			points += ofMember
		} else if slices.Contains(o.otherNames, folder) {
			points++
		}
	}
	return points
}

// rivalsAt lists the other members that a folder of the location is named after.
func (x *Index) rivalsAt(at *Location, o *Owner) (rivals []*Owner) {
	for _, folder := range at.within {
		for _, other := range x.ownersOf[folder] {
			if other.isOtherMember(o) {
				rivals = append(rivals, other)
			}
		}
	}
	return rivals
}

// IsPlainlyOwn reports whether a location is the owner's and no other member's.
func (x *Index) IsPlainlyOwn(at *Location, o *Owner) bool {
	if at == nil {
		return false
	}
	// "postcards" below a folder of an unknown name may be another member's postcards.
	first := append(slices.Clip(at.within), at.top)[0]
	if at.beside == "" && !slices.Contains(o.otherNames, first) && !slices.Contains(o.memberNames, at.top) && !overlap(at.within, o.memberNames) {
		return false
	}
	return !slices.ContainsFunc(x.rivalsAt(at, o), func(other *Owner) bool { return other.closeness(at) >= o.closeness(at) })
}

// IsAnyones reports whether a folder of the location is named after some owner.
func (x *Index) IsAnyones(at *Location) bool {
	return slices.ContainsFunc(at.within, func(folder string) bool { return x.ownersOf[folder] != nil })
}

// HasFolderOf reports whether any file lies where it is plainly one of these owners'.
func (x *Index) HasFolderOf(owners []*Owner) bool {
	return slices.ContainsFunc(x.all, func(file *File) bool {
		return slices.ContainsFunc(owners, func(o *Owner) bool { return x.IsPlainlyOwn(file.Location, o) })
	})
}
