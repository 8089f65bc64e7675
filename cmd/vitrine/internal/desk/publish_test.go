package desk

import (
	"bufio"
	"fmt"
	"io/fs"
	"net"
	"path/filepath"
	"strings"
	"testing"
)

func manyRows(n int) string {
	rows := "Identifier,Title,Tint\n"
	for i := range n {
		rows += fmt.Sprintf("p%d,Mill number %d,SECRET-%d\n", i, i, i)
	}
	return rows
}

// allText is that of every file in a folder.
func (u *user) allText(dir string) (text string) {
	_ = filepath.WalkDir(u.path(dir), func(path string, _ fs.DirEntry, _ error) error {
		text += u.read(path[len(u.home):])
		return nil
	})
	return text
}

func (u *user) plan() {
	u.do(u.see("publish", "#go"), "kind", "publish")
	u.see("publish", "[action=answer] .kept")
}

func TestAYesIsToThePlanThatSheSaw(t *testing.T) {
	u := newUser(t, "Mine/a.csv", "Mine/a.csv", manyRows(40))
	u.do(u.see("publish", "#host"), "kind", "folder", "path", u.path("web"))
	u.has(u.see("publish", ".job.good").Text(), "The connection works")

	u.plan()
	before := u.see("publish", "[action=answer]")
	u.do(u.see("columns", "#column-2 form"), "visibility", "private")
	u.has(u.submit(before).Error, "no longer open")
	u.has(u.see("publish", ".job.bad").Text(), "Something has changed")
	u.plan()
	u.has(u.submit(before).Error, "no longer open")
	if u.has(u.see("publish", ".kept").Text(), "Tint"); u.allText("web") != "" {
		t.Fatal("something was sent before she agreed")
	}
	u.do(u.see("publish", "[action=answer]"))
	u.has(u.see("publish", ".job.good").Text(), "Your site is published")
	if site := u.allText("web"); strings.Contains(site, "SECRET") || !strings.Contains(site, "Mill number 39") {
		t.Error("the site has a private value, or lacks an item")
	}

	shorten := func(rows int) {
		u.write("Mine/a.csv", manyRows(rows))
		u.see("publish", fmt.Sprintf(`#status:contains("%d items")`, rows))
	}
	shorten(5)
	u.plan()
	loss := u.see("publish", "[action=answer]")
	if u.has(loss.Text(), "removes 35 of"); strings.Contains(loss.Text(), "--yes") {
		t.Errorf("the question is %s", loss.Text())
	}
	u.has(u.submit(loss).Error, "tick the box")
	shorten(2)
	u.has(u.submit(loss, "loss", "yes").Error, "no longer open")
	u.has(u.allText("web"), "Mill number 39")
	u.see("publish", ".job.bad")
	u.plan()
	u.do(u.see("publish", "[action=answer]"), "loss", "yes")
	if u.see("publish", ".job.good"); strings.Contains(u.allText("web"), "Mill number 39") {
		t.Error("the loss that she agreed to was not published")
	}
}

// mockFTP refuses every password, and repeats it as it does so. With no greeting, it never says anything.
func mockFTP(t *testing.T, greeting string) (port string, passwords chan string) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { listener.Close() })
	passwords = make(chan string, 9)
	go func() {
		for conn, err := listener.Accept(); err == nil; conn, err = listener.Accept() {
			fmt.Fprint(conn, greeting)
			for lines := bufio.NewScanner(conn); lines.Scan(); {
				if password, is := strings.CutPrefix(lines.Text(), "PASS "); is {
					passwords <- password
					fmt.Fprintf(conn, "530 Not %s\r\n", password)
				} else {
					fmt.Fprint(conn, "331 Go on\r\n")
				}
			}
			conn.Close()
		}
	}()
	_, port, _ = net.SplitHostPort(listener.Addr().String())
	return port, passwords
}

func TestAPasswordIsNeverRepeated(t *testing.T) {
	const password = "towpath7"
	u := newUser(t, "a.csv", "a.csv", photos)
	port, passwords := mockFTP(t, "220 Ready\r\n")
	form, seen := u.see("publish", "#host"), ""
	for _, wrongBox := range [][]string{
		{"kind", "sftp", "server", "sftp://ada:" + password + "@127.0.0.1", "user", "ada"},
		{"kind", "git", "repository", "https://ada:" + password + "@127.0.0.1/history"},
		{"kind", "s3", "bucket", "b", "endpoint", "http://ada:" + password + "@127.0.0.1"},
	} {
		answer := u.submit(form, wrongBox...)
		if seen += answer.Error; answer.Error == "" {
			t.Errorf("%v was accepted", wrongBox)
		}
	}
	u.do(form, "kind", "ftp", "plain", "yes", "server", "127.0.0.1", "port", port, "user", "ada", "password", password, "remember", "yes")
	u.has(u.see("publish", ".job.bad").Text(), "did not accept")
	page, _ := u.see("publish", "#main").Html()
	if <-passwords != password || strings.Contains(seen+page+u.allText(""), password) {
		t.Error("the password was not sent, or it is in a message or a file")
	}

	u.do(u.see("publish", "#go"), "kind", "try")
	u.do(u.see("publish", "[action=answer]:has(#asked)"), "password", "another")
	if got := <-passwords; got != "another" {
		t.Errorf("after a wrong password, %q was sent", got)
	}
	u.has(u.see("publish", "[action=answer]").Text(), "That was not accepted")
}

