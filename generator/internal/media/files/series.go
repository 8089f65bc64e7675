package files

import (
	"maps"
	"slices"
	"strconv"
	"strings"
)

// numbering is how a name ends in a page's number.
type numbering struct {
	separator string
	number    int
	padded    bool
	saysPage  bool // as in "p2" and "page 2"
}

// numberingOf takes apart what follows the name that PageOf leaves.
func numberingOf(ending string) numbering {
	separator := strings.TrimRightFunc(ending, isDigit)
	digits := ending[len(separator):]
	number, _ := strconv.Atoi(digits) // there are at most five
	n := numbering{number: number, padded: len(digits) > 1 && digits[0] == '0', saysPage: strings.ContainsAny(separator, "pP")}
	n.separator = strings.TrimSpace(separator)
	return n
}

// itemShape is a way in which some items' identifiers are made from others', in a sheet or else a collection.
type itemShape struct {
	sheet, collection string
	separator         string
	padded            bool
}

func (o *Owner) shapes(n numbering) []itemShape {
	collection := strings.Join(slices.Concat(o.institution, o.collection), "/")
	return []itemShape{{sheet: o.sheet, separator: n.separator, padded: n.padded}, {collection: collection, separator: n.separator, padded: n.padded}}
}

// NoteItems finds the items whose identifier is another's with a number, as "1998-2" beside "1998".
// Where there are such, a file named in that way may be the scan of one whose row is gone.
func (x *Index) NoteItems(items []Claimant) {
	if len(x.byPageOf) == 0 {
		return
	}
	owners := map[string][]*Owner{}
	for _, item := range items {
		key := identifierKey(item.ID)
		owners[key] = append(owners[key], item.Owner)
	}
	for _, item := range items {
		id := fileNameFor(item.ID)
		base := PageOf(id)
		isNear := func(o *Owner) bool {
			return o.sheet == item.Owner.sheet || !o.isOtherInstitution(item.Owner) && overlap(o.collection, item.Owner.collection)
		}
		if base != "" && slices.ContainsFunc(owners[Key(base)], isNear) {
			for _, shape := range item.Owner.shapes(numberingOf(id[len(base):])) {
				x.itemShapes[shape] = true
			}
		}
	}
}

// doubtfulPages picks out the numbered files that may be other items, and not pages of the one called key.
func (s *search) doubtfulPages(key string, candidates []*File) []*File {
	numbered := filter(candidates, func(file *File) bool { return file.pageOf == key && file.commonName != key })
	if len(numbered) == 0 || s.Owner == nil {
		return nil
	}
	seen, padded := map[int]bool{}, false
	for _, file := range numbered {
		seen[file.page.number], padded = true, padded || file.page.padded
	}
	numbers := slices.Sorted(maps.Keys(seen))
	fromOne := numbers[0] <= 1
	isRun := len(numbers) > 1 && numbers[len(numbers)-1]-numbers[0] == len(numbers)-1
	return filter(numbered, func(file *File) bool {
		if file.page.saysPage || file.withheld || slices.Contains(file.folders, key) {
			return false
		}
		shape := numbering{separator: file.page.separator, padded: padded}
		if slices.ContainsFunc(s.Owner.shapes(shape), func(shape itemShape) bool { return s.itemShapes[shape] }) {
			return true
		}
		besideBare := slices.ContainsFunc(s.byName[key], func(other *File) bool {
			return other.Family == file.Family && !other.IsThumbnail() && slices.Contains(candidates, other)
		})
		switch {
		case padded:
			return !fromOne && (besideBare || !isRun)
		case besideBare:
			return !fromOne || !isRun
		}
		return !fromOne
	})
}
