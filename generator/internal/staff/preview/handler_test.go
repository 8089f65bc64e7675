package preview

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"vitrine/generator/internal/values/mediatype"
)

func serveSample(t *testing.T) (url, dir string) {
	dir = filepath.Join(t.TempDir(), "site")
	for name, text := range map[string]string{
		"index.html": "<p>home", "404.html": "<p>lost", "items/canal/index.html": "<p>canal", "media/talk.MP3": "0123456789",
		"assets/a.js": "", "assets/shard.bin": "<html>", ".vitrine-files": "secret", "items/.hidden/a.html": "secret", "../outside.txt": "secret",
	} {
		save(t, filepath.Join(dir, name), text)
	}
	return start(t, Options{Dir: dir, Build: func(context.Context, string, Viewer) Result { return Result{} }}), dir
}

func TestFilesAreServedFreshWithTheirTypes(t *testing.T) {
	url, _ := serveSample(t)
	for path, want := range map[string]string{
		"": mediatype.HTML, "index.html": mediatype.HTML, "items/canal/": mediatype.HTML, "media/talk.MP3": "audio/mpeg",
		"assets/a.js": "text/javascript; charset=utf-8", "assets/shard.bin": "application/octet-stream",
		".vitrine/preview.js": "text/javascript; charset=utf-8", ".vitrine/preview.css": "text/css; charset=utf-8",
	} {
		got := ask(t, "GET", url+path, "If-Modified-Since", "Fri, 01 Jan 2100 00:00:00 GMT")
		if got.code != 200 || got.header.Get("Content-Type") != want || got.header.Get("Cache-Control") != "no-store" ||
			strings.Contains(got.body, "<script") != (want == mediatype.HTML) {
			t.Errorf("%s: %+v", path, got)
		}
	}
	if got := ask(t, "GET", url+"media/talk.MP3", "Range", "bytes=2-4"); got.code != 206 || got.body != "234" {
		t.Errorf("a range: %+v", got)
	}
	if got := ask(t, "GET", url+"items/canal?a=b"); got.code != 302 || got.header.Get("Location") != "/items/canal/?a=b" {
		t.Errorf("a folder: %+v", got)
	}
}

func TestNothingButTheSiteIsServed(t *testing.T) {
	url, dir := serveSample(t)
	// Where links cannot be made, these two are simply missing.
	_ = os.Symlink(filepath.Join("..", "outside.txt"), filepath.Join(dir, "link.txt"))
	_ = os.Symlink(filepath.Dir(dir), filepath.Join(dir, "up"))
	for _, path := range []string{
		"absent.html", "media/", "media", ".vitrine-files", "items/.hidden/a.html", ".vitrine/notice.html", "link.txt", "up/outside.txt",
		"../outside.txt", "%2e%2e/outside.txt", "..%5coutside.txt", "/items/canal", "index.html/", "a%00",
	} {
		if got := ask(t, "GET", url+path); got.code != 404 || !strings.HasPrefix(got.body, "<p>lost<script") {
			t.Errorf("%s: %+v", path, got)
		}
	}
	must(t, os.Remove(filepath.Join(dir, "404.html")))
	if got := ask(t, "GET", url+"absent.html"); got.code != 404 || !strings.Contains(got.body, "no such page") {
		t.Errorf("without 404.html: %+v", got)
	}
	if got := ask(t, "POST", url); got.code != 405 {
		t.Errorf("POST: %+v", got)
	}
}

func TestOtherWebsitesAreRefused(t *testing.T) {
	url, _ := serveSample(t)
	for host, want := range map[string]int{"localhost:9000": 200, "LOCALHOST": 200, "[::1]:9000": 200, "site.example": 403, "localhost.example:80": 403} {
		if got := ask(t, "GET", url, "Host", host); got.code != want {
			t.Errorf("Host %s: %+v", host, got)
		}
	}
	if feed, err := dial(url, "http://site.example"); err == nil {
		feed.Close()
		t.Error("a page of another site can read the problems")
	}
}
