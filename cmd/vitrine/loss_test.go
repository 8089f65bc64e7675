package main

import (
	"strings"
	"testing"

	"vitrine/generator"
)

func TestOnlyYesAgreesToALoss(t *testing.T) {
	for answer, want := range map[string]bool{"y\n": true, " Yes\r\n": true, "\n": false, "": false, "no\n": false, "yellow\n": false} {
		var shown strings.Builder
		got := askAboutLoss(t.Context(), strings.NewReader(answer), &shown, []generator.Problem{{Message: "Much goes."}})
		if got != want || !strings.Contains(shown.String(), "Much goes.") {
			t.Errorf("%q gives %v, after %q", answer, got, shown.String())
		}
	}
}
