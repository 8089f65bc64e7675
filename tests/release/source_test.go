package release

import (
	"fmt"
	"go/ast"
	"go/constant"
	"go/types"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"

	"golang.org/x/tools/go/packages"
)

// The entries in this file are read from the generator's Go source. Declarations are
// found by name and not by path, so that packages can move.

var loadSource = sync.OnceValues(func() ([]*packages.Package, error) {
	return packages.Load(&packages.Config{Mode: packages.LoadSyntax}, "vitrine/generator/...")
})

func source(t *testing.T) []*packages.Package {
	all, err := loadSource()
	must(t, err)
	if packages.PrintErrors(all) > 0 {
		t.Fatal("the generator does not compile")
	}
	return all
}

// declaration finds what a package of the given name declares.
func declaration(t *testing.T, packageName, name string) types.Object {
	for _, p := range source(t) {
		if object := p.Types.Scope().Lookup(name); object != nil && p.Name == packageName {
			return object
		}
	}
	t.Fatalf("%s.%s is not declared", packageName, name)
	return nil
}

// inspect visits the syntax of each package whose path contains within.
func inspect(t *testing.T, within string, visit func(*packages.Package, ast.Node)) {
	for _, p := range source(t) {
		for _, file := range p.Syntax {
			if strings.Contains(p.PkgPath, within) {
				for node := range ast.Preorder(file) {
					visit(p, node)
				}
			}
		}
	}
}

// stringConstants lists the constant texts in an expression.
func stringConstants(p *packages.Package, within ast.Node) (texts []string) {
	for node := range ast.Preorder(within) {
		if expression, is := node.(ast.Expr); is {
			if value := p.TypesInfo.Types[expression].Value; value != nil && value.Kind() == constant.String {
				texts = append(texts, constant.StringVal(value))
			}
		}
	}
	return texts
}

// typeText writes a type as code in package home would, less the names of parameters, which no caller depends on.
func typeText(home *types.Package, typ types.Type) string {
	if f, is := typ.(*types.Signature); is {
		unnamed := func(tuple *types.Tuple) *types.Tuple {
			var list []*types.Var
			for v := range tuple.Variables() {
				list = append(list, types.NewParam(0, nil, "", v.Type()))
			}
			return types.NewTuple(list...)
		}
		typ = types.NewSignatureType(nil, nil, nil, unnamed(f.Params()), unnamed(f.Results()), f.Variadic())
	}
	return types.TypeString(typ, func(p *types.Package) string {
		if p == home {
			return ""
		}
		return p.Name()
	})
}

// members lists a type's exported fields and methods.
func members(name *types.TypeName) (entries []string) {
	add := func(member types.Object, note string) {
		if member.Exported() {
			entries = append(entries, fmt.Sprintf("%s.%s %s%s", name.Name(), member.Name(), typeText(name.Pkg(), member.Type()), note))
		}
	}
	if fields, is := name.Type().Underlying().(*types.Struct); is {
		for field := range fields.Fields() {
			if field.Embedded() {
				add(field, " (embedded)")
			} else {
				add(field, "")
			}
		}
	}
	for _, receiver := range []types.Type{name.Type(), types.NewPointer(name.Type())} {
		for method := range types.NewMethodSet(receiver).Methods() {
			add(method.Obj(), "")
		}
	}
	return entries
}

// element is the type itself, or what its pointers and slices hold.
func element(typ types.Type) types.Type {
	for {
		container, is := types.Unalias(typ).(interface{ Elem() types.Type })
		if !is {
			return types.Unalias(typ)
		}
		typ = container.Elem()
	}
}

func goNames(t *testing.T) (entries []string) {
	generator := declaration(t, "generator", "Build").Pkg()
	for _, name := range generator.Scope().Names() {
		object := generator.Scope().Lookup(name)
		if !object.Exported() {
			continue
		}
		entry := name + " " + typeText(generator, object.Type())
		switch object := object.(type) {
		case *types.Const:
			entry += " = " + object.Val().ExactString()
		case *types.TypeName:
			kind, _, _ := strings.Cut(typeText(generator, object.Type().Underlying()), "{")
			entry = name + " type " + kind
			entries = append(entries, members(object)...)
		}
		entries = append(entries, entry)
	}
	return entries
}

