package starter

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/vocabulary"
)

const (
	// listsTab has a name that is never read for items. A list on a tab may be of
	// any length, while one typed into a validation stops at 255 characters.
	listsTab = "Lists"

	textFormat = 49 // Excel's "@"

	// Excel calls a workbook damaged if a prompt is longer.
	promptTitleLimit, promptLimit = 32, 255
)

// headerStyles say how a header looks, and how its help begins.
var headerStyles = map[profile.Obligation]struct{ word, ink, fill string }{
	profile.Required:    {"Required.", "FFFFFF", "8A2B1E"},
	profile.Recommended: {"Recommended.", "FFFFFF", "2C5F5D"},
	profile.Optional:    {"Optional.", "26221E", "E7E2D9"},
}

// choices is a field's drop-down list, and whether nothing else is allowed.
func choices(field *profile.Field) (terms []string, closed bool) {
	switch {
	case field.Exact:
		for _, term := range field.Terms {
			if found, _ := vocabulary.Rights(term); len(found) == 1 {
				term += "; " + found[0].URI
			}
			terms = append(terms, term)
		}
		return terms, true
	case len(field.Terms) > 0:
		return field.Terms, true
	case field.Form == profile.FormRights:
		for _, statement := range vocabulary.Statements() {
			terms = append(terms, statement.Label)
		}
	case field.Role == profile.RoleMediaType:
		terms = []string{"image/jpeg", "image/tiff", "image/png", "image/jp2", "application/pdf", "audio/mpeg", "video/mp4"}
	case field.Role == profile.RoleType:
		terms = []string{"Still Image", "Text", "Sound", "Moving Image", "Physical Object"}
	}
	return terms, false
}

func help(field *profile.Field) string {
	sentences := []string{headerStyles[field.Obligation].word}
	if field.Obligation != profile.Optional && (field.When.Field != "" || len(field.Unless) > 0) {
		sentences[0] = strings.TrimSuffix(sentences[0], ".") + " where it applies."
	}
	if field.Help != "" {
		sentences = append(sentences, strings.TrimSpace(field.Help))
	}
	if field.Repeats && !field.Whole && !strings.Contains(field.Help, "between") {
		sentences = append(sentences, "Put a semicolon and a space between values.")
	}
	if field.Visibility == profile.Private {
		sentences = append(sentences, "It is kept off the site.")
	}
	return strings.Join(sentences, " ")
}

// book is a workbook being written. It gathers errors, so that the steps read as a list.
type book struct {
	*excelize.File
	errs  []error
	lists int
}

func (b *book) check(err error) { b.errs = append(b.errs, err) }

func (b *book) style(s excelize.Style) int {
	s.NumFmt = textFormat
	id, err := b.NewStyle(&s)
	b.check(err)
	return id
}

func (t *template) workbook() ([]byte, error) {
	b := &book{File: excelize.NewFile()}
	defer b.Close()
	b.check(b.SetSheetName(b.GetSheetName(0), t.tab))
	last := sheet.ColumnName(max(1, len(t.columns)))
	// Columns that the user adds later are text too.
	b.check(b.SetColStyle(t.tab, "A:"+sheet.ColumnName(len(t.columns)+10), b.style(excelize.Style{})))
	b.check(b.AddIgnoredErrors(t.tab, fmt.Sprintf("A2:%s%d", last, excelize.TotalRows), excelize.IgnoredErrorsNumberStoredAsText))
	rows := 1
	for _, c := range t.columns {
		rows = max(rows, len(c.cells))
	}
	b.check(b.SetSheetDimension(t.tab, fmt.Sprintf("A1:%s%d", last, rows+1)))
	b.check(b.SetRowHeight(t.tab, 1, 24))
	b.freezeHeader(t.tab)
	for i, c := range t.columns {
		b.addColumn(t.tab, sheet.ColumnName(i+1), c)
	}
	data, err := b.WriteToBuffer()
	if err := errors.Join(append(b.errs, err)...); err != nil {
		return nil, err
	}
	return data.Bytes(), nil
}

