package vocabulary

import (
	"strings"
	"testing"
)

func TestLanguage(t *testing.T) {
	for want, texts := range map[Language][]string{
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
			if got, ok := ParseLanguage(text); got != want || ok != (want != Language{}) {
				t.Errorf("Language(%q) = %v, %v; want %v", text, got, ok, want)
			}
		}
	}
}

func TestEveryCodeHasItsOwnName(t *testing.T) {
	for code := range strings.FieldsSeq(bibliographicCodes) {
		found, _ := ParseLanguage(code)
		if named, _ := ParseLanguage(found.Name); !IsISO6392(code) || found.Code != code || named != found && len(found.Name) > 3 {
			t.Errorf("%s is %v, whose name reads as %v", code, found, named)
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
