package render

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
		if name := parseName(text); [2]string{name.direct(), name.withInitials()} != want {
			t.Errorf("%q gives %q and %q", text, name.direct(), name.withInitials())
		}
	}
}
