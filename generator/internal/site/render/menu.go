package render

import (
	"cmp"
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/site/view"
	"vitrine/generator/internal/values/celltext"
)

// sections maps the names that a menu may use to their pages. A page that this site
// has nothing to put on has no URL.
func (s *site) sections() map[string]view.Link {
	c := s.Catalog
	section := func(name, url string, exists bool) view.Link {
		if !exists {
			url = ""
		}
		return view.Link{Text: s.words.Text("menu." + name), URL: url}
	}
	sections := map[string]view.Link{
		"home":         section("home", homeURL, true),
		"collections":  section("collections", collectionsURL, len(c.Collections) > 1),
		"institutions": section("institutions", institutionsURL, len(c.Institutions) > 1),
		"items":        section("items", searchURL, len(c.Items) > 0),
		"yearbooks":    section("yearbooks", yearbooksURL, slices.ContainsFunc(c.Collections, isYearbooks)),
		"browse":       section("browse", browseURL, s.hasBrowse()),
		"timeline":     section("timeline", timelineURL, s.hasTimeline()),
		"map":          section("map", mapURL, len(s.mapItems) > 0),
		"search":       section("search", searchURL, true),
		"data":         section("data", dataURL, len(c.Collections) > 0),
	}
	if len(c.Collections) == 1 {
		sections["items"] = section("items", itemListURL(c.Collections[0], 1), len(c.Items) > 0)
	}
	if len(c.Institutions) == 1 {
		sections["institutions"] = section("institution", c.Institutions[0].URL, true)
	}
	return sections
}

// mostPagesInMenu keeps the default menu to a line or two. The footer lists every page.
const mostPagesInMenu = 3

// menu is the menu from site.yaml, or else every section that has something to show.
func (s *site) menu() ([]view.Link, []problem.Problem) {
	sections := s.sections()
	if len(s.settings.Menu) == 0 {
		names := []string{"collections", "institutions", "yearbooks", "browse", "timeline", "map"}
		if len(s.Catalog.Collections) == 1 {
			names = []string{"items", "browse", "timeline", "map", "institutions"}
		}
		var menu []view.Link
		for _, name := range names {
			if sections[name].URL != "" {
				menu = append(menu, sections[name])
			}
		}
		pages := s.pageLinks()
		return append(menu, pages[:min(len(pages), mostPagesInMenu)]...), nil
	}

	for _, page := range s.pages {
		if name := strings.TrimSuffix(page.url, ".html"); sections[name].Text == "" {
			sections[name] = view.Link{Text: page.Title, URL: page.url}
		}
	}
	var menu []view.Link
	var problems []problem.Problem
	for _, entry := range s.settings.Menu {
		link, known := sections[menuName(entry.Link)]
		switch {
		case isLinkable(entry.Link):
			link = view.Link{Text: entry.Link, URL: entry.Link}
		case strings.HasPrefix(entry.Link, "www."):
			link = view.Link{Text: entry.Link, URL: "https://" + entry.Link}
		case known:
		case entry.Label != "" && path.Ext(entry.Link) != "" && !strings.Contains(entry.Link, ":"):
			link = view.Link{URL: strings.TrimLeft(entry.Link, `/\`)}
		default:
			problems = append(problems, s.unknownInMenu(entry.Link, slices.Sorted(maps.Keys(sections))))
		}
		if link.Text = cmp.Or(entry.Label, link.Text); link.URL != "" {
			menu = append(menu, link)
		}
	}
	return menu, problems
}

// menuName is the section or Markdown page that a menu entry may mean. "map.pdf" is neither.
func menuName(link string) string {
	if !slices.Contains([]string{"", ".html", ".md", ".markdown"}, strings.ToLower(path.Ext(link))) {
		return ""
	}
	name := strings.TrimSuffix(pageURL(strings.TrimPrefix(strings.Trim(link, "/"), "pages/")), ".html")
	if name == "index" || link == "/" {
		return "home"
	}
	return name
}

func (s *site) unknownInMenu(name string, choices []string) problem.Problem {
	fix := "Use an https:// address, or one of " + strings.Join(choices, ", ") + "."
	if nearest, found := celltext.Nearest(name, choices); found {
		fix = fmt.Sprintf("Did you mean %q?", nearest)
	}
	return problem.Problem{
		Place: s.settings.Place("menu"), Severity: problem.Error, Code: problem.UnknownMenuEntry, Value: name,
		Message: fmt.Sprintf("The menu names %q, which is not a page of the site, so it is left out.", name), Fix: fix,
	}
}

// pageLinks lists the site's own pages, the top-level ones first.
func (s *site) pageLinks() []view.Link {
	var links []view.Link
	for _, page := range s.pages {
		if page.url != homeURL {
			links = append(links, view.Link{Text: page.Title, URL: page.url})
		}
	}
	slices.SortStableFunc(links, func(a, b view.Link) int { return strings.Count(a.URL, "/") - strings.Count(b.URL, "/") })
	return links
}

// mostPagesInFooter keeps a site with many exhibits from repeating them all on every page.
const mostPagesInFooter = 12

func (s *site) footerMenu() []view.Link {
	sections, pages := s.sections(), s.pageLinks()
	links := append(pages[:min(len(pages), mostPagesInFooter)], sections["search"], sections["data"])
	return slices.DeleteFunc(links, func(link view.Link) bool { return link.URL == "" })
}
