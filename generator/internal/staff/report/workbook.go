package report

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"io"
	"os"
	"slices"

	"github.com/xuri/excelize/v2"

	"vitrine/generator/internal/problem"
)

// Excel is slow with many notes, and numbers those of one tab within a block of 1,024.
// Every problem is coloured and listed, however many there are.
const (
	notesOnTab  = 1000
	notesInBook = 10_000
	linksInList = 10_000
)

// Workbook writes a copy of the sheets with the problem cells coloured and
// annotated, after a first tab that lists the problems. Every cell is text.
func Workbook(w io.Writer, f *Findings) error {
	// With no folder for them, excelize makes no temporary files, which would hold private cells and outlast Ctrl+C.
	file := excelize.NewFile(excelize.Options{TmpDir: os.DevNull})
	defer file.Close()
	b := &book{File: file}
	if err := errors.Join(b.addStyles(), file.SetSheetName(file.GetSheetName(0), listTab)); err != nil {
		return err
	}

	if _, err := file.NewSheet(readingsTab); err != nil {
		return err
	}
	names := tabNames(f.Sheets)
	copies := make(map[sheetKey]*sheetCopy, len(f.Sheets))
	problems := pointers(f.Problems)
	for i, s := range f.Sheets {
		copies[keyOf(s)] = newSheetCopy(s, names[i])
		if err := b.addTab(copies[keyOf(s)]); err != nil {
			return err
		}
		problems = append(problems, changesInCopy(s.Table)...)
	}
	entries := listEntries(groupProblems(problems, indexSheets(f.Sheets)), copies)
	b.notesLeftOut = annotate(entries)

	if err := errors.Join(b.writeList(f, entries, copies), b.writeReadings(readingsOf(f.Sheets))); err != nil {
		return err
	}
	for _, s := range f.Sheets {
		if err := b.writeCopy(copies[keyOf(s)]); err != nil {
			return err
		}
	}
	return b.save(w)
}

// entry is one line of the list of problems.
type entry struct {
	*problem.Problem
	copy   *sheetCopy // nil when the problem is not in a copied sheet
	cell   cell
	rank   int // among its repeats
	linked bool
}

func listEntries(sections []*section, copies map[sheetKey]*sheetCopy) []*entry {
	var entries []*entry
	for _, s := range sections {
		for _, k := range s.kinds {
			for _, g := range k.groups {
				for rank, p := range g.problems() {
					e := &entry{Problem: p, copy: copies[s.sheetKey], rank: rank}
					if e.copy != nil {
						e.cell = e.copy.locate(p.Place)
					}
					entries = append(entries, e)
				}
			}
		}
	}
	return entries
}

// annotate colours every problem's cell. Notes and links go first to the earliest
// repeats of every problem, so that one common problem does not use them all.
func annotate(entries []*entry) (notesLeftOut bool) {
	byRank := slices.Clone(entries)
	slices.SortStableFunc(byRank, func(a, b *entry) int { return cmp.Compare(a.rank, b.rank) })
	notes, links := 0, 0
	for _, e := range byRank {
		if e.copy == nil || e.copy.LeftOut {
			continue
		}
		links++
		e.linked = links <= linksInList
		if e.Row == 0 && e.Index == 0 {
			continue // about the whole sheet, so no cell is at fault
		}
		e.copy.marks[e.cell] = max(e.copy.marks[e.cell], e.Severity)
		if e.copy.notes[e.cell] == nil {
			if notes == notesInBook || len(e.copy.notes) == notesOnTab {
				notesLeftOut = true
				continue
			}
			notes++
		}
		e.copy.notes[e.cell] = append(e.copy.notes[e.cell], e.Problem)
	}
	return notesLeftOut
}

// book is a workbook with its cell styles, all of which are formatted as text.
type book struct {
	*excelize.File
	plain, wrapped, header, title, link, skipped int
	marked, markedHeader                         [problem.Fatal + 1]int
	notesLeftOut                                 bool
}

func (b *book) addStyles() error {
	const textFormat = 49
	var errs []error
	style := func(font excelize.Font, fill string) int {
		font.Family, font.Size = "Calibri", 11
		s := excelize.Style{NumFmt: textFormat, Font: &font}
		if fill != "" {
			s.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{fill}}
		}
		id, err := b.NewStyle(&s)
		errs = append(errs, err)
		return id
	}
	b.plain = style(excelize.Font{}, "")
	wrapped, err := b.NewStyle(&excelize.Style{NumFmt: textFormat, Alignment: &excelize.Alignment{WrapText: true}})
	b.wrapped, errs = wrapped, append(errs, err)
	b.header = style(excelize.Font{Bold: true}, "E7E6E6")
	b.title = style(excelize.Font{Bold: true}, "")
	b.link = style(excelize.Font{Color: "0B57A4", Underline: "single"}, "")
	b.skipped = style(excelize.Font{Color: "595959", Italic: true}, "F2F2F2")
	for severity, fill := range [...]string{problem.Warning: "FFEB9C", problem.Error: "FFB8BE", problem.Fatal: "FFB8BE"} {
		b.marked[severity] = style(excelize.Font{}, fill)
		b.markedHeader[severity] = style(excelize.Font{Bold: true}, fill)
	}
	return errors.Join(errs...)
}

// stream starts a tab. Some programs read no further than the size that it declares.
func (b *book) stream(tab string, last cell) (*excelize.StreamWriter, error) {
	if err := b.SetSheetDimension(tab, "A1:"+last.String()); err != nil {
		return nil, err
	}
	return b.NewStreamWriter(tab)
}

// save puts the workbook's parts in order of name, because excelize writes streamed tabs in random order.
func (b *book) save(w io.Writer) error {
	unordered, err := b.WriteToBuffer()
	if err != nil {
		return err
	}
	parts, err := zip.NewReader(bytes.NewReader(unordered.Bytes()), int64(unordered.Len()))
	if err != nil {
		return err
	}
	slices.SortFunc(parts.File, func(a, b *zip.File) int { return cmp.Compare(a.Name, b.Name) })
	ordered := zip.NewWriter(w)
	for _, part := range parts.File {
		if err := ordered.Copy(part); err != nil {
			return err
		}
	}
	return ordered.Close()
}
