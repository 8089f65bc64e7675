package render

import (
	"fmt"
	"html"
	"net/url"
	"path"

	"github.com/yuin/goldmark/ast"

	"vitrine/generator/internal/problem"
)

// innerLink is a Markdown page's link or picture that leads within the site.
type innerLink struct {
	typed  string
	target string // from the site's root
	place  problem.Place
}

func (p *textPage) innerLinks() []innerLink {
	var links []innerLink
	offset := 0
	_ = ast.Walk(p.document, func(node ast.Node, entering bool) (ast.WalkStatus, error) {
		var typed []byte
		switch node := node.(type) {
		case *ast.Text:
			offset = node.Segment.Start
		case *ast.Paragraph:
			offset = node.Lines().At(0).Start
		case *ast.Link:
			typed = node.Destination
		case *ast.Image:
			typed = node.Destination
		}
		// On the way out, offset is that of the link's own words.
		if typed == nil || entering {
			return ast.WalkContinue, nil
		}
		target, _ := resolveLink(typed, linkerFor(p.url), false)
		if address, err := url.Parse(html.UnescapeString(string(target))); err == nil && address.Scheme == "" && address.Path != "" {
			links = append(links, innerLink{string(typed), path.Join(path.Dir(p.url), address.Path), p.place(offset)})
		}
		return ast.WalkContinue, nil
	})
	return links
}

// HasInnerLinks reports whether BrokenLinks has anything to look at.
func (r *Renderer) HasInnerLinks() bool { return len(r.links) > 0 }

// BrokenLinks reports the links and pictures of the Markdown pages that lead to no file of the site.
func (r *Renderer) BrokenLinks(has func(path string) bool) []problem.Problem {
	var problems []problem.Problem
	for _, link := range r.links {
		if !has(link.target) && !has(path.Join(link.target, homeURL)) {
			problems = append(problems, problem.Problem{
				Place: link.place, Severity: problem.Warning, Code: problem.BrokenLink, Value: link.typed,
				Message: fmt.Sprintf("The link %q leads to nothing in the site.", link.typed),
				Fix:     "Check its spelling. Put a picture or download in the static folder, and start another site's address with https://.",
			})
		}
	}
	return problems
}
