package report

import "errors"

// readingsTab has a name that is never read for items.
const readingsTab = "How it was read"

func (b *book) writeReadings(views []*readingView) error {
	rows := [][]string{{"Which sheet", "Under header", "Taken for", "On the site", "Why"}, {"", "", "", "", howToCorrect}}
	for _, view := range views {
		for _, r := range view.Columns {
			rows = append(rows, []string{view.Sheets, r.Column, string(r.Role), string(r.Visibility), r.Reason})
		}
		for _, note := range view.Notes {
			rows = append(rows, []string{view.Sheets, "", "", "", note})
		}
	}
	stream, err := b.stream(readingsTab, cell{len(rows), len(rows[0])})
	if err != nil {
		return err
	}
	for i, width := range []float64{30, 30, 16, 12, 90} {
		err = errors.Join(err, stream.SetColWidth(i+1, i+1, width))
	}
	err = errors.Join(err, stream.SetPanes(frozenThrough(1)))
	style := b.header
	for i, texts := range rows {
		cells := make([]any, len(texts))
		for j, text := range texts {
			cells[j] = textCell(style, text)
		}
		err, style = errors.Join(err, stream.SetRow(cell{i + 1, 1}.String(), cells)), b.wrapped
	}
	return errors.Join(err, stream.Flush())
}
