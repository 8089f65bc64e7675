package desk

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"vitrine/cmd/vitrine/internal/wording"
	"vitrine/generator"
)

// jobView is how far a job has come, or how it ended.
type jobView struct {
	ID, Kind  string
	IsRunning bool
	Question  *question

	Heading     string
	Done, Total int64

	HasFailed  bool // or what it made is out of date
	Paragraphs []string
	Saved      *plan // of a site that was saved as a folder or a zip
}

var taskWords = map[string]string{
	"reading": "Building the site…", "comparing": "Comparing it with your host’s copy…", "sending": "Sending…", "removing": "Removing what the site no longer has…",
}

func (v *visit) jobView() *jobView {
	j := &v.job
	if j.kind == "" || j.kind == jobScans {
		return nil
	}
	view := &jobView{ID: j.id, Kind: j.kind, IsRunning: j.isRunning, Question: j.question, HasFailed: j.err != nil}
	switch {
	case j.isRunning && j.kind == jobTry:
		view.Heading = "Trying the connection…"
	case j.isRunning:
		view.Heading, view.Done, view.Total = taskWords[cmp.Or(j.task, "reading")], j.done, j.total
	case j.err != nil:
		view.Heading, view.Paragraphs = j.failure()
	case j.kind == jobTry:
		view.Heading, view.Paragraphs = "The connection works", []string{"Your site is in " + j.report.Publication.Place + "."}
		if j.report.Publication.IsNew {
			view.Paragraphs[0] = "Your site will go in " + j.report.Publication.Place + ". Nothing has been sent yet."
		}
		view.Paragraphs = append(view.Paragraphs, adviceOf(j.report)...)
	case j.isSuperseded && j.kind == jobPublish:
		view.HasFailed, view.Heading = true, "Your latest changes are not published"
		view.Paragraphs = []string{"A sheet or a setting was saved after you published. To send the change, press “See what will change”."}
	case j.isSuperseded:
		view.HasFailed, view.Heading = true, "Your saved site is out of date"
		view.Paragraphs = []string{"A sheet or a setting has changed since. Save the site again before you hand it to anyone: the old copy still has whatever you have since withheld."}
	case j.kind == jobPublish:
		sent := j.report.Publication
		view.Heading = "Your site is published"
		view.Paragraphs = []string{fmt.Sprintf("Vitrine sent %s (%s) to %s.", wording.Counted(sent.Files.Added+sent.Files.Changed, "file"), sent.Size(), sent.Place)}
		if sent.Files.Removed > 0 {
			view.Paragraphs = append(view.Paragraphs, wording.Removed(sent.Files.Removed))
		}
	default:
		view.Heading, view.Saved = "Your site is saved", newPlan(j.report)
	}
	return view
}

func (j *job) failure() (heading string, paragraphs []string) {
	heading = "That did not work"
	switch {
	case j.isOutdated:
		return "Something has changed", []string{"A sheet, a file beside it or a setting was saved after you began, so what you saw is out of date. Nothing was published or saved. Begin again to include the change."}
	case errors.Is(j.err, context.Canceled):
		heading = "Stopped"
	case !errors.Is(j.err, generator.ErrStopped):
		paragraphs = []string{errorInWords(j.err)}
	default:
		for _, p := range j.report.Problems {
			if p.Severity == generator.SeverityFatal && len(paragraphs) < 5 {
				paragraphs = append(paragraphs, strings.TrimPrefix(p.File+": ", ": ")+reword(p.Message+" "+p.Fix))
			}
		}
	}
	switch j.kind {
	case jobPublish:
		paragraphs = append(paragraphs, wording.Unpublished(j.report, func(words string) string { return words }))
	case jobFolder, jobZip:
		paragraphs = append(paragraphs, "Saving was not finished.")
	}
	return heading, paragraphs
}
