package profile

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"vitrine/generator/internal/problem"
)

// inferPages guesses the pages of the compound items that nothing else has
// given any. An export has the pages before their item, and a sheet made for
// importing has them after it; one order is chosen for the whole sheet.
func (r *reader) inferPages() {
	var containers []int
	r.markWholes()
	for i, row := range r.rows {
		if row.container && row.single() {
			containers = append(containers, i)
		}
	}
	// Whoever fills in a parent column has said which rows are pages.
	if len(containers) == 0 || len(r.withRole(RoleParent)) > 0 {
		return
	}
	before, forBefore := r.runs(containers, -1)
	runs, forAfter := r.runs(containers, +1)
	stored := r.withRole(roleStoredFile)
	onlyInPages := len(stored) == 0 && len(r.withRole(RoleFile)) > 0 && r.withRole(RoleFile)[0].field.OnlyInPages
	if forBefore >= forAfter && !onlyInPages {
		runs = before
	}
	var field *Field
	fix := "If that is wrong, add a Parent ID column that names each page's item."
	if len(stored) > 0 {
		field, fix = stored[0].field, "If that is wrong, put the .cpd files beside the sheet, or add a Parent ID column that names each page's item."
	}
	for i, pages := range runs {
		item := r.rows[containers[i]]
		title := quoted(item.Cells.Text(RoleTitle))
		if len(pages) == 0 {
			r.note(item, field, warning(problem.NoPages, "", fmt.Sprintf("%s is a compound item, but no rows beside it look like its pages.", title),
				"Put its .cpd file beside the sheet, or add a Parent ID column that names it in its pages' rows."))
			continue
		}
		rows := fmt.Sprintf("Rows %d to %d were", pages[0].Row, pages[len(pages)-1].Row)
		if len(pages) == 1 {
			rows = fmt.Sprintf("Row %d was", pages[0].Row)
		} else if len(pages) == 2 {
			rows = strings.Replace(rows, "to", "and", 1)
		}
		for _, page := range pages {
			item.addPage(page)
		}
		r.note(item, field, warning(problem.GuessedPages, "", fmt.Sprintf("%s taken for the pages of %s.", rows, title), fix).always())
	}
}

// markWholes finds compound items where only their pages name a file, unless a server has marked them.
func (r *reader) markWholes() {
	files := r.withRole(RoleFile)
	if len(files) == 0 || !files[0].field.OnlyInPages || len(r.withRole(roleStoredFile)) > 0 {
		return
	}
	for i, next := range r.rows[1:] {
		row := r.rows[i]
		title, nextTitle := row.Cells.Text(RoleTitle), next.Cells.Text(RoleTitle)
		if row.Cells.First(RoleFile) == nil && title != "" && !r.words.titlesPage(title) && next.Cells.First(RoleFile) != nil &&
			(r.words.titlesPage(nextTitle) || 2*len(next.Cells) <= len(row.Cells)) {
			row.container = true
		}
	}
}

// runs finds each container's likely pages on one side of it, and weighs the evidence for that side.
func (r *reader) runs(containers []int, step int) (runs [][]*Record, weight int) {
	for _, position := range containers {
		item := r.rows[position]
		var run []*Record
		for i := position + step; i >= 0 && i < len(r.rows) && r.looksLikePage(r.rows[i], item); i += step {
			run = append(run, r.rows[i])
			if _, name := r.words.splitPage(r.rows[i].Cells.Text(RoleTitle)); step < 0 && r.startsRun(name, i) {
				break
			}
		}
		if step < 0 {
			slices.Reverse(run)
		}
		if len(run) > 0 {
			weight += 2
			// The server numbers an item straight after its last page.
			last, err := strconv.Atoi(r.pointerOf(run[len(run)-1]))
			if err == nil && r.pointerOf(item) == strconv.Itoa(last+1) {
				weight++
			}
		}
		runs = append(runs, run)
	}
	return runs, weight
}

// startsRun reports whether row i, whose page is so named, is a first page with no cover before it.
func (r *reader) startsRun(name string, i int) bool {
	return slices.Contains(r.words.FirstPages, name) && (i == 0 || !r.words.titlesPage(r.rows[i-1].Cells.Text(RoleTitle)))
}

func (r *reader) looksLikePage(row, item *Record) bool {
	if row.container || !row.single() {
		return false
	}
	title, whole := row.Cells.Text(RoleTitle), strings.TrimRight(item.Cells.Text(RoleTitle), ". ")
	own, items := r.described(row), r.described(item)
	return title == "" || r.words.titlesPage(title) || whole != "" && strings.HasPrefix(title, whole) || own*2 <= items
}

// described counts the cells that a cataloguer filled in.
func (r *reader) described(record *Record) int {
	count := len(record.Cells)
	for _, c := range r.columns {
		if c.system && record.Cells.of(c.field.base) != nil {
			count--
		}
	}
	return count
}
