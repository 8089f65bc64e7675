package settings

import (
	"bytes"
	"fmt"
	"maps"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"vitrine/generator/internal/input/charset"
)

func edited(t *testing.T, file string, edit func(*Draft)) (string, error) {
	t.Helper()
	draft, err := NewDraft(File, []byte(file))
	if err != nil {
		return "", err
	}
	edit(draft)
	data, err := draft.File()
	return string(data), err
}

func setting(key, text string) func(*Draft) { return func(d *Draft) { d.Set(key, text) } }

func column(sheet, name, role, visibility string) func(*Draft) {
	return func(d *Draft) { d.SetColumn(sheet, name, role, visibility) }
}

func TestEditWritesWhatAPersonWould(t *testing.T) {
	for _, c := range []struct {
		before string
		edit   func(*Draft)
		after  string
	}{
		{"", setting("title", "Ada's mill"), "title: Ada's mill\n"},
		{"title:   Old   # ours\n\nlanguage: en", setting("title", "New"), "title:   New   # ours\n\nlanguage: en"},
		{"title: 'Old'\n", setting("title", "Ada's"), "title: 'Ada''s'\n"},
		{"title: \"Old\"\r\n", setting("logo", "a.png"), "title: \"Old\"\r\nlogo: a.png\r\n"},
		{"title:\n", setting("title", "Library #1"), "title: \"Library #1\"\n"},
		{"color: navy\n", setting("colour", "#112233"), "color: \"#112233\"\n"},
		{"description: > # long\n  One\n  # two\n\n# Next\nlogo: a\n", setting("description", "Short"), "# long\ndescription: Short\n\n# Next\nlogo: a\n"},
		{"# Links.\n# colour: \"#8a3b22\"\n\ntitle: A\n", setting("colour", "#112233"), "# Links.\ncolour: \"#112233\"\n\ntitle: A\n"},
		{"# title: Our old name\n", setting("title", "New"), "title: New\n# title: Our old name\n"},
		{"title: A # why\nlogo: b\n", setting("title", ""), "# why\nlogo: b\n"},
		{"", setting("publish", `\\server\web`), "publish: '\\\\server\\web'\n"},
		{"title: Caf\xe9\n", setting("description", "é Łódź"), "title: Caf\xe9\ndescription: \"\xe9 \\u0141\xf3d\\u017A\"\n"},
		{"# columns:\n#   Dated: date\n", column("", "Paid", "", "private"), "columns:\n  Paid: private\n#   Dated: date\n"},
		{"columns:\n    A: date\ntitle: T\n", column("", "No.: #", "title", ""), "columns:\n    A: date\n    \"No.: #\": title\ntitle: T\n"},
		{"columns:\n  A: date\n", column("", "A", "date", "hidden"), "columns:\n  A: {role: date, visibility: hidden}\n"},
		{"columns:\n  A: {role: subject, separator: \",\"}\n", column("", "A", "", "private"), "columns:\n  A: {separator: \",\", visibility: private}\n"},
		{"columns:\n  A:\n    label: B\n", column("", "A", "date", ""), "columns:\n  A:\n    label: B\n    role: date\n"},
		{"menu:\n- about\n", column("a b.csv", "C", "date", ""), "menu:\n- about\nsheets:\n  a b.csv:\n    columns:\n      C: date\n"},
		{"title: T\nsheets:\n  a.csv:\n    columns:\n      C: date\n", column("a.csv", "C", "", ""), "title: T\n"},
	} {
		if got, err := edited(t, c.before, c.edit); got != c.after {
			t.Errorf("%q became %q (%v), not %q", c.before, got, err, c.after)
		}
	}
}

func TestEditRefuses(t *testing.T) {
	for _, c := range []struct {
		before string
		edit   func(*Draft)
		want   string
	}{
		{"title: [unclosed\n", setting("logo", "a.png"), "cannot be read"},
		{"columns: private\n", column("", "A", "date", ""), "cannot change safely"},
		{"", setting("base_url", "our site"), "not the address of a site"},
		{"", setting("publish", "sftp://ada:towpath@example.org/"), "has a password"},
	} {
		if got, err := edited(t, c.before, c.edit); err == nil || !strings.Contains(err.Error(), c.want) || strings.Contains(err.Error(), "towpath") {
			t.Errorf("%q became %q (%v)", c.before, got, err)
		}
	}
}

var (
	editPieces = [][]string{
		{"", "title: Old\n", "title: 'It''s'  # NOTE a\n", "title: \"Two\n  lines\"\n", "title:\n", "title:\n  Below\n", "# title: NOTE b\n"},
		{"", "description: |\n  One\n\n  # two\n", "description: Runs\n  on # NOTE c\n", "description: >- # NOTE d\n  Café\n"},
		{"", "menu:\n- about\n# NOTE e\n- label: 'A: b'\n  link: https://example.org/#x\n", "menu: [about, \"]\"]\n", "synonyms: [[a, b],\n  [c, d]] # NOTE f\n"},
		{
			"", "columns:\n", "columns: {}\n", "columns: {Dated: date, \"A, b\": {role: title}}\n", "# columns:\n#   Dated: date\n",
			"columns: # NOTE g\n    Dated: date # NOTE h\n\n    # NOTE i\n    'A, b':\n      label: Café\n      role: title\n",
			"columns: {\n  Dated: private, # NOTE j\n  Other: {separator: \",\", visibility: hidden}\n}\n",
		},
		{"", "sheets:\n  a.csv:\n    columns:\n      Dated: hidden # NOTE k\n", "sheets: {a.csv: {columns: {Other: date}}}\n"},
		{"", "\n# NOTE l\n\n", "map:\n  attribution: \"© [A](https://example.org/)\"\n", "color: navy\n"},
	}
	textPieces = append(strings.Split(`:#,[]{}&*!|>'"%@?-\/~=<.$`+"`", ""), " ", " ", ": ", " #", "---", "...", "<<", "- ", "? ", "null", "true", "007", "1e3", "1:2", ".inf",
		"Date", "é", "Łódź", "題名", "עברית", "😀", "\n", "\t", "\r", "\x00", "\x1b", "\u0085", "\u00a0", "\u2028", "\ufeff", "\u200f", `\n`, "''")
	encodings = []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
	}
)

