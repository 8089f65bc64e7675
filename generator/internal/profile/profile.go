// Package profile reads rows through a metadata dictionary, and checks them
// against its rules. All that it knows of a dictionary comes from a YAML file.
package profile

// Profile is one metadata dictionary, or the conventions of one other system.
type Profile struct {
	Name        string   `yaml:"name"`
	Title       string   `yaml:"title"`
	Description string   `yaml:"description"`
	Open        bool     `yaml:"open"` // unknown columns are shown, not private
	Fields      []*Field `yaml:"fields"`
}