func (b *book) freezeHeader(tab string) {
	b.check(b.SetPanes(tab, &excelize.Panes{
		Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft",
		Selection: []excelize.Selection{{SQRef: "A2", ActiveCell: "A2", Pane: "bottomLeft"}},
	}))
}

func (b *book) addHeader(tab, letters, label string, obligation profile.Obligation) {
	b.check(b.SetCellStr(tab, letters+"1", label))
	b.check(b.SetCellStyle(tab, letters+"1", letters+"1", b.style(excelize.Style{
		Font:      &excelize.Font{Family: "Calibri", Size: 11, Bold: obligation == profile.Required, Color: headerStyles[obligation].ink},
		Fill:      excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{headerStyles[obligation].fill}},
		Border:    []excelize.Border{{Type: "right", Color: "FFFFFF", Style: 1}},
		Alignment: &excelize.Alignment{Vertical: "center"},
	})))
}

func (b *book) addColumn(tab, letters string, c *column) {
	b.addHeader(tab, letters, c.Label, c.Obligation)
	for i, text := range c.texts() {
		if text != "" {
			b.check(b.SetCellStr(tab, letters+strconv.Itoa(i+2), text))
		}
	}
	terms, closed := choices(c.Field)
	width := widthFor(slices.Concat([]string{c.Label}, c.texts(), terms))
	if c.Form == profile.FormProse || c.Form == profile.FormMarkdown {
		width = max(width, 40)
	}
	b.check(b.SetColWidth(tab, letters, letters, width))

	// The note is for the mouse, and the prompt for the keyboard and for screen readers.
	note := help(c.Field)
	if c.Example != "" {
		note += "\n\nFor example: " + c.Example
	}
	b.check(b.AddComment(tab, excelize.Comment{
		Cell: letters + "1", Author: "Vitrine", Paragraph: []excelize.RichTextRun{{Text: note}},
		Width: 340, Height: uint(18 * (utf8.RuneCountInString(note)/44 + 4)),
	}))
	rule := excelize.NewDataValidation(true)
	rule.SetSqref(fmt.Sprintf("%s2:%[1]s%d", letters, excelize.TotalRows))
	rule.SetInput(clip(c.Label, promptTitleLimit), clip(help(c.Field), promptLimit))
	if len(terms) > 0 {
		rule.SetSqrefDropList(b.addList(c.Label, terms))
		// Excel cannot judge a cell of several terms, and "vitrine check" decides, so it only asks.
		if closed && !c.Repeats {
			rule.SetError(excelize.DataValidationErrorStyleWarning, "Not in the list", "This is not one of the terms in the column's drop-down list.")
		}
	}
	b.check(b.AddDataValidation(tab, rule))
}

// addList puts terms on the tab of lists, and returns their range.
func (b *book) addList(label string, terms []string) string {
	if b.lists++; b.lists == 1 {
		_, err := b.NewSheet(listsTab)
		b.check(err)
		b.freezeHeader(listsTab)
	}
	letters := sheet.ColumnName(b.lists)
	b.check(b.SetColStyle(listsTab, letters, b.style(excelize.Style{})))
	b.check(b.SetColWidth(listsTab, letters, letters, widthFor(append([]string{label}, terms...))))
	b.addHeader(listsTab, letters, label, profile.Optional)
	b.check(b.SetSheetCol(listsTab, letters+"2", &terms))
	return fmt.Sprintf("%s!$%s$2:$%[2]s$%d", listsTab, letters, len(terms)+1)
}

func widthFor(texts []string) float64 {
	width := 12
	for _, text := range texts {
		width = max(width, utf8.RuneCountInString(text)+3)
	}
	return float64(min(width, 48))
}

// clip shortens text to a limit in UTF-16 units, which is how Excel counts.
func clip(text string, limit int) string {
	units := utf16.Encode([]rune(text))
	if len(units) <= limit {
		return text
	}
	return strings.TrimRight(string(utf16.Decode(units[:limit-1])), " \uFFFD") + "…"
}
