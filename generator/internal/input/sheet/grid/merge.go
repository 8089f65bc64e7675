package grid

// Merge records merged cells, which a workbook lists apart from their values.
func (g *Grid) Merge(a Area) error {
	if a.Top < 1 || a.Left < 1 || a.Left > MaxColumns || (a.Top >= a.Bottom && a.Left >= a.Right) {
		return nil
	}
	g.Merges = append(g.Merges, a)
	return g.Budget.SpendCopies(1)
}

// FillMerges gives a merged cell's value to each row that it spans. It is not spread
// sideways, where it would pass for the value of another field.
func (g *Grid) FillMerges() error {
	for _, m := range g.Merges {
		position, ok := FindRow(g.Rows, m.Top)
		if !ok {
			continue
		}
		value := Cell(g.Rows[position].Cells, m.Left)
		for position++; value != "" && position < len(g.Rows) && g.Rows[position].Number <= m.Bottom; position++ {
			row := &g.Rows[position]
			if err := g.Budget.SpendCopies(int64(max(1, m.Left-len(row.Cells)))); err != nil {
				return g.Locate(err, m.Top, m.Left)
			}
			if Cell(row.Cells, m.Left) == "" {
				row.Cells = SetCell(row.Cells, m.Left, value)
			}
		}
	}
	return nil
}
