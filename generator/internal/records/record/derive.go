package record

import (
	"slices"
	"strconv"
	"strings"

	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/dates"
)

// derive fills a record's empty cell from its shown ones, so that nothing hidden comes out through it.
func (s *Sheet) derive(record *Record, field *profile.Field) {
	if record.Cells.ByBaseLabel(field.Base) != nil {
		return
	}
	shown := func(i int) *metadata.Cell {
		if cell := record.Cells.ByBaseLabel(field.DerivedFrom[i]); cell != nil && cell.Field.Visibility == profile.Shown {
			return cell
		}
		return nil
	}
	source, how := shown(0), field.Derive
	if source == nil {
		return
	}
	cell := metadata.Cell{Field: field}
	var text string
	switch {
	case how.YearsOf != "":
		text, cell.Date = s.years(source, how)
	case how.GroupOf != "":
		if terms := source.Field.TermList; terms != nil && len(terms.Groups[source.Values[0].Term]) == 1 {
			text = terms.Groups[source.Values[0].Term][0]
		}
	case record.Parent == nil:
		text = fillTemplate(how, shown)
	}
	if text == "" {
		return
	}
	cell.Values = []metadata.Value{{Text: text}}
	if field.Facet != "" || how.GroupOf != "" {
		cell.Values[0].Term = text
	}
	position := slices.Index(record.Sheet.Order, field)
	i := slices.IndexFunc(record.Cells, func(other metadata.Cell) bool { return slices.Index(record.Sheet.Order, other.Field) > position })
	if i < 0 {
		i = len(record.Cells)
	}
	record.Cells = slices.Insert(record.Cells, i, cell)
}

// years lists each year of a short range, and leaves any other date as it is.
func (s *Sheet) years(source *metadata.Cell, how profile.Derivation) (string, *dates.Date) {
	if source.Date == nil || !source.Date.Known() {
		return "", nil
	}
	text, date := source.Text(), *source.Date
	if date.Qualifier == dates.Approximate {
		dayFirst := slices.ContainsFunc(s.Columns, func(c *columns.Column) bool { return c.Field == source.Field && c.DateOrder == dates.DayFirst })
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
func fillTemplate(how profile.Derivation, shown func(i int) *metadata.Cell) string {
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
