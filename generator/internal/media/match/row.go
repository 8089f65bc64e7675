package match

import (
	"path"
	"slices"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/input/contentdm"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/media/message"
	"vitrine/generator/internal/media/remote"
	"vitrine/generator/internal/records/profile"
)

// rowMatcher fills in one Row.
type rowMatcher struct {
	*Matcher
	Row
	problems *Problems
	by       files.Claimant
	toRead   []*files.File
	// refused is set when a name meant something that cannot be used, which has been reported.
	refused bool
}

func (r *rowMatcher) match() {
	addresses := r.matchFileCells()
	if r.mayUseIdentifier(addresses) {
		r.matchIdentifier()
	}
	r.addAddresses(addresses)
	r.missing = slices.DeleteFunc(r.missing, r.isReplaced)
	r.matchPreviews()
	r.matchCompanions()
	r.matchOCRFiles()
}

// matchFileCells adds the files that the row names, and gives its addresses.
func (r *rowMatcher) matchFileCells() (addresses []Request) {
	for _, ref := range r.Entry.Files {
		switch {
		case remote.IsAddress(ref.Name):
			if address, valid := parseAddress(ref, r.problems); valid {
				addresses = append(addresses, Request{Ref: ref, Address: address})
			}
		case contentdm.IsPageList(ref.Name):
		case !r.Held && r.inMissingColumn(ref):
			r.missing = append(r.missing, ref)
		default:
			r.matchName(ref)
		}
	}
	return addresses
}

func (r *rowMatcher) matchName(ref catalog.FileRef) {
	result := r.index.Find(ref.Name, r.by)
	if !r.addFiles(ref, result) {
		r.missing = append(r.missing, ref)
		if result.Anothers {
			r.anothers = append(r.anothers, ref)
		}
	}
}

// mayUseIdentifier reports whether the row's cells left it to the identifier to find its files.
func (r *rowMatcher) mayUseIdentifier(addresses []Request) bool {
	if r.Requests != nil || r.refused || r.index.Empty() {
		return false
	}
	if slices.ContainsFunc(addresses, func(a Request) bool { return !a.isLink() && !a.isItemPage() }) {
		return false
	}
	// A file that was named is never replaced by another: it may have been the copy that is fit to publish.
	// But beside an item's page in another repository, the name is only that repository's own.
	namesOwnFile := slices.ContainsFunc(r.missing, func(ref catalog.FileRef) bool { return !isPhrase(ref.Name) && !r.inMissingColumn(ref) })
	return !namesOwnFile || slices.ContainsFunc(addresses, Request.isItemPage)
}

func (r *rowMatcher) matchIdentifier() {
	result := r.index.FindByIdentifier(r.by)
	if r.missing != nil {
		// This sheet names its files otherwise than its rows, so one that is called like this row may be another's.
		result.Found = slices.DeleteFunc(result.Found, files.Found.HasSeveralOwners)
	}
	r.addFiles(r.idRef(), result)
	r.checkFoundNames(result.Found)
}

// checkFoundNames holds the files that no cell names to the dictionary's rules for names, where it lets the cell be empty.
func (r *rowMatcher) checkFoundNames(found []files.Found) {
	if len(found) == 0 || r.Held || r.Entry.Profile == nil {
		return
	}
	field := r.Entry.Profile.WithRole(profile.RoleFile)
	if field == nil || field.Obligation == profile.Required {
		return
	}
	for _, file := range found {
		if !r.mayName(file.Location) {
			continue
		}
		name := path.Base(file.Label)
		for _, rule := range field.Rules {
			if rule.When.Field == "" && rule.BrokenBy(name) {
				r.problems.List = append(r.problems.List, rule.Finding("The file", name).At(r.Entry.Place))
			}
		}
		if field.StartsWith != "" && !strings.HasPrefix(name, r.by.ID) {
			r.problems.Add(message.NotNamedAfterRow, r.Label(file.File, r.idRef()))
		}
	}
}

func (r *rowMatcher) idRef() catalog.FileRef {
	return catalog.FileRef{Name: r.by.ID, Place: r.Entry.Place}
}

// addFiles adds what a name was found to mean. It gives false if the name is still to be reported as missing.
func (r *rowMatcher) addFiles(ref catalog.FileRef, result files.Result) bool {
	handled := r.report(r.problems, ref, result)
	r.refused = r.refused || handled
	for _, skipped := range result.Skipped {
		laterCells := r.Entry.Files[slices.Index(r.Entry.Files, ref)+1:]
		r.Skipped = append(r.Skipped, Skipped{skipped.File, result.Found[skipped.Before:], laterCells})
	}
	for _, found := range result.Found {
		request := Request{Ref: ref, ByFullName: result.ByFullName, File: found.File, Master: found.Master}
		switch family := found.Family; {
		case family == files.Unknown:
			r.problems.Add(message.UnknownFormat, ref)
			r.refused = true
		case family == files.Executable, family == files.Vector:
			r.problems.Add(message.ExecutableFile, ref)
			r.refused = true
		case found.IsThumbnail() && !result.ByFullName: // the file itself is still missing
			r.Previews, r.toRead = append(r.Previews, request), append(r.toRead, found.File)
			continue
		case family == files.Captions:
			r.Requests = append(r.Requests, request)
		case !slices.ContainsFunc(r.Requests, request.isCopyOf):
			r.Requests, r.toRead = append(r.Requests, request), append(r.toRead, found.File)
		}
		handled = true
	}
	return handled
}

// isReplaced reports whether a name that was not found is only another way to give something that was.
func (r *rowMatcher) isReplaced(ref catalog.FileRef) bool {
	showsSomething, inSameSeries := false, false
	for _, request := range r.Requests {
		if files.CommonName(request.Ref.Name) == files.CommonName(ref.Name) {
			return true
		}
		inSameSeries = inSameSeries || InSameSeries(request.Ref, ref)
		showsSomething = showsSomething || request.File != nil || !request.isLink() || request.isItemPage()
	}
	return showsSomething && !inSameSeries
}

func (r *rowMatcher) matchPreviews() {
	for _, ref := range r.Entry.Previews {
		if remote.IsAddress(ref.Name) {
			r.addPreviewAddress(ref)
			continue
		}
		var result files.Result
		if !r.inMissingColumn(ref) {
			result = r.index.Find(ref.Name, r.by)
		}
		if len(result.Found) > 0 && result.Found[0].Family == files.Picture {
			r.Previews = append(r.Previews, Request{Ref: ref, File: result.Found[0].File})
		} else if !r.report(r.problems, ref, result) {
			r.missingPreviews = append(r.missingPreviews, ref)
		}
	}
	// A preview is read only if it is needed, which is sure where no other file gives a picture.
	hasPicture := slices.ContainsFunc(r.Requests, func(other Request) bool {
		return other.File != nil && (other.File.Family == files.Picture || other.File.Family == files.Document)
	})
	if first := slices.IndexFunc(r.Previews, func(preview Request) bool { return preview.File != nil }); first >= 0 && !hasPicture {
		r.toRead = append(r.toRead, r.Previews[first].File)
	}
}
