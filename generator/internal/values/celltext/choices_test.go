package celltext

import "testing"

func TestChoicesFindWhatIsAFewEditsAway(t *testing.T) {
	choices := NewChoices([]string{"Harwick Museum", "Ash Library", "HPL001", "Музей Харвика"})
	for typed, want := range map[string]string{
		"Harvik Muzeum": "Harwick Museum", "Ash Lirbary": "Ash Library", "hpl-002": "HPL001", "Музей Харвек": "Музей Харвика", "Quill Papers": "",
	} {
		if got, _ := choices.Nearest(typed); got != want {
			t.Errorf("%q gives %q, not %q", typed, got, want)
		}
	}
}
