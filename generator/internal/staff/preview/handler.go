package preview

import (
	"bytes"
	"embed"
	"html/template"
	"io"
	"io/fs"
	"net"
	"net/http"
	"net/url"
	"os"
	"path"
	"strings"
	"time"

	"vitrine/generator/internal/values/mediatype"
)

// ownPath starts with a full stop, so no file of a site is hidden by it.
const ownPath = "/.vitrine/"

//go:embed panel
var panelFiles embed.FS

type handler struct {
	dir      string
	statuses *statusFeed
	feed     http.Handler
	seen     *seenPages
}

func newHandler(dir string, statuses *statusFeed, seen *seenPages) handler {
	return handler{dir, statuses, statuses.handler(), seen}
}

func (h handler) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Cache-Control", "no-store")
	w.Header().Set("X-Content-Type-Options", "nosniff")
	switch {
	case !isLoopback(r.Host):
		// A website can point a name of its own at this computer, and then read what answers.
		http.Error(w, "This preview answers only to 127.0.0.1 and localhost.", http.StatusForbidden)
	case r.Method != http.MethodGet && r.Method != http.MethodHead:
		w.Header().Set("Allow", "GET, HEAD")
		http.Error(w, "This preview only shows pages.", http.StatusMethodNotAllowed)
	case r.URL.Path == ownPath+"status":
		h.feed.ServeHTTP(w, r)
	case r.URL.Path == ownPath+"preview.js", r.URL.Path == ownPath+"preview.css":
		w.Header().Set("Content-Type", mediatype.Of(r.URL.Path))
		http.ServeFileFS(w, r, panelFiles, "panel/"+path.Base(r.URL.Path))
	default:
		// Read before the file is, so that a page served during a rebuild reloads after it.
		latest, ok := h.statuses.after(r.Context(), "")
		if ok && latest.Site == "" {
			serveNotice(w, http.StatusServiceUnavailable, notice{Title: "The site could not be built", Status: latest})
		} else if ok {
			h.serveSite(w, r, latest)
		}
	}
}

// onlyFor refuses every other name of this computer. A browser shares cookies among all the
// ports of one name, so a theme's scripts must not run under the name that the desk uses.
func onlyFor(host string, next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if name, _, _ := net.SplitHostPort(r.Host); host != "" && name != host {
			w.Header().Set("Content-Security-Policy", "sandbox")
			http.Error(w, "This preview answers only to "+host+".", http.StatusForbidden)
			return
		}
		next.ServeHTTP(w, r)
	})
}

func isLoopback(host string) bool {
	if name, _, err := net.SplitHostPort(host); err == nil {
		host = name
	}
	return host == "127.0.0.1" || host == "::1" || strings.EqualFold(host, "localhost")
}

func (h handler) serveSite(w http.ResponseWriter, r *http.Request, latest status) {
	name := strings.TrimPrefix(r.URL.Path, "/")
	if name == "" || strings.HasSuffix(name, "/") {
		name += "index.html"
	}
	var file *os.File
	for file == nil && latest.early != nil && isServed(name) {
		if file = latest.early(name); file == nil {
			latest, _ = h.statuses.after(r.Context(), latest.Build)
		}
	}
	if file == nil {
		var err error
		if file, err = h.open(name); err != nil {
			h.serveMissing(w, r, name, latest)
			return
		}
	}
	defer file.Close()
	kind := mediatype.Of(name)
	w.Header().Set("Content-Type", kind)
	var content io.ReadSeeker = file
	if kind == mediatype.HTML {
		h.seen.add(name)
		page, err := withScript(file, latest)
		if err != nil {
			http.Error(w, "This page could not be read.", http.StatusInternalServerError)
			return
		}
		content = bytes.NewReader(page)
	}
	// Without a date no browser is told that its cached copy is still good.
	http.ServeContent(w, r, "", time.Time{}, content)
}

func (h handler) serveMissing(w http.ResponseWriter, r *http.Request, name string, latest status) {
	if index, err := h.open(name + "/index.html"); err == nil {
		index.Close()
		folder := url.URL{Path: "/" + name + "/", RawQuery: r.URL.RawQuery}
		http.Redirect(w, r, folder.String(), http.StatusFound)
		return
	}
	if file, err := h.open("404.html"); err == nil {
		defer file.Close()
		if page, err := withScript(file, latest); err == nil {
			w.Header().Set("Content-Type", mediatype.HTML)
			w.WriteHeader(http.StatusNotFound)
			_, _ = w.Write(page)
			return
		}
	}
	serveNotice(w, http.StatusNotFound, notice{Title: "There is no such page", Status: latest})
}

// isServed is false of a dot-file, and of anything outside the site.
func isServed(name string) bool {
	return fs.ValidPath(name) && !strings.Contains("/"+name, "/.") && !strings.ContainsAny(name, `\:`)
}

// open opens a file of the site, but no folder.
func (h handler) open(name string) (*os.File, error) {
	if !isServed(name) {
		return nil, fs.ErrNotExist
	}
	file, err := os.OpenInRoot(h.dir, name)
	if err != nil {
		return nil, err
	}
	if info, err := file.Stat(); err != nil || info.IsDir() {
		file.Close()
		return nil, fs.ErrNotExist
	}
	return file, nil
}

// withScript adds the script at the very end, since a minified page has no </body>.
func withScript(file io.Reader, latest status) ([]byte, error) {
	page, err := io.ReadAll(file)
	return append(page, `<script type="module" src="`+ownPath+`preview.js?site=`+latest.Site+`"></script>`...), err
}

// notice is a page of the preview's own.
type notice struct {
	Title  string
	Status status
}

func serveNotice(w http.ResponseWriter, code int, page notice) {
	w.Header().Set("Content-Type", mediatype.HTML)
	w.WriteHeader(code)
	_ = template.Must(template.ParseFS(panelFiles, "panel/notice.html")).Execute(w, page)
}
