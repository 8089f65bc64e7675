package scans

import (
	"slices"
	"strings"
	"testing"

	"vitrine/generator/internal/fixture"
	made "vitrine/generator/internal/input/embedded/embeddedtest"
)

func TestNames(t *testing.T) {
	for name, want := range map[string]string{ // title, date and timestamp
		"IMG_0042": "||", "scan001": "||", "IMG_1912": "||", "DSCN1887": "||", "hpl_0007": "||", "HPA-0042": "||", "1987.12.03": "||", "Untitled-1": "||",
		"main_street_1912":                      "Main street|1912|",
		"MainStreet1912":                        "Main Street|1912|",
		"1912-07-04_parade":                     "Parade|1912-07-04|",
		"19120704 Parade":                       "Parade|1912-07-04|",
		"parade_4_July_1912":                    "Parade|4 July 1912|",
		"parade 7-4-1912":                       "Parade|1912|",
		"market-1912":                           "Market|1912|",
		"Flood of 1913":                         "Flood of 1913|1913|",
		"mill_c1900":                            "Mill|circa 1900|",
		"Canal boats (1920s)":                   "Canal boats|1920s|",
		"school 1910-1915":                      "School|1910-1915|",
		"1600 Mill Street":                      "1600 Mill Street||",
		"hpl0001_lock_keeper":                   "Lock keeper||",
		"IMG_0042 Ada at the mill":              "Ada at the mill||",
		"Photo of the mill - Copy":              "Photo of the mill||",
		"1912-07-04":                            "|1912-07-04|",
		"IMG_20190305_101112":                   "||2019-03-05",
		"20190305_101112":                       "||2019-03-05",
		"Scan 2021-03-04":                       "||2021-03-04",
		"WhatsApp Image 2021-03-04 at 10.11.12": "||2021-03-04",
		"мельница_1912":                         "Мельница|1912|",
	} {
		if got := readName(name, false); got.title+"|"+got.date+"|"+got.timestamp != want {
			t.Errorf("%s: %+v, want %s", name, got, want)
		}
	}
}

func FuzzReadName(f *testing.F) {
	f.Add("market_c.1912-07-04 p3")
	f.Fuzz(func(t *testing.T, name string) {
		if got := readName(name, false); got.date != "" && got.timestamp != "" {
			t.Errorf("one date is taken twice: %+v", got)
		}
	})
}

func draftOf(t *testing.T, names ...string) *Draft {
	t.Helper()
	var contents []string
	for _, name := range names {
		contents = append(contents, name, made.JPEG())
	}
	draft, err := Read(t.Context(), fixture.Folder(t, contents...))
	if err != nil {
		t.Fatal(err)
	}
	return draft
}

func TestWhichFilesAreOneItem(t *testing.T) {
	for names, want := range map[string]string{
		"letter_001.jpg letter_002.jpg letter_010.jpg letter_003.jpg letter_004.jpg": "letter: letter_001.jpg letter_002.jpg letter_003.jpg letter_004.jpg letter_010.jpg",
		"ms12_p4.jpg ms12_p10.jpg":                        "ms12: ms12_p4.jpg ms12_p10.jpg",
		"hpl01_1.jpg hpl01_2.jpg":                         "hpl01: hpl01_1.jpg hpl01_2.jpg",
		"card_back.jpg card_front.jpg":                    "card: card_front.jpg card_back.jpg",
		"diary/scan07.jpg diary/scan08.jpg":               "diary: diary/scan07.jpg diary/scan08.jpg",
		"ms4/001.jpg ms4/002.jpg":                         "ms4: ms4/001.jpg ms4/002.jpg",
		"mill_master.tif mill_access.jpg":                 "mill: mill_access.jpg",
		"masters/mill.tif access/mill.jpg":                "mill: access/mill.jpg",
		"talk.mp3 talk.jpg":                               "talk: talk.jpg talk.mp3",
		"memorial-service.jpg":                            "memorial-service: memorial-service.jpg",
		"IMG_0001.jpg IMG_0002.jpg":                       "IMG_0001: IMG_0001.jpg, IMG_0002: IMG_0002.jpg",
		"trip/IMG_0001.jpg trip/IMG_0002.jpg":             "IMG_0001: trip/IMG_0001.jpg, IMG_0002: trip/IMG_0002.jpg",
		"hpl_001.jpg hpl_002.jpg":                         "hpl_001: hpl_001.jpg, hpl_002: hpl_002.jpg",
		"box1_01.jpg box1_02.jpg":                         "box1_01: box1_01.jpg, box1_02: box1_02.jpg",
		"report_1950.jpg report_1951.jpg":                 "report_1950: report_1950.jpg, report_1951: report_1951.jpg",
		"fair_1912-07-01.jpg fair_1912-07-02.jpg":         "fair_1912-07-01: fair_1912-07-01.jpg, fair_1912-07-02: fair_1912-07-02.jpg",
		"mill.jpg maps/mill.jpg":                          "mill: ./mill.jpg, maps-mill: maps/mill.jpg",
		"mill.jpg static/logo.png ._mill.jpg a/Thumbs.db": "mill: mill.jpg",
	} {
		var got []string
		for _, row := range draftOf(t, strings.Fields(names)...).Rows {
			got = append(got, row.Identifier.Text+": "+strings.Join(row.Files, " "))
		}
		if strings.Join(got, ", ") != want {
			t.Errorf("%s: %q", names, got)
		}
	}
}

func TestNeighboursDecideWhatANumberIs(t *testing.T) {
	var got []string
	for _, row := range draftOf(t, "harwick_0998.jpg", "harwick_1912.jpg", "report_1950.jpg", "report_1951.jpg").Rows {
		got = append(got, row.Title.Text+"|"+row.Date.Text)
	}
	if want := []string{"Harwick 0998|", "Harwick 1912|", "Report 1950|1950", "Report 1951|1951"}; !slices.Equal(got, want) {
		t.Errorf("%q", got)
	}
}

func TestFilesWithCaptionsOfTheirOwnStayApart(t *testing.T) {
	captioned := func(text string) string { return made.JPEG(made.EXIF(map[uint16]string{made.ImageDescription: text})) }
	draft, err := Read(t.Context(), fixture.Folder(t, "mill_1.jpg", captioned("The wheel"), "mill_2.jpg", captioned("The race")))
	if err != nil || len(draft.Rows) != 2 || draft.Rows[1].Caption.Text != "The race" {
		t.Errorf("%+v, %v", draft, err)
	}
}
