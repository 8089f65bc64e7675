package catalog

import (
	"fmt"
	"slices"

	"vitrine/generator/internal/values/celltext"
)

// directory finds institutions or collections by identifier or by name, however
// those are capitalised or spaced. By mistake, several may share either.
type directory[T comparable] struct {
	byID, byName map[string][]T
	ids, names   []string // as typed, for suggestions
}

func (d *directory[T]) add(entry T, id, name string) {
	if d.byID == nil {
		d.byID, d.byName = map[string][]T{}, map[string][]T{}
	}
	if key := celltext.Fold(id); key != "" {
		d.byID[key] = append(d.byID[key], entry)
		d.ids = append(d.ids, id)
	}
	if key := celltext.Fold(name); key != "" && !slices.Contains(d.byName[key], entry) {
		d.byName[key] = append(d.byName[key], entry)
		d.names = append(d.names, name)
	}
}

func (d *directory[T]) withID(id string) []T { return d.byID[celltext.Fold(id)] }

func (d *directory[T]) named(name string) []T { return d.byName[celltext.Fold(name)] }

// find takes text as an identifier, or else as a name.
func (d *directory[T]) find(text string) []T {
	if entries := d.withID(text); len(entries) > 0 {
		return entries
	}
	return d.named(text)
}

// first is the first of the entries, or nil.
func first[T any](entries []*T) *T {
	if len(entries) == 0 {
		return nil
	}
	return entries[0]
}

// suggest is the fix for a value that is none of the choices.
func suggest(value string, choices []string, otherwise string) string {
	if nearest, found := celltext.Nearest(value, choices); found {
		return fmt.Sprintf("Did you mean %q? If not: %s", nearest, otherwise)
	}
	return otherwise
}
