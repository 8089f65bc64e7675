package render

import (
	"fmt"
	"html"
	"html/template"
	"regexp"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/site/view"
	"vitrine/generator/internal/values/celltext"
)

// exhibit is a line of a Markdown page that shows an item: {{item erie001 "A caption"}}.
type exhibit struct {
	ast.BaseBlock
	id, caption string
	offset      int // in the page's markdown
	item        *catalog.Item
	figure      template.HTML
}

var (
	exhibitKind = ast.NewNodeKind("Exhibit")
	exhibitLine = regexp.MustCompile(`^\s*\{\{\s*item\s+["“]?(.+?)["”]?(?:\s+["“](.*)["”])?\s*\}\}\s*$`)
)

func (e *exhibit) Kind() ast.NodeKind              { return exhibitKind }
func (e *exhibit) Dump(markdown []byte, level int) { ast.DumpHelper(e, markdown, level, nil, nil) }

type exhibitParser struct{}

func (exhibitParser) Trigger() []byte { return []byte{'{'} }

func (exhibitParser) Open(_ ast.Node, reader text.Reader, _ parser.Context) (ast.Node, parser.State) {
	line, segment := reader.PeekLine()
	match := exhibitLine.FindSubmatch(line)
	if match == nil {
		return nil, parser.NoChildren
	}
	reader.AdvanceToEOL()
	return &exhibit{id: string(match[1]), caption: string(match[2]), offset: segment.Start}, parser.NoChildren
}

func (exhibitParser) Continue(ast.Node, text.Reader, parser.Context) parser.State {
	return parser.Close
}
func (exhibitParser) Close(ast.Node, text.Reader, parser.Context) {}
func (exhibitParser) CanInterruptParagraph() bool                 { return true }
func (exhibitParser) CanAcceptIndentedLine() bool                 { return false }

type exhibitRenderer struct{}

func (exhibitRenderer) RegisterFuncs(registry renderer.NodeRendererFuncRegisterer) {
	registry.Register(exhibitKind, func(out util.BufWriter, _ []byte, node ast.Node, entering bool) (ast.WalkStatus, error) {
		if !entering {
			return ast.WalkContinue, nil
		}
		_, err := out.WriteString(string(node.(*exhibit).figure))
		return ast.WalkContinue, err
	})
}

// find looks for the exhibit's item. Its identifier may follow its collection's: vyd001/erie001.
func (e *exhibit) find(c *catalog.Catalog, identifiers func() celltext.Choices, place problem.Place) *problem.Problem {
	items := c.WithID(e.id)
	if collection, id, qualified := strings.Cut(e.id, "/"); qualified && len(items) == 0 {
		for _, item := range c.WithID(id) {
			if slices.ContainsFunc(item.Collections(), func(in *catalog.Collection) bool { return namesCollection(collection, in) }) {
				items = append(items, item)
			}
		}
	}
	if len(items) == 1 {
		e.item = items[0]
		return nil
	}
	found := &problem.Problem{
		Place: place, Severity: problem.Error, Code: problem.UnknownItem, Value: e.id,
		Message: fmt.Sprintf("No published item has the identifier %q, so the page does not show it.", e.id),
		Fix:     "Copy the identifier from the item's row, and check that the row is published.",
	}
	if len(items) > 1 {
		found.Code, found.Message = problem.AmbiguousItem, fmt.Sprintf("%d items have the identifier %q, so the page shows none.", len(items), e.id)
		found.Fix = fmt.Sprintf("Put the collection before it, as in {{item %s/%s}}.", items[0].Collection.Slug, e.id)
		return found
	}
	found.Fix = identifiers().Suggest(e.id, found.Fix)
	return found
}

func identifiersOf(c *catalog.Catalog) celltext.Choices {
	ids := make([]string, len(c.Items))
	for i, item := range c.Items {
		ids[i] = item.ID
	}
	return celltext.NewChoices(ids)
}

func namesCollection(name string, collection *catalog.Collection) bool {
	key := celltext.Fold(name)
	return key != "" && (key == collection.Slug || key == celltext.Fold(collection.ID) || key == celltext.Fold(collection.Title))
}

// render makes the figure. Of an item that was not found only the caption is left.
func (e *exhibit) render(s *site, at linker) (err error) {
	if e.item == nil {
		if e.caption != "" {
			e.figure = template.HTML("<p>" + html.EscapeString(e.caption) + "</p>")
		}
		return nil
	}
	v := view.ExhibitView{Card: s.card(e.item, at), Caption: e.caption, Collection: e.item.Collection.Title}
	v.Image = at.image(s.Media.Of(e.item).Cover)
	e.figure, err = s.theme.Part("exhibit.html", v)
	return err
}

var exhibitStart = regexp.MustCompile(`(?i)^\{\{[<%]?\s*item\b`)

// misplacedExhibits finds the attempts to show an item that were read as plain text.
func (p *textPage) misplacedExhibits() []problem.Problem {
	var problems []problem.Problem
	_ = ast.Walk(p.document, func(node ast.Node, entering bool) (ast.WalkStatus, error) {
		if node.Kind() == ast.KindCodeSpan {
			return ast.WalkSkipChildren, nil
		}
		if words, is := node.(*ast.Text); is && entering {
			for i := words.Segment.Start; i < words.Segment.Stop; i++ {
				if p.markdown[i] == '{' && exhibitStart.Match(p.markdown[i:]) {
					problems = append(problems, problem.Problem{
						Place: p.place(i), Severity: problem.Warning, Code: problem.ItemAsText,
						Message: "This looks meant to show an item, but the page shows it as it was typed.",
						Fix:     "Write it on a line of its own, like this: {{item erie001}}",
					})
				}
			}
		}
		return ast.WalkContinue, nil
	})
	return problems
}