// yamlKeys visits the keys that a struct is read from, such as "map.tiles". A struct
// that several keys hold is entered under the first only.
func yamlKeys(root types.Type, visit func(key string, value types.Type)) {
	seen := map[*types.Struct]bool{}
	var enter func(prefix string, typ types.Type)
	enter = func(prefix string, typ types.Type) {
		fields, is := typ.Underlying().(*types.Struct)
		if !is || seen[fields] {
			return
		}
		seen[fields] = true
		for i := range fields.NumFields() {
			value := element(fields.Field(i).Type())
			switch key := reflect.StructTag(fields.Tag(i)).Get("yaml"); key {
			case "", "-":
			case ",inline":
				enter(prefix, value)
			default:
				visit(prefix+key, value)
				enter(prefix+key+".", value)
			}
		}
	}
	enter("", root)
}

func settingKeys(t *testing.T) (entries []string) {
	yamlKeys(declaration(t, "settings", "Settings").Type(), func(key string, _ types.Type) { entries = append(entries, key) })
	return entries
}

// profileKeys lists each key, and each value that the table profile.choices allows it.
func profileKeys(t *testing.T) (entries []string) {
	choices := map[string][]string{}
	inspect(t, "/profile", func(p *packages.Package, node ast.Node) {
		if spec, is := node.(*ast.ValueSpec); is && spec.Names[0].Name == "choices" {
			for _, row := range spec.Values[0].(*ast.CompositeLit).Elts {
				pair := row.(*ast.KeyValueExpr) // reflect.TypeFor[Role](): texts(…)
				typ := p.TypesInfo.TypeOf(pair.Key.(*ast.CallExpr).Fun.(*ast.IndexExpr).Index)
				choices[types.Unalias(typ).String()] = stringConstants(p, pair.Value)
			}
		}
	})
	yamlKeys(declaration(t, "profile", "Profile").Type(), func(key string, value types.Type) {
		entries = append(entries, key)
		for _, choice := range choices[value.String()] {
			entries = append(entries, key+": "+choice)
		}
	})
	return entries
}

func problemCodes(t *testing.T) []string {
	code, entries := declaration(t, "problem", "Code"), ruleNames(t)
	for _, name := range code.Pkg().Scope().Names() {
		if c, is := code.Pkg().Scope().Lookup(name).(*types.Const); is && c.Type() == code.Type() {
			entries = append(entries, constant.StringVal(c.Val()))
		}
	}
	return entries
}

// A code that is spelled out elsewhere would be released without entering the list.
func TestCodesAreSpelledOnlyInCodesFile(t *testing.T) {
	code := declaration(t, "problem", "Code").Type()
	inspect(t, "", func(p *packages.Package, node ast.Node) {
		expression, _ := node.(ast.Expr)
		call, isCall := node.(*ast.CallExpr)
		_, isLiteral := node.(*ast.BasicLit)
		isConversion := isCall && p.TypesInfo.Types[call.Fun].IsType()
		if (isLiteral || isConversion) && p.TypesInfo.TypeOf(expression) == code {
			place := p.Fset.Position(node.Pos())
			if text := strings.Join(stringConstants(p, node), ""); text != "" && filepath.Base(place.Filename) != "codes.go" {
				t.Errorf("%s: make the code %q a constant in problem/codes.go", place, text)
			}
		}
	})
}

// viewFields lists all that a template can reach: the types whose names end in View, the
// structs that those hold, and the template functions.
func viewFields(t *testing.T) (entries []string) {
	var reached []*types.TypeName
	inspect(t, "/site/", func(p *packages.Package, node ast.Node) {
		switch node := node.(type) {
		case *ast.TypeSpec:
			if node.Name.IsExported() && strings.HasSuffix(node.Name.Name, "View") {
				reached = append(reached, p.TypesInfo.Defs[node.Name].(*types.TypeName))
			}
		case *ast.CompositeLit:
			if strings.HasSuffix(p.TypesInfo.TypeOf(node).String(), "template.FuncMap") {
				for _, row := range node.Elts {
					pair := row.(*ast.KeyValueExpr)
					entries = append(entries, stringConstants(p, pair.Key)[0]+" "+typeText(p.Types, p.TypesInfo.TypeOf(pair.Value)))
				}
			}
		}
	})
	for i := 0; i < len(reached); i++ {
		if fields, is := reached[i].Type().Underlying().(*types.Struct); is {
			entries = append(entries, members(reached[i])...)
			for field := range fields.Fields() {
				if held, is := element(field.Type()).(*types.Named); is && field.Exported() && !slices.Contains(reached, held.Obj()) {
					reached = append(reached, held.Obj())
				}
			}
		}
	}
	return entries
}
