package profile

import (
	"fmt"
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"sync"

	"vitrine/generator/internal/values/celltext"

	"github.com/goccy/go-yaml/ast"
)

// text is the value of a key at the top of the file.
func (d *yamlFile) text(name string) string {
	text, _ := scalarOf(lookUp(d.body, name))
	return text
}

// extend lays the file over a copy of base. The fields of shared are added
// where the result has none with their label.
func (d *yamlFile) extend(base, shared *Profile) *Profile {
	p := base.copied()
	p.Name, p.Title, p.Description, p.source = "", "", "", d.source
	if d.body == nil {
		return p
	}
	d.decodeStruct(d.body, "a profile", reflect.ValueOf(p).Elem(), "fields", "other_fields", "rules", ContextNames[Institutions], ContextNames[Collections])
	d.mergeFields(p, &p.Fields, lookUp(d.body, "fields"))
	d.mergeFields(p, &p.OtherFields, lookUp(d.body, "other_fields"))
	if shared != nil {
		has := func(field *Field) bool { return p.Field(field.Label) != nil }
		p.Fields = append(p.Fields, slices.DeleteFunc(copyFields(shared.Fields), has)...)
		p.OtherFields = append(p.OtherFields, slices.DeleteFunc(copyFields(shared.OtherFields), has)...)
	}
	d.mergeRules(p, lookUp(d.body, "rules"))
	d.finish(p)

	p.contexts = maps.Clone(p.contexts)
	for _, kind := range []Kind{Institutions, Collections} {
		if node := lookUp(d.body, ContextNames[kind]); node != nil && p.contexts[kind] != nil {
			context := p.contexts[kind].copied()
			d.mergeFields(context, &context.Fields, node)
			d.finish(context)
			p.contexts[kind] = context
		}
	}
	return p
}

// mergeFields changes the fields that p has already, and adds the others to list.
func (d *yamlFile) mergeFields(p *Profile, list *[]*Field, node ast.Node) {
	for _, item := range itemsOf(node) {
		label, _ := scalarOf(lookUp(item, "label"))
		if celltext.Key(label) == "" {
			d.decodeStruct(item, "a field", reflect.ValueOf(&Field{}).Elem())
			d.fail(lineOf(item), "", "A field has no label.", `Start each field with a line such as "- label: Donor".`)
			continue
		}
		field := p.Field(label)
		switch {
		case field == nil:
			field = &Field{Key: celltext.Key(label), Base: label}
			*list = append(*list, field)
		case slices.Contains(p.OwnLabels, field.Label):
			d.fail(lineOf(item), label, fmt.Sprintf(`The field "%s" is listed twice.`, label), "Put all its keys in one place.")
		}
		var ownKeys []string
		if element := lookUp(item, "element"); element != nil && d.builtIn {
			field.Element, _ = scalarOf(element)
			ownKeys = []string{"element"}
		}
		d.decodeStruct(item, "a field", reflect.ValueOf(field).Elem(), ownKeys...)
		field.Label, field.line = field.Base, lineOf(item)
		field.saysSearch = field.saysSearch || lookUp(item, "search") != nil
		field.saysExport = field.saysExport || lookUp(item, "export") != nil
		p.OwnLabels = append(p.OwnLabels, field.Label)
	}
}

// mergeRules adds the file's rules, in place of inherited ones of the same name.
func (d *yamlFile) mergeRules(p *Profile, node ast.Node) {
	var own []*Rule
	for _, item := range itemsOf(node) {
		rule := &Rule{line: lineOf(item)}
		d.decodeStruct(item, "a rule", reflect.ValueOf(rule).Elem())
		replaced := func(other *Rule) bool { return other.Name == rule.Name }
		if rule.Severity == RuleOff {
			if !slices.ContainsFunc(p.Rules, replaced) {
				var names []string
				for _, other := range p.Rules {
					names = append(names, other.Name)
				}
				d.fail(rule.line, rule.Name, fmt.Sprintf(`There is no rule "%s" to turn off.`, rule.Name), suggest(rule.Name, slices.Compact(names)))
			}
		} else {
			d.compile(p, rule)
			own = append(own, rule)
		}
		p.Rules = slices.DeleteFunc(p.Rules, replaced)
	}
	p.Rules = append(p.Rules, own...)
}

