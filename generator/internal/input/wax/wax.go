// Package wax knows a Wax project.
package wax

import (
	"cmp"
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"

	"vitrine/generator/internal/input/jekyll"
	"vitrine/generator/internal/values/celltext"
)

// Read gives nil for another kind of site. Its error is a problem.Problem.
func Read(site *jekyll.Site) (*jekyll.Project, error) {
	// The other collections are essays. Early versions had the source at the top.
	sourceOf := func(collection *jekyll.Node) *jekyll.Node {
		return cmp.Or(collection.Get("metadata", "source"), collection.Get("source"))
	}
	collections := slices.DeleteFunc(slices.Clone(site.Config.Get("collections").All()), func(c *jekyll.Node) bool { return sourceOf(c).Text() == "" })
	if len(collections) == 0 {
		return nil, nil
	}
	project := &jekyll.Project{Site: site, Profile: "wax"}
	for _, collection := range collections {
		source := sourceOf(collection)
		s := jekyll.Sheet{File: site.First(site.InData(source.Value)), Jobs: jobs()}
		if s.File == "" {
			return nil, site.Refuse(source, fmt.Sprintf("The sheet of %q should be %s, but there is no such file in the project.", collection.Key, site.InData(source.Value)),
				`Put it there, or give its name after "source:".`)
		}
		if slices.ContainsFunc(project.Sheets, func(other jekyll.Sheet) bool { return other.File == s.File }) {
			continue
		}
		var err error
		if s.Shown, s.ListedIn, err = shownFields(site, collection); err != nil {
			return nil, err
		}
		title := cmp.Or(jekyll.Plain(collection.Text("title")), celltext.AsTitle(collection.Key))
		if len(collections) == 1 {
			title = cmp.Or(site.Title(), title)
		}
		s.AddViews("_date", site.FindPage("timeline") != "", site.FindPage("map") != "")
		s.Added = []jekyll.Added{jekyll.InCollection(title), images(site, collection), formerAddress(site, collection)}
		project.Sheets = append(project.Sheets, s)
	}
	return project, nil
}

func jobs() map[string]jekyll.Job {
	jobs := map[string]jekyll.Job{"pid": jekyll.Identifier, "label": jekyll.Title, "full": jekyll.Known, "thumbnail": jekyll.Known}
	for _, name := range strings.Fields("order layout collection manifest permalink") {
		jobs[name] = jekyll.Unused
	}
	return jobs
}

// images names each row's files in full, since two collections may each have an "obj1".
func images(site *jekyll.Site, collection *jekyll.Node) jekyll.Added {
	folder := site.InData(cmp.Or(collection.Text("images", "source"), "raw_images/"+collection.Key))
	byPID := map[string][]string{}
	for _, name := range site.List(folder) {
		if celltext.NamesMedia(name) {
			pid := strings.ToLower(celltext.FileStem(name))
			byPID[pid] = append(byPID[pid], name)
			continue
		}
		pages := slices.DeleteFunc(site.List(name), func(page string) bool { return !celltext.NamesMedia(page) })
		slices.SortFunc(pages, celltext.CompareNaturally)
		pid := strings.ToLower(path.Base(name))
		byPID[pid] = append(byPID[pid], pages...)
	}
	return jekyll.Added{Header: "Raw Images", Role: "file", Cell: func(row func(string) string) string {
		return strings.Join(byPID[strings.ToLower(row("pid"))], "; ")
	}}
}

var notInAddress = regexp.MustCompile(`[^\w-]`)

func formerAddress(site *jekyll.Site, collection *jekyll.Node) jekyll.Added {
	pattern := "/:collection/:name:output_ext"
	if style := site.Config.Text("permalink"); style == "pretty" || strings.HasSuffix(style, "/") {
		pattern = "/:collection/:name/"
	}
	return jekyll.FormerAddress(func(row func(string) string) string {
		name := notInAddress.ReplaceAllString(strings.ReplaceAll(strings.ToLower(row("pid")), " ", "_"), "")
		address := strings.NewReplacer(":collection", collection.Key, ":name", name, ":path", name, ":title", name, ":slug", name, ":output_ext", ".html").
			Replace(cmp.Or(row("permalink"), collection.Text("permalink"), pattern))
		if name == "" || collection.Text("output") == "false" || strings.Contains(address, ":") {
			return ""
		}
		return strings.TrimLeft(address, "/")
	})
}
