package report

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// readingView is how some sheets were read. Those of a council often have the same columns, and are shown once.
type readingView struct {
	Sheets  string
	Profile string
	Columns []columns.Reading // those that have values
	Notes   []string
}

// namedSheets is how many sheets that were read alike are named.
const namedSheets = 5

func readingsOf(sheets []*record.Sheet) (views []*readingView) {
	byText, names := map[string]*readingView{}, map[*readingView][]string{}
	for _, s := range sheets {
		if s.Kind != profile.Items || s.LeftOut || s.Profile == nil {
			continue
		}
		view := &readingView{Profile: printable(cmp.Or(s.Profile.Title, s.Profile.Name)), Notes: s.MissingRoles()}
		var empty []string
		for _, r := range s.Readings() {
			r.Column, r.Reason = shorten(oneLine(r.Column), 60), printable(r.Reason)
			if r.IsEmpty {
				empty = append(empty, r.Column)
			} else {
				view.Columns = append(view.Columns, r)
			}
		}
		if len(empty) > 0 {
			view.Notes = append([]string{"Empty: " + listFew(empty, 12) + "."}, view.Notes...)
		}
		text := fmt.Sprint(*view)
		if byText[text] == nil {
			byText[text], views = view, append(views, view)
		}
		names[byText[text]] = append(names[byText[text]], keyOf(s).String())
	}
	for _, view := range views {
		view.Sheets = listFew(names[view], namedSheets)
	}
	return views
}

func oneLine(text string) string { return printable(strings.Join(strings.Fields(text), " ")) }

func listFew(names []string, few int) string {
	if len(names) > few+1 {
		names = append(slices.Clip(names[:few]), phrase.Counted(len(names)-few, "other"))
	}
	return phrase.Listed(names, "and")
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

const howToCorrect = `To correct a column, end its header with a role or with private, hidden or shown, as in "Dated (date)". Or say so under columns in site.yaml.`

// BriefReading says in a few sentences which columns got the main roles, and which stay off the site.
func BriefReading(s *record.Sheet) string {
	var found, missing, private []string
	for _, role := range []profile.Role{profile.RoleTitle, profile.RoleIdentifier, profile.RoleDate, profile.RoleCreator, profile.RoleSubject, profile.RoleFile} {
		if c := s.Best(role); c != nil {
			found = append(found, fmt.Sprintf("%s as the %s", phrase.Quoted(cmp.Or(c.Name(), c.Field.Label)), role))
		} else if s.Lacks(role) && role != profile.RoleSubject && role != profile.RoleFile {
			missing = append(missing, string(role))
		}
	}
	for _, r := range s.Readings() {
		if r.Visibility == profile.Private && !r.IsEmpty {
			private = append(private, phrase.Quoted(r.Column))
		}
	}
	text := keyOf(s).String() + " was read"
	if found != nil {
		text += " with " + phrase.Listed(found, "and")
	}
	text += "."
	if missing != nil {
		text += " No " + phrase.Listed(missing, "or") + " was found."
	}
	if private != nil {
		text += " Kept off the site: " + listFew(private, 5) + "."
	}
	return printable(text) + ` "vitrine check" says why, and how to correct it.`
}

// readingsTab has a name that is never read for items.
const readingsTab = "How it was read"

func (b *book) writeReadings(views []*readingView) error {
	rows := [][]string{{"Which sheet", "Under header", "Taken for", "On the site", "Why"}, {"", "", "", "", howToCorrect}}
	for _, view := range views {
		for _, r := range view.Columns {
			rows = append(rows, []string{view.Sheets, r.Column, string(r.Role), string(r.Visibility), r.Reason})
		}
		for _, note := range view.Notes {
			rows = append(rows, []string{view.Sheets, "", "", "", note})
		}
	}
	stream, err := b.stream(readingsTab, cell{len(rows), len(rows[0])})
	if err != nil {
		return err
	}
	for i, width := range []float64{30, 30, 16, 12, 90} {
		err = errors.Join(err, stream.SetColWidth(i+1, i+1, width))
	}
	err = errors.Join(err, stream.SetPanes(frozenThrough(1)))
	style := b.header
	for i, texts := range rows {
		cells := make([]any, len(texts))
		for j, text := range texts {
			cells[j] = textCell(style, text)
		}
		err, style = errors.Join(err, stream.SetRow(cell{i + 1, 1}.String(), cells)), b.wrapped
	}
	return errors.Join(err, stream.Flush())
}
