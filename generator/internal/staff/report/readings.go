package report

import (
	"cmp"
	"fmt"
	"strings"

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
