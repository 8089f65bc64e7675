// Package profile loads the YAML files that say what a metadata dictionary's fields are.
// All that Vitrine knows of a dictionary is in those files.
package profile

import (
	"regexp"
	"slices"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/values/celltext"
)

// Profile is one metadata dictionary, or the conventions of one other system.
type Profile struct {
	Name        string   `yaml:"name"`
	Title       string   `yaml:"title"`
	Description string   `yaml:"description"`
	Extends     string   `yaml:"extends"`
	Open        bool     `yaml:"open"`   // unknown columns are shown, not private
	Fields      []*Field `yaml:"fields"` // the columns of a new sheet

	// OtherFields are read where a sheet has them, but left out of a new sheet.
	OtherFields []*Field `yaml:"other_fields"`

	Separators []string  `yaml:"separators"` // between the values of a field that repeats
	Breaks     []string  `yaml:"breaks"`     // between the values of any field
	Detect     Detection `yaml:"detect"`
	Rules      []*Rule   `yaml:"rules"`

	// File is the site's own file that the profile came from, or "" for a built-in one.
	File string `yaml:"-"`

	source    []byte
	parent    *Profile
	OwnLabels []string // the labels in its own file
	contexts  map[Kind]*Profile
	index     *index
}

// Detection lists the headers by which a profile's sheets are known.
type Detection struct {
	Sure    []string `yaml:"sure"`     // seldom seen in other sheets
	Hints   []string `yaml:"hints"`    // telling only when there are several
	AsTyped []string `yaml:"as_typed"` // telling when all are typed exactly so, and most other headers are known
	Needs   []string `yaml:"needs"`    // without these nothing else counts
}

// Rule is a pattern that values must match, or must not.
type Rule struct {
	Name     string       `yaml:"name"` // the code of its problems
	Fields   []string     `yaml:"fields"`
	When     Condition    `yaml:"when"` // it holds only in such rows, and looks at the whole cell
	Must     string       `yaml:"must"`
	Never    string       `yaml:"never"`
	AsTyped  bool         `yaml:"as_typed"` // it looks at the whole cell, before it is tidied and split
	Severity RuleSeverity `yaml:"severity"`
	Says     string       `yaml:"says"` // ends the message that starts with the label and the value
	Fix      string       `yaml:"fix"`

	line                      int
	MustPattern, NeverPattern *regexp.Regexp
}

// BrokenBy reports whether the text breaks the rule.
func (r *Rule) BrokenBy(text string) bool {
	return r.MustPattern != nil && !r.MustPattern.MatchString(text) || r.NeverPattern != nil && r.NeverPattern.MatchString(text)
}

// Finding is the problem of a value that breaks the rule. Its message starts with what, the name of the value.
func (r *Rule) Finding(what, value string) *problem.Finding {
	found := problem.Warn(problem.Code(r.Name), value, what+" "+phrase.Quoted(value)+" "+r.Says, r.Fix)
	if r.Severity == RuleFails {
		found.Severity = problem.Error
	}
	return found
}

// RuleSeverity is the severity of breaking a rule. Empty means a warning.
type RuleSeverity string

// The severities of rules.
const (
	RuleWarns RuleSeverity = "warning"
	RuleFails RuleSeverity = "error"
	RuleOff   RuleSeverity = "off"
)

// Source is the profile's YAML, to copy and change.
func (p *Profile) Source() []byte { return p.source }

// Parent is the profile that p extends, or nil.
func (p *Profile) Parent() *Profile { return p.parent }

// Context is the profile of a context sheet on a site that uses this profile.
func (p *Profile) Context(kind Kind) *Profile { return p.contexts[kind] }

// AllFields is Fields and then OtherFields.
func (p *Profile) AllFields() []*Field { return slices.Concat(p.Fields, p.OtherFields) }

// Field is the field with the label, in any case or spacing, or nil.
func (p *Profile) Field(label string) *Field {
	wanted := celltext.Key(label)
	for _, fields := range [][]*Field{p.Fields, p.OtherFields} {
		for _, field := range fields {
			if field.Key == wanted {
				return field
			}
		}
	}
	return nil
}

// WithRole is the first field with the role, or nil.
func (p *Profile) WithRole(role Role) *Field {
	for _, field := range p.AllFields() {
		if field.Role == role {
			return field
		}
	}
	return nil
}

// copied can be changed without changing p.
func (p *Profile) copied() *Profile {
	child := *p
	child.Fields, child.OtherFields = copyFields(p.Fields), copyFields(p.OtherFields)
	child.Rules, child.OwnLabels = slices.Clone(p.Rules), nil
	return &child
}

func copyFields(fields []*Field) []*Field {
	copies := make([]*Field, len(fields))
	for i, field := range fields {
		duplicate := *field
		copies[i] = &duplicate
	}
	return copies
}

// Kind is what a sheet's rows describe.
type Kind int

// The kinds of sheet.
const (
	Items Kind = iota
	Institutions
	Collections
)

// ContextNames are the names of the context sheets.
var ContextNames = map[Kind]string{Institutions: "institutions", Collections: "collections"}

// LabelsOf lists the fields' labels.
func LabelsOf(fields []*Field) []string {
	labels := make([]string, len(fields))
	for i, field := range fields {
		labels[i] = field.Label
	}
	return labels
}

// Declares reports whether a site's own file describes the field, and so has the last word on it.
func (p *Profile) Declares(field *Field) bool {
	for ; p != nil && p.File != ""; p = p.parent {
		if slices.Contains(p.OwnLabels, field.Base) && field.Label == field.Base {
			return true
		}
	}
	return false
}
