package media

import (
	"slices"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/media/remote"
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
		p := planner{job: j, report: r, id: ownID(item, entry), scope: j.scopes[item.Collection], entryPlan: entryPlan{entry: entry}}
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
	id    string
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
		match := p.index.ByIdentifier(p.id, p.scope)
		if p.missing != nil {
			// On a CONTENTdm server, "8.jp2" is the file of record 7.
			match.Found = slices.DeleteFunc(match.Found, func(found files.Found) bool { return found.Contested() })
		}
		p.take(p.idRef(), match)
	}
	p.addAddresses(addresses)
	p.missing = slices.DeleteFunc(p.missing, p.isMadeUpFor)
	p.readPreviews()
	p.findCompanions()
}

func (p *planner) idRef() catalog.FileRef {
	return catalog.FileRef{Name: p.id, Place: p.entry.Place}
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
