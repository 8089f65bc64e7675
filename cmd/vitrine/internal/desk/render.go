package desk

import (
	"bytes"
	"embed"
	"html/template"
	"io/fs"
	"net/http"
	"path"
	"path/filepath"
	"strings"
	"sync"

	"vitrine/cmd/vitrine/internal/wording"
	"vitrine/generator"
)

//go:embed templates assets
var files embed.FS

var templates = sync.OnceValue(func() map[string]*template.Template {
	shared := template.Must(template.New("").Funcs(template.FuncMap{
		"link": link, "counted": wording.Counted, "number": wording.English.Sprint, "reword": reword, "clip": clip, "listed": listed, "base": filepath.Base, "dir": filepath.Dir,
		"sheetName": sheetName,
	}).ParseFS(files, "templates/layout.html", "templates/parts.html"))
	pages := map[string]*template.Template{}
	names, _ := fs.Glob(files, "templates/*.html")
	for _, name := range names {
		pages[strings.TrimSuffix(path.Base(name), ".html")] = template.Must(template.Must(shared.Clone()).ParseFS(files, name))
	}
	return pages
})

// frame is what every page's template is given.
type frame struct {
	Name    string
	Version int
	View    any

	Work                  string // the id of the open source, for its forms
	Source                generator.Source
	Steps                 []step
	Status                string
	HasMembers, IsStopped bool
	IsBusy, CanOpen       bool
	IsWaiting             bool // for a build or a job, which a page without scripts must reload for
	Done, Total           int
	Notes                 []string
	Earlier               []earlierSheet
	Preview, Failure      string
	Report                *generator.Report
}

type step struct {
	Page, Label string
	Count       int
}

func (d *desk) render(w http.ResponseWriter, status int, v *visit, name string, view any) {
	work := &v.work
	f := frame{
		Name: name, Version: v.version, View: view, Work: work.id, Source: work.source, CanOpen: d.Launch != nil, HasMembers: work.hasMembers(), IsStopped: work.isStopped,
		IsBusy: work.isBusy(), IsWaiting: work.isBusy() || v.job.isWorking(), Status: work.status(), Notes: work.notes, Preview: work.preview, Failure: work.failure,
	}
	if f.IsBusy && work.done < work.total {
		f.Done, f.Total = work.done, work.total
	}
	if work.id != "" {
		f.Steps = []step{{Page: "columns", Label: "Columns"}, {Page: "problems", Label: "Problems"}, {Page: "look", Label: "Look"}, {Page: "publish", Label: "Publish"}}
	}
	if read := work.reading; read != nil {
		f.Report, f.Steps[1].Count, f.Earlier = read.Report, len(read.Problems), read.earlier
	}
	var page bytes.Buffer
	if err := templates()[name].ExecuteTemplate(&page, "layout.html", f); err != nil {
		http.Error(w, "This page could not be made: "+err.Error(), http.StatusInternalServerError)
		return
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.WriteHeader(status)
	_, _ = page.WriteTo(w) // the page has gone
}

// assetTypes are given here, because Windows may know a script as plain text.
var assetTypes = map[string]string{".css": "text/css; charset=utf-8", ".js": "text/javascript; charset=utf-8", ".svg": "image/svg+xml"}

// serveAsset falls back on the default theme, whose colours, type and controls are the desk's too.
func serveAsset(w http.ResponseWriter, r *http.Request) {
	name := r.PathValue("name")
	data, err := files.ReadFile("assets/" + name)
	for _, dir := range []string{"assets/styles/", "assets/"} {
		if err != nil {
			data, err = fs.ReadFile(generator.DefaultTheme(), dir+name)
		}
	}
	if err != nil || assetTypes[path.Ext(name)] == "" {
		http.NotFound(w, r)
		return
	}
	w.Header().Set("Content-Type", assetTypes[path.Ext(name)])
	_, _ = w.Write(data)
}
