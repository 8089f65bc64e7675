package records

import (
	"fmt"
	"strings"
	"testing"

	"vitrine/generator/internal/records/profile"
)

// firstTexts is what the first record has in the fields with the role.
func (r result) firstTexts(role profile.Role) string {
	var texts []string
	for _, cell := range r.Records[0].Cells {
		for _, value := range cell.Values {
			if cell.Field.Role == role {
				texts = append(texts, value.Text)
			}
		}
	}
	return strings.Join(texts, "¦")
}

func TestJSONIsUnpackedOnlyInAColumnOfIt(t *testing.T) {
	const note = `{"title":"Note","text":"The mill in flood"}`
	for _, c := range []struct {
		role  profile.Role
		want  string
		lines []string
	}{
		{profile.RoleTitle, `["The Old Mill"]`, []string{"Title", `["The Old Mill"]`, "Lock", "Weir"}},
		{profile.RoleTitle, `['Tis the season']`, []string{"Title", `['Tis the season']`, `["The Old Mill"]`}},
		{profile.RoleTitle, "Mill", []string{"Title¦Subject", `["Mill"]¦["Mills"]`, `["Lock"]¦["Locks"]`}},
		{profile.RoleDescription, note, []string{"Title¦Description", "Mill¦" + note, "Lock¦Stone", "Weir¦Wood"}},
		{profile.RoleDescription, "Note: The mill in flood", []string{"Title¦Description", "Mill¦" + note}},
		{profile.RoleSubject, "Mills¦Weirs", []string{"Title¦Subject", `Mill¦[{"label":"Mills","note":"For grinding"},"Weirs"]`}},
		{profile.RoleSubject, "", []string{"Title¦Subject", "Mill¦[]", "Lock¦Locks", "Weir¦Weirs"}},
	} {
		if got := read(t, "", typed("a.csv", c.lines...)).firstTexts(c.role); got != c.want {
			t.Errorf("%q: got %q, want %q", c.lines, got, c.want)
		}
	}
}

func TestOnlyARealForenameIsJoined(t *testing.T) {
	for forename, want := range map[string]string{"Ada": "Quill, Ada", "A.": "Quill, A.", "n/a": "Quill", "[Unknown]": "Quill", "|": "Quill", "?": "Quill", `[""]`: "Quill"} {
		got := read(t, "", typed("a.csv", "Title¦Creator surname¦Creator forename", "Mill¦Quill¦"+forename, "Lock¦Reed¦Tom", "Weir¦Wren¦Orla"))
		if name := got.firstTexts(profile.RoleCreator); name != want {
			t.Errorf("%q: got %q, want %q", forename, name, want)
		}
	}
}

func TestWorkGrowsInStepWithColumns(t *testing.T) {
	l := library(t)
	allocations := func(count int) float64 {
		header, cells := []string{"Title"}, []string{"Mill"}
		for i := range count {
			name := fmt.Sprintf("%c%c", 'a'+i/26, 'a'+i%26)
			header, cells = append(header, fmt.Sprintf("object.%d.artist", i+1)), append(cells, "Or"+name+" Wr"+name)
		}
		table := tableOf("a.csv", header, cells, cells, cells)
		return testing.AllocsPerRun(1, func() { readWith(t, l, Options{}, table) })
	}
	if few, many := allocations(100), allocations(400); many > 5*few {
		t.Errorf("%.0f allocations for 100 columns, and %.0f for 400", few, many)
	}
}
