package export

import (
	"bytes"
	"strings"
	"sync"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
	"golang.org/x/net/html"
)

var markdownParser = sync.OnceValue(func() parser.Parser { return goldmark.DefaultParser() })

// paragraphs is the plain text of each paragraph, heading and list item.
func paragraphs(markdown string) []string {
	if strings.TrimSpace(markdown) == "" {
		return nil
	}
	source := []byte(markdown)
	var list []string
	var words []byte
	// The walk fails only when the function does.
	_ = ast.Walk(markdownParser().Parse(text.NewReader(source)), func(node ast.Node, entering bool) (ast.WalkStatus, error) {
		if entering {
			words = appendWords(words, node, source)
		} else if link, ok := node.(*ast.Link); ok && cleanURI(string(link.Destination)) != "" && !bytes.HasSuffix(words, link.Destination) {
			words = append(words, " ("+string(link.Destination)+")"...)
		} else if node.Type() == ast.TypeBlock {
			if paragraph := strings.TrimSpace(string(words)); paragraph != "" {
				list = append(list, paragraph)
			}
			words = words[:0]
		}
		return ast.WalkContinue, nil
	})
	return list
}

func appendWords(words []byte, node ast.Node, source []byte) []byte {
	switch node := node.(type) {
	case *ast.Text:
		value := node.Value(source)
		if !node.IsRaw() {
			value = util.ResolveEntityNames(util.ResolveNumericReferences(util.UnescapePunctuations(value)))
		}
		words = append(words, value...)
		if node.SoftLineBreak() || node.HardLineBreak() {
			words = append(words, ' ')
		}
	case *ast.AutoLink:
		words = append(words, node.Label(source)...)
	case *ast.CodeBlock, *ast.FencedCodeBlock:
		words = append(words, node.Lines().Value(source)...)
	case *ast.RawHTML:
		if bytes.HasPrefix(bytes.ToLower(node.Segments.Value(source)), []byte("<br")) {
			words = append(words, ' ')
		}
	case *ast.HTMLBlock:
		words = append(words, htmlWords(node.Lines().Value(source))...)
	}
	return words
}

// htmlWords is the text that a reader would see.
func htmlWords(markup []byte) string {
	var words strings.Builder
	tokens := html.NewTokenizer(bytes.NewReader(markup))
	for tag := ""; ; {
		switch kind := tokens.Next(); kind {
		case html.ErrorToken:
			return strings.Join(strings.Fields(words.String()), " ")
		case html.TextToken:
			if tag != "script" && tag != "style" {
				words.Write(tokens.Text())
			}
		default:
			name, _ := tokens.TagName()
			if tag = string(name); spelling([]string{"a", "b", "i", "em", "strong", "span"}, tag) == "" {
				words.WriteByte(' ')
			}
			if kind != html.StartTagToken {
				tag = ""
			}
		}
	}
}
