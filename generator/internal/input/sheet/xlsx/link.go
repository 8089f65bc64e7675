package xlsx

import (
	"strings"

	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/values/celltext"
)

// link is a hyperlink's place, and what follows the # of its address, which Excel stores apart.
type link struct {
	grid.Area
	fragment string
}

// keepFormulaLink finds the address in =HYPERLINK("address", "label").
func (t *excelTab) keepFormulaLink() {
	if !t.cell.isFormula {
		return
	}
	if rest, ok := strings.CutPrefix(string(t.cell.formula), `HYPERLINK("`); ok {
		if target, after, _ := strings.Cut(rest, `"`); strings.HasPrefix(strings.TrimSpace(after), ",") {
			t.g.Links = append(t.g.Links, grid.Link{Row: t.row, Column: t.column, Target: target})
		}
	}
}

// keepLink remembers a hyperlink, unless its cell's text is an address already.
func (t *excelTab) keepLink(id string, a link) {
	if position, ok := grid.FindRow(t.g.Rows, a.Top); ok && id != "" && !celltext.StartsAddress(grid.Cell(t.g.Rows[position].Cells, a.Left)) {
		t.linkIDs[id] = append(t.linkIDs[id], a)
	}
}

// resolveLinks looks up the hyperlinks' addresses, which are in a part of their own.
func (t *excelTab) resolveLinks(part string) error {
	if len(t.linkIDs) == 0 {
		return nil
	}
	targets, err := readRelations(t.parts, part)
	for id, areas := range t.linkIDs {
		for _, a := range areas {
			target := targets[id].path
			if a.fragment != "" && !strings.Contains(target, "#") {
				target += "#" + a.fragment
			}
			t.g.Links = append(t.g.Links, grid.Link{Row: a.Top, Column: a.Left, Target: target})
		}
	}
	return err
}
