package publish_test

import (
	"context"
	"maps"
	"math/rand/v2"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"vitrine/generator"
	"vitrine/generator/internal/publish"
	"vitrine/generator/internal/publish/servertest"
)

func inFolder(t *testing.T) (*office, string) {
	dir := filepath.Join(t.TempDir(), "www", "history")
	return newOffice(t, dir), dir
}

// copyByHand adds and replaces, as a plain upload does.
func copyByHand(t *testing.T, from, to string, withHidden bool) {
	for name, text := range readFolder(t, from) {
		if withHidden || name[0] != '.' {
			writeFile(t, filepath.Join(to, name), text)
		}
	}
}

func TestAnotherSiteIsRefused(t *testing.T) {
	o, dir := inFolder(t)
	writeFile(t, dir+"/cgi-bin/form", "a host's")
	writeFile(t, dir+"/index.html", "Harwick Bowling Club")
	before := readFolder(t, dir)
	if expectText(t, o.refused("target-not-ours"), `"index.html"`); !maps.Equal(before, readFolder(t, dir)) {
		t.Error("the other site was changed")
	}
	must(t, os.Remove(dir+"/index.html"))
	o.publish()

	// A file manager shows no name that starts with a full stop, so the lists outlive the site.
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		if entry.Name()[0] != '.' {
			must(t, os.RemoveAll(filepath.Join(dir, entry.Name())))
		}
	}
	writeFile(t, dir+"/index.html", "Harwick Bowling Club")
	o.refused("target-not-ours")
	must(t, os.Remove(dir+"/index.html"))
	o.publish()
	o.expectSite(readFolder(t, dir))
}

func TestAnotherVitrineSiteNeedsAYes(t *testing.T) {
	o, _ := inFolder(t)
	o.publish()
	other := o.colleague()
	other.rows = []string{"mill1,The mill,1880,,yes", "mill2,The weir,1881,,yes"}
	other.save()
	other.refused("different-source")
}

func TestACopyByHandIsTakenOver(t *testing.T) {
	for _, withHidden := range []bool{true, false} {
		o, dir := inFolder(t)
		o.build()
		copyByHand(t, o.options.Out, dir, withHidden)
		o.withholdLetter()
		o.edit("lock5,", "lock-five,")
		o.build()
		copyByHand(t, o.options.Out, dir, withHidden) // which leaves the letter online
		others := []string{"items/canal/mine.html", "media/club/2020/1.jpg", "media/canal/lock1/deed.pdf", "assets/libraries/counter/counter.js", "iiif/map/manifest.json", "donors.pdf"}
		for _, name := range others {
			writeFile(t, dir+"/"+name, `<link rel="stylesheet" href="../../assets/site.css">`)
		}

		o.edit("Lock 3 at", "Dock 3 at")
		report := o.publish()
		there := readFolder(t, dir)
		o.expectSite(there, others...)
		expectNoTrace(t, there, secret, "letter")
		expectText(t, there["items/canal/lock5.html"], "lock-five.html")
		expectText(t, said(report, "left-on-target"), others...)
		expectText(t, said(report, "old-copy-removed"), "items/canal/letter.html")
		if files := report.Publication.Files; report.Changes.Changed != 1 || report.Changes.Added != 0 || files.Unchanged < 2*files.Changed {
			t.Errorf("with hidden files %v: %+v, %+v", withHidden, report.Changes, files)
		}
	}
}

func TestAnOlderCopyOverAPublishedSiteIsNoticed(t *testing.T) {
	o, dir := inFolder(t)
	older := o.colleague()
	older.build()
	o.withholdLetter()
	o.publish()
	copyByHand(t, older.options.Out, dir, true)
	o.publish()
	o.expectSite(readFolder(t, dir))
}

