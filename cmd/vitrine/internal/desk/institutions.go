package desk

import (
	"cmp"
	"slices"

	"vitrine/generator"
)

type institutionsView struct {
	Filter, Order string
	Institutions  []generator.Institution
	Pager         pager
	All, Clean    int
	Commands      []string
}

func (d *desk) institutionsPage(v *visit) (string, any) {
	view := institutionsView{
		Filter: v.FormValue("q"), Order: v.FormValue("order"),
		Commands: []string{command("check", v.work.source.Path, "--institution", "NAME", "--out", "fixes.html")},
	}
	if v.work.reading == nil {
		return "institutions", view
	}
	for _, i := range v.work.reading.institutions {
		view.All++
		if i.Errors+i.Warnings == 0 {
			view.Clean++
		}
	}
	found := matching(v, v.work.reading.institutions, func(i generator.Institution) string {
		text := i.Name + " " + i.ID
		for _, s := range i.Sheets {
			text += " " + s.File
		}
		return text
	})
	if view.Order == "problems" {
		slices.SortStableFunc(found, func(a, b generator.Institution) int {
			return cmp.Or(cmp.Compare(b.Errors, a.Errors), cmp.Compare(b.Warnings, a.Warnings))
		})
	}
	view.Institutions, view.Pager = paged(v, found, 40)
	return "institutions", view
}
