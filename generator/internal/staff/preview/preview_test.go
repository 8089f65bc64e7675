package preview

import (
	"context"
	"errors"
	"io"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"golang.org/x/net/websocket"

	"vitrine/generator/internal/problem"
)

const patience = 20 * time.Second

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func save(t *testing.T, name, text string) {
	t.Helper()
	must(t, os.MkdirAll(filepath.Dir(name), 0o777))
	must(t, os.WriteFile(name, []byte(text), 0o666))
}

func receive[T any](t *testing.T, from <-chan T) T {
	t.Helper()
	select {
	case value := <-from:
		return value
	case <-time.After(patience):
		t.Fatal("nothing happened")
		panic("unreachable")
	}
}

// start previews until the test ends, on a port that the system chooses.
func start(t *testing.T, options Options) (url string) {
	t.Helper()
	probe, err := net.Listen("tcp4", "127.0.0.1:0")
	must(t, err)
	options.Port = probe.Addr().(*net.TCPAddr).Port
	must(t, probe.Close())
	ready, stopped := make(chan string, 1), make(chan error, 1)
	options.Ready = func(url string) { ready <- url }
	go func() { stopped <- Serve(t.Context(), options) }()
	t.Cleanup(func() { must(t, receive(t, stopped)) })
	return receive(t, ready)
}

type answer struct {
	code   int
	header http.Header
	body   string
}

// ask follows no redirect. Headers are given as name, value.
func ask(t *testing.T, method, url string, headers ...string) answer {
	t.Helper()
	request, err := http.NewRequest(method, url, nil)
	must(t, err)
	for i := 0; i < len(headers); i += 2 {
		request.Header.Set(headers[i], headers[i+1])
	}
	request.Host = request.Header.Get("Host")
	response, err := http.DefaultTransport.RoundTrip(request)
	must(t, err)
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	must(t, err)
	return answer{response.StatusCode, response.Header, string(body)}
}

func dial(url, origin string) (*websocket.Conn, error) {
	return websocket.Dial("ws"+strings.TrimPrefix(url, "http")+".vitrine/status", "", origin)
}

// await reads statuses until one has the text.
func await(t *testing.T, feed *websocket.Conn, text string) status {
	t.Helper()
	must(t, feed.SetDeadline(time.Now().Add(patience)))
	for {
		var latest status
		if must(t, websocket.JSON.Receive(feed, &latest)); latest.Text == text {
			return latest
		}
	}
}

func TestSavesRebuildAndTheLastGoodSiteStaysUp(t *testing.T) {
	sheet, dir := filepath.Join(t.TempDir(), "sheet.csv"), t.TempDir()
	save(t, sheet, "broken <b>first</b>")
	url := start(t, Options{Watch: []string{sheet}, Dir: dir, Build: func(_ context.Context, baseURL string, _ Viewer) Result {
		text, _ := os.ReadFile(sheet)
		if strings.HasPrefix(string(text), "broken") {
			return Result{Failed: true, Text: string(text)}
		}
		err := os.WriteFile(filepath.Join(dir, "index.html"), []byte(string(text)+" at "+baseURL), 0o666)
		return Result{Failed: err != nil, Problems: string(text) == "doubtful", Text: "Built " + string(text)}
	}})
	if got := ask(t, "GET", url+"any/page.html"); got.code != 503 || !strings.Contains(got.body, "broken &lt;b&gt;first") {
		t.Errorf("with no good site yet: %+v", got)
	}
	feed, err := dial(url, strings.TrimSuffix(url, "/"))
	must(t, err)
	defer feed.Close()

	save(t, sheet, "doubtful")
	good := await(t, feed, "Built doubtful")
	save(t, sheet, "broken again")
	if failed := await(t, feed, "broken again"); !failed.Failed || failed.Site != good.Site || failed.Build == good.Build {
		t.Errorf("%+v after %+v", failed, good)
	}
	if got := ask(t, "GET", url); !strings.HasPrefix(got.body, "doubtful at "+url) || !strings.Contains(got.body, good.Site) {
		t.Errorf("after a failure: %+v", got)
	}
	save(t, sheet, "sound")
	if mended := await(t, feed, ""); mended.Failed || mended.Site == good.Site {
		t.Errorf("%+v after %+v", mended, good)
	}
}

