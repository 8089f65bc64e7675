package media

import (
	"slices"
	"strings"
	"unicode"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/media/remote"
)

// addAddresses keeps the addresses that add something. The names in one column are
// several things; another column usually gives the same thing in another way.
func (p *planner) addAddresses(addresses []want) {
	if len(addresses) == 0 {
		return
	}
	for i := range addresses {
		if a := addresses[i].address; a.CONTENTdm && !p.isPictureOnServer() {
			p.previews = append(p.previews, want{address: &remote.Address{Pictures: a.Pictures[:1]}})
			a.Pictures, a.Service = nil, ""
		}
	}
	// What can be shown is considered before what can only be linked to.
	slices.SortStableFunc(addresses, func(a, b want) int { return a.doubt() - b.doubt() })
	byIdentifier := p.wants != nil && p.wants[0].ref == p.idRef()
	for i, w := range addresses {
		repeats := func(other want) bool {
			if other.address != nil {
				return other.address.URL == w.address.URL || w.address.Player != "" && other.address.Player == w.address.Player
			}
			return other.file.Family == w.address.Format.Family && other.file.Work() == files.Work(w.address.URL)
		}
		sibling := func(other want) bool { return isSameSeries(other.ref, w.ref) }
		sameSort := func(other want) bool { return other.family() == w.family() || other.isRecording() && w.isRecording() }
		switch {
		case slices.ContainsFunc(p.wants, repeats):
		case p.wants == nil, byIdentifier && i == 0 && !w.address.CONTENTdm, slices.ContainsFunc(p.wants, sibling),
			w.family() != files.Unknown && w.family() != files.Picture && !slices.ContainsFunc(p.wants, sameSort):
			p.wants = append(p.wants, w)
		}
	}
	order := func(w want) int { return slices.Index(p.entry.Files, w.ref) }
	slices.SortStableFunc(p.wants, func(a, b want) int { return order(a) - order(b) })
}

func (w want) doubt() int {
	switch {
	case w.family() == files.Unknown:
		return 2
	case w.address.CONTENTdm:
		return 1
	}
	return 0
}

// isPictureOnServer goes by the other names that the row gives a CONTENTdm record's file.
func (p *planner) isPictureOnServer() bool {
	return !slices.ContainsFunc(p.entry.Files, func(ref catalog.FileRef) bool {
		family := files.FormatOf(ref.Name).Family
		return hasExtension(ref.Name, ".cpd") || hasExtension(ref.Name, ".url") || hasExtension(ref.Name, ".pdfpage") ||
			family != files.Unknown && family != files.Picture
	})
}

// isSameSeries reports whether two names are in one column, or in such as "File 1" and "File 2".
func isSameSeries(a, b catalog.FileRef) bool {
	unnumbered := func(r rune) rune {
		if unicode.IsDigit(r) {
			return -1
		}
		return r
	}
	return a.Place.Column == b.Place.Column || strings.Map(unnumbered, a.Place.Column) == strings.Map(unnumbered, b.Place.Column)
}

// isMadeUpFor reports whether a name that was not found is only another way to give what was.
func (p *planner) isMadeUpFor(ref catalog.FileRef) bool {
	serves, lacks := false, false
	for _, w := range p.wants {
		if files.Work(w.ref.Name) == files.Work(ref.Name) {
			return true
		}
		lacks = lacks || isSameSeries(w.ref, ref)
		serves = serves || w.file != nil || w.family() != files.Unknown || w.address.CONTENTdm
	}
	return serves && !lacks
}
