package desk

import (
	"net/http"
	"net/http/cookiejar"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"
)

var stranger = &http.Client{CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }}

func TestOnlyAKeyLetsIn(t *testing.T) {
	u := newUser(t, "a.csv", "a.csv", photos)
	u.see("columns", "#columns")
	for _, address := range []string{
		u.origin() + "/", u.origin() + "/columns", u.base, u.base + "columns", u.base + "version", u.base + "report?format=html", u.base + "find?q=SECRET",
		u.base + "assets/desk.js", u.base + "?key=", u.base + "?key=" + strings.Repeat("A", 26),
	} {
		if response, text := u.send(stranger, "GET", address, nil, "Cookie", cookieName+"=guess"); response.StatusCode != http.StatusForbidden || strings.Contains(text, "SECRET") {
			t.Errorf("%s gives a stranger %s", address, response.Status)
		}
	}
	for _, secret := range []string{"", "guess"} {
		if response, _ := u.send(stranger, "POST", u.base+"join", nil, "Vitrine-Secret", secret); response.StatusCode != http.StatusForbidden {
			t.Errorf("a stranger who asks to join gets %s", response.Status)
		}
	}

	first := <-u.addresses
	response, _ := u.send(stranger, "GET", first, nil)
	cookie, to := response.Cookies()[0], response.Header.Get("Location")
	if !cookie.HttpOnly || cookie.SameSite != http.SameSiteStrictMode || u.origin()+cookie.Path != u.base || strings.Contains(first, cookie.Value) || u.origin()+to != u.base+"columns" {
		t.Errorf("the key is exchanged for %v, at %s", cookie, to)
	}
	if response, _ := u.send(stranger, "GET", first, nil); response.StatusCode != http.StatusForbidden {
		t.Errorf("a used key gives %s", response.Status)
	}
	jar, _ := cookiejar.New(nil)
	if response, _ := u.send(&http.Client{Jar: jar}, "GET", <-u.addresses, nil); response.StatusCode != http.StatusOK {
		t.Errorf("the next key gives %s", response.Status)
	}
}

func TestOnlyTheDesksOwnPagesCanUseItsCookie(t *testing.T) {
	u := newUser(t, "a.csv", "a.csv", photos)
	form := url.Values{"work": {u.see("look", "[name=work]").AttrOr("value", "")}, "title": {"Changed"}}
	base, _ := url.Parse(u.base)
	cookie := u.browser.Jar.Cookies(base)[0].String()
	status := func(method, page string, headers ...string) int {
		response, _ := u.send(stranger, method, u.base+page, form, append([]string{"Cookie", cookieName + "=tossed; " + cookie}, headers...)...)
		return response.StatusCode
	}
	for _, headers := range [][]string{
		{"Host", "rebound.example:" + base.Port()}, {"Host", "localhost:" + base.Port()},
		{"Origin", "http://127.0.0.1:1"}, {"Origin", "https://elsewhere.example"}, {"Origin", "null"},
		{"Sec-Fetch-Site", "same-site"}, {"Sec-Fetch-Site", "cross-site"},
	} {
		if get, post := status("GET", "columns", headers...), status("POST", "settings", append([]string{"Origin", u.origin()}, headers...)...); get != 403 || post != 403 {
			t.Errorf("with %v, GET gives %d and POST %d", headers, get, post)
		}
	}
	if got := status("POST", "settings"); got != 403 {
		t.Errorf("with no Origin, POST gives %d", got)
	}
	for _, action := range strings.Fields("open sample scans stop quit close dismiss copy-settings launch column settings logo host begin answer") {
		if got := status("GET", action+"?"+form.Encode()); got != http.StatusMethodNotAllowed {
			t.Errorf("GET %s gives %d", action, got)
		}
	}
	if u.read("a settings/site.yaml") != "" {
		t.Fatal("a refused request changed the settings")
	}
	if got := status("POST", "settings", "Origin", u.origin(), "Sec-Fetch-Site", "same-origin"); got != http.StatusSeeOther {
		t.Errorf("the desk's own form gives %d", got)
	}
	u.has(u.read("a settings/site.yaml"), "title: Changed")
}

func TestOnlyThisComputerIsServed(t *testing.T) {
	if u := newUser(t, ""); !strings.HasPrefix(u.base, "http://127.0.0.1:") {
		t.Errorf("the desk listens at %s", u.base)
	}
	g := newGuard("127.0.0.1:1")
	for peer, want := range map[string]int{"127.0.0.1:2": http.StatusNotFound, "192.0.2.1:2": http.StatusForbidden} {
		request, answer := httptest.NewRequest("GET", g.address(""), nil), httptest.NewRecorder()
		request.RemoteAddr = peer
		if g.outer(http.NotFoundHandler()).ServeHTTP(answer, request); answer.Code != want {
			t.Errorf("%s gets %d", peer, answer.Code)
		}
	}
}

func TestCellsStayTextUnderAStrictPolicy(t *testing.T) {
	const markup = `<img src=x onerror=alert(1)>`
	u := newUser(t, "Site", "Site/site.yaml", "title: '\">"+markup+"'\n", "Site/pages/about.md", "</textarea>"+markup,
		"Site/a.csv", "Title,Date,Institution,"+markup+"\n"+markup+","+markup+",Ash "+markup+","+markup+"\nTwo,1901,Elm,x\nThree,1902,Elm,y\nFour,1903,Elm,z\n")
	for _, page := range []string{"columns", "problems", "look", "institutions", "find?q=onerror"} {
		u.see(page, "#commands")
		response, text := u.send(u.browser, "GET", u.base+page, nil)
		if strings.Contains(text, "<img src=x") || !strings.Contains(text, "&lt;img src=x") {
			t.Errorf("%s is %s", page, text)
		}
		policy := response.Header.Get("Content-Security-Policy")
		u.has(policy, "default-src 'none'", "script-src 'self';", "frame-ancestors 'none'", "form-action 'self'")
		if strings.Contains(policy, "unsafe") || response.Header.Get("X-Frame-Options") != "DENY" || response.Header.Get("Referrer-Policy") != "same-origin" {
			t.Errorf("%s has the headers %v", page, response.Header)
		}
	}
	response, _ := u.send(u.browser, "GET", u.base+"report?format=html", nil)
	u.has(response.Header.Get("Content-Disposition"), "attachment")
}

func TestOnlyHerSheetsAreHandedToOtherPrograms(t *testing.T) {
	u := newUser(t, "a.csv", "a.csv", "Title,Date\nThe mill,1901-13-45\nThe lock,1902\n", "run.bat", "", "b.csv", "")
	form := u.see("problems", "[action=launch]")
	for _, path := range []string{u.path("run.bat"), u.path("b.csv"), u.home} {
		u.has(u.submit(form, "path", path).Error, "could not open")
	}
	if u.do(form, "path", u.path("a.csv")); <-u.launched != u.path("a.csv") {
		t.Error("something else was opened")
	}
}
