package profile

import (
	"slices"
	"strconv"
	"strings"

	"vitrine/generator/internal/values/dates"
)

// sources lists the labels that the derivation reads.
func (d Derivation) sources() []string {
	var labels []string
	for _, label := range []string{d.YearsOf, d.GroupOf} {
		if label != "" {
			labels = append(labels, label)
		}
	}
	for _, part := range strings.Split(d.Template, "{")[1:] {
		label, _, _ := strings.Cut(part, "}")
		labels = append(labels, label)
	}
	return labels
}

// derive fills a record's empty cell from its shown ones, so that nothing hidden comes out through it.
func (r *reader) derive(record *Record, field *Field) {
	if record.Cells.of(field.base) != nil {
		return
	}
	shown := func(i int) *Cell {
		if cell := record.Cells.of(field.DerivedFrom[i]); cell != nil && cell.Field.Visibility == Shown {
			return cell
		}
		return nil
	}
	source, how := shown(0), field.Derive
	if source == nil {
		return
	}
	cell := Cell{Field: field}
	var text string
	switch {
	case how.YearsOf != "":
		text, cell.Date = r.years(source, how)
	case how.GroupOf != "":
		if terms := source.Field.terms; terms != nil && len(terms.groups[source.Values[0].Term]) == 1 {
			text = terms.groups[source.Values[0].Term][0]
		}
	case record.parent == nil:
		text = fillTemplate(how, shown)
	}
	if text == "" {
		return
	}
	cell.Values = []Value{{Text: text}}
	if field.Facet != "" || how.GroupOf != "" {
		cell.Values[0].Term = text
	}
	position := slices.Index(record.Sheet.shown, field)
	i := slices.IndexFunc(record.Cells, func(other Cell) bool { return slices.Index(record.Sheet.shown, other.Field) > position })
	if i < 0 {
		i = len(record.Cells)
	}
	record.Cells = slices.Insert(record.Cells, i, cell)
}

// years lists each year of a short range, and leaves any other date as it is.
func (r *reader) years(source *Cell, how Derivation) (string, *dates.Date) {
	if source.Date == nil || !source.Date.Known() {
		return "", nil
	}
	text, date := joined(source), *source.Date
	if date.Qualifier == dates.Approximate {
		dayFirst := slices.ContainsFunc(r.columns, func(c *column) bool { return c.field == source.Field && c.order == dates.DayFirst })
		date, _ = dates.Parse(text, dates.Options{CircaYears: how.Circa, DayFirst: dayFirst})
	}
	first, last := date.First(), date.Last()
	if first.Open() || last.Open() || first.Year == last.Year || last.Year-first.Year > how.Most {
		return text, &date
	}
	var years []string
	for _, span := range date.Spans {
		for year := span.Start.Year; year <= span.End.Year; year++ {
			years = append(years, strconv.Itoa(year))
		}
	}
	return strings.Join(slices.Compact(years), " "), &date
}

// fillTemplate leaves out a field that is empty or not shown, with the text that leads up to it.
func fillTemplate(how Derivation, shown func(i int) *Cell) string {
	parts := strings.Split(how.Template, "{")
	text, lead := "", parts[0]
	for i, part := range parts[1:] {
		if cell := shown(i); cell != nil {
			value := cell.Values[0].Text
			if worded := how.Wording[strings.TrimRight(value, ".")]; worded != "" {
				value = worded
			}
			text = joinSentence(text, lead) + value
		}
		_, lead, _ = strings.Cut(part, "}")
	}
	return joinSentence(text, lead)
}

// joinSentence does not double a full stop.
func joinSentence(text, next string) string {
	if strings.HasSuffix(text, ".") {
		next = strings.TrimPrefix(next, ".")
	}
	return text + next
}
