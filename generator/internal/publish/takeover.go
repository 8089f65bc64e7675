package publish

import (
	"cmp"
	"fmt"
	"io/fs"
	"regexp"
	"slices"
	"strings"

	"vitrine/generator/internal/output"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/publish/server"
)

// A copy by hand may lack Vitrine's lists, and keeps what later builds removed, withheld items
// among it. So Vitrine's files are also known by their places and by what their pages load.
var (
	ownFolders = []string{"assets", "browse", "collections", "data", "iiif", "institutions", "items", "media", "search-index"}
	// ownFile has the collection of a picture or data file as one of its groups.
	ownFile = regexp.MustCompile(`^(?:media/([^/]+)/[^/]+/\d+(?:-(?:thumbnail|medium|large|zoom|master))?\.\w+` +
		`|iiif/([^/]+)/(?:collection\.json|[^/]+/(?:manifest\.json|\d+/info\.json|\d+/[^/]+/[^/]+/0/default\.jpg))` +
		`|data/([^/]+)/(?:items\.(?:csv|json|geojson)|(?:mods|oai|ead)\.xml|dspace\.csv)` +
		`|iiif/collection\.json|data/(?:collections|institutions)\.json|search-index/[0-9a-f]{12}\.bin` +
		`|assets/libraries/(?:leaflet|supercluster|openseadragon|pdfjs-dist)/.+)$`)
	// ownPage matches the head of a page, or of a forward, as Vitrine writes it.
	ownPage = regexp.MustCompile(`(?s)<meta property="og:title" content=".*assets/site\.css(?:\?v=\w+)?"|<meta http-equiv="refresh" content="0; url=.*assets/forward\.js"`)

	// hostsOwn is what hosts put in a new site's folder, or in a new repository.
	hostsOwn = regexp.MustCompile(`(?i)^(?:cgi-bin|aspnet_client|web\.config|error_log|php\.ini|(?:readme|licen[cs]e)(?:\.\w+)?)$`)
)

// takeOver finds Vitrine's files on a target whose sent list is missing or cannot be believed.
func (t *Target) takeOver(held map[string][]byte) (err error) {
	listed, hasFileList := output.ListedFiles(held[output.FileListName])
	t.unlisted = !hasFileList && len(t.sent) == 0
	hasSite := t.folders.has("search-index", fs.ModeDir) || t.folders.has("items", fs.ModeDir)
	if t.unlisted {
		hasSite = t.folders.has("search-index", fs.ModeDir) && t.folders.has("items", fs.ModeDir) && t.folders.has("search.html", 0)
	}
	// The lists outlive a site that was deleted in a file manager, which hides them.
	if !hasSite && (t.unlisted || held[homePage] != nil && !ownPage.Match(held[homePage])) {
		t.sent, t.addressList, t.copied = sentList{}, nil, false
		t.claimLists(held)
		return t.refuseOtherSite()
	}
	t.sent.forgetDigests()
	t.claimLists(held)
	for _, path := range listed {
		t.sent[path] = unknown
	}
	if t.found, err = t.folders.walk(ownFolders); err != nil {
		return err
	}
	var pages []string
	t.guessed = map[string]bool{}
	for _, path := range t.found {
		if _, known := t.sent[path]; known {
			continue
		}
		if shape := ownFile.FindStringSubmatch(path); shape != nil && t.folders.has(strings.TrimSuffix("items/"+cmp.Or(shape[1:]...), "/"), fs.ModeDir) {
			t.sent[path], t.guessed[path] = unknown, true
		} else if output.IsPage(path) {
			pages = append(pages, path)
		}
	}
	for some := range slices.Chunk(pages, 1000) {
		held, err := t.fetch(some)
		if err != nil {
			return err
		}
		for path, data := range held {
			if ownPage.Match(data) {
				t.sent[path], t.guessed[path] = unknown, true
			}
		}
	}
	return nil
}

func (t *Target) claimLists(held map[string][]byte) {
	for _, name := range ownLists {
		if held[name] != nil {
			t.sent[name] = unknown
		}
	}
}

func isForeign(entry server.Entry) bool {
	return !output.IsIgnorable(entry.Name) && !hostsOwn.MatchString(entry.Name)
}

func (t *Target) refuseOtherSite() error {
	var names []string
	for _, entry := range t.folders.entries("") {
		if isForeign(entry) {
			names = append(names, entry.Name)
		}
	}
	if len(names) == 0 {
		return nil
	}
	return problem.Stop(problem.TargetNotOurs, fmt.Sprintf("There are files in %s that Vitrine did not send: %s. They may be another site, so nothing was changed.", t.Place, someOf(names)),
		"Give the site a new folder of its own, such as /history at the end of the address, or a new branch. If those files are only your host's welcome page, delete them there and publish again.")
}

// claimCopies takes for Vitrine's the files of a copy by hand that today's site also has, and tells of the rest.
func (t *Target) claimCopies(site *Site) {
	for _, f := range site.files {
		top, _, _ := strings.Cut(f.Path, "/")
		if _, known := t.sent[f.Path]; !known && (slices.Contains(ownFolders, top) || t.unlisted && !output.IsIgnorable(top)) {
			t.sent[f.Path] = unknown
		}
	}
	tops := map[string]bool{}
	for path := range t.sent {
		top, _, _ := strings.Cut(path, "/")
		tops[top] = true
	}
	left := slices.DeleteFunc(slices.Clone(t.found), func(path string) bool { _, ours := t.sent[path]; return ours })
	for _, entry := range t.folders.entries("") {
		if isForeign(entry) && !tops[entry.Name] && !slices.Contains(ownFolders, entry.Name) {
			left = append(left, entry.Name)
		}
	}
	if len(left) > 0 {
		t.warn(problem.LeftOnTarget, fmt.Sprintf("Vitrine cannot tell who put these among the site's files, and leaves them: %s.", namesOf(left, 20)),
			"If they are left over from an older copy of the site, delete them there.")
	}
}

// tellOfGuesses names the files that are to be removed although no list has them.
func (t *Target) tellOfGuesses(stale []string) {
	guessed := slices.DeleteFunc(slices.Clone(stale), func(path string) bool { return !t.guessed[path] })
	if guessed, _ = pagesFirst(guessed); len(guessed) > 0 {
		t.warn(problem.OldCopyRemoved, fmt.Sprintf("Vitrine takes these for its own, left from an older copy of the site, and removes them: %s.", namesOf(guessed, 8)), "")
	}
}

// someOf names the first few of the paths.
func someOf(paths []string) string { return namesOf(paths, 4) }

func namesOf(paths []string, few int) string {
	var names []string
	for _, path := range paths[:min(len(paths), few)] {
		names = append(names, fmt.Sprintf("%q", path))
	}
	return phrase.SomeOf(names, len(paths))
}
