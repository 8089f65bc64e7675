// Package compiled fills in an html/template several times faster than the library does (see
// BenchmarkFillAgainstTheLibrary), which finds each field by its name and calls each escaper by
// reflection, on every page. Here that is done once for each type of view.
//
// The library still parses the templates, decides how each value is escaped, and escapes any that
// needs it. This package knows only the commonest actions. At any other, and at any mistake, it
// gives up, and the caller has the library fill in that page.
package compiled

import (
	"errors"
	"html/template"
	"io"
	"reflect"
	"sync"
	"text/template/parse"
)

// Template is ready for views of one type, from many goroutines at once.
type Template struct{ body *body }

// New compiles the named template, and all that it calls, for views of the type. The set was
// parsed with the functions, and nothing else may use it until New returns.
func New(set *template.Template, functions template.FuncMap, name string, view reflect.Type) *Template {
	// The library adds its escapers to the trees at their first use, which need not get far.
	if err := set.ExecuteTemplate(io.Discard, name, nil); errors.As(err, new(*template.Error)) {
		return &Template{&body{run: giveUp}}
	}
	c := compiler{set: set, functions: functions, bodies: map[call]*body{}}
	return &Template{c.body(call{name, view})}
}

// Fill writes all that the template makes of the view. If it gives up it writes nothing, and reports false.
func (t *Template) Fill(out io.Writer, view any) (filled bool, err error) {
	s := states.Get().(*state)
	defer states.Put(s)
	*s = state{out: s.out[:0], variables: s.variables[:0]}
	if filled = t.fill(s, view); filled {
		_, err = out.Write(s.out)
	}
	return filled, err
}

// fill gives up if a function panics, which the library reports as a mistake in the template.
func (t *Template) fill(s *state, view any) (filled bool) {
	defer func() { _ = recover() }()
	return t.body.call(s, reflect.ValueOf(view))
}

// state is one page in the making.
type state struct {
	out       []byte
	variables []reflect.Value // of all the templates that are under way
	base      int             // where the innermost one's begin
}

var states = sync.Pool{New: func() any { return new(state) }}

// step adds to the page, or gives up and reports false.
type step func(s *state, dot reflect.Value) bool

func giveUp(*state, reflect.Value) bool { return false }

// body is one named template.
type body struct {
	run       step
	variables int
}

// mostVariables stops a template that calls itself without end, since each call adds its "$".
const mostVariables = 1000

func (b *body) call(s *state, dot reflect.Value) bool {
	outer, base := s.base, len(s.variables)
	if base > mostVariables || !dot.IsValid() {
		return false
	}
	s.base, s.variables = base, append(append(s.variables, dot), make([]reflect.Value, b.variables)...)
	done := b.run(s, dot)
	clear(s.variables[base:])
	s.base, s.variables = outer, s.variables[:base]
	return done
}

type call struct {
	name string
	dot  reflect.Type
}

type compiler struct {
	set       *template.Template
	functions template.FuncMap
	bodies    map[call]*body
}

// body gives up on a template that is called within a tag, since the library keeps its own copy of that.
func (c *compiler) body(called call) *body {
	b := c.bodies[called]
	if b == nil {
		b = &body{run: giveUp}
		c.bodies[called] = b
		if t := c.set.Lookup(called.name); t != nil && t.Tree != nil && called.dot != nil {
			b.run = scope{c, b, called.dot, []variable{{"$", called.dot, 0}}}.list(t.Tree.Root)
		}
	}
	return b
}

// scope is what can be named at one point in a template.
type scope struct {
	*compiler
	within    *body
	dot       reflect.Type
	variables []variable
}

type variable struct {
	name string
	typ  reflect.Type
	slot int
}

// declare adds a variable, and returns its slot.
func (c *scope) declare(name *parse.VariableNode, typ reflect.Type) int {
	c.within.variables++
	c.variables = append(c.variables[:len(c.variables):len(c.variables)], variable{name.Ident[0], typ, c.within.variables})
	return c.within.variables
}
