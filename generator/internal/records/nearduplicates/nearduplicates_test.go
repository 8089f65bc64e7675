package nearduplicates

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// sheetOf has one row for each term.
func sheetOf(file string, role profile.Role, terms ...string) *record.Sheet {
	field := &profile.Field{Role: role, Visibility: profile.Shown}
	s := &record.Sheet{Layout: columns.NewLayout(&sheet.Table{File: file, Header: []string{"Terms"}}, profile.Items, nil)}
	s.Fields[0] = field
	for i, term := range terms {
		cells := metadata.Cells{{Field: field, Values: []metadata.Value{{Text: term, Term: term}}}}
		s.Records = append(s.Records, &record.Record{Sheet: s, Row: i + 2, Cells: cells})
	}
	return s
}

func TestPairs(t *testing.T) {
	for _, c := range []struct {
		role  profile.Role
		twins bool
		pairs string
	}{
		{profile.RoleCreator, true, `Vale, John|Vale, Jhon
			Fenner, George|Fener, George
			Whitcomb, Harriet|Whitcomb, Hariet
			Thompson, Ada|Thomson, Ada
			Vale, Ada|Ada Vale
			Müller, Renée|Muller, Renee
			Vale & Sons|Vale and Sons
			Vale, Ada, 1850-1920|Vale, Ada
			Vale, Ada, 1850-1920|Vale, Ada, 1850-
			Vale, Ada, 1850-1920|Ada Vale`},
		{profile.RoleCreator, false, `Vale, Ada|vale,  ada.
			Vale, Ada, 1850-1920|Vale, Ada, 1880-1951
			Vale, A. B.|Vale, A. C.
			Vale, Louis|Vale, Louisa
			Vale, John|Vale, Joan
			Vale, Francis|Vale, Frances
			Vale, Ada|Dale, Ada
			Vale, Henry, II|Vale, Henry, III
			James, Henry|Henry, James`},
		{profile.RoleSubject, true, `Railroads|Railraods
			Canal boats|Canal boat
			Libraries|Library
			Churches|Church
			Postcards|Post cards
			Agriculture|Agricuture
			Art, American|American art`},
		{profile.RoleSubject, false, `Houses|Horses
			Mining|Dining
			Painting|Paintings
			Lectures|Lecturers
			Theaters|Theater
			Methodist churches|Methodist Church
			Class of 1921|Class of 1922
			Lock 1 12|Lock 11 2
			Flood, 1913-1914|Flood
			World War I|World War II
			School buses|Bus schools`},
	} {
		for line := range strings.Lines(c.pairs) {
			common, rare, _ := strings.Cut(strings.TrimSpace(line), "|")
			problems := Find([]*record.Sheet{sheetOf("a.csv", c.role, rare, common, common, common)})
			if found := len(problems) == 1 && problems[0].Value == rare; found != c.twins || len(problems) > 1 {
				t.Errorf("%q and %q give %v", common, rare, problems)
			}
		}
	}
}

func TestWarningStandsAtTheRarerSpelling(t *testing.T) {
	first := sheetOf("a.csv", profile.RoleCreator, "Vale, Ada", "VALE, ADA", "Vale, Ada")
	second := sheetOf("b.csv", profile.RoleContributor, "Ada Vale", "Moss, Ira", "Ada Vale", "Ada Vale", "Ira Moss")
	second.Records[0].Withheld, second.Records[4].Withheld = true, true
	problems := Find([]*record.Sheet{first, second})
	if len(problems) != 1 {
		t.Fatalf("got %v", problems)
	}
	const want = `"Ada Vale" (2 rows) differs from "Vale, Ada" (3 rows) only in the order of its words.`
	if p := problems[0]; p.File != "b.csv" || p.Row != 4 || p.Column != "Terms" || p.Message != want {
		t.Errorf("got %+v: %s", p.Place, p.Message)
	}
}

func TestNamesakesAreLeftAlone(t *testing.T) {
	s := sheetOf("a.csv", profile.RoleCreator, "Vale, Ada, 1850-1920", "Vale, Ada, 1880-1951", "Vale, Ada")
	if problems := Find([]*record.Sheet{s}); len(problems) > 0 {
		t.Errorf("got %v", problems)
	}
}

func BenchmarkFindAmongDistinctNames(b *testing.B) {
	random := rand.New(rand.NewPCG(7, 8))
	word := func() string {
		letters := make([]byte, 5+random.IntN(5))
		for i := range letters {
			letters[i] = byte('a' + random.IntN(26))
		}
		return string(letters)
	}
	terms := make([]string, 20000)
	for i := range terms {
		terms[i] = fmt.Sprintf("%s, %s", word(), word())
	}
	sheets := []*record.Sheet{sheetOf("a.csv", profile.RoleCreator, terms...)}
	for b.Loop() {
		Find(sheets)
	}
}

func TestAnAmpersandIsNamed(t *testing.T) {
	problems := Find([]*record.Sheet{sheetOf("a.csv", profile.RoleSubject, "Locks & weirs", "Locks and weirs")})
	if len(problems) != 1 || !strings.HasSuffix(problems[0].Message, `only in writing "and" or "&".`) {
		t.Errorf("got %v", problems)
	}
}
