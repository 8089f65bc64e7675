package remote

import (
	"net/url"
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
		if len(segments) >= 2 && slices.Contains([]string{"details", "embed", "stream"}, segments[0]) && isToken(segments[1], "-_.") {
			a.Provider, a.Player = InternetArchive, "https://archive.org/embed/"+segments[1]
			if len(segments) == 3 { // one file of the item
				a.Player += "/" + escapeUnsafe.Replace(segments[2])
			}
		}
	}
	return a.Provider != ""
}

func (a *Address) setYouTube(id string, u *url.URL) {
	if len(id) != 11 || !isToken(id, "-_") || id == "videoseries" {
		return
	}
	a.Provider, a.Player = YouTube, "https://www.youtube-nocookie.com/embed/"+id
	start := u.Query().Get("t") + u.Query().Get("start")
	if isNumber(start) {
		start += "s"
	}
	if offset, err := time.ParseDuration(start); err == nil && offset >= time.Second {
		a.Player += "?start=" + strconv.Itoa(int(offset.Seconds()))
	}
}

func (a *Address) setVimeo(segments []string, u *url.URL) {
	at := slices.IndexFunc(segments, isNumber)
	if segments[0] == "showcase" || segments[0] == "album" || segments[0] == "event" { // their first number is not a video's
		at = slices.Index(segments, "video") + 1
	}
	if at < 0 || at >= len(segments) || !isNumber(segments[at]) {
		return
	}
	a.Provider, a.Player = Vimeo, "https://player.vimeo.com/video/"+segments[at]+"?dnt=1"
	// An unlisted video plays only with its key.
	key := u.Query().Get("h")
	if at+1 < len(segments) {
		key = segments[at+1]
	}
	if isToken(key, "") {
		a.Player += "&h=" + key
	}
}

func isNumber(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// isToken reports whether text is ASCII letters, digits and the given marks.
func isToken(text, marks string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool {
		letter := r|0x20 >= 'a' && r|0x20 <= 'z'
		return !letter && (r < '0' || r > '9') && !strings.ContainsRune(marks, r)
	})
}
