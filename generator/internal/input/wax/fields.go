package wax

import (
	"cmp"
	"path"
	"regexp"
	"slices"
	"strings"

	"vitrine/generator/internal/input/jekyll"
)

var (
	// pageField matches "page.artist" and "page['object type']".
	pageField = regexp.MustCompile(`\bpage(?:\.([\pL\pN_-]+)|\[["']([^"']+)["']\])`)
	printed   = regexp.MustCompile(`\{\{[^{}]*\}\}`)
	comment   = regexp.MustCompile(`(?s)\{%-?\s*comment\s*-?%\}.*?endcomment\s*-?%\}|<!--.*?-->`)
)

// shownFields lists the fields of an item's page, and names the file that says so. They are those under
// meta in its layout, or in one that the layout extends. Failing that they are those that the layouts
// print and that the search box finds.
func shownFields(site *jekyll.Site, collection *jekyll.Node) (shown []jekyll.Field, listedIn string, err error) {
	layout, meta := collection.Text("layout"), (*jekyll.Node)(nil)
	for _, entry := range site.Config.Get("defaults").List() {
		if entry.Text("scope", "type") == collection.Key || entry.Text("scope", "path") == "_"+collection.Key {
			layout, meta = cmp.Or(layout, entry.Text("values", "layout")), cmp.Or(entry.Get("values", "meta"), meta)
		}
	}
	var seen []string
	for layout != "" && !slices.Contains(seen, layout) {
		stem := path.Join(cmp.Or(site.Config.Text("layouts_dir"), "_layouts"), layout)
		file := site.First(stem+".html", stem+".md", stem)
		if file == "" {
			break
		}
		front, body, err := site.Page(file)
		if err != nil {
			return nil, "", err
		}
		if fields := metaFields(front.Get("meta")); fields != nil {
			return fields, file, nil
		}
		for _, code := range printed.FindAllString(comment.ReplaceAllString(body, ""), -1) {
			if name := fieldIn(code); jobs()[name] == (jekyll.Job{}) && name != "full" && name != "thumbnail" && name != "" && layout != "default" {
				shown, listedIn = append(shown, jekyll.Field{Name: name}), cmp.Or(listedIn, file)
			}
		}
		seen, layout = append(seen, layout), front.Text("layout")
	}
	if fields := metaFields(meta); fields != nil {
		return fields, site.ConfigFile, nil
	}
	for _, name := range searchFields(site, collection) {
		shown, listedIn = append(shown, jekyll.Field{Name: name}), cmp.Or(listedIn, site.ConfigFile)
	}
	return shown, listedIn, nil
}

func fieldIn(code string) string {
	if parts := pageField.FindStringSubmatch(code); parts != nil {
		return parts[1] + parts[2]
	}
	return ""
}

func metaFields(meta *jekyll.Node) (fields []jekyll.Field) {
	for _, entry := range meta.All() {
		// Wax takes all that follows "page." for the name, spaces and all.
		name, isField := strings.CutPrefix(entry.Text("value"), "page.")
		if !isField {
			name = fieldIn(entry.Text("value"))
		}
		if name != "" {
			fields = append(fields, jekyll.Field{Name: name, Label: strings.TrimSuffix(jekyll.Plain(entry.Text("label")), ":")})
		}
	}
	return fields
}

// searchFields knows the three places in which versions of Wax have kept them.
func searchFields(site *jekyll.Site, collection *jekyll.Node) (names []string) {
	lists := []*jekyll.Node{collection.Get("lunr_index", "fields")}
	for _, index := range slices.Concat(site.Config.Get("search").All(), site.Config.Get("lunr_index").All()) {
		lists = append(lists, index.Get("collections", collection.Key, "fields"))
	}
	for _, list := range lists {
		for _, field := range list.All() {
			names = append(names, field.Value)
		}
	}
	return names
}
