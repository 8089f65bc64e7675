package mods

import (
	"maps"
	"slices"

	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
)

// variant is a field's mapping for the values of one language.
type variant struct {
	*mapping
	language   metadata.Language
	translated bool
}

// putCell writes the values of each of the cell's languages.
func (w *writer) putCell(f *mapping, cell metadata.Cell) {
	main, done := len(cell.Main()), 0
	for language, values := range cell.ByLanguage() {
		in := f
		if language.Tag() != "" {
			in = w.variantOf(variant{f, language, done >= main && f.Role == profile.RoleTitle})
		}
		in.put(w, in, metadata.Cell{Field: cell.Field, Values: values, Date: cell.Date})
		done += len(values)
	}
}

func (w *writer) variantOf(v variant) *mapping {
	if w.variants[v] == nil {
		path := v.path.inLanguage(v.language)
		if v.translated && path[0].Name == "titleInfo" && path[0].Attributes["type"] == "" {
			path = path.with(0, "type", "translated").with(0, "usage", "")
		}
		w.variants[v] = newMapping(v.Field, path)
		w.variants[v].note = v.note.inLanguage(v.language)
	}
	return w.variants[v]
}

// inLanguage is the path with xml:lang on the element that stands for one value, if MODS allows it there.
func (p Path) inLanguage(language metadata.Language) Path {
	at := slices.IndexFunc(p, func(step *Step) bool {
		return step.Name == "titleInfo" || step.Name == "name" || step.Name == "subject"
	})
	if at < 0 && p.Leaf().element.takes("lang") {
		at = len(p) - 1
	}
	if at < 0 || language.Tag() == "" {
		return p
	}
	return p.with(at, "xml:lang", language.Tag())
}

// with is a copy of the path in which one step has the attribute, or with an empty value lacks it.
func (p Path) with(at int, name, value string) Path {
	step := *p[at]
	step.Attributes = maps.Clone(step.Attributes)
	step.Attributes[name] = value
	step.markup = step.except()
	return slices.Concat(p[:at], Path{&step}, p[at+1:])
}
