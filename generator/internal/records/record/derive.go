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

// Derive adds to a record's cells those that its profile works out from them, unless they are left out.
func (r *Record) Derive(cells metadata.Cells, leftOut func(*profile.Field) bool) metadata.Cells {
	for _, field := range r.Sheet.Order {
		if len(field.DerivedFrom) > 0 && !leftOut(field) {
			cells = r.Sheet.derive(cells, field, r.Parent != nil)
		}
	}
	return cells
}

// derive fills an empty cell from shown ones, so that nothing hidden comes out through it.
func (s *Sheet) derive(cells metadata.Cells, field *profile.Field, isPage bool) metadata.Cells {
	if cells.ByBaseLabel(field.Base) != nil {
		return cells
	}
	shown := func(i int) *metadata.Cell {
		if cell := cells.ByBaseLabel(field.DerivedFrom[i]); cell != nil && cell.Field.IsShown() {
			return cell
		}
		return nil
	}
	source, how := shown(0), field.Derive
	if source == nil {
		return cells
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
	case !isPage:
		text = fillTemplate(how, shown)
	}
	if text == "" {
		return cells
	}
	cell.Values = []metadata.Value{{Text: text}}
	if field.Facet != "" || how.GroupOf != "" {
		cell.Values[0].Term = text
	}
	position := slices.Index(s.Order, field)
	i := slices.IndexFunc(cells, func(other metadata.Cell) bool { return slices.Index(s.Order, other.Field) > position })
	if i < 0 {
		i = len(cells)
	}
	return slices.Insert(slices.Clip(cells), i, cell)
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
