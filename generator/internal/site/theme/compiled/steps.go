package compiled

import (
	"reflect"
	"text/template/parse"
)

func (c scope) list(list *parse.ListNode) step {
	var steps []step
	if list != nil {
		for _, node := range list.Nodes {
			steps = append(steps, c.step(node))
		}
	}
	return func(s *state, dot reflect.Value) bool {
		for _, step := range steps {
			if !step(s, dot) {
				return false
			}
		}
		return true
	}
}

func (c *scope) step(node parse.Node) step {
	switch node := node.(type) {
	case *parse.TextNode:
		text := node.Text
		return func(s *state, _ reflect.Value) bool {
			s.out = append(s.out, text...)
			return true
		}
	case *parse.ActionNode:
		if len(node.Pipe.Decl) > 0 {
			return c.assignment(node.Pipe)
		}
		return printing(c.command(node.Pipe.Cmds[0].Args), node.Pipe.Cmds[1:])
	case *parse.IfNode:
		return c.choice(node)
	case *parse.WithNode:
		return c.with(node)
	case *parse.RangeNode:
		return c.loop(node)
	case *parse.TemplateNode:
		if given := c.pipeline(node.Pipe); given.typ != nil {
			called := c.body(call{node.Name, given.typ})
			return func(s *state, dot reflect.Value) bool { return called.call(s, given.of(s, dot)) }
		}
	}
	return giveUp
}

func (c *scope) assignment(pipe *parse.PipeNode) step {
	value := c.commands(pipe)
	if value.typ == nil || pipe.IsAssign {
		return giveUp
	}
	slot := c.declare(pipe.Decl[0], value.typ)
	return func(s *state, dot reflect.Value) bool {
		s.variables[s.base+slot] = value.of(s, dot)
		return s.variables[s.base+slot].IsValid()
	}
}

func (c scope) choice(node *parse.IfNode) step {
	holds, then, otherwise := c.condition(node.Pipe), c.list(node.List), c.list(node.ElseList)
	return func(s *state, dot reflect.Value) bool {
		truth, known := holds(s, dot)
		if truth {
			return known && then(s, dot)
		}
		return known && otherwise(s, dot)
	}
}

func (c scope) with(node *parse.WithNode) step {
	value, otherwise := c.pipeline(node.Pipe), c.list(node.ElseList)
	if c.dot = value.typ; c.dot == nil {
		return giveUp
	}
	then := c.list(node.List)
	return func(s *state, dot reflect.Value) bool {
		inner := value.of(s, dot)
		truth, known := isTrue(inner)
		if truth {
			return then(s, inner)
		}
		return known && otherwise(s, dot)
	}
}

func (c scope) loop(node *parse.RangeNode) step {
	value, names := c.commands(node.Pipe), node.Pipe.Decl
	if value.typ == nil || value.typ.Kind() != reflect.Slice || node.Pipe.IsAssign || len(names) > 0 && node.ElseList != nil {
		return giveUp
	}
	otherwise, index, element := c.list(node.ElseList), 0, 0
	if c.dot = value.typ.Elem(); len(names) == 2 {
		index = c.declare(names[0], intType)
	}
	if len(names) > 0 {
		element = c.declare(names[len(names)-1], c.dot)
	}
	each := c.list(node.List)
	return func(s *state, dot reflect.Value) bool {
		list := value.of(s, dot)
		if !list.IsValid() {
			return false
		}
		for i := range list.Len() {
			if index > 0 {
				s.variables[s.base+index] = reflect.ValueOf(i)
			}
			if element > 0 {
				s.variables[s.base+element] = list.Index(i)
			}
			if !each(s, list.Index(i)) {
				return false
			}
		}
		return list.Len() > 0 || otherwise(s, dot)
	}
}
