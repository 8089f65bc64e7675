// Package prose reads Markdown as the site does, and gives its words without their marks.
package prose

import (
	"bytes"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"vitrine/generator/internal/values/celltext"
)

// NewParser leaves out goldmark's two HTML parsers. With them, typed HTML is either
// run or dropped; without them it stays text.
func NewParser() parser.Parser {
	isHTML := func(entry util.PrioritizedValue) bool {
		return entry.Value == parser.NewHTMLBlockParser() || entry.Value == parser.NewRawHTMLParser()
	}
	return parser.NewParser(
		parser.WithBlockParsers(slices.DeleteFunc(parser.DefaultBlockParsers(), isHTML)...),
		parser.WithInlineParsers(slices.DeleteFunc(parser.DefaultInlineParsers(), isHTML)...),
		parser.WithParagraphTransformers(parser.DefaultParagraphTransformers()...),
	)
}

var shared = sync.OnceValue(NewParser)

var comment = regexp.MustCompile(`(?s)<!--.*?-->`)

// WithoutComments drops an author's notes to self, which would otherwise show as text.
// Their line breaks stay, so that line numbers hold.
func WithoutComments(markdown string) string {
	return comment.ReplaceAllStringFunc(markdown, func(note string) string { return strings.Repeat("\n", strings.Count(note, "\n")) })
}

// Links says what becomes of a link's address.
type Links bool

// A link's words are always kept. Its address follows them in brackets, or is dropped.
const (
	KeepAddresses Links = true
	DropAddresses Links = false
)

// Paragraphs is the plain text of each paragraph, heading and list item.
func Paragraphs(markdown string, links Links) []string {
	source := []byte(markdown)
	return ParagraphsOf(shared().Parse(text.NewReader(source)), source, links)
}

// ParagraphsOf is like Paragraphs, for Markdown that is parsed already.
func ParagraphsOf(root ast.Node, source []byte, links Links) []string {
	var paragraphs []string
	var words []byte
	// The walk fails only when the function does.
	_ = ast.Walk(root, func(node ast.Node, entering bool) (ast.WalkStatus, error) {
		link, isLink := node.(*ast.Link)
		switch {
		case entering:
			words = appendWords(words, node, source)
		case isLink && links == KeepAddresses:
			if celltext.StartsAddress(string(link.Destination)) && !bytes.HasSuffix(words, link.Destination) {
				words = append(words, " ("+string(link.Destination)+")"...)
			}
		case node.Type() == ast.TypeBlock:
			if paragraph := strings.TrimSpace(string(words)); paragraph != "" {
				paragraphs = append(paragraphs, paragraph)
			}
			words = words[:0]
		}
		return ast.WalkContinue, nil
	})
	return paragraphs
}

func appendWords(words []byte, node ast.Node, source []byte) []byte {
	switch node := node.(type) {
	case *ast.Text:
		value := node.Value(source)
		if !node.IsRaw() {
			value = Unescape(value)
		}
		words = append(words, value...)
		if node.SoftLineBreak() || node.HardLineBreak() {
			words = append(words, ' ')
		}
	case *ast.AutoLink:
		words = append(words, node.Label(source)...)
	case *ast.CodeBlock, *ast.FencedCodeBlock:
		words = append(words, node.Lines().Value(source)...)
	}
	return words
}

// Unescape resolves backslashes and entities, as goldmark's renderer does.
func Unescape(typed []byte) []byte {
	return util.ResolveEntityNames(util.ResolveNumericReferences(util.UnescapePunctuations(typed)))
}
