package desk

import (
	"cmp"
	"strings"

	"vitrine/generator"
)

type findView struct {
	Query, Failure string
	Hits           []generator.Hit
	Total          int
	Commands       []string
}

func (d *desk) findPage(v *visit) (string, any) {
	const most = 50
	view := findView{Query: strings.TrimSpace(v.FormValue("q"))}
	view.Commands = []string{command("find", "--", cmp.Or(view.Query, "canal"), v.work.source.Path)}
	if view.Query != "" {
		var err error
		if view.Hits, view.Total, err = generator.Find(v.Context(), view.Query, most, v.work.options()); err != nil {
			view.Failure = errorInWords(err)
		}
	}
	return "find", view
}
