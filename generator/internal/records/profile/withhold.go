package profile

import (
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
)

// verdict is what a flag says about publishing its row.
type verdict int

const (
	unclear verdict = iota
	publish
	withhold
)

func (w *lexicon) flag(text string, role Role) verdict {
	yes, no := isPhrase(text, w.Yes), isPhrase(text, w.No)
	if role == roleWithhold {
		yes, no = no, yes
	}
	switch {
	case yes || isPhrase(text, w.Open):
		return publish
	case no || isPhrase(text, w.Closed):
		return withhold
	}
	return unclear
}

func (g *reading) findOwn(f *finding) { g.findings = append(slices.Clip(g.findings), f) }

// readFlag withholds the record unless the cell plainly lets it be published.
func (r *cellReader) readFlag(record *Record, c *column, readings []reading) {
	g, f := &readings[c.index], c.field
	if len(g.values) == 0 {
		filledTwin := func(other *column) bool { return other.field == f && len(readings[other.index].values) > 0 }
		if f.WithholdEmpty && !slices.ContainsFunc(r.columns, filledTwin) {
			record.Withheld = true
			g.findOwn(warning(problem.Withheld, "", f.Label+" is empty, which keeps a row off the site.", "Fill it in if the row should be published.").always())
		}
		return
	}
	if f.Role != RolePublish && f.Role != roleWithhold {
		return
	}
	text := g.values[0].Text
	said := r.words.flag(text, f.Role)
	// A stray comma pushes a row's last cell out beyond the headers.
	if next := c.index + 1; said == unclear && next == len(readings)-1 && r.Table.Header[next] == "" && len(readings[next].values) > 0 {
		if said = r.words.flag(readings[next].values[0].Text, f.Role); said != unclear {
			g.findOwn(f.fault(problem.Shifted, text, fmt.Sprintf("belongs further left: the row's cells have slipped, and %s beside it was used.", quoted(readings[next].values[0].Text)),
				"Move the cells back under their headers.").always())
		}
	}
	if said == unclear {
		g.findOwn(f.fault(problem.UnclearFlag, text, "is neither yes nor no, so the row was kept off the site.", `Type "yes" or "no".`).always())
	}
	record.Withheld = record.Withheld || said != publish
}

func (r *cellReader) readRestriction(record *Record, f *Field, g *reading) {
	for _, v := range g.values {
		text, open := spaced(v.Text), hasPhrase(v.Text, f.Restricts.Open)
		for _, phrase := range f.Restricts.Except {
			if phrase = spaced(phrase); strings.Contains(text, phrase) {
				text, open = strings.ReplaceAll(text, phrase, " "), true
			}
		}
		closed := hasPhrase(text, f.Restricts.Closed)
		switch {
		case closed && r.Profile.Open:
			g.findOwn(f.fault(problem.Restricted, v.Text, "keeps the item's files and transcript off the site.", "Reword it if they may be seen."))
		case closed:
		case !open && len(f.Restricts.Open) > 0:
			g.findOwn(f.fault(problem.Restricted, v.Text, "does not say that the item is open, so its files and transcript were kept off the site.",
				`Say "This item is open for research." or "This item is restricted."`))
		default:
			continue
		}
		record.Restricted = true
	}
}

// passDown gives a compound item's pages its own limits.
func passDown(item *Record) {
	for _, page := range item.Pages {
		page.Withheld = page.Withheld || item.Withheld
		page.Restricted = page.Restricted || item.Restricted
	}
}
