package render

import (
	"bytes"
	"html/template"
	"net/url"
	"path"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/values/prose"
)

var (
	cellMarkdown = newMarkdown()
	pageMarkdown = newMarkdown(
		goldmark.WithExtensions(extension.Footnote),
		goldmark.WithParserOptions(parser.WithAutoHeadingID(), parser.WithBlockParsers(util.Prioritized(exhibitParser{}, 50))),
		goldmark.WithRendererOptions(renderer.WithNodeRenderers(util.Prioritized(exhibitRenderer{}, 50))),
	)
)

func newMarkdown(options ...goldmark.Option) goldmark.Markdown {
	return goldmark.New(append([]goldmark.Option{
		goldmark.WithParser(prose.NewParser()),
		goldmark.WithExtensions(
			extension.NewTable(extension.WithTableCellAlignMethod(extension.TableCellAlignAttribute)),
			extension.Strikethrough, extension.Linkify,
		),
	}, options...)...)
}

// narrative is a cell's Markdown as HTML, under a heading of the second level.
// Its links are read from the site's root.
func (r *Renderer) narrative(typed string, at linker) template.HTML {
	if typed == "" {
		return ""
	}
	data := []byte(typed)
	document := cellMarkdown.Parser().Parse(text.NewReader(data))
	fitToPage(document, data, 3, at, true)
	return r.toHTML(cellMarkdown, document, data)
}

func (r *Renderer) toHTML(markdown goldmark.Markdown, document ast.Node, typed []byte) template.HTML {
	var out bytes.Buffer
	_ = markdown.Renderer().Render(&out, typed, document) // only the writer could fail
	return template.HTML(boxTables.Replace(r.theme.Minify(out.String())))
}

// boxTables lets a wide table scroll in a box of its own, which the keyboard must be able to reach.
var boxTables = strings.NewReplacer("<table>", `<div class="wide" tabindex="0"><table>`, "</table>", "</table></div>")

// fitToPage fits a document to its page: headings start at topLevel and skip none, links
// work from the page's folder, and a link that is not safe becomes its text.
func fitToPage(document ast.Node, typed []byte, topLevel int, at linker, fromRoot bool) {
	var unsafe []ast.Node
	var open []int // the typed levels of the headings above
	_ = ast.Walk(document, func(node ast.Node, entering bool) (ast.WalkStatus, error) {
		if !entering {
			return ast.WalkContinue, nil
		}
		safe := true
		switch node := node.(type) {
		case *ast.Heading:
			for len(open) > 0 && open[len(open)-1] >= node.Level {
				open = open[:len(open)-1]
			}
			open = append(open, node.Level)
			node.Level = min(topLevel+len(open)-1, 6)
			node.SetAttributeString("dir", "auto")
		case *ast.Paragraph:
			node.SetAttributeString("dir", "auto")
		case *ast.Link:
			node.Destination, safe = resolveLink(node.Destination, at, fromRoot)
		case *ast.Image:
			node.Destination, safe = resolveLink(node.Destination, at, fromRoot)
			node.SetAttributeString("loading", "lazy")
		case *ast.AutoLink:
			safe = node.AutoLinkType == ast.AutoLinkEmail || isLinkable(string(node.URL(typed)))
		}
		if !safe {
			unsafe = append(unsafe, node)
		}
		return ast.WalkContinue, nil
	})
	for _, node := range unsafe {
		parent := node.Parent()
		if link, is := node.(*ast.AutoLink); is {
			parent.InsertBefore(parent, node, ast.NewString(link.Label(typed)))
		}
		for node.HasChildren() {
			parent.InsertBefore(parent, node, node.FirstChild())
		}
		parent.RemoveChild(parent, node)
	}
}

func resolveLink(typed []byte, at linker, fromRoot bool) (target []byte, safe bool) {
	// The renderer resolves these, so "javascript&colon;" must be judged after them.
	plain := string(prose.Unescape(typed))
	if isLinkable(plain) {
		return typed, true
	}
	if strings.HasPrefix(plain, "www.") {
		return append([]byte("https://"), typed...), true
	}
	address, err := url.Parse(plain)
	if err != nil || address.Scheme != "" || address.Host != "" || strings.HasPrefix(plain, `\`) {
		return nil, false
	}
	if address.Path == "" {
		return typed, true
	}
	if strings.EqualFold(path.Ext(address.Path), ".md") {
		address.Path = pageURL(address.Path)
	}
	if strings.HasSuffix(address.Path, "/") {
		address.Path += "index.html"
	}
	prefix := ""
	if fromRoot || strings.HasPrefix(address.Path, "/") {
		prefix, address.Path = at.root, strings.TrimLeft(address.Path, "/")
		// The files in these folders of the content are published at the site's root.
		address.Path = strings.TrimPrefix(strings.TrimPrefix(address.Path, "pages/"), "static/")
	} else if inStatic, is := strings.CutPrefix(address.Path, at.root+"../static/"); is {
		address.Path = at.root + inStatic
	}
	address.RawPath = ""
	// The renderer resolves entities once more, which could make a scheme of "data&amp;colon;".
	return []byte(prefix + strings.ReplaceAll(address.String(), "&", "&amp;")), true
}

// plainText is a cell's Markdown without its marks, on one line.
func plainText(typed string, limit int) string {
	return catalog.Excerpt(strings.Join(prose.Paragraphs(typed, prose.DropAddresses), " "), limit)
}

func textOf(root ast.Node, typed []byte) string {
	return strings.Join(prose.ParagraphsOf(root, typed, prose.DropAddresses), " ")
}
