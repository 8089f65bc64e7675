package contentdm

import (
	"net/url"
	"testing"
)

func TestParseAddress(t *testing.T) {
	item := func(server string) Address {
		return Address{Thumbnail: server + "/utils/getthumbnail/collection/p1_a/id/7", Service: server + "/digital/iiif/2/p1_a:7"}
	}
	const own, hosted = "http://example.org", "://cdm1.contentdm.oclc.org"
	for text, want := range map[string]Address{
		own + "/cdm/ref/collection/p1_a/id/7":               item(own),
		own + "/digital/collection/p1_a/id/7/rec/2":         item(own),
		"http" + hosted + "/u?/p1_a,7":                      item("https" + hosted),
		own + "/utils/getthumbnail/collection/p1_a/id/7":    {IsThumbnail: true},
		own + "/digital/api/collection/p1_a/id/7/thumbnail": {IsThumbnail: true},
		own + "/utils/getfile/collection/p1_a/id/7":         {},
		own + "/museum/collection/p1_a/id/7":                {},
		own + "/u?/p1'a,7":                                  {},
		own + "/u?/p1_a,7x7":                                {},
	} {
		u, err := url.Parse(text)
		if err != nil {
			t.Fatal(err)
		}
		if got, known := ParseAddress(u); got != want || known != (want != Address{}) {
			t.Errorf("%s gives %+v, %v", text, got, known)
		}
	}
}

func TestWhatAFileNameSays(t *testing.T) {
	for name, want := range map[string][2]bool{"8.CPD": {true, true}, "8.url": {false, true}, "8.pdfpage": {false, true}, "8.jp2": {}} {
		if got := [2]bool{IsPageList(name), NamesNoPicture(name)}; got != want {
			t.Errorf("%s: no file and no picture are %v, want %v", name, got, want)
		}
	}
}

func TestOtherService(t *testing.T) {
	const newer, older = "https://example.org/digital/iiif/2/p1_a:7", "https://example.org/digital/iiif/p1_a/7"
	for service, want := range map[string]string{newer: older, older: newer, "https://example.org/iiif/2/p1_a:7": ""} {
		if got := OtherService(service); got != want {
			t.Errorf("%s gives %q, want %q", service, got, want)
		}
	}
}
