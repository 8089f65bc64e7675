package history

import (
	"hash/fnv"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
)

// digest sums up texts. Digests are added together, so that the order of columns does not
// matter. They are stored, so a change to how they are made is a new format of the list.
type digest uint64

func digestOf(texts ...string) digest {
	sum := fnv.New64a()
	// Through a buffer on the stack, because this is called for every value of every row.
	var buffer [256]byte
	for _, text := range texts {
		for text != "" {
			n := copy(buffer[:], text)
			_, _ = sum.Write(buffer[:n]) // a hash cannot fail
			text = text[n:]
		}
		_, _ = sum.Write([]byte{0})
	}
	return digest(sum.Sum64()).on(0)
}

// on ties a digest to a page. It is SplitMix64's mixing, without which sums of similar texts could agree.
func (d digest) on(page int) digest {
	d += digest(page) * 0x9e3779b97f4a7c15
	d = (d ^ d>>30) * 0xbf58476d1ce4e5b9
	d = (d ^ d>>27) * 0x94d049bb133111eb
	return d ^ d>>31
}

// addEntry adds the item's own row, which is page 0, or one of its pages.
func (it *item) addEntry(entry *catalog.Entry, page int) {
	if entry.Restricted {
		it.restricted++
	}
	for _, cell := range entry.Cells {
		// The list is published, so it says nothing of a cell that reaches no file.
		if field := cell.Field; !field.IsShown() && !field.Export && !field.Search {
			continue
		}
		label, isDetail := digestOf(cell.Field.Label), describes(cell.Field, page)
		for _, value := range cell.Values {
			text := digestOf(value.Text)
			if it.content += (label + text).on(page); isDetail && !it.isName(value.Text) {
				it.details += text.on(page)
			}
		}
	}
}

// describes reports whether a field stays the same when its item is renumbered, retitled or moved.
func describes(field *profile.Field, page int) bool {
	switch field.Role {
	case profile.RoleCollection, profile.RoleCollectionID, profile.RoleAbstract, profile.RoleInstitution, profile.RoleCouncil,
		profile.RoleFile, profile.RolePreview, profile.RoleParent, profile.RoleCitation, profile.RoleTranscript:
		return false
	case profile.RoleIdentifier:
		return page == 0 && field.IsShown()
	}
	return field.IsShown()
}

func (it *item) isName(text string) bool { return text == it.id || text == it.title }

// detailOf is one of the item's own cells' share of its details.
func (it *item) detailOf(cell metadata.Cell) (sum digest) {
	for _, value := range cell.Values {
		if describes(cell.Field, 0) && !it.isName(value.Text) {
			sum += digestOf(value.Text).on(0)
		}
	}
	return sum
}

// detailCount is how many cells and pages make up the details of one of today's items.
func (it *item) detailCount() int {
	count := len(it.published.Pages)
	for _, cell := range it.published.Cells {
		if it.detailOf(cell) != 0 {
			count++
		}
	}
	return count
}
