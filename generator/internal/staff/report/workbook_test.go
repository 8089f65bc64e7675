package report

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// must unwraps a result that a sound workbook always gives.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func workbookBytes(t *testing.T, f *Findings) []byte {
	t.Helper()
	var out bytes.Buffer
	if err := Workbook(&out, f); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func workbookOf(t *testing.T, f *Findings) *excelize.File {
	t.Helper()
	file := must(excelize.OpenReader(bytes.NewReader(workbookBytes(t, f))))
	t.Cleanup(func() { file.Close() })
	return file
}

func fillOf(file *excelize.File, tab, cell string) string {
	return strings.Join(must(file.GetStyle(must(file.GetCellStyle(tab, cell)))).Fill.Color, "")
}

func listText(file *excelize.File) string {
	var text strings.Builder
	for _, row := range must(file.GetRows(listTab)) {
		text.WriteString(strings.Join(row, "|") + "\n")
	}
	return text.String()
}

func TestWorkbookCopiesTextAndMarksProblems(t *testing.T) {
	s := newSheet("items/miller's.csv", "", []string{"=1+1", "", "1913-07"}, []string{"007", " two\nlines ", "_x0041_ <&>"})
	s.Table.Skipped = []sheet.Skip{{Row: sheet.Row{Number: 6, Cells: []string{"Type here"}}, Reason: "It holds instructions."}}
	s.Skipped = s.Table.Skipped
	file := workbookOf(t, &Findings{Sheets: []*record.Sheet{s}, Problems: append(emptyRights(s, 2), oddNote(s, 2, "=A1"), oddNote(s, 2, "again"))})

	const tab = "miller's"
	want := [][]string{s.Table.Header, s.Table.Rows[0].Cells, s.Table.Rows[1].Cells, nil, nil, {"Type here"}}
	if got := must(file.GetRows(tab)); !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("got %q, want %q", got, want)
	}
	if must(file.GetCellFormula(tab, "A2")) != "" || must(file.GetStyle(must(file.GetColStyle(tab, "C")))).NumFmt != 49 {
		t.Error("cells are not text")
	}
	for cell, want := range map[string]string{"A2": "", "B2": "FFB8BE", "C2": "FFEB9C", "A6": "F2F2F2"} {
		if got := fillOf(file, tab, cell); got != want {
			t.Errorf("%s is filled with %q, want %q", cell, got, want)
		}
	}
	notes := must(file.GetComments(tab))
	if len(notes) != 2 || notes[1].Cell != "C2" {
		t.Fatalf("notes: %+v", notes)
	}
	wantIn(t, notes[1].Paragraph[0].Text, `Warning: Notes "=A1"`, "again", "Use the list.")
	wantIn(t, listText(file), "private columns", "error|miller's|B2|Rights|Rights is empty.|Choose a statement.", "skipped|miller's|Row 6||It holds instructions.")
	if _, target, _ := file.GetCellHyperLink(listTab, "C9"); target != "'miller''s'!B2" {
		t.Errorf("the first problem links to %q", target)
	}
}

func TestWorkbookTellsOfCellsItCannotHold(t *testing.T) {
	fits := strings.Repeat("é", excelize.TotalCellChars)
	file := workbookOf(t, &Findings{Sheets: []*record.Sheet{newSheet("a.csv", "", []string{strings.Repeat("𝄞", 20_000), "a\x01b", fits})}})
	row := must(file.GetRows("a"))[1]
	if !strings.HasSuffix(row[0], "𝄞"+cutMark) || row[1] != "a b" || row[2] != fits {
		t.Error("the cells were not fitted")
	}
	wantIn(t, listText(file), "A2|Title|This copy has only the start", "B2|Rights|This copy has a space")
}

func TestWorkbookBoundsItsNotes(t *testing.T) {
	f := largeFindings(1500)
	rare := oddNote(f.Sheets[0], 1501, "rare")
	rare.Code, rare.Column, rare.Index = "rare", "Title", 1
	f.Problems = append(f.Problems, rare)
	file := workbookOf(t, f)
	notes := must(file.GetComments("canal"))
	if len(notes) != notesOnTab || notes[len(notes)-1].Cell != "A1501" || fillOf(file, "canal", "B1501") == "" {
		t.Errorf("%d notes, ending at %s", len(notes), notes[len(notes)-1].Cell)
	}
	wantIn(t, listText(file), "only the first cells with each problem have a note", "|B1501|")
}

func TestWorkbookIsTheSameEachTime(t *testing.T) {
	f := &Findings{Problems: []problem.Problem{{Severity: problem.Fatal, Message: "No place."}}}
	for _, name := range strings.Fields("a b c d e f g h i j") {
		s := newSheet(name+".csv", "", []string{"Lock"})
		f.Sheets, f.Problems = append(f.Sheets, s), append(f.Problems, emptyRights(s, 2)...)
	}
	if first := workbookBytes(t, f); !bytes.Equal(first, workbookBytes(t, f)) {
		t.Error("two runs differ")
	}
}

func TestTabNames(t *testing.T) {
	long := strings.Repeat("x", 40)
	context := newSheet("collections.csv", "")
	context.Kind = profile.Collections
	got := tabNames([]*record.Sheet{
		newSheet("a/canal.xlsx", "Sheet1"), newSheet("b/CANAL.csv.gz", ""), newSheet("'a[1]?'.csv", ""), newSheet("help.csv", ""),
		newSheet("two.ods", "History"), newSheet("two.ods", "Maps"), newSheet(long+"1.csv", ""), newSheet(long+"2.csv", ""), context,
	})
	want := []string{"canal", "CANAL (2)", "a 1", "Items help", "Items History", "Maps", long[:31], long[:27] + " (2)", "Collections"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q\nwant %q", got, want)
	}
}

func TestWorkbookHidesATabThatWasLeftOut(t *testing.T) {
	items, donors := newSheet("a.xlsx", "Sheet1", []string{"Lock"}), newSheet("a.xlsx", "Donors", []string{"Ada Quill"})
	donors.LeftOut = true
	file := workbookOf(t, &Findings{Sheets: []*record.Sheet{items, donors}})
	if must(file.GetSheetVisible("Donors")) || !must(file.GetSheetVisible("a")) || must(file.GetCellValue("Donors", "A2")) != "Ada Quill" {
		t.Error("the tab should be copied, and hidden")
	}
}

func TestWorkbookKeepsATitleAboveTheHeader(t *testing.T) {
	s := newSheet("mills.csv", "")
	s.Table.HeaderRow, s.Table.Above = 3, []sheet.Row{{Number: 1, Cells: []string{"Mills of Harwick", "", "", "", "", "2019"}}}
	rows := must(workbookOf(t, &Findings{Sheets: []*record.Sheet{s}}).GetRows("mills"))
	if want := [][]string{s.Table.Above[0].Cells, nil, s.Table.Header}; !slices.EqualFunc(rows, want, slices.Equal) {
		t.Errorf("got %q, want %q", rows, want)
	}
}
