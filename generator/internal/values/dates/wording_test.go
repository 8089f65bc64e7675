package dates

import (
	"strings"
	"testing"
)

func TestInWords(t *testing.T) {
	wording := Wording{Months: strings.Fields("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec"), Day: "{month} {day}, {year}", Month: "{month} {year}"}
	for typed, want := range map[string]string{
		"1923-10-05": "Oct 5, 1923", "1923-10": "Oct 1923", "1923-10-05/1924": "Oct 5, 1923 – 1924", "1923-10-05; 1930-01": "Oct 5, 1923; Jan 1930",
	} {
		if got := wording.InWords(typed); got != want {
			t.Errorf("%s is %q, want %q", typed, got, want)
		}
	}
	for _, typed := range []string{"1910-11", "1959-60", "1923-02-30", "1923-10-05?", "c. 1923-10-05", "1907-1915", "1907/1915", "0000-01-01", "1923-10-05/"} {
		if got := wording.InWords(typed); got != typed {
			t.Errorf("%s became %q", typed, got)
		}
	}
}
