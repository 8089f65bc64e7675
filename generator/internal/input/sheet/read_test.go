package sheet

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"

	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/problem"
)

var hinted = Options{IsHeader: func(text string) bool {
	return slices.Contains([]string{"id", "title", "date", "creator", "subject", "type", "description", "rights", "collection", "image", "text"},
		strings.ToLower(text))
}}

// must and made stop a test whose input could not be made.
func must(err error) {
	if err != nil {
		panic(err)
	}
}

func made(_ int, err error) { must(err) }

func write(t testing.TB, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

// zipped packs pairs of a name and its content.
func zipped(t testing.TB, pairs ...string) string {
	t.Helper()
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for pair := range slices.Chunk(pairs, 2) {
		part, err := archive.Create(pair[0])
		if err != nil {
			t.Fatal(err)
		}
		made(part.Write([]byte(pair[1])))
	}
	archive.Close()
	return packed.String()
}

// outcome writes a reading on one line: "1:Title|Date / 2:Mill|1907 / skip 3 / code@B2".
func outcome(tables []Table, problems []problem.Problem) string {
	var said []string
	for _, table := range tables {
		said = append(said, fmt.Sprintf("%d:%s", table.HeaderRow, strings.Join(table.Header, "|")))
		for _, row := range table.Rows {
			said = append(said, fmt.Sprintf("%d:%s", row.Number, strings.Join(row.Cells, "|")))
		}
		for _, skip := range table.Skipped {
			said = append(said, fmt.Sprint("skip ", skip.Number))
		}
	}
	for _, p := range problems {
		said = append(said, strings.TrimSuffix(fmt.Sprintf("%s@%s%d", p.Code, ColumnName(p.Index), p.Row), "@0"))
	}
	return strings.Join(said, " / ")
}

func expect(t *testing.T, name, content string, options Options, want string) {
	t.Helper()
	tables, problems := Read(write(t, name, content), name, options)
	if got := outcome(tables, problems); got != want {
		t.Errorf("read %.200q\n got %q\nwant %q", content, got, want)
	}
	for _, p := range problems {
		if p.File != name || p.Message == "" || p.Fix == "" {
			t.Errorf("a problem lacks its file, its message or its fix: %+v", p)
		}
	}
}

func TestWanted(t *testing.T) {
	for name, want := range map[string]bool{
		"a.xlsx": true, "A.XLSM": true, "a.ods": true, "items/a.csv": true, "a.tsv": true, "a.tab": true, "export.txt": true,
		"a.xls": true, "a.numbers": true, "~$a.xlsx": false, `items\~$a.xlsx`: false, "items/.~lock.a.ods#": false,
		"._a.csv": false, "a.jpg": false, "csv": false, "": false,
	} {
		if Wanted(name) != want {
			t.Errorf("Wanted(%q) is not %v", name, want)
		}
	}
}

func TestColumnName(t *testing.T) {
	for index, want := range map[int]string{0: "", 1: "A", 26: "Z", 27: "AA", 702: "ZZ", 703: "AAA", grid.MaxColumns: "NTP", 16384: "XFD"} {
		if got := ColumnName(index); got != want {
			t.Errorf("ColumnName(%d) = %q, want %q", index, got, want)
		}
	}
}

func TestFormatsGoByContent(t *testing.T) {
	workbook := excelFile(t, `<sheetData>`+textRow(1, "Title")+textRow(2, "Mill")+`</sheetData>`)
	for _, c := range []struct{ name, content, want string }{
		{"workbook.csv", workbook, "1:Title / 2:Mill"},
		{"workbook.xls", workbook, "1:Title / 2:Mill"},
		{"workbook.ods", workbook, "1:Title / 2:Mill"},
		{"text.xls", "Title\tDate\nMill\t1907\n", "1:Title|Date / 2:Mill|1907 / wrong-extension"},
		{"text.xlsx", "Title,Date\nMill,1907\n", "1:Title|Date / 2:Mill|1907 / wrong-extension"},
		{"junk.xlsx", "not a workbook", "unreadable-sheet"},
		{"empty.xlsx", "", "unreadable-sheet"},
		{"half.xlsx", workbook[:len(workbook)/2], "unreadable-sheet"},
		{"junk.xls", "not a workbook", "unreadable-sheet"},
		{"stub.xls", testdata(t, "mill.xls")[:8], "unreadable-sheet"},
		{"secret.ods", zipped(t, "content.xml", "\x01", "META-INF/manifest.xml", "<manifest:encryption-data/>"), "password-protected"},
		{"a.numbers", "", "unsupported-format"},
		{"a.xlsb", zipped(t, "xl/workbook.bin", ""), "unsupported-format"},
		{"letter.xlsx", zipped(t, "word/document.xml", ""), "unsupported-format"},
		{"letter.ods", zipped(t, "content.xml", "<office:text/>"), "unsupported-format"},
		{"login.csv", "\n<!DOCTYPE html><html>", "unsupported-format"},
		{"page.xls", "<html></html>", "unsupported-format"},
		{"scan.csv", "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x01\x02\x03\x04\x08\x06", "unsupported-format"},
		{"zeros.csv", strings.Repeat("\x00", 500), "unsupported-format"},
		{"empty.csv", "", "empty-sheet"},
		{"blank.csv", "\ufeff,,\n \n", "empty-sheet"},
	} {
		t.Run(c.name, func(t *testing.T) { expect(t, c.name, c.content, hinted, c.want) })
	}
}

func TestFilesThatCannotBeOpened(t *testing.T) {
	folder := t.TempDir()
	for path, want := range map[string]problem.Problem{filepath.Join(folder, "gone.csv"): errMissing, folder: errNotAFile} {
		want.File = "a.csv"
		if tables, problems := Read(path, "a.csv", hinted); tables != nil || len(problems) != 1 || problems[0] != want {
			t.Errorf("got %v, want %v", problems, want)
		}
	}
	inUse := &fs.PathError{Op: "open", Path: "a.xlsx", Err: syscall.Errno(32)}
	if !isLocked(inUse, "windows") || isLocked(inUse, "linux") {
		t.Error("error 32 means a file in use on Windows, and only there")
	}
}
