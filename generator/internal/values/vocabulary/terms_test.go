package vocabulary

import (
	"strings"
	"testing"
)

func TestLanguage(t *testing.T) {
	for want, texts := range map[Tongue][]string{
		{"fre", "fr", "French"}:               {"fr", "fre", "FRA", "French", "français", "Francais", "French (fre)", "http://id.loc.gov/vocabulary/iso639-2/fre"},
		{"por", "pt-BR", "Portuguese"}:        {"pt-BR", "pt_br"},
		{"nor", "no", "Norwegian"}:            {"nor", "Norwegian", "norsk"},
		{"tur", "tr", "Turkish"}:              {"Türkçe"},
		{"chi", "zh", "Chinese"}:              {"zho", "cmn", "中文"},
		{"chi", "yue", "Cantonese"}:           {"yue", "Cantonese"},
		{"heb", "he", "Hebrew"}:               {"iw"},
		{"mis", "see", "Seneca"}:              {"see"},
		{"iro", "iro", "Iroquoian languages"}: {"iro"},
		{}:                                    {"", "english and french", "eng-fre", "xx", "n/a", "yes", "French (ger)"},
	} {
		for _, text := range texts {
			if got, ok := Language(text); got != want || ok != (want != Tongue{}) {
				t.Errorf("Language(%q) = %v, %v; want %v", text, got, ok, want)
			}
		}
	}
}

func TestEveryCodeHasItsOwnName(t *testing.T) {
	for code := range strings.FieldsSeq(bibliographicCodes) {
		tongue, _ := Language(code)
		if named, _ := Language(tongue.Name); !IsISO6392(code) || tongue.Code != code || named != tongue && len(tongue.Name) > 3 {
			t.Errorf("%s is %v, whose name reads as %v", code, tongue, named)
		}
	}
	for code, want := range map[string]bool{"deu": true, "qab": true, "de": false, "ENG": false, "cmn": false} {
		if IsISO6392(code) != want {
			t.Errorf("IsISO6392(%q) is not %v", code, want)
		}
	}
}

func TestMediaType(t *testing.T) {
	for _, c := range []struct {
		text, want string
		ok         bool
	}{
		{"image/jpeg", "image/jpeg", true}, {"Image/TIFF", "image/tiff", true}, {"text/plain; charset=utf-8", "text/plain", true},
		{"audio/mp3", "audio/mpeg", false}, {"image/jpg", "image/jpeg", false}, {".PDF", "application/pdf", false}, {"image/photo", "", false},
	} {
		if got, ok := MediaType(c.text); got != c.want || ok != c.ok {
			t.Errorf("MediaType(%q) = %q, %v", c.text, got, ok)
		}
	}
}

func TestDCMIType(t *testing.T) {
	for text, want := range map[string]string{
		"StillImage": "Still Image", "still image": "Still Image", "http://purl.org/dc/dcmitype/StillImage": "Still Image",
		"dcmitype:Text": "Text", "Audio": "", "": "",
	} {
		if got, ok := DCMIType(text); got != want || ok != (want != "") {
			t.Errorf("DCMIType(%q) = %q, %v", text, got, ok)
		}
	}
}
