package record

import (
	"slices"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
)

// tagValues gives the language to those of the values that have none and are the cell's own words.
func tagValues(values []metadata.Value, f *profile.Field, language metadata.Language) {
	if language.Tag() == "" || !f.TakesLanguage() {
		return
	}
	for i, v := range values {
		// A standard statement is shown by its own label, whatever was typed.
		isStatement := f.Form == profile.FormRights && v.URL != ""
		if !v.IsTagged() && !isStatement && !celltext.IsAddress(v.Text) {
			values[i].Language = language
		}
	}
}

// applyLanguage tags the values of the cell that has just been read.
func (r *cellReader) applyLanguage(g *reading, c *columns.Column) {
	tagValues(r.values, c.Field, c.Language)
	r.values = metadata.SortByLanguage(r.values)
	// A list of terms is in one language, and it is the other column that must follow it.
	if c.IsTranslation {
		g.findings = slices.DeleteFunc(g.findings, func(f *problem.Finding) bool { return f.Code == problem.NotInList || f.Code == problem.RightsStatement })
	}
}

// mostInOneLanguage counts the cell's values in the language that has most. Untagged ones count with the site's.
func mostInOneLanguage(cell *metadata.Cell) int {
	most := len(cell.Main())
	for _, values := range cell.ByLanguage() {
		most = max(most, len(values))
	}
	return most
}

// byForeignLanguage groups the columns that are in the site's language or untagged, and then those of each other language.
func byForeignLanguage(all []*columns.Column) (groups [][]*columns.Column) {
	if !slices.ContainsFunc(all, func(c *columns.Column) bool { return c.Language.IsForeign() }) {
		return [][]*columns.Column{all}
	}
	for _, c := range all {
		i := slices.IndexFunc(groups, func(group []*columns.Column) bool {
			return group[0].Language == c.Language || !group[0].Language.IsForeign() && !c.Language.IsForeign()
		})
		if i < 0 {
			i, groups = len(groups), append(groups, nil)
		}
		groups[i] = append(groups[i], c)
	}
	return groups
}
