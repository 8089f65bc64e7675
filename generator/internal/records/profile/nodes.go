package profile

import (
	"strings"

	"github.com/goccy/go-yaml/ast"
)

func lineOf(node ast.Node) int { return node.GetToken().Position.Line }

func entriesOf(node ast.Node) ([]*ast.MappingValueNode, bool) {
	switch node := node.(type) {
	case *ast.MappingNode:
		return node.Values, true
	case *ast.MappingValueNode:
		return []*ast.MappingValueNode{node}, true
	case *ast.NullNode:
		return nil, true
	}
	return nil, false
}

// itemsOf takes a single value as a list of one.
func itemsOf(node ast.Node) []ast.Node {
	switch node := node.(type) {
	case *ast.SequenceNode:
		return node.Values
	case nil, *ast.NullNode:
		return nil
	}
	return []ast.Node{node}
}

// scalarOf is a value as it was typed, so that 007 and 1.10 stay as they are.
func scalarOf(node ast.Node) (string, bool) {
	switch node := node.(type) {
	case *ast.NullNode:
		return "", true
	case *ast.StringNode:
		return node.Value, true
	case *ast.LiteralNode:
		return strings.TrimSpace(node.Value.Value), true
	case ast.ScalarNode:
		return node.GetToken().Value, true
	}
	return "", false
}

// lookUp is the value of a key in a mapping, or nil.
func lookUp(node ast.Node, name string) ast.Node {
	entries, _ := entriesOf(node)
	for _, entry := range entries {
		if text, _ := scalarOf(entry.Key); text == name {
			return entry.Value
		}
	}
	return nil
}
