package render

import (
	"bytes"
	"cmp"
	"fmt"
	"html/template"
	"path"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/goccy/go-yaml"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/text"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/input/content"
	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/site/view"
	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/prose"
	"vitrine/generator/internal/values/slug"
)

// textPage is a Markdown page of the site's own.
type textPage struct {
	frontMatter
	file     string
	url      string
	markdown []byte
	document ast.Node
	exhibits []*exhibit
}

type frontMatter struct {
	Title       string `yaml:"title"`
	Description string `yaml:"description"`
	Publish     any    `yaml:"publish"`
	// A page that comes from Jekyll or Hugo uses their keys.
	Published any `yaml:"published"`
	Draft     any `yaml:"draft"`
}

// withheld keeps the page off the site unless each flag that is set clearly says to publish it.
func (f frontMatter) withheld() bool {
	isNot := func(flag any, answers ...string) bool {
		return flag != nil && !slices.Contains(answers, strings.ToLower(fmt.Sprint(flag)))
	}
	return isNot(f.Publish, "true", "yes") || f.Published == false || isNot(f.Draft, "false", "no")
}

// builtInPage matches the addresses that Vitrine's own pages and folders may have.
var builtInPage = regexp.MustCompile(`^((search|map|timeline|yearbooks|404)\.html$|(institutions|collections|browse|items|media|iiif|assets|data|search-index)/)`)

// pageURL is the address of the page made from a Markdown file, given by a relative path.
func pageURL(name string) string {
	steps := strings.Split(strings.TrimSuffix(name, path.Ext(name)), "/")
	for i, step := range steps {
		if strings.EqualFold(step, "index") {
			steps[i] = "index"
		} else if step != "" && step != "." && step != ".." {
			steps[i] = slug.Make(step)
		}
	}
	return strings.Join(steps, "/") + ".html"
}

// readPages parses the Markdown pages, and finds the items that they show.
func (r *Renderer) readPages(files []content.File, c *catalog.Catalog) []problem.Problem {
	var problems []problem.Problem
	taken := map[string]bool{}
	identifiers := sync.OnceValue(func() celltext.Choices { return identifiersOf(c) })
	for _, file := range files {
		if extension := strings.ToLower(path.Ext(file.Name)); extension != ".md" && extension != ".markdown" {
			problems = append(problems, problem.Problem{
				Place: problem.Place{File: file.Name}, Severity: problem.Warning, Code: problem.PageNotMarkdown,
				Message: "This is not a Markdown page, so it is left out.",
				Fix:     "Give a page's name the ending .md. Put pictures and other files in the static folder.",
			})
			continue
		}
		page, found := parsePage(file)
		problems = append(problems, found...)
		if page == nil {
			continue
		}
		if wanted := page.url; builtInPage.MatchString(wanted) || taken[wanted] {
			page.url = strings.ReplaceAll(strings.TrimSuffix(wanted, ".html"), "/", "-") + "-" + slug.Hash(file.Name) + ".html"
			problems = append(problems, problem.Problem{
				Place: problem.Place{File: file.Name}, Severity: problem.Error, Code: problem.PageAddress,
				Message: fmt.Sprintf("The address %s is taken, so this page is at %s.", wanted, page.url),
				Fix:     "Rename the file.",
			})
		}
		taken[page.url] = true
		problems = append(problems, page.misplacedExhibits()...)
		for _, exhibit := range page.exhibits {
			if found := exhibit.find(c, identifiers, page.place(exhibit.offset)); found != nil {
				problems = append(problems, *found)
			}
		}
		r.pages, r.links = append(r.pages, page), append(r.links, page.innerLinks()...)
	}
	return problems
}

// parsePage gives nil for a page that cannot be read, or is not to be published.
func parsePage(file content.File) (*textPage, []problem.Problem) {
	markdown, err := file.Text()
	if err != nil {
		return nil, []problem.Problem{problem.CannotRead(file.Name, err)}
	}
	page := &textPage{file: file.Name, url: pageURL(file.Within())}
	if block := content.FrontMatter.FindStringSubmatch(markdown); block != nil {
		// Empty lines stand in for what is cut, so that line numbers hold.
		if err := yaml.Unmarshal([]byte("\n"+block[1]), &page.frontMatter); err != nil {
			return nil, []problem.Problem{settings.SyntaxProblem(file.Name, err)}
		}
		markdown = strings.Repeat("\n", strings.Count(block[0], "\n")) + markdown[len(block[0]):]
	}
	if page.withheld() {
		return nil, nil
	}
	page.markdown = []byte(prose.WithoutComments(markdown))
	page.document = pageMarkdown.Parser().Parse(text.NewReader(page.markdown))
	if heading, is := page.document.FirstChild().(*ast.Heading); is && heading.Level == 1 {
		if title := textOf(heading, page.markdown); page.Title == "" || page.Title == title {
			page.Title = title
			page.document.RemoveChild(page.document, heading)
		}
	}
	page.Title = cmp.Or(page.Title, celltext.AsTitle(strings.TrimSuffix(path.Base(file.Name), path.Ext(file.Name))))
	_ = ast.Walk(page.document, func(node ast.Node, entering bool) (ast.WalkStatus, error) {
		if found, is := node.(*exhibit); is && entering {
			page.exhibits = append(page.exhibits, found)
		}
		return ast.WalkContinue, nil
	})
	return page, nil
}

func (p *textPage) place(offset int) problem.Place {
	return problem.Place{File: p.file, Line: bytes.Count(p.markdown[:offset], []byte("\n")) + 1}
}

// pageBody is the page's text as HTML. It changes the document, so it is called once.
func (s *site) pageBody(page *textPage) (template.HTML, error) {
	at := linkerFor(page.url)
	for _, exhibit := range page.exhibits {
		if err := exhibit.render(s, at); err != nil {
			return "", err
		}
	}
	fitToPage(page.document, page.markdown, 2, at, false)
	return s.toHTML(pageMarkdown, page.document, page.markdown), nil
}

// introduction is the text of pages/index.md, which is shown on the home page.
func (s *site) introduction() (template.HTML, error) {
	if i := slices.IndexFunc(s.pages, func(page *textPage) bool { return page.url == homeURL }); i >= 0 {
		return s.pageBody(s.pages[i])
	}
	return "", nil
}

func (s *site) planTextPages() {
	for _, page := range s.pages {
		if page.url == homeURL {
			continue
		}
		description := cmp.Or(page.Description, textOf(page.document, page.markdown))
		s.plan(pageSpec{url: page.url, section: page.url, title: page.Title, description: description}, "page.html", func(common view.Page, _ linker) (any, error) {
			body, err := s.pageBody(page)
			return view.TextView{Page: common, Body: body}, err
		})
	}
}
