package report

import (
	"bufio"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"vitrine/generator/internal/records/profile"
)

// terminal lays out text. Its writer keeps the first error for Flush.
type terminal struct {
	*bufio.Writer
	colour bool
}

func (t terminal) section(s *section, skips []statement, limit limits) {
	if len(skips) == 0 && !slices.ContainsFunc(s.kinds, func(k *kind) bool { return len(k.groups) > 0 }) {
		return
	}
	if s.file != "" {
		fmt.Fprint(t, t.paint("1", s.String()))
		if name := profileName(s.sheet); name != "" && s.sheet.Kind == profile.Items {
			fmt.Fprint(t, " (profile "+printable(name)+")")
		}
		fmt.Fprintln(t)
	}
	for _, k := range s.kinds {
		for _, paragraph := range k.paragraphs(limit.forKind(k)) {
			t.paragraph(k.severity.String(), paragraph)
		}
	}
	t.paragraph("skipped", skips)
	fmt.Fprintln(t)
}

func (t terminal) paragraph(label string, statements []statement) {
	lead := "  " + t.paint(labelColours[label], label) + margin[2+len(label):]
	for _, s := range statements {
		if s.Place != "" {
			s.Text = s.Place + "  " + s.Text
		}
		t.wrap(lead, margin, s.Text)
		if s.Fix != "" {
			t.wrap(margin, margin, s.Fix)
		}
		lead = margin
	}
}

// wrap writes text after lead, which is as wide as indent. It keeps line breaks
// and runs of spaces, and never splits a word, so that an address can be copied.
func (t terminal) wrap(lead, indent, text string) {
	for line := range strings.Lines(text) {
		fmt.Fprint(t, lead)
		used := 0
		for i, word := range strings.Split(printable(strings.TrimRight(line, "\r\n")), " ") {
			width := utf8.RuneCountInString(word)
			if used > 0 && width > 0 && len(indent)+used+1+width > lineWidth {
				fmt.Fprint(t, "\n"+indent)
				used = 0
			} else if i > 0 {
				fmt.Fprint(t, " ")
				used++
			}
			fmt.Fprint(t, word)
			used += width
		}
		fmt.Fprintln(t)
		lead = indent
	}
}

func (t terminal) paint(colour, text string) string {
	if !t.colour {
		return text
	}
	return "\x1b[" + colour + "m" + text + "\x1b[0m"
}

// readings writes a table for each way in which sheets were read.
func (t terminal) readings(views []*readingView) {
	for _, view := range views {
		t.wrap("", "", t.paint("1", "The columns of "+view.Sheets)+" (profile "+view.Profile+")")
		const longest = 30
		nameWidth, roleWidth := 0, len("role")
		for _, r := range view.Columns {
			nameWidth, roleWidth = max(nameWidth, min(utf8.RuneCountInString(r.Column), longest)), max(roleWidth, len(r.Role))
		}
		for _, r := range view.Columns {
			lead := fmt.Sprintf("  %-*s  %-*s  %-7s  ", nameWidth, shorten(r.Column, longest), roleWidth, r.Role, r.Visibility)
			t.wrap(lead, strings.Repeat(" ", utf8.RuneCountInString(lead)), r.Reason)
		}
		for _, note := range view.Notes {
			t.wrap("  ", "  ", note)
		}
		fmt.Fprintln(t)
	}
	if len(views) > 0 {
		t.wrap("", "", howToCorrect)
		fmt.Fprintln(t)
	}
}
