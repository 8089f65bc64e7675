package remote

import (
	"strings"
	"testing"
)

func TestPlayers(t *testing.T) {
	const youTube, vimeo = "https://www.youtube-nocookie.com/embed/abc-DEF_123", "https://player.vimeo.com/video/4711?dnt=1"
	const archive = "https://archive.org/embed/mill"
	for text, want := range map[string]string{
		"youtu.be/abc-DEF_123?si=x":                             youTube,
		"http://m.youtube.com/watch?app=1&v=abc-DEF_123":        youTube,
		"https://www.youtube.com/shorts/abc-DEF_123":            youTube,
		"https://www.youtube.com/watch?v=abc-DEF_123&t=1m5s":    youTube + "?start=65",
		"https://vimeo.com/4711":                                vimeo,
		"https://vimeo.com/channels/mills/4711":                 vimeo,
		"https://vimeo.com/showcase/9/video/4711":               vimeo,
		"https://vimeo.com/4711/9fe2":                           vimeo + "&h=9fe2",
		"https://vimeo.com/channels/1341/4711":                  vimeo,
		"https://vimeo.com/groups/12/videos/4711":               vimeo,
		"https://vimeo.com/album/12/video/4711":                 vimeo,
		"https://vimeo.com/ondemand/1907/4711":                  vimeo,
		"https://vimeo.com/showcase/9?video=4711":               vimeo,
		"https://vimeo.com/4711/likes":                          vimeo,
		"https://vimeo.com/manage/videos/4711/9fe2":             vimeo + "&h=9fe2",
		"https://player.vimeo.com/video/4711?h=9fe2":            vimeo + "&h=9fe2",
		"https://vimeo.com/4711#t=2m":                           vimeo + "#t=120s",
		"https://vimeo.com/channels/1341":                       "",
		"https://vimeo.com/groups/12":                           "",
		"https://vimeo.com/event/12":                            "",
		"https://vimeo.com/user/12/folder/34":                   "",
		"https://vimeo.com/1907mill":                            "",
		"https://archive.org/details/mill/":                     archive,
		"https://archive.org/details/mill/volume2/page/n5":      archive + "/volume2/page/n5",
		"https://archive.org/details/mill/page/12/mode/2up?q=a": archive + "/page/12/mode/2up",
		"https://archive.org/stream/mill/v2#page/n5/mode/1up":   archive + "/v2/page/n5/mode/1up",
		"https://archive.org/details/mill/reel 1/a.mp3":         archive + "/reel%201/a.mp3",
		"https://archive.org/details/mill?start=65.5&end=90":    archive + "?end=90&start=65",
		"https://archive.org/details/@mills":                    "",
		"https://vimeo.com/showcase/9":                          "",
		"https://www.youtube.com/@mills":                        "",
		`https://youtu.be/abc"DEF_123`:                          "",
		"https://notyoutube.com/watch?v=abc-DEF_123":            "",
		"https://archive.org/download/mill/a.mp3":               "",
	} {
		if got, valid := Parse(text); !IsAddress(text) || !valid || got.Player != want {
			t.Errorf("%s gives %q, want %q", text, got.Player, want)
		}
	}
}

func TestPictures(t *testing.T) {
	const host = "https://example.org"
	const item = "/digital/iiif/2/maps:0 /utils/getthumbnail/collection/maps/id/0 /digital/iiif/2/maps:0/full/!1600,1600/0/default.jpg"
	for path, want := range map[string]string{ // the service, then the pictures
		"/the mill.JPG?v=a b":                   " /the%20mill.JPG?v=a%20b",
		"/mill.tif":                             " ",
		"/wiki/File:Mill.jpg":                   " ",
		"/i/a%2Fb/info.json":                    "/i/a%2Fb /i/a%2Fb/full/400,/0/default.jpg /i/a%2Fb/full/!1600,1600/0/default.jpg",
		"/iiif/2/a.jp2":                         "/iiif/2/a.jp2 /iiif/2/a.jp2/full/400,/0/default.jpg /iiif/2/a.jp2/full/!1600,1600/0/default.jpg",
		"/i/a/full/max/0/default.jpg":           "/i/a /i/a/full/400,/0/default.jpg /i/a/full/max/0/default.jpg",
		"/i/a/full/250,/0/default.jpg":          "/i/a /i/a/full/250,/0/default.jpg",
		"/i/a/9,9,5,5/max/0/default.jpg":        " /i/a/9,9,5,5/max/0/default.jpg",
		"/s/iiif/mill/a/1/info.json":            "/s/iiif/mill/a/1 /s/iiif/mill/a/1/full/max/0/default.jpg",
		"/iiif/mill/a/1/full/max/0/default.jpg": "/iiif/mill/a/1 /iiif/mill/a/1/full/max/0/default.jpg",
		"/digital/iiif/maps/0":                  "/digital/iiif/maps/0 /digital/iiif/maps/0/full/400,/0/default.jpg /digital/iiif/maps/0/full/!1600,1600/0/default.jpg",
		"/cdm/ref/collection/maps/id/0":         item,
		"/digital/collection/maps/id/0/r":       item,
		"/u?/maps,0":                            item,
	} {
		address, _ := Parse(host + path)
		if got := strings.ReplaceAll(address.Service+" "+strings.Join(address.Pictures, " "), host, ""); got != want {
			t.Errorf("%s gives %q, want %q", path, got, want)
		}
	}
}

func TestWhatIsNoUsableAddress(t *testing.T) {
	for _, text := range []string{"javascript://example.org/a.jpg", "ftp://example.org/a.jpg", "https:///a.jpg", "https://ada:pw@example.org/"} {
		if _, valid := Parse(text); valid || !IsAddress(text) {
			t.Errorf("%s is not refused", text)
		}
	}
	for _, text := range []string{"a.jpg", "www.jpg", `C:\a.jpg`, "C://a.jpg", "file:///a.jpg"} {
		if IsAddress(text) {
			t.Errorf("%s is taken for an address", text)
		}
	}
}

func TestFallbacks(t *testing.T) {
	const host, end = "https://example.org", "/0/default.jpg"
	for path, want := range map[string]string{
		"/i/a/full/400,":      "/i/a/full/max /i/a/full/full",
		"/i/a/full/max":       "/i/a/full/full",
		"/iiif/2/a/full/400,": "/iiif/2/a/full/full /iiif/2/a/full/max",
		"/i/a/9,9,5,5/max":    "", // the whole picture may show what the part leaves out
		"/digital/iiif/2/maps:7/full/400,": "/digital/iiif/2/maps:7/full/full /digital/iiif/2/maps:7/full/max " +
			"/digital/iiif/maps/7/full/400, /digital/iiif/maps/7/full/full /digital/iiif/maps/7/full/max",
	} {
		if got := strings.NewReplacer(host, "", end, "").Replace(strings.Join(Fallbacks(host+path+end), " ")); got != want {
			t.Errorf("%s gives %q, want %q", path, got, want)
		}
	}
	if got := Fallbacks("iiif/mill/a/1/full/max" + end); got != nil {
		t.Errorf("a picture of our own has the fallbacks %v", got)
	}
}
