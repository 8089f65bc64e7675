package report

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/sheet"
)

// limits keep a report short however many problems there are.
type limits struct {
	columns  int // of one kind of problem
	variants int // wordings in one column
	runs     int // of row numbers in one sentence
	letters  int // in one message
}

// statement is one sentence about one or many cells.
type statement struct {
	Place string // "E9", when it is about one place
	Text  string
	Fix   string // empty when the next statement's fix serves for both
}

// statements words a group, ending with a count of the wordings that it leaves out.
func (g *group) statements(limit limits) []statement {
	shown := g.variants
	if len(shown) > limit.variants+1 { // "and 1 more" would take as much room as the one
		shown = shown[:limit.variants]
	}
	var all []statement
	for _, v := range shown {
		all = append(all, v.statement(limit))
	}
	if rest := g.variants[len(shown):]; len(rest) > 0 {
		var problems []*problem.Problem
		for _, v := range rest {
			problems = append(problems, v.problems...)
		}
		more := statement{Text: "And " + number(len(problems)) + " more like these" + inRows(problems, limit.runs) + "."}
		if !slices.ContainsFunc(g.variants, func(v *variant) bool { return v.fix != shown[0].fix }) {
			more.Fix = all[0].Fix
		}
		all = append(all, more)
	}
	return all
}

// paragraphs words a kind, one paragraph for each column. Advice that would repeat is given once, at the end.
func (k *kind) paragraphs(limit limits) [][]statement {
	shown := k.groups
	if len(shown) > limit.columns+1 {
		shown = shown[:limit.columns]
	}
	var all [][]statement
	for _, g := range shown {
		all = append(all, g.statements(limit))
	}
	if rest := k.groups[len(shown):]; len(rest) > 0 {
		all = append(all, []statement{moreColumns(rest, limit)})
	}
	var previous *statement
	for _, paragraph := range all {
		for i := range paragraph {
			if previous != nil && previous.Fix == paragraph[i].Fix {
				previous.Fix = ""
			}
			previous = &paragraph[i]
		}
	}
	return all
}

func moreColumns(groups []*group, limit limits) statement {
	var names []string
	for _, g := range groups[:min(len(groups), 4*limit.columns)] {
		names = append(names, `"`+shorten(printable(g.column), 60)+`"`)
	}
	if left := len(groups) - len(names); left > 0 {
		names = append(names, counted(left, "other"))
	}
	return statement{Text: "And the like in " + number(len(groups)) + " more columns: " + listed(names) + "."}
}

func (v *variant) statement(limit limits) statement {
	first := v.problems[0]
	s := statement{Text: v.message, Fix: v.fix}
	if first.Severity != problem.Fatal {
		s.Text, s.Fix = shorten(printable(s.Text), limit.letters), shorten(printable(s.Fix), limit.letters)
	}
	if !slices.ContainsFunc(v.problems, func(p *problem.Problem) bool { return p.Row != first.Row || p.Line != first.Line }) {
		s.Place = placeName(first.Place)
		return s
	}
	where := inRows(v.problems, limit.runs)
	if clause, ok := strings.CutSuffix(s.Text, "."); ok && takesPlace(clause) {
		s.Text = clause + where + "."
	} else {
		s.Text += " This is so" + where + "."
	}
	return s
}

// takesPlace reports whether "in 3 rows" can follow text without seeming to belong to an afterthought.
func takesPlace(text string) bool {
	quoted := false
	for i := 0; i+1 < len(text); i++ {
		switch text[i] {
		case '"':
			quoted = !quoted
		case '.', ';', ':', '?':
			if !quoted && text[i+1] == ' ' {
				return false
			}
		}
	}
	return true
}

// placeName is a place within its file, as a spreadsheet program names it.
func placeName(place problem.Place) string {
	column := sheet.ColumnName(place.Index)
	switch {
	case place.Row > 0 && column != "":
		return column + strconv.Itoa(place.Row)
	case place.Row > 0:
		return "Row " + strconv.Itoa(place.Row)
	case column != "":
		return "Column " + column
	case place.Line > 0:
		return "Line " + strconv.Itoa(place.Line)
	}
	return ""
}

// inRows is " in 3 rows (14, 15, 31)", or nothing for problems that have no row or line.
func inRows(problems []*problem.Problem, runs int) string {
	var rows, lines []int
	for _, p := range problems {
		if p.Row > 0 {
			rows = append(rows, p.Row)
		} else if p.Line > 0 {
			lines = append(lines, p.Line)
		}
	}
	if rows != nil {
		return " in " + numbered("row", rows, runs)
	}
	if lines != nil {
		return " in " + numbered("line", lines, runs)
	}
	return ""
}

// numbered is "row 4" or "5 rows (4-7, 9)", with at most so many runs. It sorts numbers.
func numbered(noun string, numbers []int, runs int) string {
	slices.Sort(numbers)
	numbers = slices.Compact(numbers)
	if len(numbers) == 1 {
		return noun + " " + strconv.Itoa(numbers[0])
	}
	var parts []string
	rest := numbers
	for len(rest) > 0 && len(parts) < runs {
		length := 1
		for length < len(rest) && rest[length] == rest[0]+length {
			length++
		}
		if length < 3 {
			parts, rest = append(parts, strconv.Itoa(rest[0])), rest[1:]
		} else {
			parts, rest = append(parts, fmt.Sprintf("%d-%d", rest[0], rest[length-1])), rest[length:]
		}
	}
	list := strings.Join(parts, ", ")
	if len(rest) > 0 {
		list += " and " + number(len(rest)) + " more"
	}
	return counted(len(numbers), noun) + " (" + list + ")"
}

// printable makes text one line, and spells out the characters that would steer a
// terminal or reorder the words around them.
func printable(text string) string {
	if utf8.ValidString(text) && !strings.ContainsFunc(text, steers) {
		return text
	}
	var out strings.Builder
	for _, r := range strings.ReplaceAll(text, "\r\n", "\n") {
		switch {
		case !steers(r):
			out.WriteRune(r)
		case unicode.IsSpace(r):
			out.WriteByte(' ')
		default:
			fmt.Fprintf(&out, "<U+%04X>", r)
		}
	}
	return out.String()
}

func steers(r rune) bool {
	return unicode.IsControl(r) || r >= 0x2028 && r <= 0x202E || r >= 0x2066 && r <= 0x2069
}

// shorten cuts the middle out of long text, because a message ends with what is wrong.
func shorten(text string, letters int) string {
	if utf8.RuneCountInString(text) <= letters {
		return text
	}
	runes := []rune(text)
	return string(runes[:letters/2]) + "…" + string(runes[len(runes)-(letters-1)/2:])
}