func TestChangesOnTheServerAreMended(t *testing.T) {
	o, dir := inFolder(t)
	o.publish()
	must(t, os.RemoveAll(dir+"/media"))
	o.publish()
	o.expectSite(readFolder(t, dir))

	page := dir + "/items/canal/lock3.html"
	info, _ := os.Stat(page)
	writeFile(t, page, strings.Replace(readFolder(t, dir)["items/canal/lock3.html"], "Lock", "Dock", 1))
	must(t, os.Chtimes(page, info.ModTime(), info.ModTime()))
	o.to.Recheck = true
	if files := o.publish().Publication.Files; files.Changed != 1 {
		t.Errorf("a recheck found %+v", files)
	}
	o.expectSite(readFolder(t, dir))
}

func TestNoNameInTheListReachesOutside(t *testing.T) {
	for _, kind := range []string{"folder", "sftp", "ftp"} {
		t.Run(kind, func(t *testing.T) {
			servertest.Isolate(t)
			p := kinds[kind](t)
			o := newOffice(t, p.target)
			o.publish()
			outside := filepath.Join(filepath.Dir(p.dir), "other")
			writeFile(t, outside+"/keep.txt", "precious")
			writeFile(t, p.dir+"/.git/config", "precious")
			must(t, os.Chmod(outside, 0o777))
			must(t, os.Chmod(p.dir+"/.git", 0o777))
			must(t, os.Symlink(outside, p.dir+"/link"))
			list := strings.TrimSuffix(p.files()[".vitrine-sent"], "end\n")
			for _, name := range []string{"../other/keep.txt", "items/../../other/keep.txt", outside + "/keep.txt", `..\other\keep.txt`, "link/keep.txt", "LINK/keep.txt", "link", ".git/config", "items", ""} {
				list += "0123456789abcdef " + name + "\n"
			}
			p.put(".vitrine-sent", list+"end\n")
			report := o.publish()
			if readFolder(t, outside)["keep.txt"] != "precious" || said(report, "target-record-damaged") == "" {
				t.Errorf("outside are %v, with %+v", readFolder(t, outside), report.Problems)
			}
			o.expectSite(p.files(), ".git/config")

			o.write("static/link/new.txt", "text")
			if expectText(t, o.refused("target-in-the-way"), `"link"`); len(readFolder(t, outside)) != 1 {
				t.Error("a file was written through a link")
			}
		})
	}
}

func TestOthersFilesAreNotReplaced(t *testing.T) {
	o, dir := inFolder(t)
	o.publish()
	writeFile(t, dir+"/hours.txt", "Mondays")
	o.write("static/hours.txt", "Fridays")
	expectText(t, o.refused("target-in-the-way"), "hours.txt")
	o.write("static/hours.txt", "Mondays")
	o.publish()
	o.expectSite(readFolder(t, dir))
}

func TestNamesThatChangeKindOrCase(t *testing.T) {
	o, dir := inFolder(t)
	for _, name := range []string{"guide", "guide/part/one.txt", "Guide/part/one.txt", "Guide/part/One.txt", "Guide/part", "guide"} {
		must(t, os.RemoveAll(o.options.Source+"/static"))
		o.write("static/"+name, name)
		o.publish()
		o.expectSite(readFolder(t, dir))
	}
}

func TestAnOlderSheetDoesNotBringBackWhatAColleagueWithheld(t *testing.T) {
	o, dir := inFolder(t)
	o.publish()
	other := o.colleague()
	other.withholdLetter()
	other.publish()
	expectText(t, o.refused("no-longer-private"), secret, "newer sheets")
	expectNoTrace(t, readFolder(t, dir), secret)

	other.edit("letter.png,no", "letter.png,yes") // she knows why she withheld it
	other.publish()
}

func TestADriveThatIsNotConnected(t *testing.T) {
	o, dir := inFolder(t)
	expectText(t, said(o.publish(), "target-folder-missing"), "both will be made")
	must(t, os.RemoveAll(filepath.Dir(dir)))
	expectText(t, o.refused("target-folder-missing"), "Connect its drive")
}

func TestANewerListIsRefused(t *testing.T) {
	o, dir := inFolder(t)
	writeFile(t, dir+"/.vitrine-sent", "# Files sent by Vitrine, format 2\n")
	o.refused("target-record-newer")
}

