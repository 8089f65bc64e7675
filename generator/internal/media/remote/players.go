package remote

import (
	"cmp"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// The providers.
const (
	YouTube         = "YouTube"
	Vimeo           = "Vimeo"
	InternetArchive = "Internet Archive"
)

func (a *Address) readPlayer(u *url.URL, segments []string) bool {
	switch {
	case isHost(u, "youtu.be"):
		a.setYouTube(segments[0], u)
	case isHost(u, "youtube.com"), isHost(u, "youtube-nocookie.com"):
		if len(segments) == 2 && slices.Contains([]string{"embed", "shorts", "live", "v"}, segments[0]) {
			a.setYouTube(segments[1], u)
		} else if segments[0] == "watch" {
			a.setYouTube(u.Query().Get("v"), u)
		}
	case isHost(u, "vimeo.com"):
		a.setVimeo(segments, u)
	case isHost(u, "archive.org"):
		a.setInternetArchive(segments, u)
	}
	return a.Provider != ""
}

func (a *Address) setYouTube(id string, u *url.URL) {
	if len(id) != 11 || !isToken(id, "-_") || id == "videoseries" {
		return
	}
	a.Provider, a.Player = YouTube, "https://www.youtube-nocookie.com/embed/"+id
	if start := seconds(u.Query().Get("t") + u.Query().Get("start")); start != "" {
		a.Player += "?start=" + start
	}
}

// seconds reads a place in a recording, such as "65" or "1m5s". It gives "" for the beginning.
func seconds(text string) string {
	offset, err := time.ParseDuration(text)
	if err != nil {
		offset, err = time.ParseDuration(text + "s")
	}
	if err != nil || offset < time.Second {
		return ""
	}
	return strconv.Itoa(int(offset.Seconds()))
}

// vimeoPath finds a video's number, and then the key without which an unlisted one does not play.
// It lists the forms, because channels, groups, showcases and folders have numbers too.
var vimeoPath = regexp.MustCompile(`^(?:video/|m/|manage/videos/|(?:channels|ondemand)/[^/]+/|(?:album|showcase|groups|event)/[^/]+/videos?/)?` +
	`(\d+)(?:/([0-9a-f]+))?(?:/|$)`)

func (a *Address) setVimeo(segments []string, u *url.URL) {
	path := strings.Join(segments, "/")
	if segments[0] == "showcase" && u.Query().Has("video") {
		path = u.Query().Get("video")
	}
	found := vimeoPath.FindStringSubmatch(path)
	if found == nil {
		return
	}
	a.Provider, a.Player = Vimeo, "https://player.vimeo.com/video/"+found[1]+"?dnt=1"
	if key := cmp.Or(found[2], u.Query().Get("h")); isToken(key, "") {
		a.Player += "&h=" + key
	}
	if start := seconds(strings.TrimPrefix(u.Fragment, "t=")); start != "" {
		a.Player += "#t=" + start + "s"
	}
}

// setInternetArchive keeps all that follows the item's name: a file or volume, a page, and a way to show it.
func (a *Address) setInternetArchive(segments []string, u *url.URL) {
	if len(segments) < 2 || !slices.Contains([]string{"details", "embed", "stream"}, segments[0]) || !isToken(segments[1], "-_.") {
		return
	}
	path := strings.Join(segments[1:], "/")
	// The older book reader has the page after a "#".
	if place := u.EscapedFragment(); strings.HasPrefix(place, "page/") && !slices.Contains(segments[2:], "page") {
		path += "/" + place
	}
	a.Provider, a.Player = InternetArchive, "https://archive.org/embed/"+escapeUnsafe.Replace(path)
	clip := url.Values{}
	for _, name := range []string{"start", "end"} {
		if at := seconds(u.Query().Get(name)); at != "" {
			clip.Set(name, at)
		}
	}
	if len(clip) > 0 {
		a.Player += "?" + clip.Encode()
	}
}

// isToken reports whether text is ASCII letters, digits and the given marks.
func isToken(text, marks string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool {
		letter := r|0x20 >= 'a' && r|0x20 <= 'z'
		return !letter && (r < '0' || r > '9') && !strings.ContainsRune(marks, r)
	})
}
