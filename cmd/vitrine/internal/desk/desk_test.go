package desk

import (
	"context"
	"encoding/json"
	"io"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"
)

// user is someone with a home folder of her own, a desk, and a browser.
type user struct {
	*testing.T
	home      string
	base      string
	addresses chan string // as they are announced
	launched  chan string
	ended     chan struct{}
	browser   *http.Client
}

func (u *user) ok(err error) {
	u.Helper()
	if err != nil {
		u.Fatal(err)
	}
}

func (u *user) path(name string) string { return filepath.Join(u.home, filepath.FromSlash(name)) }

func (u *user) write(name, text string) {
	u.ok(os.MkdirAll(filepath.Dir(u.path(name)), 0o755))
	u.ok(os.WriteFile(u.path(name), []byte(text), 0o644))
}

func (u *user) read(name string) string {
	data, _ := os.ReadFile(u.path(name))
	return string(data)
}

// newUser starts a desk, and comes in. Files are pairs of a name and a text.
func newUser(t *testing.T, source string, files ...string) *user {
	jar, _ := cookiejar.New(nil)
	u := &user{T: t, home: t.TempDir(), addresses: make(chan string, 9), launched: make(chan string, 9), ended: make(chan struct{}), browser: &http.Client{Jar: jar}}
	for name, value := range map[string]string{
		"HOME": u.home, "USERPROFILE": u.home, "VITRINE_CONFIG": u.path(".config"), "VITRINE_CACHE": u.path(".cache"), "DBUS_SESSION_BUS_ADDRESS": "", "VITRINE_PASSWORD": "",
	} {
		t.Setenv(name, value)
	}
	for i := 0; i < len(files); i += 2 {
		u.write(files[i], files[i+1])
	}
	options := Options{
		ConfigDir: u.path(".config"), Announce: func(address string) { u.addresses <- address },
		Launch: func(target string) error { u.launched <- target; return nil },
	}
	if source != "" {
		options.Source = u.path(source)
	}
	ctx, stop := context.WithCancel(context.Background())
	go func() {
		defer close(u.ended)
		if err := Run(ctx, options); err != nil {
			t.Error(err)
			close(u.launched)
		}
	}()
	t.Cleanup(func() { stop(); <-u.ended })
	address := <-u.launched
	u.base, _, _ = strings.Cut(address, "?")
	u.send(u.browser, "GET", address, nil)
	return u
}

// send makes a request with pairs of headers, and gives the answer and its text.
func (u *user) send(client *http.Client, method, address string, form url.Values, headers ...string) (*http.Response, string) {
	u.Helper()
	request, err := http.NewRequestWithContext(u.Context(), method, address, strings.NewReader(form.Encode()))
	u.ok(err)
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	for i := 0; i < len(headers); i += 2 {
		if request.Header.Set(headers[i], headers[i+1]); headers[i] == "Host" {
			request.Host = headers[i+1]
		}
	}
	response, err := client.Do(request)
	u.ok(err)
	defer response.Body.Close()
	text, err := io.ReadAll(response.Body)
	u.ok(err)
	return response, string(text)
}

func (u *user) origin() string {
	return u.base[:strings.Index(u.base[len("http://"):], "/")+len("http://")]
}

// see waits until a page is up to date, and has an element.
func (u *user) see(page, selector string) *goquery.Selection {
	u.Helper()
	for {
		_, text := u.send(u.browser, "GET", u.base+page, nil)
		document, err := goquery.NewDocumentFromReader(strings.NewReader(text))
		u.ok(err)
		if found := document.Find("#desk:not([data-busy]) " + selector); found.Length() > 0 {
			return found
		}
		version := document.Find("#desk").AttrOr("data-version", "")
		if _, next := u.send(u.browser, "GET", u.base+"version?after="+version, nil); next == version || version == "" {
			u.Fatalf("%s never has %s: %s", page, selector, text)
		}
	}
}

// submit sends a form as a page's script does, with some pairs of fields changed, and gives the answer.
func (u *user) submit(form *goquery.Selection, changes ...string) (answer struct{ Go, Error string }) {
	u.Helper()
	fields := url.Values{}
	form.Find("input[type=hidden], input:not([type]), input[checked], select").Each(func(_ int, field *goquery.Selection) {
		fields.Set(field.AttrOr("name", ""), field.AttrOr("value", field.Find("[selected]").AttrOr("value", "")))
	})
	for i := 0; i < len(changes); i += 2 {
		fields.Set(changes[i], changes[i+1])
	}
	_, text := u.send(u.browser, "POST", u.base+form.AttrOr("action", ""), fields, "Origin", u.origin(), "Accept", "application/json")
	u.ok(json.Unmarshal([]byte(text), &answer))
	return answer
}

// do is submit, for a form that must be accepted.
func (u *user) do(form *goquery.Selection, changes ...string) string {
	u.Helper()
	answer := u.submit(form, changes...)
	if answer.Error != "" {
		u.Fatal(answer.Error)
	}
	return answer.Go
}

func (u *user) has(text string, wanted ...string) {
	u.Helper()
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			u.Errorf("%q is not in %s", want, text)
		}
	}
}

const photos = "Identifier,Title,Tint\np1,The mill,SECRET-1\np2,The lock,SECRET-2\n"