func TestTwoAtOnce(t *testing.T) {
	o, dir := inFolder(t)
	o.publish()
	other := o.colleague()
	other.edit("Lock 2 at", "Dock 2 at")
	o.edit("Lock 3 at", "Dock 3 at")
	o.to.Planned = func(*generator.Report) bool { return other.publish() != nil }
	expectText(t, o.refused("target-busy"), "nothing was sent")
	other.expectSite(readFolder(t, dir))

	o.to.Planned = nil
	other.edit("Lock 4 at", "Dock 4 at")
	o.to.Progress = func(_ string, done, total int64) {
		if done > total/2 && other.to.Password != "" {
			other.publish()
			other.to.Password = ""
		}
	}
	expectText(t, o.refused("target-busy"), "files of both")
	other.publish()
	other.expectSite(readFolder(t, dir))
}

func TestABuildDoesNotUseUpTheQuestionAboutPrivacy(t *testing.T) {
	o, dir := inFolder(t)
	sheet := func(header string) {
		o.write("items/canal.csv", "Identifier,Title,"+header+"\nlock1,Lock 1,"+secret+"\n")
	}
	sheet("Keeper (private)")
	o.publish()
	sheet("Keeper")
	o.build()
	o.refused("no-longer-private")
	expectNoTrace(t, readFolder(t, dir), secret)
}

func TestARefusedPublicationDoesNotUseUpTheBuildsQuestion(t *testing.T) {
	o, _ := inFolder(t)
	o.write("items/canal.csv", "Identifier,Title,Publish\nlock1,Lock 1,yes\nletter,"+secret+",no\n")
	o.publish()
	o.write("items/canal.csv", "Identifier,Title\nlock1,Lock 1\nletter,"+secret+"\n")
	o.refused("no-longer-private")
	report, err := generator.Build(t.Context(), o.options)
	must(t, err)
	expectText(t, said(report, "no-longer-private"), "Publish")
}

func TestLostItemsAreAskedAboutUntilSomeoneAgrees(t *testing.T) {
	o, _ := inFolder(t)
	o.publish()
	losses := func() int {
		report, _ := generator.Build(t.Context(), o.options)
		return len(report.Losses)
	}
	all := o.rows
	o.rows = all[:2]
	o.save()
	expectText(t, o.refused("items-lost"), "publish again")
	o.refused("items-lost")
	if first, second := losses(), losses(); first != 1 || second != 0 {
		t.Errorf("after a refusal, two builds found %d and %d losses", first, second)
	}

	o.refused("items-lost")
	o.rows = all
	if o.save(); losses() != 0 {
		t.Error("a loss was found after the rows were put back")
	}

	o.rows, o.options.AcceptLoss = all[:2], true
	o.save()
	o.publish()
	if o.options.AcceptLoss = false; losses() != 0 {
		t.Error("a loss was found after it was agreed to")
	}
}

func TestAColumnThatHasGoneIsAskedAboutBeforeEachFirstPublication(t *testing.T) {
	o, _ := inFolder(t)
	o.withholdLetter()
	o.build()
	o.write("items/canal.csv", "Identifier,Title,Date,File,Notes\n"+strings.Join(o.rows, "\n"))
	o.refused("no-longer-private")
	o.refused("no-longer-private")
}

