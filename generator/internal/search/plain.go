package search

import (
	"html"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"vitrine/generator/internal/search/analyzer"
)

// stretchBytes is about how much of a long text is fetched for one excerpt.
const stretchBytes = 2000

// makePlain takes the markup out of passages, and divides the long ones.
func (d *document) makePlain() {
	for i := 0; i < len(d.passages); i++ {
		p := &d.passages[i]
		if p.markdown {
			p.text, p.markdown = markdownText(p.text), false
		}
		if !p.quote || len(p.text) <= stretchBytes*3/2 {
			continue
		}
		var stretches []passage
		for rest := *p; rest.text != ""; rest.continues = true {
			stretch, end := rest, stretchEnd(rest.text)
			stretch.text, rest.text = rest.text[:end], rest.text[end:]
			stretches = append(stretches, stretch)
		}
		d.passages = slices.Replace(d.passages, i, i+1, stretches...)
		i += len(stretches) - 1
	}
}

// stretchEnd is a place between two words: the end of a sentence where one is near.
func stretchEnd(text string) int {
	if len(text) <= stretchBytes*3/2 {
		return len(text)
	}
	near := text[stretchBytes : stretchBytes*5/4]
	for _, boundary := range []string{". ", "。", "\n", " "} {
		if i := strings.Index(near, boundary); i >= 0 {
			return stretchBytes + i + len(boundary)
		}
	}
	start := stretchBytes
	for start < len(text) && !utf8.RuneStart(text[start]) {
		start++
	}
	if scanner := (analyzer.Scanner{Text: text, End: start}); scanner.Next() {
		return scanner.End
	}
	return len(text)
}

// markdownText is the words that a page shows for Markdown: no marks, no addresses of links.
func markdownText(markdown string) string {
	if !strings.ContainsAny(markdown, "*_#[<>`\\&=-") {
		return markdown
	}
	source := []byte(markdown)
	var plain strings.Builder
	// The walker returns no error, so neither does the walk.
	_ = ast.Walk(goldmark.DefaultParser().Parse(text.NewReader(source)), func(node ast.Node, entering bool) (ast.WalkStatus, error) {
		if !entering {
			if node.Type() == ast.TypeBlock {
				plain.WriteByte('\n')
			}
			return ast.WalkContinue, nil
		}
		switch node := node.(type) {
		case *ast.Text:
			plain.Write(util.UnescapePunctuations(node.Value(source)))
			if node.SoftLineBreak() || node.HardLineBreak() {
				plain.WriteByte('\n')
			}
		case *ast.AutoLink:
			plain.Write(node.Label(source))
		case *ast.RawHTML:
			plain.WriteByte(' ')
		case *ast.CodeBlock, *ast.FencedCodeBlock:
			plain.Write(node.Lines().Value(source))
		}
		return ast.WalkContinue, nil
	})
	return strings.TrimSpace(html.UnescapeString(plain.String()))
}
