package jekyll

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/parser"

	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/problem"
)

// Node is a text, a list or a group of YAML or JSON. Texts stay as typed, so that 007 is not 7,
// and groups keep their order. A nil Node is empty, so a setting of the wrong kind reads as none.
type Node struct {
	Value   string
	Key     string // in its group
	Entries []*Node
	IsGroup bool
	Line    int
}

// Get follows keys down through groups. Of a repeated key the last counts, as in Jekyll.
func (n *Node) Get(keys ...string) *Node {
	for _, key := range keys {
		var found *Node
		for _, entry := range n.All() {
			if n.IsGroup && entry.Key == key {
				found = entry
			}
		}
		n = found
	}
	return n
}

// Text is the text that the keys lead to, or "".
func (n *Node) Text(keys ...string) string {
	if n = n.Get(keys...); n == nil {
		return ""
	}
	return n.Value
}

// All is the entries of a list or a group.
func (n *Node) All() []*Node {
	if n == nil {
		return nil
	}
	return n.Entries
}

// List is the entries of a list. Anything else is a list of one.
func (n *Node) List() []*Node {
	if n != nil && (n.IsGroup || n.Value != "") {
		return []*Node{n}
	}
	return n.All()
}

func parseYAML(name, text string) (*Node, error) {
	file, err := parser.ParseBytes([]byte(text), 0, parser.AllowDuplicateMapKey())
	if err != nil {
		return nil, settings.SyntaxProblem(name, err)
	}
	for _, document := range file.Docs {
		if _, isDirective := document.Body.(*ast.DirectiveNode); document.Body != nil && !isDirective {
			return anchors{}.convert(document.Body), nil
		}
	}
	return nil, nil
}

// anchors has what a YAML file has named, to use again.
type anchors map[string]*Node

func (a anchors) convert(from ast.Node) *Node {
	n := &Node{}
	if from == nil || from.GetToken() == nil {
		return n
	}
	n.Line = from.GetToken().Position.Line
	switch from := from.(type) {
	case *ast.NullNode:
	case *ast.TagNode:
		return a.convert(from.Value)
	case *ast.AnchorNode:
		n = a.convert(from.Value)
		a[a.convert(from.Name).Value] = n
	case *ast.AliasNode:
		if named := a[a.convert(from.Value).Value]; named != nil {
			return new(*named)
		}
	case *ast.LiteralNode:
		n.Value = strings.TrimSpace(from.Value.Value)
	case *ast.SequenceNode:
		for _, entry := range from.Values {
			n.Entries = append(n.Entries, a.convert(entry))
		}
	case ast.MapNode:
		const mostKeys = 10_000 // merges of merges would otherwise fill the memory
		n.IsGroup = true
		for pairs := from.MapRange(); pairs.Next(); {
			entry := a.convert(pairs.Value())
			if entry.Key = a.convert(pairs.Key()).Value; entry.Key != "<<" {
				n.Entries = append(n.Entries, entry)
			} else if entry.IsGroup && len(entry.Entries) < mostKeys {
				n.Entries = append(n.Entries, entry.Entries...)
			}
		}
	default:
		n.Value = strings.TrimSpace(from.GetToken().Value)
	}
	return n
}

func parseJSON(name, text string) (*Node, error) {
	if err := json.Unmarshal([]byte(text), new(json.RawMessage)); err != nil {
		found := problem.Problem{
			Place: problem.Place{File: name}, Severity: problem.Fatal, Code: problem.UnreadableSheet,
			Message: fmt.Sprintf("This cannot be read as JSON (%v).", err), Fix: "Look for a missing or extra comma, bracket or quotation mark.",
		}
		if syntax, is := errors.AsType[*json.SyntaxError](err); is {
			found.Line = 1 + strings.Count(text[:syntax.Offset], "\n")
		}
		return nil, found
	}
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	return nextJSON(decoder), nil
}

// nextJSON reads one value of a text that is known to be valid.
func nextJSON(decoder *json.Decoder) *Node {
	token, _ := decoder.Token()
	if _, opens := token.(json.Delim); !opens {
		if token == nil {
			return &Node{}
		}
		return &Node{Value: strings.TrimSpace(fmt.Sprint(token))}
	}
	n := &Node{IsGroup: token == json.Delim('{')}
	for decoder.More() {
		key := ""
		if n.IsGroup {
			key = nextJSON(decoder).Value
		}
		entry := nextJSON(decoder)
		entry.Key, n.Entries = key, append(n.Entries, entry)
	}
	_, _ = decoder.Token() // the closing bracket
	return n
}