func TestLongWorkCanBeStopped(t *testing.T) {
	u := newUser(t, "a.csv", "a.csv", photos)
	port, _ := mockFTP(t, "")
	u.do(u.see("publish", "#host"), "kind", "ftp", "server", "127.0.0.1", "port", port, "user", "ada", "password", "x")
	running := u.see("publish", ".job:has(progress)")
	u.has(u.submit(u.see("publish", "#quit")).Error, "press Stop")
	u.do(running)
	u.has(u.see("publish", ".job.bad").Text(), "Stopped")
}

func TestTheFormOfAHost(t *testing.T) {
	for want, h := range map[string]host{
		"sftp://ada@example.org/public_html/history":                          {Kind: "sftp", Server: "sftp://example.org/", User: "ada", Folder: `public_html\history`},
		"ftps://ada%40example.org@example.org:2121/my%20site%231":             {Kind: "ftp", Server: "example.org:2121", User: "ada@example.org", Folder: "/my site#1"},
		"ftp://ada@[::1]:21/":                                                 {Kind: "ftp", Server: "::1", Port: "21", User: "ada", IsPlain: true},
		"git+https://github.com/ada/history#gh-pages":                         {Kind: "git", Repository: "github.com/ada/history"},
		"s3://KEY@town/history?endpoint=https://storage.example.org&region=a": {Kind: "s3", Bucket: "town", Prefix: "/history/", Key: "KEY", Endpoint: "https://storage.example.org", Region: "a"},
	} {
		got, err := h.address()
		if again, _ := hostOfAddress(got).address(); got != want || again != want {
			t.Errorf("%+v is %q, and then %q (%v)", h, got, again, err)
		}
	}
}

func TestAResultSaysWhenItIsOutOfDate(t *testing.T) {
	u := newUser(t, "Mine/a.csv", "Mine/a.csv", photos)
	u.do(u.see("publish", "#save"), "kind", "zip")
	u.see("publish", ".job.good [href=zip]")
	u.write("Mine/a settings/site.yaml", "columns:\n  Tint: private\n")
	u.has(u.see("publish", ".job.bad").Text(), "out of date")
	if _, zip := u.send(u.browser, "GET", u.base+"zip", nil); strings.HasPrefix(zip, "PK") {
		t.Error("the zip that has the private column is still offered")
	}

	u.do(u.see("publish", "#host"), "kind", "folder", "path", u.path("web"))
	u.see("publish", ".job.good")
	u.plan()
	u.do(u.see("publish", "[action=answer]"))
	u.see("publish", ".job.good")
	u.do(u.see("publish", "#base"), "base_url", "history.example.org")
	u.has(u.see("publish", ".job.bad").Text(), "not published")
	u.has(u.read("Mine/a settings/site.yaml"), "https://history.example.org")

	u.write("Mine/a.csv", strings.Replace(photos, "Tint", "Hue", 1)+"p3,The weir,\n")
	u.see("publish", `#status:contains("3 items")`)
	u.plan()
	u.has(u.see("publish", "[action=answer]").Text(), `has the values of "Tint"`, "make it private on the Columns page", "no sheet has that header now")
}

func TestSavingAsksAboutALossThatSheWouldNotPublish(t *testing.T) {
	u := newUser(t, "Mine/a.csv", "Mine/a.csv", manyRows(12))
	u.do(u.see("publish", "#host"), "kind", "folder", "path", u.path("web"))
	u.see("publish", ".job.good")
	u.plan()
	u.do(u.see("publish", "[action=answer]"))
	u.see("publish", ".job.good")

	u.write("Mine/a.csv", manyRows(3))
	u.see("publish", `#status:contains("3 items")`)
	u.plan()
	u.do(u.see("publish", "[action=answer]").SetAttr("action", "stop")) // as "Not now" does
	u.do(u.see("publish", "#save"), "kind", "zip")
	u.has(u.see("publish", "[action=answer]").Text(), "Before the site is saved", "removes 9 of")
}
