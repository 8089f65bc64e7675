package history

import (
	"cmp"
	"net/url"
	"path"
	"regexp"
	"slices"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/slug"
)

// eachFormer visits each free item whose identifier just one of the claimants gives as a former one.
func (m *matcher) eachFormer(claimants []*item, keyOf func(it *item, id privacy.Fingerprint) key, visit func(was, is *item)) {
	type claim struct {
		by *item
		id privacy.Fingerprint
	}
	var olds, claims []*claim
	for _, was := range m.olds {
		if was.id != "" {
			olds = append(olds, &claim{was, was.idOnly()})
		}
	}
	if len(olds) == 0 {
		return
	}
	for _, is := range claimants {
		for _, value := range is.published.Cells.Values(profile.RoleFormerIdentifier) {
			claims = append(claims, &claim{is, privacy.FingerprintOf(value.Text, "")})
		}
	}
	eachUnique(olds, claims, func(c *claim) key { return keyOf(c.by, c.id) }, func(was, is *claim) { visit(was.by, is.by) })
	m.olds, m.news = free(m.olds), free(m.news)
}

func (m *matcher) pairFormers(keyOf func(it *item, id privacy.Fingerprint) key) {
	m.eachFormer(m.news, keyOf, pair)
}

// mergeFormers finds the items whose rows were merged into another's.
func (m *matcher) mergeFormers() {
	m.eachFormer(m.now.items(), func(it *item, id privacy.Fingerprint) key { return it.within(key{names: id}) }, func(was, is *item) { was.partner = is })
}

// pairAskedForwards pairs each item that would be lost with the row that asks for its address.
func (h *History) pairAskedForwards(baseURL string) {
	m := h.matcher
	if m.olds = free(m.olds); len(m.olds) == 0 || !h.AsksForForwards() {
		return
	}
	identifiers, _ := h.formerIdentifiers()
	addresses, _ := h.formerAddresses(baseURL)
	asked, _ := uncontested(slices.Concat(identifiers, addresses))
	pages, claimants := h.now.pages(), map[string]*item{}
	for _, forward := range asked {
		claimants[forward.From] = pages[forward.To]
	}
	for _, was := range m.olds {
		if is := claimants[was.url()]; is != nil && pages[was.url()] == nil {
			pair(was, is)
			was.partner = is // even if it has a partner already
		}
	}
}

// formerIdentifiers lists the forwards that Former Identifiers ask for: in each item's
// collection, and then in those that it was in before.
func (h *History) formerIdentifiers() (own, earlier []Forward) {
	for _, it := range h.now.items() {
		cell := it.published.Cells.First(profile.RoleFormerIdentifier)
		if cell == nil {
			continue
		}
		for _, value := range it.published.Cells.Values(profile.RoleFormerIdentifier) {
			name := slug.Make(value.Text)
			forward := it.forwardFrom(catalog.ItemURL(it.in.slug, name))
			forward.asked = &request{problem.FormerIdentifier, value.Text, it.published.PlaceOf(cell.Field)}
			own = append(own, forward)
			for _, address := range it.old {
				owner, _ := slugsIn(address)
				earlier = append(earlier, it.forwardFrom(catalog.ItemURL(owner, name)))
			}
		}
	}
	return own, earlier
}

// formerAddresses lists the forwards that Former Address asks for, and the cells that can have none.
func (h *History) formerAddresses(baseURL string) (forwards []Forward, problems []problem.Problem) {
	for _, it := range h.now.items() {
		cell := it.published.Cells.First(profile.RoleFormerAddress)
		if cell == nil {
			continue
		}
		for _, value := range it.published.Cells.Values(profile.RoleFormerAddress) {
			asked := &request{problem.FormerAddress, value.Text, it.published.PlaceOf(cell.Field)}
			if from, fault := pathInSite(cmp.Or(value.URL, value.Text), baseURL); fault != nil {
				problems = append(problems, asked.refuse(*fault))
			} else {
				forward := it.forwardFrom(from)
				forward.asked = asked
				forwards = append(forwards, forward)
			}
		}
	}
	return forwards, problems
}

// fault is why a cell makes no forwarding page, and what to do about it.
type fault struct{ reason, fix string }

const needsServer = "Only the old web server can forward it. Ask whoever runs that for a redirect, or empty the cell."

var (
	// A name such as "1998.2" has no extension.
	extension = regexp.MustCompile(`\.[A-Za-z][A-Za-z0-9]{1,4}$`)
	hostFirst = regexp.MustCompile(`(?i)^(www\.[^/]+|[^/]+\.(com|org|net|edu|gov|info|museum|[a-z]{2}))/`)
)

// pathInSite is the file that a web server would send for an address.
func pathInSite(typed, baseURL string) (string, *fault) {
	if hostFirst.MatchString(typed) {
		typed = "//" + typed
	}
	address, err := url.Parse(typed)
	base, baseErr := url.Parse(cmp.Or(baseURL, "/"))
	if err != nil || baseErr != nil || address.Opaque != "" {
		return "", &fault{"it is not a web address", "Copy the whole address from your browser, or write a path such as old/photo-12.html."}
	}
	if address.Host != "" && baseURL == "" {
		return "", &fault{"Vitrine cannot tell whether it lies within the site", "Set base_url in site.yaml, or write only the part after the site's own address."}
	}
	host := func(u *url.URL) string { return strings.TrimPrefix(strings.ToLower(u.Host), "www.") }
	address = base.ResolveReference(address)
	name, inside := strings.CutPrefix(address.Path, base.Path)
	switch ending := strings.ToLower(extension.FindString(name)); {
	case host(address) == host(base) && !inside && strings.HasPrefix(typed, "/"):
		return "", &fault{"it lies outside the site, which starts at " + baseURL, "If it is meant to start from there, delete its first slash. Otherwise only the web server can forward it."}
	case host(address) != host(base) || !inside:
		return "", &fault{"it lies outside the site, which starts at " + baseURL, needsServer}
	case address.RawQuery != "":
		return "", &fault{`a file cannot stand at an address with a "?" in it`, needsServer}
	case ending == "":
		return path.Join(name, "index.html"), nil
	case ending != ".html" && ending != ".htm":
		return "", &fault{"a web server would not send a " + ending + " file as a page", needsServer}
	}
	return name, nil
}
