package publish_test

import (
	"net"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/zalando/go-keyring"

	"vitrine/generator"
	"vitrine/generator/internal/publish/servertest"
)

func TestHostKeys(t *testing.T) {
	servertest.Isolate(t)
	p := kinds["sftp"](t)
	t.Chdir(t.TempDir())
	t.Setenv("VITRINE_CONFIG", "settings") // a path from the working folder serves too
	o := newOffice(t, p.target)
	o.to.TrustHost = func(generator.NewHost) bool { return false }
	expectText(t, o.refused("host-not-trusted"), "SHA256:")

	o.to.TrustHost = nil
	expectText(t, strings.Join(o.publish().Notices, ""), "has not met", "SHA256:")
	o.to.TrustHost = func(generator.NewHost) bool { t.Error("it asked about a known host"); return true }
	o.publish()

	p.proxy.LeadTo(servertest.OpenSSH(t).Address)
	o.options.AcceptLoss = true
	expectText(t, o.refused("host-changed"), "line 1", "known_hosts")
}

func TestAKeyNeedsNoPassword(t *testing.T) {
	servertest.Isolate(t)
	server := servertest.OpenSSH(t, "PasswordAuthentication no", "KbdInteractiveAuthentication no")
	o := newOffice(t, "sftp://ada@"+server.Address+"/~/site")
	o.to.Password = ""
	expectText(t, o.refused("login-refused"), "only SSH keys")
	private, public := servertest.NewKey(t)
	writeFile(t, os.Getenv("HOME")+"/.ssh/id_ed25519", string(private))
	writeFile(t, server.Home+"/.ssh/authorized_keys", string(public))
	o.publish()
	o.expectSite(readFolder(t, server.Home+"/site"))
}

func TestCertificates(t *testing.T) {
	servertest.Isolate(t)
	p := kinds["ftps"](t)
	o := newOffice(t, p.target)
	o.to.TrustHost = nil
	o.options.AcceptLoss = true
	expectText(t, o.refused("host-not-trusted"), "no authority", "fingerprint")

	o.to.TrustHost = func(host generator.NewHost) bool { return host.Doubt != "" }
	_, err := generator.TryTarget(t.Context(), o.options, o.to)
	must(t, err)
	o.to.TrustHost = nil
	_, err = generator.TryTarget(t.Context(), o.options, o.to)
	must(t, err)

	o.to.To = strings.Replace(p.target, "ftps:", "ftp:", 1)
	expectText(t, o.refused("target-refused"), "ftps://")
	o.to.To = p.target
	p.proxy.LeadTo(servertest.Vsftpd(t, true).Address)
	o.refused("host-changed")
	p.proxy.LeadTo(servertest.Vsftpd(t, false).Address)
	expectText(t, o.refused("target-refused"), "password was not sent")
}

func TestPasswordsAreAskedForAndRemembered(t *testing.T) {
	servertest.Isolate(t)
	keyring.MockInit()
	t.Setenv("DBUS_SESSION_BUS_ADDRESS", "disabled:")
	server := servertest.Vsftpd(t, false)
	o := newOffice(t, "ftp://ada@"+server.Address+"/public_html")
	answers := []string{"a slip", servertest.Password}
	o.to.Password = ""
	o.to.AskPassword = func(_ string, wasWrong bool) (password string, remember bool) {
		if wasWrong != (len(answers) == 1) {
			t.Errorf("wasWrong is %v with %d answers left", wasWrong, len(answers))
		}
		password, answers = answers[0], answers[1:]
		return password, true
	}
	report, err := generator.TryTarget(t.Context(), o.options, o.to)
	must(t, err)
	expectText(t, report.Publication.Place, filepath.Join(server.Home, "public_html"))
	expectText(t, said(report, "not-encrypted"), "password")

	o.to.AskPassword = nil
	_, err = generator.TryTarget(t.Context(), o.options, o.to)
	must(t, err)
	t.Setenv("VITRINE_PASSWORD", "another")
	expectText(t, o.refused("login-refused"), "VITRINE_PASSWORD")
}

func TestAServerThatKeepsAWithheldItem(t *testing.T) {
	servertest.Isolate(t)
	p := onServer(t, "ftp", servertest.Vsftpd(t, false, "cmds_denied=DELE", "max_per_ip=2"))
	o := newOffice(t, p.target)
	o.publish() // with fewer connections than it would like
	o.withholdLetter()
	expectText(t, o.refused("not-removed"), "items/canal/letter.html", "still online")
	p.proxy.LeadTo(servertest.Vsftpd(t, false).Address)
	o.publish()
	o.expectSite(p.files())
}

func TestABusyServerIsAskedAgain(t *testing.T) {
	servertest.Isolate(t)
	server := servertest.Vsftpd(t, false)
	busy, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	defer busy.Close()
	p := onServer(t, "ftp", server)
	p.proxy.LeadTo(busy.Addr().String())
	go func() {
		if conn, err := busy.Accept(); err == nil {
			p.proxy.LeadTo(server.Address)
			_, _ = conn.Write([]byte("421 There are too many connections from your internet address.\r\n"))
			conn.Close()
		}
	}()
	o := newOffice(t, p.target)
	o.publish()
	o.expectSite(p.files())
}

