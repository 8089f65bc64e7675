package view

import (
	"flag"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite the table in docs/views.md from the types")

const tableHead = "| Name | Fields |\n|---|---|\n"

func TestTheManualListsEveryField(t *testing.T) {
	const page = "../../../../docs/views.md"
	text, err := os.ReadFile(page)
	if err != nil {
		t.Fatal(err)
	}
	opening, table, _ := strings.Cut(strings.ReplaceAll(string(text), "\r\n", "\n"), tableHead)
	if want := tableRows(t); *update {
		if err := os.WriteFile(page, []byte(opening+tableHead+want), 0o644); err != nil {
			t.Fatal(err)
		}
	} else if table != want {
		t.Error("docs/views.md is out of date. Run: go test ./generator/internal/site/view -update")
	}
}

// tableRows has a row for each of the package's types.
func tableRows(t *testing.T) string {
	var rows []string
	names, _ := filepath.Glob("*.go") // the pattern is sound
	for _, name := range names {
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		ast.Inspect(file, func(node ast.Node) bool {
			if spec, is := node.(*ast.TypeSpec); is && spec.Name.IsExported() {
				rows = append(rows, fmt.Sprintf("| **%s** | %s |\n", spec.Name, describe(spec.Type.(*ast.StructType))))
			}
			return true
		})
	}
	slices.Sort(rows)
	return strings.Join(rows, "")
}

var plainKinds = strings.NewReplacer("*", "", "[]string", "list", "[]int", "list", "[]template.HTML", "list", "[]", "list of ",
	"string", "", "template.HTML", "", "template.Srcset", "", "int64", "number", "int", "number", "bool", "yes/no")

func describe(view *ast.StructType) string {
	var parts []string
	for _, field := range view.Fields.List {
		kind := plainKinds.Replace(types.ExprString(field.Type))
		if len(field.Names) == 0 {
			parts = append(parts, "all of "+kind)
		}
		for _, name := range field.Names {
			parts = append(parts, strings.TrimSuffix(fmt.Sprintf("`.%s` (%s)", name, kind), " ()"))
		}
	}
	return strings.Join(parts, ", ")
}
