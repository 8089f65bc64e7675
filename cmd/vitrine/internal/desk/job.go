package desk

import (
	"context"
	"crypto/rand"
	"errors"
	"time"

	"vitrine/generator"
)

// The kinds of job.
const (
	jobScans   = "scans"
	jobTry     = "try"
	jobPublish = "publish"
	jobFolder  = "folder"
	jobZip     = "zip"
)

// longestWait ends a job whose question nobody answers, since it holds a connection and the site's folder.
const longestWait = 30 * time.Minute

var errBusy = errors.New("Vitrine is in the middle of its work. Wait for it to finish, or press Stop.")

// job is long work, of which there is one at a time. The last stays, to show how it ended.
type job struct {
	id, kind string
	subject  string // the folder of scans
	stop     func()
	ended    chan struct{}

	isRunning   bool
	task        string
	done, total int64
	question    *question
	// awaitsConsent is set while the job holds content that she has yet to agree to, and isOutdated if that then changed.
	awaitsConsent, isOutdated bool
	// isSuperseded is set once the site would differ from what the job built.
	isSuperseded bool

	report *generator.Report
	err    error
}

// question is something that a job waits to be told. An answer names its ID, and so is to what she saw and nothing else.
type question struct {
	ID, Kind string
	Host     generator.NewHost
	Account  string
	WasWrong bool
	Losses   []generator.Problem
	Plan     *plan

	answers chan answer
}

type answer struct {
	yes, remember bool
	password      string
}

// isWorking is false of a job that only waits for an answer, and of none.
func (j *job) isWorking() bool { return j != nil && j.isRunning && j.question == nil }

// outdate stops a job that would publish what its owner has since changed, and perhaps made private.
func (j *job) outdate() {
	if j != nil && j.isRunning && j.awaitsConsent {
		j.isOutdated, j.question = true, nil
		j.stop()
	}
}

func (j *job) supersede() {
	if j != nil {
		j.isSuperseded = true
	}
}

// endJob clears away the last job, unless it is at work.
func (d *desk) endJob() (err error) {
	var last *job
	d.update(func() {
		if d.job.isWorking() && !d.job.isOutdated {
			err = errBusy
		} else {
			last, d.job = d.job, nil
		}
	})
	if last != nil {
		last.stop()
		<-last.ended
	}
	return err
}

func (d *desk) startJob(kind, subject string, work func(context.Context, *job) (*generator.Report, error)) error {
	if err := d.endJob(); err != nil {
		return err
	}
	ctx, stop := context.WithCancel(d.ctx)
	j := &job{id: rand.Text(), kind: kind, subject: subject, stop: stop, ended: make(chan struct{}), isRunning: true}
	d.update(func() { d.job = j })
	d.workers.Go(func() {
		defer close(j.ended)
		defer stop()
		report, err := work(ctx, j)
		if err != nil && ctx.Err() != nil {
			err = context.Canceled
		}
		d.update(func() { j.isRunning, j.question, j.report, j.err = false, nil, report, err })
	})
	return nil
}

// ask waits for her answer. Stopping the job is a no, and a no stops the job.
func (d *desk) ask(ctx context.Context, j *job, q question) (given answer) {
	q.ID, q.answers = rand.Text(), make(chan answer, 1)
	d.update(func() {
		if !j.isOutdated {
			j.question = &q
		}
	})
	select {
	case given = <-q.answers:
	case <-ctx.Done():
	case <-time.After(longestWait):
	}
	if !given.yes {
		j.stop()
	}
	return given
}

func (d *desk) answerAction(v *visit) (_ reply, err error) {
	d.update(func() {
		switch j := d.job; {
		case j == nil || j.question == nil || j.question.ID != v.PostFormValue("question"):
			err = errors.New("That question is no longer open, so nothing was done. Look at the page afresh.")
		case len(j.question.Losses) > 0 && v.PostFormValue("loss") != "yes":
			err = errors.New("To go on, tick the box that says you mean this.")
		case j.question.Kind == "password" && v.PostFormValue("password") == "":
			err = errors.New("Type the password first.")
		default:
			j.question.answers <- answer{true, v.PostFormValue("remember") != "", v.PostFormValue("password")}
			j.awaitsConsent = j.awaitsConsent && j.question.Kind != "plan" && j.question.Kind != "loss"
			j.question = nil
		}
	})
	return reply{Go: "publish"}, err
}

// stopAction waits, so that the next page says how the job ended. One that has ended is cleared away.
func (d *desk) stopAction(v *visit) (reply, error) {
	if !v.job.isRunning {
		return d.back(v), d.endJob()
	}
	v.job.stop()
	select {
	case <-v.job.ended:
	case <-time.After(3 * time.Second):
	}
	return d.back(v), nil
}
