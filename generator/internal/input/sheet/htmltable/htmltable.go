// Package htmltable reads the web pages that catalogues export under the name .xls,
// because Excel opens them.
package htmltable

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
	"golang.org/x/net/html/charset"

	"vitrine/generator/internal/input/sheet/delimited"
	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/problem"
)

var errNoTable = grid.Fatal(problem.UnsupportedFormat, "The file is named .xls but is a web page, and has no table in it.",
	"If Excel shows a table, save it as an Excel Workbook (.xlsx) from there. Otherwise export or download the sheet again.")

var opening = regexp.MustCompile(`(?is)^\s*(<\?xml.*?>\s*)?<(!doctype|!--|html|head|body|meta|title|link|style|table|div|font|h[1-6]|p)\b`)

// Recognize reports whether a file that starts with head is a web page.
func Recognize(head []byte) bool {
	return opening.Match(bytes.TrimLeft(bytes.ReplaceAll(head, []byte{0}, nil), "\xEF\xBB\xBF\xFF\xFE"))
}

// page streams the tables of a page into grids. It builds no tree, which would take many
// times the memory, so it closes the cells and rows that the page leaves open.
type page struct {
	open   []*table // innermost last
	grids  []*grid.Grid
	budget grid.Budget
	// mayEnd is set from </body> until a table goes on, as it does after a cell that holds a whole page.
	mayEnd bool
}

// Read returns a grid for each table that has something in it.
func Read(file io.ReaderAt, size int64) ([]*grid.Grid, error) {
	data := make([]byte, size)
	if _, err := io.ReadFull(io.NewSectionReader(file, 0, size), data); err != nil {
		return nil, err
	}
	text, guess := decode(data)
	p := &page{}
	if err := p.read(html.NewTokenizer(strings.NewReader(escapeTypedBrackets(text)))); err != nil {
		return nil, err
	}
	if len(p.grids) == 0 {
		return nil, errNoTable
	}
	if guess.Code != "" {
		p.grids[0].Report(0, 0, guess.Value, guess)
	}
	if len(p.grids) > 1 {
		for i, g := range p.grids {
			g.Name = fmt.Sprint("Table ", i+1)
			for j := range g.Problems {
				g.Problems[j].Sheet = g.Name
			}
		}
	}
	return p.grids, nil
}

var declaredEncoding = regexp.MustCompile(`(?i)<(?:meta[^>]+charset|\?xml[^>]+encoding)\s*=\s*["']?([\w-]+)`)

// decode believes what a page says of its encoding, unless its bytes say otherwise.
func decode(data []byte) (string, problem.Problem) {
	if declared := declaredEncoding.FindSubmatch(data[:min(len(data), 4096)]); declared != nil && !utf8.Valid(data) {
		if page, name := charset.Lookup(string(declared[1])); page != nil && !strings.HasPrefix(name, "utf-") {
			data, _ = page.NewDecoder().Bytes(data) // writes U+FFFD for what is broken, and does not fail
		}
	}
	return delimited.Decode(data)
}

func (p *page) read(tokens *html.Tokenizer) error {
	tokens.SetMaxBuf(2 * grid.MaxCellBytes)
	for unseen := ""; ; { // the element that is being passed over
		var err error
		switch kind := tokens.Next(); kind {
		case html.ErrorToken:
			if errors.Is(tokens.Err(), html.ErrBufferExceeded) {
				return grid.ErrCellLength
			}
			return p.finish()
		case html.TextToken:
			if len(p.open) > 0 && unseen == "" {
				err = p.open[len(p.open)-1].write(tokens.Text())
			}
		case html.StartTagToken, html.SelfClosingTagToken:
			tag := tokens.Token()
			if unseen == "" && kind == html.StartTagToken && isUnseen(tag) {
				unseen = tag.Data
			} else if unseen == "" {
				err = p.start(tag)
			}
		case html.EndTagToken:
			if tag := tokens.Token(); unseen == "" {
				err = p.end(tag.DataAtom)
			} else if tag.Data == unseen {
				unseen = ""
			}
		case html.CommentToken, html.DoctypeToken:
		}
		if err != nil {
			return err
		}
	}
}

// finish closes the tables that a whole page leaves open.
func (p *page) finish() error {
	for len(p.open) > 0 {
		if t := p.open[len(p.open)-1]; !p.mayEnd {
			return t.g.Locate(grid.ErrDamaged, t.row, 0) // a download that was cut short
		}
		if err := p.endTable(); err != nil {
			return err
		}
	}
	return nil
}

func isTablePart(tag atom.Atom) bool {
	return tag == atom.Table || tag == atom.Tr || tag == atom.Td || tag == atom.Th
}

// isUnseen recognises code, and a cell's comment or its marker as LibreOffice and Excel write them.
func isUnseen(tag html.Token) bool {
	return tag.Data == "script" || tag.Data == "style" || tag.Data == "comment" || attribute(tag, "class") == "msocomanchor"
}

func (p *page) start(tag html.Token) error {
	p.mayEnd = p.mayEnd && !isTablePart(tag.DataAtom)
	if tag.DataAtom == atom.Table {
		if len(p.open) == grid.MaxTabs {
			return grid.ErrTabs
		}
		p.open = append(p.open, &table{g: &grid.Grid{Budget: &p.budget}})
	} else if len(p.open) > 0 {
		return p.open[len(p.open)-1].start(tag)
	}
	return nil
}

func (p *page) end(tag atom.Atom) error {
	p.mayEnd = tag == atom.Body || tag == atom.Html || p.mayEnd && !isTablePart(tag)
	switch {
	case len(p.open) == 0:
		return nil
	case tag == atom.Table:
		return p.endTable()
	}
	return p.open[len(p.open)-1].end(tag)
}

// endTable makes a table a tab, unless it is part of a record: one in a cell that
// stands under a row of several. Otherwise the outer table only lays out the page.
func (p *page) endTable() error {
	t := p.open[len(p.open)-1]
	p.open = p.open[:len(p.open)-1]
	if err := t.endRow(); err != nil || len(t.g.Rows) == 0 {
		return err
	}
	if len(p.open) > 0 {
		if outer := p.open[len(p.open)-1]; outer.isInRecord() {
			return outer.writeRows(t.g.Rows)
		}
	}
	if p.grids = append(p.grids, t.g); len(p.grids) > grid.MaxTabs {
		return grid.ErrTabs
	}
	return t.g.FillMerges()
}
