// Package collectionbuilder knows a CollectionBuilder project, in its CSV, GH, Sheets and CONTENTdm forms.
package collectionbuilder

import (
	"cmp"
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"

	"vitrine/generator/internal/input/jekyll"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/values/celltext"
)

// Read gives nil for another kind of site. Its error is a problem.Problem.
func Read(site *jekyll.Site) (*jekyll.Project, error) {
	sources := sourcesOf(site)
	if len(sources) == 0 {
		return nil, nil
	}
	shown, listedIn, err := shownFields(site)
	if err != nil {
		return nil, err
	}
	hasTimeline, hasMap, err := views(site)
	if err != nil {
		return nil, err
	}
	project := &jekyll.Project{Site: site, Profile: "collectionbuilder", Media: []string{"objects"}}
	for _, source := range sources {
		file, err := source.find(site)
		if err != nil {
			return nil, err
		}
		if slices.ContainsFunc(project.Sheets, func(s jekyll.Sheet) bool { return s.File == file }) {
			continue
		}
		s := jekyll.Sheet{File: file, Shown: shown, ListedIn: listedIn, Jobs: jobs()}
		s.AddViews("date", hasTimeline, hasMap)
		if len(project.Sheets) == 0 {
			s.Added = append(s.Added, jekyll.InCollection(site.Title()))
		}
		source.addPages(site, &s)
		addServer(site, &s)
		project.Sheets, project.Problems = append(project.Sheets, s), append(project.Problems, source.review(site)...)
	}
	return project, nil
}

func jobs() map[string]jekyll.Job {
	jobs := map[string]jekyll.Job{"objectid": jekyll.Identifier, "title": jekyll.Title}
	for _, name := range strings.Fields("parentid filename object_location image_small image_thumb image_alt_text object_transcript youtubeid vimeoid") {
		jobs[name] = jekyll.Known
	}
	for _, name := range strings.Fields("display_template cdmid collectionid") {
		jobs[name] = jekyll.Unused
	}
	return jobs
}

// source is a data file that the settings name.
type source struct {
	name  *jekyll.Node
	pages *jekyll.Node // its entry under page_gen, if it has one
}

func sourcesOf(site *jekyll.Site) (sources []source) {
	main := site.Config.Get("metadata")
	if sheets := site.Config.Get("metadata-csv"); main.Text() == "" && sheets != nil {
		main = sheets
	}
	if main.Text() == "" && fieldsFile(site) == "" {
		return nil
	}
	if main.Text() == "" {
		// Early versions named it in the theme, or not at all.
		main = &jekyll.Node{Value: "metadata"}
		if file := site.First(site.InData("theme.yml")); file != "" {
			theme, _ := site.Data(file) // if it is broken, the message is that no sheet is named
			main.Value = cmp.Or(theme.Text("metadata"), main.Value)
		}
	}
	for _, pages := range site.Config.Get("page_gen").List() {
		if name := pages.Get("data"); name.Text() == "" || name.Text() == main.Text() {
			sources = slices.Insert(sources, 0, source{main, pages})
		} else {
			sources = append(sources, source{name, pages})
		}
	}
	if len(sources) == 0 || sources[0].name != main && main.Line > 0 {
		sources = slices.Insert(sources, 0, source{name: main})
	}
	return sources
}

func (s source) find(site *jekyll.Site) (string, error) {
	name := s.name.Value
	if celltext.IsAddress(name) {
		return "", site.Refuse(s.name, "The project's sheet is on the web, and Vitrine reads only files.",
			`Download it as CSV, save it as _data/items.csv, and add the line "metadata: items".`)
	}
	var names, choices []string
	stems := []string{name}
	if !strings.Contains(name, "/") { // a full stop leads into a folder
		stems = append(stems, strings.ReplaceAll(name, ".", "/"))
	}
	for _, stem := range stems {
		for _, extension := range []string{".csv", ".tsv", ".json", ".yml", ".yaml", ""} {
			names = append(names, site.InData(stem+extension))
		}
	}
	if file := site.First(append(names, path.Clean(strings.TrimLeft(name, "/")))...); file != "" {
		return file, nil
	}
	for _, file := range site.List(site.InData("")) {
		if path.Ext(file) == ".csv" && !strings.Contains(path.Base(file), "config") {
			choices = append(choices, celltext.FileStem(file))
		}
	}
	return "", site.Refuse(s.name, fmt.Sprintf("The project's sheet should be %s, but there is no such file in the project.", site.InData(strings.TrimSuffix(name, ".csv")+".csv")),
		celltext.Suggest(name, choices, `Put it there, or give your sheet's name after "metadata:".`))
}

// notInAddress is what Jekyll's "pretty" slugs replace with a hyphen.
var notInAddress = regexp.MustCompile(`[^\pL\pM\pN._~!$&'()+,;=@]+`)

// addPages follows what page_gen says of the items' pages. The GH and Sheets forms have none, but one page with a query.
func (s source) addPages(site *jekyll.Site, sheet *jekyll.Sheet) {
	id := strings.ToLower(cmp.Or(s.pages.Text("name"), "objectid"))
	sheet.Jobs["objectid"], sheet.Jobs[id] = jekyll.Job{Visibility: "hidden"}, jekyll.Identifier
	hasOnePage := s.pages == nil && (site.FindPage("item") != "" || site.Config.Get("metadata-csv") != nil)
	sheet.Added = append(sheet.Added, jekyll.FormerAddress(func(row func(string) string) string {
		name := strings.Trim(notInAddress.ReplaceAllString(strings.ToLower(row(id)), "-"), "-")
		if name == "" || strings.Contains(name, ";") || row("parentid") != "" || hasOnePage {
			return ""
		}
		return path.Join(strings.Trim(cmp.Or(s.pages.Text("dir"), "items"), "/"), name+"."+cmp.Or(s.pages.Text("extension"), "html"))
	}))
	if filter := s.pages.Text("filter"); filter != "" && filter != "objectid" && filter != "false" {
		sheet.Added = append(sheet.Added, jekyll.Added{Header: "Publish to Site", Role: "publish", Cell: func(row func(string) string) string {
			if row(filter) == "" && row("parentid") == "" {
				return "no"
			}
			return "yes"
		}})
	}
}

var onlyParents = regexp.MustCompile(`^(|false|!\s*record\[.parentid.\]|record\[.parentid.\](\.nil\?|\s*==\s*nil))$`)

// review stops at a condition in Ruby, which may have kept rows off the old site.
func (s source) review(site *jekyll.Site) []problem.Problem {
	condition := s.pages.Get("filter_condition")
	if onlyParents.MatchString(condition.Text()) {
		return nil
	}
	return []problem.Problem{site.Refuse(condition, "filter_condition chooses which rows have pages, in Ruby, which Vitrine cannot follow.",
		`Add a column named Publish to the sheet, write "no" in the rows that must stay off the site, and delete this line.`)}
}
