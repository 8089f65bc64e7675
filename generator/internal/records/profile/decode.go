package profile

import (
	"errors"
	"fmt"
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/goccy/go-yaml"
	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/parser"

	"vitrine/generator/internal/input/charset"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/values/celltext"
)

// yamlFile is one YAML file. It is decoded here and not by the YAML library, so
// that it can be laid over the profile that it extends, and so that each mistake
// is told with its line and the nearest right word.
type yamlFile struct {
	file     string
	builtIn  bool
	source   []byte
	body     ast.Node
	problems []problem.Problem
}

// choices are the values that each kind of word may take.
var choices = map[reflect.Type][]string{
	reflect.TypeFor[Visibility]():   texts(Shown, Hidden, Private),
	reflect.TypeFor[Obligation]():   texts(Required, Recommended, "optional"),
	reflect.TypeFor[Form]():         texts(FormProse, FormMarkdown, FormName, FormDate, FormLanguage, FormRights, FormLink),
	reflect.TypeFor[Scope]():        texts(inCollection, InSite),
	reflect.TypeFor[Vocabulary]():   texts(ISO6392, ISO6393, LanguageNames, MediaTypes, MARCRelators, RightsStatements),
	reflect.TypeFor[RuleSeverity](): texts(RuleWarns, RuleFails, RuleOff),
	reflect.TypeFor[Role](): texts(RoleTitle, RoleIdentifier, RoleParent, RoleDescription, RoleCreator, RoleContributor,
		RolePublisher, RoleSubject, RoleLocation, RoleDate, RoleMachineDate, RoleType, RoleFormat, RoleMediaType, RoleLanguage,
		RoleRights, RoleCitation, RoleContact, RoleRelation, RoleTranscript, RoleAltText, RoleFile, RolePreview, RoleLatitude,
		RoleLongitude, RoleCoordinates, RolePublish, RoleCollectionID, RoleCollection, RoleAbstract, RoleInstitution, RoleCouncil,
		RoleContentWarning, RoleWithdrawalNotice, RoleFormerIdentifier, RoleFormerAddress,
		RoleForename, RoleNameRole, RoleEndDate, RoleApproximate, RoleSequence, RoleLevel, RoleDepth, RoleWithhold, RoleStoredFile, RoleStoredPage),
}

func texts[T ~string](values ...T) []string {
	list := make([]string, len(values))
	for i, value := range values {
		list[i] = string(value)
	}
	return list
}

func parseYAML(file string, source []byte) *yamlFile {
	text, err := charset.Decode(source)
	if err != nil {
		return unreadable(file)
	}
	d := &yamlFile{file: file, source: []byte(text)}
	parsed, err := parser.ParseBytes(d.source, 0)
	switch {
	case err != nil:
		line, cause := 0, err.Error()
		if syntax, ok := errors.AsType[yaml.Error](err); ok && syntax.GetToken() != nil {
			line, cause = syntax.GetToken().Position.Line, syntax.GetMessage()
		}
		d.fail(line, "", fmt.Sprintf("The profile cannot be read as YAML (%s).", cause),
			"Indent with spaces, line up the entries of a list, and put quotation marks round text that has a colon or starts with a symbol.")
	case len(parsed.Docs) == 0 || parsed.Docs[0].Body == nil:
		d.fail(0, "", "The profile is empty.", `Start it with a line such as "extends: dublin-core", or delete the file.`)
	default:
		d.body = parsed.Docs[0].Body
	}
	return d
}

func (d *yamlFile) fail(line int, value, message, fix string) {
	d.problems = append(d.problems, problem.Problem{
		Place: problem.Place{File: d.file, Line: line}, Severity: problem.Fatal, Code: problem.Profile,
		Value: value, Message: message, Fix: fix,
	})
}

// suggest words the fix for a word that is not among the right ones.
func suggest(word string, right []string) string {
	if nearest, ok := celltext.Nearest(word, right); ok {
		return fmt.Sprintf(`Did you mean "%s"?`, nearest)
	}
	return "Use one of these: " + strings.Join(right, ", ") + "."
}