func TestChoosing(t *testing.T) {
	u := newUser(t, "", "Downloads/Photos.csv", photos, "Downloads/site.yaml", "", "Downloads/letter.docx", "", "Loose/a.csv", photos,
		"Council/site.yaml", "", "Council/items/a.csv", photos, "Scans/mill_1901.jpg", "")
	paste := u.see("", "#paste")
	for path, want := range map[string]string{
		"Downloads": "does not make one site of it", "Downloads/letter.docx": "not a spreadsheet", "Loose": "Every spreadsheet in",
		"Council/items/a.csv": "Open the whole folder", "Scans": "It adds two files",
	} {
		u.has(u.see(u.do(paste, "path", ` "`+u.path(path)+`" `), "#main").Text(), want)
	}
	if u.see("", "header").Find("#source").Length() > 0 || u.read("Scans/site.yaml") != "" {
		t.Error("something was opened or written before she agreed")
	}
	if listed := u.see(link("browse", "dir", u.path("Downloads")), ".entries span").Text(); listed != "Photos.csv" {
		t.Errorf("the folder lists %q", listed)
	}
	u.has(u.submit(paste, "path", u.path("Gone.xlsx")).Error, "finds no sheet")

	page := u.do(u.see(link("choose", "path", u.path("Scans")), "#write"), "path", u.path("Scans"))
	u.has(u.see(page, "#notes").Text(), "items.xlsx")
	u.has(u.see(u.do(paste, "path", "~/Downloads/Photos.csv"), "#status").Text(), "2 items")
	u.has(u.see("", "#recent").Text(), "Photos.csv", "Scans")
	if entries, _ := os.ReadDir(u.path("Downloads")); len(entries) != 3 {
		t.Errorf("opening a sheet left %v", entries)
	}
}

func TestANewCopyInAnotherFolderIsNotSilentlyPublic(t *testing.T) {
	u := newUser(t, "Downloads/Photos.csv", "Downloads/Photos.csv", photos, "Desktop/Final.csv", photos)
	stale := u.see("columns", "#column-2 form")
	u.do(stale, "visibility", "private")
	u.see("columns", "#column-2.is-private")
	u.do(u.see("", "#paste"), "path", u.path("Desktop/Final.csv"))
	u.has(u.submit(stale, "visibility", "hidden").Error, "Another sheet")
	warning := u.see("publish", "#earlier-0.bad")
	u.has(warning.Text(), "you keep “Tint” private")
	u.do(warning, "path", u.path("Downloads/Photos.csv"))
	u.see("columns", "#column-2.is-private")
	u.has(u.read("Downloads/Photos settings/site.yaml"), "Tint: private")
}

func TestAnEditInNotepadIsKept(t *testing.T) {
	u := newUser(t, "Site", "Site/a.csv", photos, "Site/site.yaml", "title: Old\n")
	form := u.see("look", "#words")
	u.write("Site/site.yaml", "title: Notepad's # mine\n")
	u.has(u.submit(form, "title", "The desk's").Error, "changed elsewhere")
	u.do(form, "colour", "#1f5c55")
	if got := u.read("Site/site.yaml"); got != "title: Notepad's # mine\ncolour: \"#1f5c55\"\n" {
		t.Errorf("site.yaml is %q", got)
	}
}

func TestEveryRoleCanBeChosen(t *testing.T) {
	u := newUser(t, "a.csv", "a.csv", photos)
	form := u.see("columns", "#column-2 form")
	for _, group := range roleGroups {
		for _, role := range group.Choices {
			u.do(form, "role", role.Value, "was-role", "")
			u.has(u.read("a settings/site.yaml"), role.Value)
		}
	}
}

func TestASecondStartJoinsTheFirst(t *testing.T) {
	u := newUser(t, "", "a.csv", photos)
	address, err := Join(t.Context(), u.path(".config"), u.path("a.csv"))
	u.ok(err)
	u.browser.Jar, _ = cookiejar.New(nil)
	if response, _ := u.send(u.browser, "GET", address, nil); response.Request.URL.String() != u.base+"columns" {
		t.Errorf("the second start leads to %s", response.Request.URL)
	}
	if _, err := Join(t.Context(), u.path(".config"), u.path("gone.csv")); err == nil {
		t.Error("a missing sheet was opened")
	}
	record := u.read(".config/desk.json")
	u.do(u.see("columns", "#quit"))
	<-u.ended
	if u.read(".config/desk.json") != "" {
		t.Error("the desk left its record")
	}
	u.write(".config/desk.json", record) // as after a crash
	if address, err := Join(t.Context(), u.path(".config"), ""); address != "" || err != nil {
		t.Errorf("with no desk, Join gives %q, %v", address, err)
	}
}

func TestAnUnseenDeskEndsWhenNobodyUsesIt(t *testing.T) {
	if err := Run(t.Context(), Options{Announce: func(string) {}, Idle: 1000}); err != nil {
		t.Error(err)
	}
}

func TestMessagesSpeakOfTheDesk(t *testing.T) {
	u := newUser(t, "a.csv", "a.csv", "Title,Shelf location\nThe mill,Box 4\nThe lock,Box 5\n")
	text := u.see("problems", ".problem").Text()
	u.has(text, "make it shown on the Columns page.")
	if strings.Contains(text, "--") || strings.Contains(text, "site.yaml") {
		t.Errorf("the problems are %s", text)
	}
	u.write("a settings/site.yaml", "title: [\n")
	u.has(u.see("find?q=mill", "#failed").Text(), "a settings/site.yaml: Line 1")
}
