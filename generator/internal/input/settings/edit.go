package settings

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/parser"

	"vitrine/generator/internal/input/charset"
	"vitrine/generator/internal/input/settings/yamltext"
	"vitrine/generator/internal/problem"
)

// Draft is a site.yaml that is being changed. It keeps the comments, order, quoting, line ends and encoding.
type Draft struct {
	// Was is what the file said before.
	Was *Settings

	old     []byte
	faults  []problem.Problem // those that it had before
	text    string
	editor  yamltext.Editor
	damaged bool // an edit did more, or less, than was asked
}

// NewDraft refuses a file that is not YAML. Messages call the file by name.
func NewDraft(name string, file []byte) (*Draft, error) {
	text, err := charset.Decode(file)
	if err != nil {
		return nil, SyntaxProblem(name, err)
	}
	d := &Draft{old: file, text: text, editor: yamltext.Editor{CanWrite: charset.CanHold(file), IsExample: isExample}}
	if d.Was, d.faults = Parse(name, text); len(d.faults) > 0 && d.faults[0].Code == problem.SettingSyntax {
		return nil, d.faults[0]
	}
	return d, nil
}

func isExample(line string) bool {
	return slices.Contains(strings.Split(strings.ReplaceAll(string(starter), "\r", ""), "\n"), line)
}

// Set changes a setting that is one text. An empty one is taken out.
func (d *Draft) Set(key, text string) {
	if found, _ := yamltext.Lookup(d.text, "color"); found && key == "colour" {
		key = "color"
	}
	d.set([]string{key}, yamltext.Value{Text: strings.TrimSpace(text)})
}

// SetColumn changes the role and the visibility of a column, in one sheet or, with no sheet's name, in all.
// Whichever is empty is taken out. The rest of what is said of the column stays.
func (d *Draft) SetColumn(sheet, name, role, visibility string) {
	path := []string{"columns", name}
	if sheet != "" {
		path = []string{"sheets", sheet, "columns", name}
	}
	switch _, isGroup := yamltext.Lookup(d.text, path...); {
	case isGroup:
		pairs := [][2]string{{"role", role}, {"visibility", visibility}}
		if role == "" {
			slices.Reverse(pairs) // so that the group is never empty in between
		}
		for _, pair := range pairs {
			d.set(slices.Concat(path, pair[:1]), yamltext.Value{Text: pair[1]})
		}
	case role != "" && visibility != "":
		d.set(path, yamltext.Value{Pairs: [][2]string{{"role", role}, {"visibility", visibility}}})
	default:
		d.set(path, yamltext.Value{Text: role + visibility})
	}
}

// set reads the text again afterwards, to be sure that only this value has changed.
func (d *Draft) set(path []string, value yamltext.Value) {
	key := leafKey("", path...)
	want := leaves(d.text)
	if want == nil || value.Text != "" && want[key] == value.Text {
		return
	}
	maps.DeleteFunc(want, func(leaf, _ string) bool { return strings.HasPrefix(leaf, key) })
	for _, pair := range value.Pairs {
		want[leafKey(key, pair[0])] = pair[1]
	}
	if value.Text != "" {
		want[key] = value.Text
	}
	if value.Text == "" && value.Pairs == nil {
		d.text = yamltext.Remove(d.text, path)
	} else {
		d.text = d.editor.Set(d.text, path, value)
	}
	got := leaves(d.text)
	d.damaged = d.damaged || got == nil || !maps.Equal(got, want)
}

func leafKey(above string, names ...string) string {
	for _, name := range names {
		above += strconv.Quote(name)
	}
	return above
}

// leaves has every value of a text, by the keys that lead to it. It is nil if the text is not YAML.
func leaves(text string) map[string]string {
	file, err := parser.ParseBytes([]byte(text), parser.ParseComments)
	if err != nil {
		return nil
	}
	found := map[string]string{}
	var visit func(key string, node ast.Node)
	visit = func(key string, node ast.Node) {
		switch node := node.(type) {
		case nil, *ast.NullNode, *ast.CommentGroupNode, *ast.CommentNode:
		case *ast.MappingNode:
			for _, pair := range node.Values {
				name, _ := scalar(pair.Key)
				visit(leafKey(key, name), pair.Value)
			}
		case *ast.SequenceNode:
			for i, value := range node.Values {
				visit(key+strconv.Itoa(i), value)
			}
		default:
			text, isText := scalar(node)
			if !isText {
				text = node.String()
			}
			found[key] = text
		}
	}
	for _, document := range file.Docs {
		visit("", document.Body)
	}
	return found
}

// IsChanged reports whether any edit made a difference.
func (d *Draft) IsChanged() bool {
	was, _ := charset.Decode(d.old) // NewDraft has read it
	return d.text != was
}

// File is the changed file. Its error is a problem.Problem: a value that a build would refuse, or a file that cannot be changed safely.
func (d *Draft) File() ([]byte, error) {
	data, err := charset.Rewrite(d.old, d.text)
	if err != nil || d.damaged {
		return nil, problem.Problem{
			Place: d.Was.Place(""), Severity: problem.Fatal, Code: problem.SettingSyntax,
			Message: "This is written in a way that Vitrine cannot change safely, so it was left as it is.", Fix: "Make this change in Notepad.",
		}
	}
	_, faults := Parse(d.Was.file, d.text)
	for _, fault := range faults {
		if fault.Severity == problem.Fatal && !slices.ContainsFunc(d.faults, func(old problem.Problem) bool { return old.Message == fault.Message }) {
			fault.Place = problem.Place{}
			return nil, fault
		}
	}
	return data, nil
}
