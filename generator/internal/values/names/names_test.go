package names

import "testing"

func TestNamesInCitations(t *testing.T) {
	for text, want := range map[string][2]string{
		"Wren, Ida May, 1870-1950":  {"Ida May Wren", "Wren, I. M."},
		"Voss, A.B. (Anton Berg)":   {"A.B. Voss", "Voss, A. B."},
		"Roux, Jean-Émile":          {"Jean-Émile Roux", "Roux, J.-É."},
		"Beck, Ludwig van":          {"Ludwig van Beck", "Beck, L."},
		"St. Clair, Ada":            {"Ada St. Clair", "St. Clair, A."},
		"Ida Wren":                  {"Ida Wren", "Ida Wren"},
		"Wren, 1870-1950":           {"Wren, 1870-1950", "Wren, 1870-1950"},
		"Reed, Marsh & Co.":         {"Reed, Marsh & Co.", "Reed, Marsh & Co."},
		"Harwick Mills, Inc.":       {"Harwick Mills, Inc.", "Harwick Mills, Inc."},
		"Harwick. Board, Engineers": {"Harwick. Board, Engineers", "Harwick. Board, Engineers"},
	} {
		if name := Parse(text, Unknown); [2]string{name.Direct(), name.WithInitials()} != want {
			t.Errorf("%q gives %q and %q", text, name.Direct(), name.WithInitials())
		}
	}
}

func TestKinds(t *testing.T) {
	for want, texts := range map[Kind][]string{
		Person:       {"Wren, Ida", "Wren, 1870-1950", "Church, Ada", "St. Clair, Ada", "Fores, S.W., fl. 1785-1825"},
		Family:       {"Wren family", "Wren Family, 1800-1900"},
		Organization: {"Reed & Marsh", "Reed, Marsh and Wren", "Tamarack Rowing Club", "First Harwick Church", "Harwick. Engineers", "Harwick Mills, Inc."},
		Unknown:      {"Ida Wren", "Ida M. Wren", "Ada Church", "Capt. A.B. Voss", "Harwick Mills", "Voss", "山田太郎"},
	} {
		for _, text := range texts {
			if got := Parse(text, Unknown).Kind; got != want {
				t.Errorf("%q is %q, want %q", text, got, want)
			}
		}
	}
	if got := Parse("Reed, Marsh", Organization); got != (Name{Family: "Reed, Marsh", Kind: Organization}) {
		t.Errorf("a stated organization is %+v", got)
	}
}
