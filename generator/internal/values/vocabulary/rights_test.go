package vocabulary

import (
	"strings"
	"testing"
)

func TestEveryStatementInEverySpelling(t *testing.T) {
	if len(Statements()) != 12 {
		t.Fatalf("there are %d statements", len(Statements()))
	}
	for _, s := range Statements() {
		page := "https://rightsstatements.org/page/" + s.ID + "/1.0/?language=en"
		for _, text := range []string{
			s.URI, s.Label, s.ID, page, strings.ToLower(strings.TrimSuffix(s.URI, "/")), strings.ToUpper(s.Label) + ".",
			strings.ReplaceAll(s.Label, " - ", "–"), s.Label + "; " + s.URI, s.Label + ": " + page, s.Label + " (" + s.URI + ")", s.URI + " " + s.Label,
		} {
			if found, rest := Rights(text); len(found) != 1 || found[0] != s || rest != "" {
				t.Errorf("Rights(%q) = %v, %q", text, found, rest)
			}
		}
	}
}

func TestRightsInLongerText(t *testing.T) {
	const same = "the whole text"
	for _, c := range []struct{ text, ids, rest string }{
		{"In Copyright. Ask the librarian.", "InC", "Ask the librarian."},
		{"Gift of the family. No Copyright - US; http://rightsstatements.org/vocab/NoC-US/1.0/", "NoC-US", "Gift of the family."},
		{"For terms see http://rightsstatements.org/vocab/CNE/1.0/.", "CNE", same},
		{"We mark this map No Known Copyright after a search.", "NKC", same},
		{"In Copyright; http://rightsstatements.org/vocab/NKC/1.0/", "InC NKC", ""},
		{"Shared under a Creative Commons Attribution-Share Alike 3.0 United States License.", "CC BY-SA 3.0 US", same},
		{"CC BY https://creativecommons.org/licenses/by/4.0/", "CC BY 4.0", ""},
		{"This print is not In Copyright.", "", same},
		{"It may be in copyright", "", same},
		{"No known copyright restrictions", "", same},
		{"Public domain", "", same},
		{"Acme Inc., NC", "", same},
		{"CC BY", "", same},
		{"CC BY-ND-SA 4.0", "", same},
		{"CC BY 5.0", "", same},
		{"CC BY 3.0 Ruritania", "", same},
		{"http://rightsstatements.org/vocab/Bogus/1.0/", "", same},
		{"https://creativecommons.org/licenses/by/", "", same},
	} {
		found, rest := Rights(c.text)
		var ids []string
		for _, s := range found {
			ids = append(ids, s.ID)
		}
		if c.rest == same {
			c.rest = c.text
		}
		if strings.Join(ids, " ") != c.ids || rest != c.rest {
			t.Errorf("Rights(%q) = %q, %q; want %q, %q", c.text, ids, rest, c.ids, c.rest)
		}
	}
}

func TestCreativeCommons(t *testing.T) {
	for path, texts := range map[string][]string{
		"licenses/by-nc-sa/4.0/": {"CC BY-NC-SA 4.0", "cc-by-nc-sa-4.0", "https://creativecommons.org/licenses/by-nc-sa/4.0/deed.fr",
			"Attribution-NonCommercial-ShareAlike 4.0 International (CC BY-NC-SA 4.0)", "creativecommons.org/licenses/by-nc-sa/4.0/legalcode"},
		"licenses/by/2.0/uk/":    {"CC BY 2.0 UK", "https://creativecommons.org/licenses/by/2.0/uk/legalcode"},
		"licenses/by-nd/3.0/":    {"Creative Commons Attribution-NoDerivs 3.0 Unported License"},
		"licenses/by-nd-nc/1.0/": {"CC BY-NC-ND 1.0", "http://creativecommons.org/licenses/by-nd-nc/1.0"},
		"publicdomain/zero/1.0/": {"CC0", "CC0 1.0 Universal (CC0 1.0) Public Domain Dedication", "https://creativecommons.org/publicdomain/zero/1.0/"},
		"publicdomain/mark/1.0/": {"Public Domain Mark", "https://creativecommons.org/publicdomain/mark/1.0/"},
	} {
		for _, text := range texts {
			found, rest := Rights(text)
			if len(found) != 1 || found[0].URI != "http://creativecommons.org/"+path || rest != "" {
				t.Errorf("Rights(%q) = %v, %q", text, found, rest)
			} else if again, _ := Rights(found[0].Label); len(again) != 1 || again[0] != found[0] {
				t.Errorf("the label %q reads as %v", found[0].Label, again)
			}
		}
	}
}

func FuzzRights(f *testing.F) {
	f.Add("In Copyright; http://rightsstatements.org/vocab/InC/1.0/ or CC BY-SA 2.0 UK (creativecommons.org/licenses/by/2.0/)")
	f.Fuzz(func(t *testing.T, text string) {
		if found, rest := Rights(text); !strings.Contains(text, rest) || len(found) == 0 && rest != strings.TrimSpace(text) {
			t.Errorf("Rights(%q) = %v, %q", text, found, rest)
		}
	})
}