func TestAFolderThatCannotBeEnteredIsNotTakenForGone(t *testing.T) {
	servertest.Isolate(t)
	p := kinds["ftp"](t)
	o := newOffice(t, p.target)
	o.publish()
	must(t, os.Chmod(p.dir+"/iiif/canal/letter", 0))
	o.withholdLetter()
	expectText(t, o.refused("not-removed"), "iiif/canal/letter")
	must(t, os.Chmod(p.dir+"/iiif/canal/letter", 0o755))
	o.publish()
	o.expectSite(p.files())
}

func TestLargeFilesArriveWholeOverTLS(t *testing.T) {
	servertest.Isolate(t)
	server := servertest.Vsftpd(t, true)
	o := newOffice(t, "ftps://ada@"+server.Address+"/site")
	o.write("static/film.mp4", strings.Repeat("reel", 2<<20))
	o.publish()
	o.expectSite(readFolder(t, server.Home+"/site"))
	o.to.To = "sftp://ada@" + server.Address
	expectText(t, o.refused("target-unreachable"), "ftps://")
	o.to.To = "ftp://ada@" + servertest.OpenSSH(t).Address
	expectText(t, o.refused("target-unreachable"), "sftp://")
}

func TestAServerThatTiresOfWaitingForThePassword(t *testing.T) {
	servertest.Isolate(t)
	p := kinds["sftp"](t)
	o := newOffice(t, p.target)
	o.to.Password = ""
	o.to.AskPassword = func(string, bool) (string, bool) {
		p.proxy.CutAfter(0, func() {})
		return servertest.Password, false
	}
	_, err := generator.TryTarget(t.Context(), o.options, o.to)
	must(t, err)
}

func TestAFullDisk(t *testing.T) {
	servertest.Isolate(t)
	// To the server, a file over its limit is like one for which there is no room.
	p := onServer(t, "sftp", servertest.OpenSSH(t, "Subsystem sftp /bin/sh -c \"trap '' XFSZ; ulimit -f 1000; exec /usr/lib/openssh/sftp-server\""))
	o := newOffice(t, p.target)
	o.publish()
	before := p.files()
	o.write("static/film.mp4", strings.Repeat("x", 2e6))
	o.edit("Lock 3 at", "Dock 3 at")
	o.withholdLetter()
	expectText(t, o.refused("target-full"), "film.mp4", "items/canal/letter.html")
	if now := p.files(); now["film.mp4"] != "" || now["items/canal/lock3.html"] != before["items/canal/lock3.html"] {
		t.Error("part of a file, or a page, went before what failed")
	}
	o.write("static/film.mp4", "shorter")
	o.publish()
	o.expectSite(p.files())
}

func TestAServerThatStaysAway(t *testing.T) {
	servertest.Isolate(t)
	p := kinds["s3"](t)
	o := newOffice(t, p.target)
	closed := servertest.FreeAddress(t)
	p.proxy.CutAfter(50_000, func() { go p.proxy.LeadTo(closed) })
	expectText(t, o.refused("target-unreachable"), "again and again", "only the rest")
	o.to.To = "sftp://ada@" + closed + "/site"
	expectText(t, o.refused("target-unreachable"), "does not answer on port")
}

func TestTypesAndCacheHeadersOnS3(t *testing.T) {
	servertest.Isolate(t)
	server := servertest.NewS3(t)
	t.Setenv("AWS_ACCESS_KEY_ID", servertest.User)
	t.Setenv("AWS_SECRET_ACCESS_KEY", servertest.Password)
	o := newOffice(t, "s3://"+servertest.Bucket+"?endpoint=http://"+server.Address)
	o.to.Password = ""
	o.write("static/film.mp4", strings.Repeat("reel", 5<<20)) // large enough to go in parts
	o.publish()
	o.expectSite(server.Files(t, ""))
	index := regexp.MustCompile(`search-index/\w+\.bin`).FindString(server.Files(t, "")["search.html"])
	for name, want := range map[string][2]string{
		"search.html": {"text/html; charset=utf-8", "no-cache"}, "assets/item.js": {"text/javascript; charset=utf-8", "no-cache"},
		"iiif/canal/letter/1/full/max/0/default.jpg": {"image/jpeg", "public, max-age=3600"}, index: {"application/octet-stream", "public, max-age=31536000, immutable"},
	} {
		if got := [2]string{server.Header(name, "Content-Type"), server.Header(name, "Cache-Control")}; got != want {
			t.Errorf("%s has %q", name, got)
		}
	}
	o.to.To = "s3://missing?endpoint=http://" + server.Address
	expectText(t, o.refused("target-refused"), `no bucket named "missing"`)
}

func TestABranchThatMovesOrIsWiped(t *testing.T) {
	servertest.Isolate(t)
	p := kinds["git+file"](t)
	o := newOffice(t, p.target)
	o.publish()
	o.withholdLetter()
	o.to.Planned = func(*generator.Report) bool { p.put("CNAME", "history.example.org"); return true }
	o.refused("target-busy")

	dir := strings.TrimSuffix(strings.TrimPrefix(p.target, "git+file://"), "#pages")
	git(t, dir, "branch", "-D", "pages")
	git(t, dir, "gc", "--prune=now")
	o.to.Planned = nil
	o.publish()
	o.edit("Lock 3 at", "Dock 3 at")
	o.publish()
	o.expectSite(p.files(), ".nojekyll")
	if history := string(git(t, dir, "log", "-p", "--all")); strings.Contains(history, secret) || strings.Count(history, "Publish the site") != 2 {
		t.Error("the new history is not two commits without the letter")
	}
}
