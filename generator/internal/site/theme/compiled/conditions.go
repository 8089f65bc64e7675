package compiled

import (
	"cmp"
	"reflect"
	"text/template/parse"
)

// condition is what "if" asks. It gives up by saying that the truth is not known.
type condition func(s *state, dot reflect.Value) (truth, known bool)

func unknown(*state, reflect.Value) (truth, known bool) { return false, false }

// comparisons say of each function whether it holds for less, equal and greater.
var comparisons = map[string][3]bool{
	"eq": {false, true, false}, "ne": {true, false, true},
	"lt": {true, false, false}, "le": {true, true, false},
	"gt": {false, false, true}, "ge": {false, true, true},
}

func (c scope) condition(node parse.Node) condition {
	if pipe, is := node.(*parse.PipeNode); is && len(pipe.Decl) == 0 && len(pipe.Cmds) == 1 {
		name, operands := pipe.Cmds[0].Args[0].String(), pipe.Cmds[0].Args[1:]
		holds, compares := comparisons[name]
		switch {
		case name == "not" && len(operands) == 1:
			inner := c.condition(operands[0])
			return func(s *state, dot reflect.Value) (truth, known bool) {
				truth, known = inner(s, dot)
				return !truth, known
			}
		case (name == "and" || name == "or") && len(operands) > 0:
			return c.firstThatIs(name == "or", operands)
		case compares && len(operands) == 2:
			return comparison(holds, c.operand(operands[0]), c.operand(operands[1]))
		}
	}
	value := c.operand(node)
	if value.typ == nil {
		return unknown
	}
	return func(s *state, dot reflect.Value) (truth, known bool) { return isTrue(value.of(s, dot)) }
}

// firstThatIs looks no further than the first operand with the truth that decides.
func (c scope) firstThatIs(deciding bool, operands []parse.Node) condition {
	conditions := make([]condition, len(operands))
	for i, operand := range operands {
		conditions[i] = c.condition(operand)
	}
	return func(s *state, dot reflect.Value) (truth, known bool) {
		for _, holds := range conditions {
			if truth, known = holds(s, dot); truth == deciding || !known {
				break
			}
		}
		return truth, known
	}
}

func comparison(holds [3]bool, left, right expression) condition {
	if left.typ != right.typ || left.typ != intType && left.typ != stringType {
		return unknown
	}
	return func(s *state, dot reflect.Value) (truth, known bool) {
		switch a, b := left.of(s, dot), right.of(s, dot); {
		case !a.IsValid() || !b.IsValid():
			return false, false
		case left.typ == intType:
			return holds[cmp.Compare(a.Int(), b.Int())+1], true
		default:
			return holds[cmp.Compare(a.String(), b.String())+1], true
		}
	}
}

// isTrue is template.IsTrue, without making an interface of the value.
func isTrue(value reflect.Value) (truth, known bool) {
	switch value.Kind() {
	case reflect.String, reflect.Slice:
		return value.Len() > 0, true
	case reflect.Bool, reflect.Int, reflect.Int64, reflect.Pointer:
		return !value.IsZero(), true
	case reflect.Struct:
		return true, true
	}
	return false, false
}
