package compiled

import (
	"reflect"
	"slices"
	"text/template/parse"
)

// expression gives a value of a type that is known beforehand, or the zero Value to give up.
// The zero expression is one that could not be compiled.
type expression struct {
	typ reflect.Type
	of  func(s *state, dot reflect.Value) reflect.Value
}

var intType, stringType = reflect.TypeFor[int](), reflect.TypeFor[string]()

// pipeline is for one that may not declare variables.
func (c scope) pipeline(pipe *parse.PipeNode) expression {
	if pipe == nil || len(pipe.Decl) > 0 {
		return expression{}
	}
	return c.commands(pipe)
}

func (c scope) commands(pipe *parse.PipeNode) expression {
	if len(pipe.Cmds) != 1 {
		return expression{}
	}
	return c.command(pipe.Cmds[0].Args)
}

func (c scope) command(words []parse.Node) expression {
	if name, is := words[0].(*parse.IdentifierNode); is {
		return c.function(name.Ident, words[1:])
	}
	if len(words) > 1 {
		return expression{}
	}
	return c.operand(words[0])
}

func (c scope) operand(node parse.Node) expression {
	theDot := expression{c.dot, func(_ *state, dot reflect.Value) reflect.Value { return dot }}
	switch node := node.(type) {
	case *parse.DotNode:
		return theDot.fields(nil)
	case *parse.FieldNode:
		return theDot.fields(node.Ident)
	case *parse.VariableNode:
		for _, v := range slices.Backward(c.variables) {
			if v.name == node.Ident[0] {
				return expression{v.typ, func(s *state, _ reflect.Value) reflect.Value { return s.variables[s.base+v.slot] }}.fields(node.Ident[1:])
			}
		}
	case *parse.PipeNode:
		return c.pipeline(node)
	case *parse.StringNode:
		return constant(node.Text)
	case *parse.NumberNode:
		if node.IsInt && isDigits(node.Text) {
			return constant(int(node.Int64))
		}
	}
	return expression{}
}

func isDigits(text string) bool {
	return !slices.ContainsFunc([]byte(text), func(b byte) bool { return b < '0' || b > '9' })
}

func constant(value any) expression {
	made := reflect.ValueOf(value)
	return expression{made.Type(), func(*state, reflect.Value) reflect.Value { return made }}
}

// fields follows a chain of names. It takes only plain data, since a method may stand in for a field or print a value.
func (e expression) fields(names []string) expression {
	var path []int
	for typ := e.typ; ; names = names[1:] {
		owner := typ
		if owner.Kind() == reflect.Pointer {
			owner = owner.Elem()
		}
		if reflect.PointerTo(owner).NumMethod() > 0 || owner.Kind() == reflect.Interface {
			return expression{}
		}
		if len(names) == 0 {
			return expression{typ, func(s *state, dot reflect.Value) reflect.Value { return follow(e.of(s, dot), path) }}
		}
		if owner.Kind() != reflect.Struct {
			return expression{}
		}
		field, found := owner.FieldByName(names[0])
		if !found || !field.IsExported() {
			return expression{}
		}
		typ, path = field.Type, append(path, field.Index...)
	}
}

func follow(value reflect.Value, path []int) reflect.Value {
	for _, index := range path {
		if value = reflect.Indirect(value); !value.IsValid() {
			break
		}
		value = value.Field(index)
	}
	return value
}

// function calls len, or one of those that the set was parsed with.
func (c scope) function(name string, words []parse.Node) expression {
	arguments := make([]expression, len(words))
	for i, word := range words {
		if arguments[i] = c.operand(word); arguments[i].typ == nil {
			return expression{}
		}
	}
	own := reflect.ValueOf(c.functions[name])
	if name == "len" && len(arguments) == 1 && arguments[0].typ.Kind() == reflect.Slice {
		own = reflect.ValueOf(func(list any) int { return reflect.ValueOf(list).Len() })
	}
	if !own.IsValid() || !accepts(own.Type(), arguments) {
		return expression{}
	}
	return expression{own.Type().Out(0), func(s *state, dot reflect.Value) reflect.Value {
		values := make([]reflect.Value, len(arguments))
		for i, argument := range arguments {
			if values[i] = argument.of(s, dot); !values[i].IsValid() {
				return values[i]
			}
		}
		return own.Call(values)[0]
	}}
}

func accepts(function reflect.Type, arguments []expression) bool {
	fixed := function.NumIn()
	if function.IsVariadic() {
		fixed--
	}
	if len(arguments) < fixed || len(arguments) > fixed && !function.IsVariadic() || function.NumOut() != 1 {
		return false
	}
	for i, argument := range arguments {
		wanted := function.In(min(i, fixed))
		if i >= fixed {
			wanted = wanted.Elem()
		}
		if !argument.typ.AssignableTo(wanted) {
			return false
		}
	}
	return true
}