func (d *yamlFile) compile(p *Profile, rule *Rule) {
	if rule.Name == "" || len(rule.Fields) == 0 || rule.Says == "" || rule.Must+rule.Never == "" {
		d.fail(rule.line, rule.Name, "A rule is not complete.", "Give it name, fields and says, and a pattern under must or never.")
	}
	for i := range rule.Fields {
		d.refer(p, rule.line, &rule.Fields[i])
	}
	d.refer(p, rule.line, &rule.When.Field)
	pattern := func(text string) *regexp.Regexp {
		if text == "" {
			return nil
		}
		compiled, err := regexp.Compile(text)
		if err != nil {
			d.fail(rule.line, text, fmt.Sprintf(`The pattern "%s" is not a regular expression.`, text), "Check that its brackets are closed, and put it in single quotation marks.")
		}
		return compiled
	}
	rule.MustPattern, rule.NeverPattern = pattern(rule.Must), pattern(rule.Never)
}

// refer checks that label names a field, and spells it as that field does.
func (d *yamlFile) refer(p *Profile, line int, label *string) {
	if *label == "" {
		return
	}
	if field := p.Field(*label); field != nil {
		*label = field.Label
		return
	}
	d.fail(line, *label, fmt.Sprintf(`The profile has no field "%s".`, *label), suggest(*label, LabelsOf(p.AllFields())))
}

// finish fills in what the YAML leaves unsaid, and checks what one key says about another.
func (d *yamlFile) finish(p *Profile) {
	if len(p.Separators) == 0 {
		p.Separators = []string{";"}
	}
	for _, field := range p.AllFields() {
		field.ApplyDefaults()
		field.Rules = nil
		for _, rule := range p.Rules {
			if slices.Contains(rule.Fields, field.Label) {
				field.Rules = append(field.Rules, rule)
			}
		}
		if slices.Contains(p.OwnLabels, field.Label) {
			d.checkField(p, field)
		}
	}
	p.index = newIndex(p.AllFields())
}

var (
	dcElements = strings.Fields("title creator subject description publisher contributor date type format identifier source language relation coverage rights")
	modsRoots  = strings.Fields("abstract accessCondition classification extension genre identifier language location name note originInfo part physicalDescription recordInfo relatedItem subject tableOfContents targetAudience titleInfo typeOfResource")
	modsPath   = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^([A-Za-z]+(\[[A-Za-z]+=[^\[\]]*\])*(/|$))+$`)
	})
)

func (d *yamlFile) checkField(p *Profile, f *Field) {
	wrong := func(name, value, fix string) {
		d.fail(f.line, value, fmt.Sprintf(`"%s" is not a value that %s can have, in the field "%s".`, value, name, f.Label), fix)
	}
	if f.DC != "" && !slices.Contains(dcElements, f.DC) {
		wrong("dc", f.DC, suggest(f.DC, dcElements))
	}
	if root, _, _ := strings.Cut(strings.ReplaceAll(f.MODS, "[", "/"), "/"); f.MODS != "" && !slices.Contains(modsRoots, root) {
		wrong("mods", f.MODS, suggest(root, modsRoots))
	} else if f.MODS != "" && !modsPath().MatchString(f.MODS) {
		wrong("mods", f.MODS, `Write a path such as "subject[authority=lcsh]/topic".`)
	}
	if slug := strings.Join(celltext.Words(f.Facet), "-"); slug != f.Facet {
		wrong("facet", f.Facet, fmt.Sprintf(`Use small letters and hyphens, as in "%s".`, slug))
	}
	if f.Address != "" && (!celltext.IsAddress(f.Address) || !strings.Contains(f.Address, "{}")) {
		wrong("address", f.Address, `Give a web address with {} where the value goes.`)
	}
	f.Unless, f.Within = slices.Clone(f.Unless), slices.Clone(f.Within)
	for _, labels := range [][]string{f.Unless, f.Within} {
		for i := range labels {
			d.refer(p, f.line, &labels[i])
		}
	}
	for _, label := range []*string{&f.When.Field, &f.TermsBy.Field, &f.AgreesWith, &f.StartsWith, &f.Before, &f.Derive.YearsOf, &f.Derive.GroupOf} {
		d.refer(p, f.line, label)
	}
	f.DerivedFrom = f.Derive.sources()
	for i := range f.DerivedFrom {
		d.refer(p, f.line, &f.DerivedFrom[i])
	}
	f.indexTerms()
}
