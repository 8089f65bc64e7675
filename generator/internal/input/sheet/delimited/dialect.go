package delimited

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/problem"
)

var delimiterNames = map[byte]string{',': "commas", '\t': "tabs", ';': "semicolons", '|': "vertical bars"}

// delimiterTrial is how the first rows of a file look when they are cut at one delimiter.
type delimiterTrial struct {
	dialect
	score     float64
	agreement float64 // the share of rows that have the usual width
	known     int     // the most known column names in one row
	firstRow  int     // its number of cells
}

// chooseDialect finds the delimiter, unless the file has declared one.
func chooseDialect(g *grid.Grid, text string, declared byte, extension string, options grid.Options) dialect {
	usual := byte(',')
	if extension == ".tsv" || extension == ".tab" || extension == ".txt" {
		usual = '\t'
	}
	var chosen dialect
	if declared == 0 {
		chosen = chooseDelimiter(g, text, usual, options)
	} else {
		chosen = tryDelimiter(text, declared, grid.Options{}).dialect
	}
	if chosen.delimiter == '\t' && quotesAreLiteral(g, text, chosen.width) {
		chosen.literal = true
	}
	return chosen
}

func chooseDelimiter(g *grid.Grid, text string, usual byte, options grid.Options) dialect {
	var trials []delimiterTrial
	var fallback dialect
	mostKnown := 0
	firstLine, _, _ := strings.Cut(strings.TrimLeft(text, "\n"), "\n")
	oneColumn := options.Knows(strings.Trim(firstLine, `" `))
	for _, delimiter := range []byte(",\t;|") {
		t := tryDelimiter(text, delimiter, options)
		if delimiter == usual {
			fallback = t.dialect
			t.score += 0.1
		}
		// Prose and lists have commas and semicolons too, but in no steady number.
		steady := t.agreement >= 0.6 && (t.firstRow > 1 || !oneColumn)
		headed := t.firstRow > 2 && t.firstRow >= t.width && delimiter != ','
		if t.width > 1 && (delimiter == usual || t.known > 1 || steady || headed) {
			trials = append(trials, t)
			mostKnown = max(mostKnown, t.known)
		}
	}
	if len(trials) == 0 {
		return fallback
	}
	for i, t := range trials {
		if t.known == mostKnown && t.known > 1 {
			trials[i].score += 2
		}
	}
	slices.SortStableFunc(trials, func(a, b delimiterTrial) int { return cmp.Or(cmp.Compare(b.score, a.score), b.width-a.width) })
	if best := trials[0]; len(trials) > 1 && best.score-trials[1].score < 0.2 {
		g.Report(0, 0, "", grid.Warning(problem.DelimiterGuessed,
			fmt.Sprintf("The columns could be separated by %s or by %s. They were read as separated by %[1]s.",
				delimiterNames[best.delimiter], delimiterNames[trials[1].delimiter]),
			fmt.Sprintf("If that is wrong, save the sheet as .xlsx, or add a first line that says sep=%c", trials[1].delimiter)))
	}
	return trials[0].dialect
}

func tryDelimiter(text string, delimiter byte, options grid.Options) delimiterTrial {
	const sampleRows = 200
	t := delimiterTrial{dialect: dialect{delimiter: delimiter}}
	s := newScanner(text, t.dialect)
	widths := map[int]int{}
	var rows, split, broken, delimiters, spaced int
	for tries := 0; s.more() && rows < sampleRows && tries < 50*sampleRows; tries++ {
		r := s.scan(s.position, strict)
		s.position = r.end
		if !slices.ContainsFunc(s.cells, func(cell string) bool { return grid.Trim(cell) != "" }) {
			continue
		}
		rows++
		widths[len(s.cells)]++
		if rows == 1 {
			t.firstRow = len(s.cells)
		}
		if r.broken > 0 && delimiter != '\t' {
			broken++
		}
		if len(s.cells) == 1 {
			continue
		}
		split++
		for _, cell := range s.cells[1:] {
			delimiters++
			if strings.HasPrefix(cell, " ") {
				spaced++
			}
		}
		if rows <= 10 {
			t.known = max(t.known, options.CountKnown(s.cells))
		}
	}
	t.width = 1
	if split == 0 {
		return t
	}
	// Titles and notes are one cell wide, so they decide only where they are most of the file.
	if t.firstRow > 1 || t.known > 1 || 2*split >= rows {
		delete(widths, 1)
	}
	for width, count := range widths {
		if count > widths[t.width] || (count == widths[t.width] && t.prefers(width)) {
			t.width = width
		}
	}
	t.agreement = float64(widths[t.width]) / float64(rows)
	t.score = t.agreement + float64(split-broken)/float64(rows) - float64(spaced)/float64(delimiters)/2
	if t.firstRow >= t.width && 2*split > rows {
		t.score++
	}
	if delimiter == '\t' {
		t.score += 0.5 // text seldom has tabs in it
	}
	return t
}

// prefers breaks a tie between two widths: the first row's wins, else the greater.
func (t delimiterTrial) prefers(width int) bool {
	return width == t.firstRow || (t.width != t.firstRow && width > t.width)
}
