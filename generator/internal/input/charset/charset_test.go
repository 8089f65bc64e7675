package charset

import "testing"

func TestDecode(t *testing.T) {
	for name, data := range map[string]string{
		"UTF-8":                "Café\nA",
		"UTF-8 with its mark":  "\xef\xbb\xbfCafé\r\nA",
		"Windows-1252":         "Caf\xe9\rA",
		"UTF-16 with its mark": "\xfe\xff\x00C\x00a\x00f\x00\xe9\x00\n\x00A",
		"UTF-16 without":       "C\x00a\x00f\x00\xe9\x00\n\x00A\x00",
	} {
		if got, err := Decode([]byte(data)); got != "Café\nA" || err != nil {
			t.Errorf("%s gives %q, %v", name, got, err)
		}
	}
}
