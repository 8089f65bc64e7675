package report

import (
	"slices"
	"strings"
	"unicode"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
)

// limits keep a report short however many problems there are.
type limits struct {
	columns  int // of one kind of problem
	variants int // wordings in one column
	runs     int // of row numbers in one sentence
	letters  int // in one message
}

// forKind lifts the limits for fatal problems, which are always shown whole.
func (l limits) forKind(k *kind) limits {
	if k.severity == problem.Fatal {
		return noLimits
	}
	return l
}

// someOf lists the first names of count things: "a, b and 5 others".
func someOf(names []string, count int) string {
	if count > len(names) {
		names = append(slices.Clip(names), phrase.Counted(count-len(names), "other"))
	}
	return phrase.Listed(names, "and")
}

// listFew lists about few names. "And 1 other" would take as much room as the one.
func listFew(names []string, few int) string {
	if len(names) <= few+1 {
		few = len(names)
	}
	return someOf(names[:few], len(names))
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
		count, where := phrase.Number(len(problems)), inRows(problems, limit.runs)
		more := statement{Text: "And " + count + " more like these" + where + "."}
		if rows, ok := strings.CutPrefix(where, " in "+count+" rows"); ok {
			more.Text = "And " + count + " more rows like these" + rows + "."
		}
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
			if previous != nil {
				previous.Fix = withoutSharedEnd(previous.Fix, paragraph[i].Fix)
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
	return statement{Text: "And the like in " + phrase.Number(len(groups)) + " more columns: " + someOf(names, len(groups)) + "."}
}

func (v *variant) statement(limit limits) statement {
	first := v.problems[0]
	s := statement{Text: v.message, Fix: v.fix}
	if first.Severity != problem.Fatal {
		s.Text, s.Fix = shorten(printable(s.Text), limit.letters), shorten(printable(s.Fix), limit.letters)
	}
	if !slices.ContainsFunc(v.problems, func(p *problem.Problem) bool { return p.Row != first.Row || p.Line != first.Line }) {
		if place := placeName(first.Place); !strings.HasPrefix(s.Text, place+" ") {
			s.Place = place
		}
	} else {
		at := endOfFinding(s.Text, first.Value)
		s.Text = s.Text[:at] + inRows(v.problems, limit.runs) + s.Text[at:]
	}
	if first.Severity != problem.Fatal && !strings.Contains(v.message, `"`) && !strings.Contains(v.message, first.Value) {
		s.Text += " This concerns " + v.values(limit.variants) + "."
	}
	return s
}

// values quotes the first few values, for a message that names none.
func (v *variant) values(most int) string {
	var quoted []string
	seen := map[string]bool{"": true}
	for _, p := range v.problems {
		if !seen[p.Value] && len(quoted) < most {
			quoted = append(quoted, `"`+shorten(printable(p.Value), 80)+`"`)
		}
		seen[p.Value] = true
	}
	return someOf(quoted, len(seen)-1)
}

// endOfFinding is where "in 3 rows" belongs: after the finding, and before its consequence.
func endOfFinding(message, value string) int {
	if value != "" {
		// The value's own quotation marks and stops are no part of the sentence.
		message = strings.Replace(message, `"`+value+`"`, `"`+strings.Repeat("x", len(value))+`"`, 1)
	}
	quoted, words := false, 1
	for i, r := range message {
		switch {
		case r == '"':
			quoted = !quoted
		case quoted:
		case r == ' ':
			words++
		case words < 3: // still in the label, which may be "Acc. No."
		case r == '.' && endsAbbreviation(message[:i]):
		case slices.ContainsFunc(clauseStarts, func(start string) bool { return strings.HasPrefix(message[i:], start) }):
			return i
		}
	}
	return len(strings.TrimRight(message, ".?!"))
}

var clauseStarts = []string{". ", "; ", ", so ", ", which ", ", but ", ", because ", ", and so "}

func endsAbbreviation(text string) bool {
	word := text[strings.LastIndexByte(text, ' ')+1:]
	return len(word) <= 3 && word != strings.ToLower(word) || strings.Contains(word, ".") && !strings.HasSuffix(word, `"`)
}

// withoutSharedEnd is fix without the last sentences that next ends with too.
func withoutSharedEnd(fix, next string) string {
	for start := range len(fix) {
		startsSentence := start == 0 || start > 1 && fix[start-1] == ' ' && strings.IndexByte(".?", fix[start-2]) >= 0
		if end := fix[start:]; startsSentence && (next == end || strings.HasSuffix(next, " "+end)) && unicode.IsUpper(rune(end[0])) {
			return strings.TrimSpace(fix[:start])
		}
	}
	return fix
}
