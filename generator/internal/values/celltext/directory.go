package celltext

import "slices"

// Directory finds institutions or collections by identifier or by name, however
// those are capitalised or spaced. By mistake, several may share either.
type Directory[T comparable] struct {
	byID, byName map[string][]T
	IDs, Names   []string // as typed, for suggestions
}

// Add lists an entry. Either of its id and name may be empty.
func (d *Directory[T]) Add(entry T, id, name string) {
	if d.byID == nil {
		d.byID, d.byName = map[string][]T{}, map[string][]T{}
	}
	if key := Fold(id); key != "" {
		d.byID[key] = append(d.byID[key], entry)
		d.IDs = append(d.IDs, id)
	}
	if key := Fold(name); key != "" && !slices.Contains(d.byName[key], entry) {
		d.byName[key] = append(d.byName[key], entry)
		d.Names = append(d.Names, name)
	}
}

// WithID lists the entries with the identifier.
func (d *Directory[T]) WithID(id string) []T { return d.byID[Fold(id)] }

// Named lists the entries with the name.
func (d *Directory[T]) Named(name string) []T { return d.byName[Fold(name)] }

// Find takes text as an identifier, or else as a name.
func (d *Directory[T]) Find(text string) []T {
	if entries := d.WithID(text); len(entries) > 0 {
		return entries
	}
	return d.Named(text)
}
