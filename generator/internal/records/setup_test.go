package records

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

func library(tb testing.TB) *profile.Library {
	tb.Helper()
	l, problems := profile.Load("")
	if len(problems) > 0 {
		tb.Fatalf("the built-in profiles have problems: %+v", problems)
	}
	return l
}

// tableOf takes a name such as "book.xlsx#Items".
func tableOf(name string, rows ...[]string) sheet.Table {
	file, tab, _ := strings.Cut(name, "#")
	table := sheet.Table{File: file, Name: tab, Header: rows[0], HeaderRow: 1}
	for i, cells := range rows[1:] {
		table.Rows = append(table.Rows, sheet.Row{Number: i + 2, Cells: cells})
	}
	return table
}

// typed is a table whose cells are parted by " ¦".
func typed(name string, lines ...string) sheet.Table {
	var rows [][]string
	for _, line := range lines {
		cells := strings.Split(line, "¦")
		for i := range cells {
			cells[i] = strings.TrimSpace(cells[i])
		}
		rows = append(rows, cells)
	}
	return tableOf(name, rows...)
}

// row is cells by header.
type row map[string]string

// examples is a table of rows that hold a profile's own examples, each with some changes.
func examples(p *profile.Profile, name string, changes ...row) sheet.Table {
	base := row{}
	for _, field := range p.Fields {
		base[field.Label] = field.Example
	}
	headers := profile.LabelsOf(p.Fields)
	for _, change := range changes {
		for _, header := range slices.Sorted(maps.Keys(change)) {
			if !slices.Contains(headers, header) {
				headers = append(headers, header)
			}
		}
	}
	rows := [][]string{headers}
	for _, change := range changes {
		values := maps.Clone(base)
		maps.Copy(values, change)
		var cells []string
		for _, header := range headers {
			cells = append(cells, values[header])
		}
		rows = append(rows, cells)
	}
	return tableOf(name, rows...)
}

func named(t *testing.T, name string) *profile.Profile {
	t.Helper()
	p, err := library(t).Get(name)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// result is what was read, having been checked for lost rows.
type result struct {
	*record.Sheet // the first
	sheets        []*record.Sheet
	problems      []problem.Problem
}

// read uses the profile with the name, or detects each sheet's if that is "".
func read(t *testing.T, name string, tables ...sheet.Table) result {
	t.Helper()
	var options Options
	if name != "" {
		options.Profile = named(t, name)
	}
	return readWith(t, library(t), options, tables...)
}

type failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

func readWith(t failer, l *profile.Library, options Options, tables ...sheet.Table) result {
	t.Helper()
	sheets, problems := Read(l, tables, options)
	privacy.Apply(sheets, privacy.Options{Today: time.Now(), IsField: columns.Recognizer{Library: l}.IsHeader})
	problems = append(problems, record.Check(sheets)...)
	seen := map[*record.Sheet][]int{}
	for _, s := range sheets {
		for _, skip := range s.Skipped {
			seen[s] = append(seen[s], skip.Number)
		}
		for _, item := range s.Records {
			for _, whole := range append([]*record.Record{item}, item.Pages...) {
				if !whole.Implied {
					seen[whole.Sheet] = append(seen[whole.Sheet], whole.Row)
				}
				if whole != item && (len(whole.Pages) > 0 || item.Withheld && !whole.Withheld) {
					t.Fatalf("the page in row %d has pages, or outlives its item", whole.Row)
				}
			}
		}
	}
	for _, s := range sheets {
		slices.Sort(seen[s])
		if want := len(s.Table.Rows) + len(s.Table.Skipped); len(seen[s]) != want || len(slices.Compact(seen[s])) != want {
			t.Fatalf("%s has %d rows, but these came out: %v", s.Table.File, want, seen[s])
		}
	}
	return result{sheets[0], sheets, problems}
}

// found lists the problems as "warning code column row".
func (r result) found() string {
	var lines []string
	for _, p := range r.problems {
		lines = append(lines, strings.Join(strings.Fields(fmt.Sprint(p.Severity, " ", p.Code, " ", p.Column, " ", p.Row)), " "))
	}
	return strings.Join(lines, "; ")
}

// shape lists the items as "row", "row(pages)" and "*(pages)" if implied. A withheld row has a minus sign.
func (r result) shape() string {
	number := func(whole *record.Record) string {
		text := fmt.Sprint(whole.Row)
		if whole.Implied {
			text = "*"
		}
		if whole.Withheld {
			text = "-" + text
		}
		return text
	}
	var items []string
	for _, s := range r.sheets {
		for _, item := range s.Records {
			var pages []string
			for _, page := range item.Pages {
				pages = append(pages, number(page))
			}
			items = append(items, strings.TrimSuffix(number(item)+"("+strings.Join(pages, " ")+")", "()"))
		}
	}
	return strings.Join(items, " ")
}

func same[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s:\n got %+v\nwant %+v", what, got, want)
	}
}

func sameValues(t *testing.T, what string, got []metadata.Value, want ...metadata.Value) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("%s:\n got %+v\nwant %+v", what, got, want)
	}
}

func textsOf(values []metadata.Value) string {
	if len(values) == 0 {
		return ""
	}
	return (&metadata.Cell{Values: values}).Text()
}