var keysByType sync.Map

// keysOf maps a struct's YAML keys to the paths of its fields.
func keysOf(t reflect.Type) map[string][]int {
	if known, ok := keysByType.Load(t); ok {
		return known.(map[string][]int)
	}
	keys := map[string][]int{}
	for _, field := range reflect.VisibleFields(t) {
		if name := field.Tag.Get("yaml"); name != "" && name != "-" && !field.Anonymous {
			keys[name] = field.Index
		}
	}
	keysByType.Store(t, keys)
	return keys
}

// decodeStruct sets what node mentions and leaves the rest. The caller deals with the keys in own.
func (d *yamlFile) decodeStruct(node ast.Node, name string, into reflect.Value, own ...string) {
	entries, ok := entriesOf(node)
	if !ok {
		d.fail(lineOf(node), "", fmt.Sprintf("Keys and values are expected in %s.", name), `Write each as "key: value", on a line of its own.`)
	}
	keys := keysOf(into.Type())
	for _, entry := range entries {
		name, _ := scalarOf(entry.Key)
		path, known := keys[name]
		switch {
		case slices.Contains(own, name):
		case known:
			d.decode(entry.Value, name, into.FieldByIndex(path))
		default:
			right := slices.Compact(slices.Sorted(slices.Values(append(slices.Collect(maps.Keys(keys)), own...))))
			d.fail(lineOf(entry.Key), name, fmt.Sprintf(`A profile has no key "%s" here.`, name), suggest(name, right))
		}
	}
}

func (d *yamlFile) decode(node ast.Node, name string, into reflect.Value) {
	switch into.Kind() {
	case reflect.Pointer: // only the built-in word lists have patterns of this type
		text, _ := scalarOf(node)
		into.Set(reflect.ValueOf(regexp.MustCompile(text)))
	case reflect.Struct:
		into.SetZero()
		d.decodeStruct(node, name, into)
	case reflect.Slice:
		items := itemsOf(node)
		into.Set(reflect.MakeSlice(into.Type(), len(items), len(items)))
		for i, item := range items {
			d.decode(item, name, into.Index(i))
		}
		if phrases, is := into.Addr().Interface().(*celltext.Phrases); is {
			*phrases = celltext.NewPhrases(*phrases)
		}
	case reflect.Map:
		entries, ok := entriesOf(node)
		if !ok {
			d.fail(lineOf(node), "", fmt.Sprintf("Pairs of values are expected in %s.", name), `Write each as "this: that", on a line of its own.`)
		}
		into.Set(reflect.MakeMap(into.Type()))
		for _, entry := range entries {
			text, _ := scalarOf(entry.Key)
			value := reflect.New(into.Type().Elem()).Elem()
			d.decode(entry.Value, name, value)
			into.SetMapIndex(reflect.ValueOf(text), value)
		}
	default:
		d.decodeScalar(node, name, into)
	}
}

func (d *yamlFile) decodeScalar(node ast.Node, name string, into reflect.Value) {
	text, ok := scalarOf(node)
	if !ok {
		d.fail(lineOf(node), "", fmt.Sprintf("Plain text is expected in %s.", name), "Give one value, in quotation marks if it has a colon or starts with a symbol.")
		return
	}
	wrong := func(fix string) {
		d.fail(lineOf(node), text, fmt.Sprintf(`"%s" is not a value that %s can have.`, text, name), fix)
	}
	switch into.Kind() {
	case reflect.Bool:
		switch strings.ToLower(text) {
		case "true", "yes":
			into.SetBool(true)
		case "false", "no":
			into.SetBool(false)
		default:
			wrong("Use true or false.")
		}
	case reflect.Int:
		number, err := strconv.Atoi(text)
		if err != nil || number < 0 || number > 1000 {
			wrong("Use a whole number from 0 to 1000.")
		}
		into.SetInt(int64(number))
	default:
		if right := choices[into.Type()]; right != nil && text != "" && !slices.Contains(right, text) {
			wrong(suggest(text, right))
		}
		into.SetString(text)
	}
}
