package celltext

import "testing"

func TestFiling(t *testing.T) {
	for _, c := range [][3]string{
		{"[The mill]", "en", "mill]"}, {"An Elm", "en-GB", "Elm"}, {"Theatre", "en", "Theatre"}, {"A & P store", "en", "A & P store"},
		{"A. Quill", "en", "A. Quill"}, {"Die casting", "en", "Die casting"}, {"Die Mühle", "de", "Mühle"}, {"L’écluse", "fr", "écluse"}, {"The ?", "", "The ?"},
	} {
		if got := Filing(c[0], c[1]); got != c[2] {
			t.Errorf("%q is filed as %q, want %q", c[0], got, c[2])
		}
	}
}
