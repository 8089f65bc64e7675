package compound

import (
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/input/contentdm"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// inferPages guesses the pages of the compound items that nothing else has
// given any. An export has the pages before their item, and a sheet made for
// importing has them after it; one order is chosen for the whole sheet.
func (s grouper) inferPages() {
	var compounds []int
	s.markCompoundItems()
	for i, row := range s.Rows {
		if row.IsCompound && row.StandsAlone() {
			compounds = append(compounds, i)
		}
	}
	// Whoever fills in a parent column has said which rows are pages.
	if len(compounds) == 0 || s.HasRole(profile.RoleParent) || s.HasRole(profile.RoleDepth) {
		return
	}
	before, forBefore := s.runs(compounds, -1)
	runs, forAfter := s.runs(compounds, +1)
	if forBefore >= forAfter && !s.onlyPagesNameFiles() {
		runs = before
	}
	var field *profile.Field
	fix := "If that is wrong, add a Parent ID column that names each page's item."
	if stored := s.WithRole(profile.RoleStoredFile); len(stored) > 0 {
		field, fix = stored[0].Field, contentdm.FixGuessedPages
	}
	for i, pages := range runs {
		item := s.Rows[compounds[i]]
		title := phrase.Quoted(item.Cells.Text(profile.RoleTitle))
		if len(pages) == 0 {
			s.ReportRow(item, field, problem.Warn(problem.NoPages, "", fmt.Sprintf("%s is a compound item, but no rows beside it look like its pages.", title), contentdm.FixNoPages))
			continue
		}
		rows := fmt.Sprintf("Rows %d to %d were", pages[0].Row, pages[len(pages)-1].Row)
		if len(pages) == 1 {
			rows = fmt.Sprintf("Row %d was", pages[0].Row)
		} else if len(pages) == 2 {
			rows = strings.Replace(rows, "to", "and", 1)
		}
		for _, page := range pages {
			item.AddPage(page)
		}
		s.ReportRow(item, field, problem.Warn(problem.GuessedPages, "", fmt.Sprintf("%s taken for the pages of %s.", rows, title), fix))
	}
}

// markCompoundItems finds compound items where only their pages name a file.
func (s grouper) markCompoundItems() {
	if !s.onlyPagesNameFiles() {
		return
	}
	for i, next := range s.Rows[1:] {
		row := s.Rows[i]
		title, nextTitle := row.Cells.Text(profile.RoleTitle), next.Cells.Text(profile.RoleTitle)
		if row.Cells.First(profile.RoleFile) == nil && title != "" && !titlesPage(s.Words, title) && next.Cells.First(profile.RoleFile) != nil &&
			(titlesPage(s.Words, nextTitle) || 2*len(next.Cells) <= len(row.Cells)) {
			row.IsCompound = true
		}
	}
}

// runs finds each compound item's likely pages on one side of it, and weighs the evidence for that side.
func (s grouper) runs(compounds []int, step int) (runs [][]*record.Record, weight int) {
	for _, position := range compounds {
		item := s.Rows[position]
		var run []*record.Record
		for i := position + step; i >= 0 && i < len(s.Rows) && s.looksLikePage(s.Rows[i], item); i += step {
			run = append(run, s.Rows[i])
			if _, name := splitPage(s.Words, s.Rows[i].Cells.Text(profile.RoleTitle)); step < 0 && s.startsRun(name, i) {
				break
			}
		}
		if step < 0 {
			slices.Reverse(run)
		}
		if len(run) > 0 {
			weight += 2
			if contentdm.Follows(s.serverNumber(item), s.serverNumber(run[len(run)-1])) {
				weight++
			}
		}
		runs = append(runs, run)
	}
	return runs, weight
}

// startsRun reports whether row i, whose page is so named, is a first page with no cover before it.
func (s grouper) startsRun(name string, i int) bool {
	return slices.Contains(s.Words.FirstPages, name) && (i == 0 || !titlesPage(s.Words, s.Rows[i-1].Cells.Text(profile.RoleTitle)))
}

func (s grouper) looksLikePage(row, item *record.Record) bool {
	if row.IsCompound || !row.StandsAlone() {
		return false
	}
	title, whole := row.Cells.Text(profile.RoleTitle), strings.TrimRight(item.Cells.Text(profile.RoleTitle), ". ")
	own, items := s.filledCells(row), s.filledCells(item)
	return title == "" || titlesPage(s.Words, title) || whole != "" && strings.HasPrefix(title, whole) || own*2 <= items
}

// filledCells counts the cells that a cataloguer filled in.
func (s grouper) filledCells(row *record.Record) int {
	count := len(row.Cells)
	for _, c := range s.Columns {
		if c.FromServer && row.Cells.ByBaseLabel(c.Field.Base) != nil {
			count--
		}
	}
	return count
}