func TestASaveDuringABuildIsBuiltAfterIt(t *testing.T) {
	content, built := t.TempDir(), make(chan string, 10)
	sheet := filepath.Join(content, "sheet.csv")
	save(t, sheet, "first")
	start(t, Options{Watch: []string{content}, Dir: t.TempDir(), Build: func(context.Context, string, Viewer) Result {
		text, _ := os.ReadFile(sheet)
		if string(text) == "first" {
			_ = os.WriteFile(sheet, []byte("second"), 0o666)
			time.Sleep(2 * quietTime)
		}
		built <- string(text)
		return Result{}
	}})
	if first, second := receive(t, built), receive(t, built); first != "first" || second != "second" {
		t.Errorf("built %q, then %q", first, second)
	}
}

func TestPorts(t *testing.T) {
	first, err := listen(0)
	must(t, err)
	defer first.Close()
	second, err := listen(0)
	must(t, err)
	defer second.Close()
	address := second.Addr().(*net.TCPAddr)
	if !address.IP.IsLoopback() || address.String() == first.Addr().String() {
		t.Errorf("%v, then %v", first.Addr(), address)
	}
	var found problem.Problem
	if err := Serve(t.Context(), Options{Port: address.Port}); !errors.As(err, &found) || found.Code != "preview-port" {
		t.Errorf("on a taken port: %v", err)
	}
}

func TestPagesReloadBeforeTheRestIsBuilt(t *testing.T) {
	sheet, dir, staged, finish := filepath.Join(t.TempDir(), "sheet.csv"), t.TempDir(), t.TempDir(), make(chan bool)
	save(t, sheet, "first")
	url := start(t, Options{Watch: []string{sheet}, Dir: dir, Build: func(_ context.Context, _ string, viewer Viewer) Result {
		text, _ := os.ReadFile(sheet)
		_ = os.WriteFile(filepath.Join(staged, "index.html"), text, 0o666)
		_ = os.WriteFile(filepath.Join(staged, ".secret"), text, 0o666)
		if want := map[string]string{"second": "index.html", "third": "index.html search.html"}[string(text)]; strings.Join(viewer.Pages, " ") != want {
			t.Errorf("the pages that were seen are %q, want %q", viewer.Pages, want)
		}
		viewer.Show(func(name string) *os.File {
			file, _ := os.Open(filepath.Join(staged, name))
			return file
		})
		if string(text) != "first" && !<-finish {
			return Result{Failed: true, Text: "Failed"}
		}
		_ = os.WriteFile(filepath.Join(dir, "index.html"), text, 0o666)
		_ = os.WriteFile(filepath.Join(dir, "search.html"), text, 0o666)
		return Result{Problems: true, Text: "Built " + string(text)}
	}})
	feed, err := dial(url, strings.TrimSuffix(url, "/"))
	must(t, err)
	defer feed.Close()
	shows := func(page, text string, site status) {
		t.Helper()
		if got := ask(t, "GET", url+page); !strings.HasPrefix(got.body, text) || !strings.Contains(got.body, site.Site) {
			t.Errorf("%q is %+v, want %q", page, got, text)
		}
	}
	first := await(t, feed, "Built first")
	shows("", "first", first)

	save(t, sheet, "second")
	early := await(t, feed, "")
	shows("", "second", early)
	if got := ask(t, "GET", url+".secret"); got.code != 404 {
		t.Errorf("a dot-file is served: %+v", got)
	}
	time.AfterFunc(quietTime, func() { finish <- true })
	shows("search.html", "second", early) // it waits
	if whole := await(t, feed, "Built second"); early.Site == first.Site || whole.Site != early.Site {
		t.Errorf("pages do not reload just once: %+v, %+v, %+v", first, early, whole)
	}

	save(t, sheet, "third")
	early = await(t, feed, "")
	shows("", "third", early)
	finish <- false
	failed := await(t, feed, "Failed")
	if shows("", "second", failed); failed.Site == early.Site {
		t.Error("pages go on showing a build that failed")
	}
}