func TestAfterACheckpointWhatWasSentIsNotCompared(t *testing.T) {
	// stopAndFinish gives the files that had arrived, and how many of them the next run had to read.
	stopAndFinish := func() (arrived int, compared int64) {
		o, dir := inFolder(t)
		ctx, stop := context.WithCancel(t.Context())
		defer stop()
		o.to.Progress = func(string, int64, int64) {
			if _, err := os.Stat(dir + "/items/canal/lock5.html"); err == nil {
				stop()
			}
		}
		if _, err := o.try(ctx); err == nil {
			t.Fatal("it was not stopped")
		}
		o.to.Progress = func(task string, _, total int64) {
			if task == "comparing" {
				compared = total
			}
		}
		arrived = o.publish().Publication.Files.Unchanged
		o.expectSite(readFolder(t, dir))
		return arrived, compared
	}
	const atOnce = 8 // files on their way to a folder
	if arrived, compared := stopAndFinish(); arrived <= 2*atOnce || compared != int64(arrived) {
		t.Errorf("with no checkpoint, %d of %d files were compared", compared, arrived)
	}
	publish.CheckpointAtEveryFile(t)
	if arrived, compared := stopAndFinish(); compared > atOnce {
		t.Errorf("with checkpoints, %d of %d files were compared", compared, arrived)
	}
}

func TestAFileThatChangesAfterThePlanIsNotSent(t *testing.T) {
	o, dir := inFolder(t)
	o.to.Planned = func(*generator.Report) bool {
		writeFile(t, o.options.Out+"/robots.txt", strings.ToUpper(readFolder(t, o.options.Out)["robots.txt"]))
		return true
	}
	if o.refused("site-changed"); readFolder(t, dir)["robots.txt"] != "" {
		t.Error("it was sent")
	}
}

func TestTargetsThatOverlapTheContentAreRefused(t *testing.T) {
	o, _ := inFolder(t)
	for _, o.to.To = range []string{o.options.Source + "/site", filepath.Dir(o.options.Source), o.options.Out} {
		o.refused("target-unusable")
	}
}

func TestAHostsLimitsAreToldBeforeSending(t *testing.T) {
	o, _ := inFolder(t)
	o.write("static/film.mp4", strings.Repeat("x", 25<<20+1))
	o.to.DryRun = true
	if text := said(o.publish(), "host-limit"); text != "" {
		t.Errorf("a folder has no limits: %s", text)
	}
	o.options.BaseURL = "https://harwick.pages.dev/"
	expectText(t, said(o.publish(), "host-limit"), "Cloudflare Pages", "25 MiB", "film.mp4")
}

var linkForm = regexp.MustCompile(`(?:href|src|data-index)="([^"#?:]+)["#?]`)

// brokenLink follows every link from the home page.
func brokenLink(files map[string]string) string {
	seen, pages := map[string]bool{}, []string{"index.html"}
	for ; len(pages) > 0; pages = pages[1:] {
		for _, link := range linkForm.FindAllStringSubmatch(files[pages[0]], -1) {
			name, _ := url.PathUnescape(path.Join(path.Dir(pages[0]), link[1]))
			if text, found := files[name]; !found || path.Ext(name) == ".html" && !strings.HasSuffix(strings.TrimSpace(text), "</html>") {
				return pages[0] + " to " + name
			}
			if !seen[name] && path.Ext(name) == ".html" {
				seen[name], pages = true, append(pages, name)
			}
		}
	}
	return ""
}

// A run is stopped at a random point, the sheet is edited again, and so on. No visitor may notice.
func TestVisitorsNeverMeetABrokenSite(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	o, dir := inFolder(t)
	o.options.AcceptLoss = true
	o.publish()
	for round := range 24 {
		i := random.IntN(len(o.rows))
		if row, shown := strings.CutSuffix(o.rows[i], "yes"); shown {
			o.rows[i] = row + "no"
		} else {
			o.rows[i] = strings.TrimSuffix(row, "no") + "yes"
		}
		o.save()
		ctx, stop := context.WithCancel(t.Context())
		task, share := []string{"sending", "sending", "removing"}[random.IntN(3)], random.Float64()
		o.to.Progress = func(now string, done, total int64) {
			if now == task && float64(done) >= share*float64(total) {
				stop()
			}
		}
		_, _ = o.try(ctx)
		stop()
		if link := brokenLink(readFolder(t, dir)); link != "" {
			t.Fatalf("round %d, stopped while %s: the link from %s is broken", round, task, link)
		}
	}
	o.to.Progress = nil
	o.publish()
	o.expectSite(readFolder(t, dir))
}
