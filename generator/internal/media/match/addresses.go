package match

import (
	"slices"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/input/contentdm"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/media/message"
	"vitrine/generator/internal/media/remote"
)

func parseAddress(ref catalog.FileRef, problems *Problems) (*remote.Address, bool) {
	address, valid := remote.Parse(ref.Name)
	if !valid {
		problems.Add(message.BadAddress, ref)
	}
	return &address, valid
}

// addAddresses keeps the addresses that add something. The names in one column are
// several things; another column usually gives the same thing in another way.
func (r *rowMatcher) addAddresses(addresses []Request) {
	if len(addresses) == 0 {
		return
	}
	for _, request := range addresses {
		if a := request.Address; a.IsItemPage && slices.ContainsFunc(r.Entry.Files, namesNoPicture) {
			// The page becomes a link, with its thumbnail.
			r.Previews = append(r.Previews, Request{Address: &remote.Address{Pictures: a.Pictures[:1]}})
			a.Pictures, a.Service = nil, ""
		}
	}
	slices.SortStableFunc(addresses, func(a, b Request) int { return addressRank(a) - addressRank(b) })
	byIdentifier := r.Requests != nil && r.Requests[0].Ref == r.idRef()
	for i, request := range addresses {
		if slices.ContainsFunc(r.Requests, request.repeats) {
			continue
		}
		inSeries := slices.ContainsFunc(r.Requests, func(other Request) bool { return InSameSeries(other.Ref, request.Ref) })
		isNewFamily := !request.isLink() && request.family() != files.Picture && !slices.ContainsFunc(r.Requests, func(other Request) bool {
			return other.family() == request.family() || other.isRecording() && request.isRecording()
		})
		if r.Requests == nil || byIdentifier && i == 0 && !request.isItemPage() || inSeries || isNewFamily {
			r.Requests = append(r.Requests, request)
		}
	}
	order := func(request Request) int { return slices.Index(r.Entry.Files, request.Ref) }
	slices.SortStableFunc(r.Requests, func(a, b Request) int { return order(a) - order(b) })
}

// addressRank puts first what can surely be shown, and last what can only be linked to.
func addressRank(r Request) int {
	switch {
	case r.isLink():
		return 2
	case r.isItemPage():
		return 1
	}
	return 0
}

// repeats reports whether an address gives the same thing as another address, or as a file.
func (r Request) repeats(other Request) bool {
	if other.Address != nil {
		return other.Address.URL == r.Address.URL || r.Address.Player != "" && other.Address.Player == r.Address.Player
	}
	return other.File.Family == r.Address.Format.Family && other.File.CommonName() == files.CommonName(r.Address.URL)
}

// namesNoPicture reports whether a file's name shows that its row is about something else than a picture.
func namesNoPicture(ref catalog.FileRef) bool {
	family := files.FormatOf(ref.Name).Family
	return family != files.Unknown && family != files.Picture || contentdm.NamesNoPicture(ref.Name)
}

func (r *rowMatcher) addPreviewAddress(ref catalog.FileRef) {
	address, valid := parseAddress(ref, r.problems)
	if !valid {
		return
	}
	if address.Pictures == nil && address.Format.Family == files.Unknown && address.Provider == "" {
		address.Pictures = []string{address.URL} // the column says that it is a picture
	}
	if address.Pictures != nil {
		r.Previews = append(r.Previews, Request{Ref: ref, Address: address})
	}
}
