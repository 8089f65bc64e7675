package record

import (
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
)

func (g *reading) addUnshared(f *problem.Finding) { g.findings = append(slices.Clip(g.findings), f) }

// readFlag withholds the record unless the cell plainly lets it be published.
func (r *cellReader) readFlag(record *Record, c *columns.Column, readings []reading) {
	g, f := &readings[c.Index], c.Field
	if len(g.values) == 0 {
		filledTwin := func(other *columns.Column) bool { return other.Field == f && len(readings[other.Index].values) > 0 }
		if f.WithholdEmpty && !slices.ContainsFunc(r.Columns, filledTwin) {
			record.Withheld = true
			g.addUnshared(problem.Warn(problem.Withheld, "", f.Label+" is empty, which keeps a row off the site.", "Fill it in if the row should be published."))
		}
		return
	}
	if f.Role != profile.RolePublish && f.Role != profile.RoleWithhold {
		return
	}
	text := g.values[0].Text
	said := r.Words.ReadFlag(text, f.Role)
	// A stray comma pushes a row's last cell out beyond the headers.
	if next := c.Index + 1; said == profile.FlagUnclear && next == len(readings)-1 && r.Table.Header[next] == "" && len(readings[next].values) > 0 {
		if said = r.Words.ReadFlag(readings[next].values[0].Text, f.Role); said != profile.FlagUnclear {
			g.addUnshared(ValueWarning(f, problem.Shifted, text, fmt.Sprintf("belongs further left: the row's cells have slipped, and %s beside it was used.", phrase.Quoted(readings[next].values[0].Text)),
				"Move the cells back under their headers."))
		}
	}
	if said == profile.FlagUnclear {
		g.addUnshared(ValueWarning(f, problem.UnclearFlag, text, "is neither yes nor no, so the row was kept off the site.", `Type "yes" or "no".`))
	}
	record.Withheld = record.Withheld || said != profile.FlagPublish
}

func (r *cellReader) readRestriction(record *Record, f *profile.Field, g *reading) {
	for _, v := range g.values {
		text, open := celltext.Spaced(v.Text), celltext.HasPhrase(v.Text, f.Restricts.Open)
		for _, phrase := range f.Restricts.Except {
			if phrase = celltext.Spaced(phrase); strings.Contains(text, phrase) {
				text, open = strings.ReplaceAll(text, phrase, " "), true
			}
		}
		closed := celltext.HasPhrase(text, f.Restricts.Closed)
		switch {
		case closed && r.Profile.Open:
			g.addUnshared(ValueWarning(f, problem.Restricted, v.Text, "keeps the item's files and transcript off the site.", "Reword it if they may be seen."))
		case closed:
		case !open && len(f.Restricts.Open) > 0:
			g.addUnshared(ValueWarning(f, problem.Restricted, v.Text, "does not say that the item is open, so its files and transcript were kept off the site.",
				`Say "This item is open for research." or "This item is restricted."`))
		default:
			continue
		}
		record.Restricted = true
	}
}
