package media

import (
	"slices"
	"strings"
	"unicode"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/media/remote"
	"vitrine/generator/internal/profile"
)

// itemPlan is what an item's rows were found to mean, before any file is read.
type itemPlan struct {
	item  *catalog.Item
	own   entryPlan
	pages []entryPlan
}

type entryPlan struct {
	entry      *catalog.Entry
	wants      []want
	previews   []want            // largest first
	missing    []catalog.FileRef // names that nothing else makes up for
	noPreview  []catalog.FileRef
	transcript *want
}

// want is one file or address to show.
type want struct {
	ref     catalog.FileRef
	inFull  bool // the cell gives its whole name
	address *remote.Address
	file    *files.File
	master  *files.File
	source  *source

	poster               *source
	captions, transcript *files.File
}

func (w want) family() files.Family {
	switch {
	case w.file != nil:
		return w.file.Family
	case w.address.Provider != "":
		return files.Video
	case w.address.Pictures != nil:
		return files.Picture
	case w.address.Format.Playable && w.address.Format.Family <= files.Document:
		return w.address.Format.Family
	}
	return files.Unknown // a link
}

func (w want) isRecording() bool { return w.family() == files.Audio || w.family() == files.Video }

func (p *itemPlan) readsDisk() bool {
	local := func(w want) bool { return w.file != nil || w.poster != nil }
	reads := func(e entryPlan) bool {
		return slices.ContainsFunc(e.wants, local) || slices.ContainsFunc(e.previews, local)
	}
	return reads(p.own) || slices.ContainsFunc(p.pages, reads)
}

// planItem is nil for an item with nothing to show.
func (j *job) planItem(item *catalog.Item, r *report) *itemPlan {
	plan := itemPlan{item: item}
	for entry, restricted := range entriesOf(item) {
		p := planner{job: j, report: r, scope: j.scopes[item.Collection], entryPlan: entryPlan{entry: entry}}
		if !restricted {
			p.plan()
		}
		if entry == &item.Entry {
			plan.own = p.entryPlan
		} else {
			plan.pages = append(plan.pages, p.entryPlan)
		}
	}
	if own := &plan.own; plan.pages == nil && own.wants == nil && own.previews == nil && own.transcript == nil {
		r.addMissing(j.finder, own, false)
		return nil
	}
	kept := plan
	return &kept
}

// planner works out one row.
type planner struct {
	*job
	*report
	entryPlan
	scope files.Scope
	// refused is set when a name meant something that cannot be used, which has been reported.
	refused bool
}

func (p *planner) plan() {
	addresses := p.readFiles()
	// A file that was named is never replaced by another: it may have been the copy that is fit to publish.
	namesOwnFile := slices.ContainsFunc(p.missing, func(ref catalog.FileRef) bool {
		return !isPhrase(ref.Name) && !p.columns[columnOf(ref.Place)].barren()
	})
	onServer := slices.ContainsFunc(addresses, func(w want) bool { return w.address.CONTENTdm })
	shown := slices.ContainsFunc(addresses, func(w want) bool { return w.family() != files.Unknown && !w.address.CONTENTdm })
	if p.wants == nil && !p.refused && !shown && (!namesOwnFile || onServer) && !p.index.Empty() {
		p.take(p.idRef(), p.index.ByIdentifier(p.entry.ID, p.scope))
	}
	p.addAddresses(addresses)
	p.missing = slices.DeleteFunc(p.missing, p.isMadeUpFor)
	p.readPreviews()
	p.findCompanions()
}

func (p *planner) idRef() catalog.FileRef {
	return catalog.FileRef{Name: p.entry.ID, Place: p.entry.Place}
}

// readFiles takes the row's files from disk, and gives its addresses.
func (p *planner) readFiles() (addresses []want) {
	for _, ref := range p.entry.Files {
		switch {
		case remote.Is(ref.Name):
			if address, valid := p.parseAddress(ref); valid {
				addresses = append(addresses, want{ref: ref, address: address})
			}
		case hasExtension(ref.Name, ".cpd"): // CONTENTdm's list of a compound item's pages
		case p.columns[columnOf(ref.Place)].barren():
			p.missing = append(p.missing, ref)
		default:
			if !p.take(ref, p.index.Named(ref.Name, p.scope)) {
				p.missing = append(p.missing, ref)
			}
		}
	}
	return addresses
}

func hasExtension(name, extension string) bool {
	return len(name) > len(extension) && strings.EqualFold(name[len(name)-len(extension):], extension)
}

func (r *report) parseAddress(ref catalog.FileRef) (*remote.Address, bool) {
	address, valid := remote.Parse(ref.Name)
	if !valid {
		r.add(badAddress, ref)
	}
	return &address, valid
}

// take adds what a name was found to mean, and reports whether that accounts for the name.
func (p *planner) take(ref catalog.FileRef, match files.Match) bool {
	accounted := p.addMatch(ref, match)
	p.refused = p.refused || accounted
	for _, found := range match.Found {
		w := want{ref: ref, inFull: match.InFull, file: found.File, master: found.Master}
		switch family := found.Family; {
		case family == files.Unknown:
			p.add(unknownFormat, ref)
			p.refused = true
		case family == files.Active, family == files.Vector:
			p.add(activeFile, ref)
			p.refused = true
		case found.Reduced() && !match.InFull: // only its thumbnail is here
			w.source = p.source(found.File)
			p.previews = append(p.previews, w)
			continue
		case family == files.Captions:
			p.wants = append(p.wants, w)
		case !slices.ContainsFunc(p.wants, w.sameWork):
			w.source = p.source(found.File)
			p.wants = append(p.wants, w)
		}
		accounted = true
	}
	return accounted
}

func (w want) sameWork(other want) bool { return other.file != nil && w.file.SameWork(other.file) }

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
	for _, w := range addresses {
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
		case p.wants == nil, slices.ContainsFunc(p.wants, sibling),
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

func (p *planner) readPreviews() {
	for _, ref := range p.entry.Previews {
		if remote.Is(ref.Name) {
			if address, valid := p.parseAddress(ref); valid {
				if address.Pictures == nil && address.Format.Family == files.Unknown && address.Provider == "" {
					address.Pictures = []string{address.URL} // the column says that it is a picture
				}
				if address.Pictures != nil {
					p.previews = append(p.previews, want{ref: ref, address: address})
				}
			}
			continue
		}
		var match files.Match
		if !p.columns[columnOf(ref.Place)].barren() {
			match = p.index.Named(ref.Name, p.scope)
		}
		if len(match.Found) > 0 && match.Found[0].Family == files.Picture {
			p.previews = append(p.previews, want{ref: ref, file: match.Found[0].File})
		} else if !p.addMatch(ref, match) {
			p.noPreview = append(p.noPreview, ref)
		}
	}
	// A preview is read only if it is needed. Where that is plain already, it is read with the rest.
	drawn := slices.ContainsFunc(p.wants, func(w want) bool {
		return w.file != nil && (w.file.Family == files.Picture || w.file.Family == files.Document)
	})
	if first := slices.IndexFunc(p.previews, func(w want) bool { return w.file != nil }); first >= 0 && !drawn {
		p.source(p.previews[first].file)
	}
}

// transcriptName is the cell's text, if all that it holds is the name of a file.
func transcriptName(cell *profile.Cell) (name string, isFile bool) {
	name = cell.Values[0].Text
	isFile = len(cell.Values) == 1 && len(name) < 260 && files.FormatOf(name).Family == files.Text &&
		!strings.Contains(name, "\n") && !remote.Is(name)
	return name, isFile
}