func pick[T any](random *rand.Rand, from ...T) T { return from[random.IntN(len(from))] }

func anyText(random *rand.Rand) (text string) {
	for range 1 + random.IntN(5) {
		text += pick(random, textPieces...)
	}
	return pick(random, "Dated", "A, b", "Other", text, text, text, text, text)
}

// meaning is all that a file says, in a form that does not tell an empty group from none.
func meaning(t *testing.T, file []byte) (rest Settings, columns map[[2]string]Column) {
	text, _ := charset.Decode(file)
	parsed, problems := Parse(File, text)
	for _, p := range problems {
		if p.Code != "setting-cut" {
			t.Fatalf("%q: %v", text, p)
		}
	}
	columns = map[[2]string]Column{}
	groups := map[string]Sheet{"": {parsed.Columns}}
	maps.Copy(groups, parsed.Sheets)
	for sheet, group := range groups {
		for name, said := range group.Columns {
			columns[[2]string{sheet, name}] = said
		}
	}
	parsed.Columns, parsed.Sheets, parsed.lines = nil, nil, nil
	return *parsed, columns
}

func TestEditChangesOnlyWhatWasAsked(t *testing.T) {
	for seed := range uint64(300) {
		random := rand.New(rand.NewPCG(seed, 1))
		text := pick(random, "", "---\n") + "# NOTE first\n"
		for _, i := range random.Perm(len(editPieces)) {
			text += pick(random, editPieces[i]...)
		}
		if seed%20 == 0 {
			text = string(Starter(""))
		}
		code, lineEnd := pick(random, encodings...), pick(random, "\n", "\r\n")
		file, _ := code.NewEncoder().Bytes([]byte(strings.ReplaceAll(pick(random, text, strings.TrimSuffix(text, "\n")), "\n", lineEnd)))
		for range 4 {
			file = checkOneEdit(t, random, file, lineEnd)
			if t.Failed() {
				t.Fatalf("with seed %d", seed)
			}
		}
	}
}

func checkOneEdit(t *testing.T, random *rand.Rand, before []byte, lineEnd string) []byte {
	rest, columns := meaning(t, before)
	name := strings.TrimSpace(anyText(random))
	edit, asked := setting("title", name), fmt.Sprintf("title %q", name)
	switch random.IntN(5) {
	case 0:
		rest.Title = name
	case 1:
		edit, rest.Description = setting("description", name), name
	default:
		if name == "" {
			return before
		}
		key := [2]string{pick(random, "", "", "a.csv", strings.TrimSpace(anyText(random))), name}
		said := columns[key]
		said.Role, said.Visibility = pick(random, "", "date", "plain"), pick(random, "", "private", "shown")
		if columns[key] = said; said == (Column{}) {
			delete(columns, key)
		}
		edit, asked = column(key[0], name, said.Role, said.Visibility), fmt.Sprintf("%q %+v", key, said)
	}
	after, err := edited(t, string(before), edit)
	was, _ := charset.Decode(before)
	if err != nil {
		t.Errorf("%s in %q: %v", asked, was, err)
		return nil
	}
	is, _ := charset.Decode([]byte(after))
	if gotRest, gotColumns := meaning(t, []byte(after)); !reflect.DeepEqual(gotRest, rest) || !maps.Equal(gotColumns, columns) {
		t.Errorf("%s made %q of %q", asked, is, was)
	}
	for line := range strings.Lines(was) {
		if _, note, has := strings.Cut(line, "NOTE"); has && !strings.Contains(is, "NOTE"+strings.TrimSuffix(note, "\n")) {
			t.Errorf("%s lost a comment: %q became %q", asked, was, is)
		}
	}
	// The lines of other settings stay as they were typed.
	for _, other := range []string{"menu:", "synonyms:", "map:", "  attribution:", "color:", "- label:", "profile:"} {
		for line := range strings.Lines(was) {
			if strings.HasPrefix(line, other) && !strings.Contains(is, strings.TrimSuffix(line, "\n")) {
				t.Errorf("%s changed %q: %q", asked, line, is)
			}
		}
	}
	if !bytes.HasPrefix([]byte(after), before[:8]) {
		t.Errorf("%s changed the encoding: %q became %q", asked, before, after)
	}
	if !bytes.Contains(before, []byte{0}) && bytes.Contains(before, []byte("\n")) && strings.Count(after, lineEnd) != strings.Count(is, "\n") {
		t.Errorf("%s changed the line ends: %q", asked, after)
	}
	return []byte(after)
}
