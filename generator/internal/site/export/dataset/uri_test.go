package dataset

import "testing"

func TestCleanURI(t *testing.T) {
	for text, want := range map[string]string{
		"https://example.org/a?b=1&c=2#d":  "https://example.org/a?b=1&c=2#d",
		"http://example.org/old map.jpg":   "http://example.org/old%20map.jpg",
		"http://example.org/100%/a%20b":    "http://example.org/100%25/a%20b",
		"http://example.org/[1]#a#b":       "http://example.org/%5B1%5D#a%23b",
		"http://example.org:8080/café":     "http://example.org:8080/caf%C3%A9",
		"mailto:archives@example.org":      "mailto:archives@example.org",
		"http://example.org:eighty/":       "",
		"http://see the reading room":      "",
		"http://name:secret@example.org/a": "",
		"http:///a":                        "",
		"javascript:alert(1)":              "",
		"Box 4":                            "",
	} {
		if got := CleanURI(text); got != want {
			t.Errorf("%q gave %q, want %q", text, got, want)
		}
	}
}
