package stream

import "testing"

func TestNoCellStartsAFormula(t *testing.T) {
	for text, want := range map[string]string{
		"=1+1": "'=1+1", "+1": "'+1", "@home": "'@home", "-": "'-", "-1+2": "'-1+2", "-1.2.3": "'-1.2.3", "\x01=A1": "'=A1",
		"'=1": "''=1", "'-5": "''-5", "\t=1": "\"'\t=1\"", `=A1&"x"`: `"'=A1&""x"""`,
		"-75.25": "-75.25", "-5": "-5", "'Tis": "'Tis", "a=b": "a=b",
	} {
		var out Writer
		out.CSVRow([]string{text})
		if got := string(out.Buffered()); got != want+"\r\n" {
			t.Errorf("%q became %q, want %q", text, got, want)
		}
	}
}
