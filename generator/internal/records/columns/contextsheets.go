package columns

import (
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
)

// kindOf goes by the name of the tab, else of the file, unless the headers are rather those of items.
func (k Recognizer) kindOf(t *tab) profile.Kind {
	for _, name := range []string{t.table.Name, celltext.FileStem(t.table.File)} {
		if celltext.Key(name) == "items" {
			return profile.Items
		}
		for kind, plural := range profile.ContextNames {
			if celltext.Key(name) == plural && k.fitsContext(t, kind) {
				return kind
			}
		}
	}
	return profile.Items
}

// fitsContext reports whether the headers are rather those of a context sheet than of items.
func (k Recognizer) fitsContext(t *tab, kind profile.Kind) bool {
	context, items := evidenceFor(k.Context(kind), t.headers), evidenceFor(k.Fallback(), t.headers)
	return context.known >= 0.6 || context.labelled >= items.labelled && context.known > 0
}

// MisplacedContext is the fatal problem of a table that looks like the institutions or collections
// sheet but would not be read as one, so that what it keeps private would be published. It is nil for any other.
func (k Recognizer) MisplacedContext(table *sheet.Table) *problem.Finding {
	t := k.newTab(table)
	read := k.kindOf(t)
	for _, kind := range []profile.Kind{profile.Institutions, profile.Collections} {
		name := profile.ContextNames[kind]
		found := problem.Warn(problem.ContextMisnamed, "",
			fmt.Sprintf("This looks like the %s sheet, but under this name it would not be read as that, and what it keeps private would be published.", name),
			fmt.Sprintf(`Rename it to "%s". If it is an old copy, move it out of the content folder.`, name))
		switch {
		case read == kind && table.Hidden && len(table.Rows) > 0:
			found.Message = fmt.Sprintf("The %s tab is hidden, so it would not be read, and what it keeps private would be published.", name)
			found.Fix = "Unhide it, or delete it."
		case read != profile.Items || !k.resemblesContext(t, kind):
			continue
		}
		return found.As(problem.Fatal)
	}
	return nil
}

func (k Recognizer) resemblesContext(t *tab, kind profile.Kind) bool {
	context, plural := k.Context(kind), profile.ContextNames[kind]
	for _, name := range []string{t.table.Name, celltext.FileStem(t.table.File)} {
		if bare, _ := celltext.WithoutCopyMarks(name); bare == plural && k.fitsContext(t, kind) {
			return true
		}
		if celltext.HasPhrase(name, []string{plural, strings.TrimSuffix(plural, "s")}) {
			own := evidenceFor(context, t.headers)
			if own.known >= 0.8 && own.labelled > 0.5 && own.labelled >= evidenceFor(k.Fallback(), t.headers).labelled {
				return true
			}
		}
	}
	return slices.ContainsFunc(t.headers, func(h header) bool {
		m, known := namedBy(context, h)
		return known && m.Field.Element == "private-fields"
	})
}
