package settings

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/goccy/go-yaml"
	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/parser"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/values/celltext"
)

// Parse reads the text of site.yaml, and reports every wrong key and value in it. Messages call the file by name.
func Parse(name, text string) (*Settings, []problem.Problem) {
	settings := Default()
	settings.file = name
	file, err := parser.ParseBytes([]byte(text), parser.ParseComments)
	if err != nil {
		return settings, []problem.Problem{SyntaxProblem(name, err)}
	}
	reader := reader{settings: settings, source: strings.Split(text, "\n")}
	for _, document := range file.Docs {
		reader.read(document.Body, "", reflect.ValueOf(settings).Elem())
	}
	return settings, append(reader.problems, settings.validate()...)
}

// Place is where a key, such as "map.tiles", stands in site.yaml.
func (s *Settings) Place(key string) problem.Place {
	return problem.Place{File: s.file, Line: s.lines[key]}
}

// SyntaxProblem explains why a file is not YAML.
func SyntaxProblem(file string, err error) problem.Problem {
	found := problem.Problem{
		Place: problem.Place{File: file}, Severity: problem.Fatal, Code: problem.SettingSyntax,
		Message: "This cannot be read as settings.",
		Fix:     `Write each setting once, as "name: value". Indent with spaces, not tabs, and put quotation marks around a value that holds ":" or "#", or starts with "[".`,
	}
	if located, is := errors.AsType[yaml.Error](err); is && located.GetToken() != nil {
		found.Line = located.GetToken().Position.Line
		found.Message = fmt.Sprintf("This line cannot be read as a setting (%s).", located.GetMessage())
	}
	return found
}

// reader fills Settings from YAML nodes. The YAML library's own decoder stops at
// the first mistake and speaks of Go types.
type reader struct {
	settings *Settings
	source   []string
	problems []problem.Problem
}

func (r *reader) read(node ast.Node, key string, into reflect.Value) {
	switch node.(type) {
	case nil, *ast.NullNode, *ast.CommentGroupNode, *ast.CommentNode:
		return
	}
	text, isText := scalar(node)
	switch into.Kind() {
	case reflect.String:
		if !isText {
			r.refuse(node, problem.SettingValue, key+" must be text.", "Put quotation marks around it.")
		}
		into.SetString(text)
	case reflect.Bool:
		value, known := switches[strings.ToLower(text)]
		if !known {
			r.refuse(node, problem.SettingValue, key+" must be true or false.", "Write true to turn it on, or false to turn it off.")
		}
		into.SetBool(value)
	case reflect.Slice:
		entries := []ast.Node{node}
		if list, is := node.(*ast.SequenceNode); is {
			entries = slices.DeleteFunc(list.Values, func(entry ast.Node) bool { return entry.Type() == ast.NullType })
		}
		into.Set(reflect.MakeSlice(into.Type(), len(entries), len(entries)))
		for i, entry := range entries {
			r.read(entry, key, into.Index(i))
		}
	case reflect.Map:
		r.readMap(node, key, into)
	default:
		column, isColumn := into.Addr().Interface().(*Column)
		item, isMenuItem := into.Addr().Interface().(*MenuItem)
		switch {
		case isColumn && isText:
			*column = ColumnAs(text)
		case isColumn:
			r.readGroup(node, key, into)
			column.Role, column.Visibility = strings.ToLower(column.Role), strings.ToLower(column.Visibility)
		case isMenuItem && isText:
			item.Link = text
		default:
			r.readGroup(node, key, into)
		}
	}
}

// readMap reads a group whose names are the user's own.
func (r *reader) readMap(node ast.Node, group string, into reflect.Value) {
	mapping, is := node.(*ast.MappingNode)
	if !is {
		r.refuse(node, problem.SettingValue, group+` must have lines below it, each indented and written as "name: value".`, `For a column, write a line such as "Price paid: private".`)
		return
	}
	into.Set(reflect.MakeMap(into.Type()))
	for _, pair := range mapping.Values {
		name, _ := scalar(pair.Key)
		value := reflect.New(into.Type().Elem()).Elem()
		r.settings.lines[group+"."+name] = pair.Key.GetToken().Position.Line
		r.read(pair.Value, group+"."+name, value)
		into.SetMapIndex(reflect.ValueOf(name), value)
	}
}

var switches = map[string]bool{"true": true, "yes": true, "on": true, "false": false, "no": false, "off": false}

func (r *reader) readGroup(node ast.Node, group string, into reflect.Value) {
	fields := map[string]reflect.Value{}
	var names []string
	for i := range into.NumField() {
		if name := into.Type().Field(i).Tag.Get("yaml"); name != "" {
			fields[name] = into.Field(i)
			names = append(names, name)
		}
	}
	choices := "The settings here are " + strings.Join(names, ", ") + "."
	mapping, is := node.(*ast.MappingNode)
	if !is {
		r.refuse(node, problem.SettingValue, `Settings are expected here, each on its own line as "name: value".`, choices)
		return
	}
	for _, pair := range mapping.Values {
		name, _ := scalar(pair.Key)
		if name == "color" {
			name = "colour"
		}
		key := strings.TrimPrefix(group+"."+name, ".")
		field, known := fields[name]
		if !known {
			fix := choices
			if nearest, found := celltext.Nearest(name, names); found {
				fix = fmt.Sprintf("Did you mean %q?", nearest)
			}
			r.refuse(pair.Key, problem.SettingUnknown, fmt.Sprintf("There is no setting called %q.", key), fix)
			continue
		}
		line := pair.Key.GetToken().Position.Line
		r.settings.lines[key] = line
		r.read(pair.Value, key, field)
		r.checkCut(key, field, line)
		if key == "colour" && r.settings.Colour == "" {
			// YAML takes an unquoted #8a3b22 for a comment.
			r.settings.Colour = hexColour.FindString(r.source[line-1])
		}
	}
}

// checkCut warns where YAML has taken part of a text, as in "Library #1", for a note.
func (r *reader) checkCut(key string, field reflect.Value, line int) {
	if field.Kind() != reflect.String || field.String() == "" {
		return
	}
	if _, rest, cut := strings.Cut(r.source[line-1], field.String()+" #"); cut && rest != "" && rest[0] != ' ' {
		r.problems = append(r.problems, problem.Problem{
			Place: r.settings.Place(key), Severity: problem.Warning, Code: problem.SettingCut, Value: field.String(),
			Message: fmt.Sprintf("%s is read as %q, because # starts a note.", key, field.String()),
			Fix:     "To keep the rest, put quotation marks around the whole value.",
		})
	}
}

// scalar is a plain value as it was typed, so that 007 and 1.10 stay as they are.
func scalar(node ast.Node) (string, bool) {
	switch node := node.(type) {
	case *ast.LiteralNode:
		return strings.TrimSpace(node.Value.Value), true
	case *ast.StringNode, *ast.IntegerNode, *ast.FloatNode, *ast.InfinityNode, *ast.NanNode, *ast.BoolNode:
		return strings.TrimSpace(node.GetToken().Value), true
	}
	return "", false
}

func (r *reader) refuse(node ast.Node, code problem.Code, message, fix string) {
	r.problems = append(r.problems, problem.Problem{
		Place:    problem.Place{File: r.settings.file, Line: node.GetToken().Position.Line},
		Severity: problem.Fatal, Code: code, Message: message, Fix: fix,
	})
}
