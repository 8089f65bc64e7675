package sheet

import (
	"strings"

	"vitrine/generator/internal/values/celltext"
)

// keepFormulaLink finds the address in =HYPERLINK("address", "label").
func (t *excelTab) keepFormulaLink() {
	if !t.cell.isFormula {
		return
	}
	if rest, ok := strings.CutPrefix(string(t.cell.formula), `HYPERLINK("`); ok {
		if target, after, _ := strings.Cut(rest, `"`); strings.HasPrefix(strings.TrimSpace(after), ",") {
			t.g.links = append(t.g.links, link{t.row, t.column, target})
		}
	}
}

// keepLink remembers a hyperlink, unless its cell's text is an address already.
func (t *excelTab) keepLink(id string, a area) {
	if position, ok := find(t.g.rows, a.top); ok && id != "" && !celltext.StartsAddress(at(t.g.rows[position].Cells, a.left)) {
		t.linkIDs[id] = append(t.linkIDs[id], a)
	}
}

// resolveLinks looks up the hyperlinks' addresses, which are in a part of their own.
func (t *excelTab) resolveLinks(part string) error {
	if len(t.linkIDs) == 0 {
		return nil
	}
	targets, err := t.parts.relations(part)
	for id, areas := range t.linkIDs {
		for _, a := range areas {
			t.g.links = append(t.g.links, link{a.top, a.left, targets[id].path})
		}
	}
	return err
}
