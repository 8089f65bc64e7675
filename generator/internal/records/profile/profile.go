// Package profile reads rows through a metadata dictionary, and checks them
// against its rules. All that it knows of a dictionary comes from a YAML file.
package profile

import (
	"regexp"
	"slices"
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
	mentioned []string // the labels in its own file
	contexts  map[Kind]*Profile
	index     *index
}

// Detection lists the headers by which a profile's sheets are known.
type Detection struct {
	Sure  []string `yaml:"sure"`  // seldom seen in other sheets
	Hints []string `yaml:"hints"` // telling only when there are several
}

// Rule is a pattern that values must match, or must not.
type Rule struct {
	Name     string   `yaml:"name"` // the code of its problems
	Fields   []string `yaml:"fields"`
	Must     string   `yaml:"must"`
	Never    string   `yaml:"never"`
	AsTyped  bool     `yaml:"as_typed"` // it looks at the whole cell, before it is tidied and split
	Severity Weight   `yaml:"severity"`
	Says     string   `yaml:"says"` // reads on from the label and the value
	Fix      string   `yaml:"fix"`

	line        int
	must, never *regexp.Regexp
}

// Weight is what breaking a rule weighs. The empty weight is a warning.
type Weight string

const (
	weighsWarning Weight = "warning"
	weighsError   Weight = "error"
	weighsNothing Weight = "off"
)

// Source is the profile's YAML, to copy and change.
func (p *Profile) Source() []byte { return p.source }

// Parent is the profile that p extends, or nil.
func (p *Profile) Parent() *Profile { return p.parent }

// Context is the profile of a context sheet on a site that uses this profile.
func (p *Profile) Context(kind Kind) *Profile { return p.contexts[kind] }

func (p *Profile) allFields() []*Field { return slices.Concat(p.Fields, p.OtherFields) }

// field is the field with the label, in any case or spacing, or nil.
func (p *Profile) field(label string) *Field {
	wanted := key(label)
	for _, fields := range [][]*Field{p.Fields, p.OtherFields} {
		for _, field := range fields {
			if field.key == wanted {
				return field
			}
		}
	}
	return nil
}

// withRole is the first field with the role, or nil.
func (p *Profile) withRole(role Role) *Field {
	for _, field := range p.allFields() {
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
	child.Rules, child.mentioned = slices.Clone(p.Rules), nil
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
