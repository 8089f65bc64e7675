package mods

import "vitrine/generator/internal/site/export/stream"

// tree is one record while it is put together. Fields come in the order of
// the sheet, and several of them may belong in one element, so a record cannot
// be written as it is read. Nodes are indexes; 0 is the record, and also "none".
type tree struct {
	nodes []treeNode
}

type treeNode struct {
	name, attributes, text string
	rank                   int
	first, last, next      int
}

func (t *tree) reset() {
	t.nodes = append(t.nodes[:0], treeNode{name: "mods", attributes: ` version="3.8"`})
}

// add puts a node after those of its parent's children that do not outrank it.
func (t *tree) add(parent int, node treeNode) int {
	n := len(t.nodes)
	t.nodes = append(t.nodes, node)
	above := &t.nodes[parent]
	link := &above.first
	if above.last != 0 && t.nodes[above.last].rank <= node.rank {
		link = &t.nodes[above.last].next
	}
	for *link != 0 && t.nodes[*link].rank <= node.rank {
		link = &t.nodes[*link].next
	}
	if *link == 0 {
		above.last = n
	}
	t.nodes[n].next, *link = *link, n
	return n
}

// find is the last child that the step would have made, or 0.
func (t *tree) find(parent int, step *Step) int {
	found := 0
	for n := t.nodes[parent].first; n != 0; n = t.nodes[n].next {
		if t.nodes[n].name == step.Name && t.nodes[n].attributes == step.markup {
			found = n
		}
	}
	return found
}

// makeParents makes the elements that lead to the path's leaf, and returns the last.
func (t *tree) makeParents(parent int, path Path) int {
	for i, step := range path[:len(path)-1] {
		n := 0
		// Only a host or an original is known to be the same thing in two fields.
		kind := step.Attributes["type"]
		if step.element.joining != apart && (step.Name != "relatedItem" || kind == "host" || kind == "original") {
			n = t.find(parent, step)
		}
		if next := path[i+1]; n != 0 && step.element.joining == untilRepeated && next.element.joining != always && t.find(n, next) != 0 {
			n = 0
		}
		if n == 0 {
			n = t.add(parent, treeNode{name: step.Name, attributes: step.markup, rank: step.rank})
		}
		parent = n
	}
	return parent
}

// put adds text at the end of the path, and returns the element above it.
func (t *tree) put(record int, path Path, attributes, text string) int {
	parent, leaf := t.makeParents(record, path), path.Leaf()
	t.add(parent, treeNode{name: leaf.Name, attributes: attributes, text: text, rank: leaf.rank})
	return parent
}

// putPlain adds text, if there is any, with the path's own attributes.
func (t *tree) putPlain(record int, path Path, text string) {
	if text != "" {
		t.put(record, path, path.Leaf().markup, text)
	}
}

func (t *tree) write(out *stream.Writer, n int) {
	node := &t.nodes[n]
	switch {
	case node.first != 0:
		out.Open(node.name, node.attributes)
		for child := node.first; child != 0; child = t.nodes[child].next {
			t.write(out, child)
		}
		out.Close(node.name)
	case node.text == "":
		out.Empty(node.name, node.attributes)
	default:
		out.Element(node.name, node.attributes, node.text)
	}
}
