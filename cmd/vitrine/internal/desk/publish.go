package desk

import (
	"context"
	"errors"
	"net/http"
	"os"
	"path/filepath"
	"time"

	"vitrine/generator"
)

type publishView struct {
	generator.Settings
	Host     host
	Failure  string
	Job      *jobView
	Commands []string
}

func (w *workspace) zipFile() string { return w.source.SiteDir + ".zip" }

func (d *desk) publishPage(v *visit) (string, any) {
	source := v.work.source
	view := publishView{Job: v.jobView(), Commands: []string{
		command("publish", source.Path, "--out", source.SiteDir, "--dry-run"),
		command("publish", source.Path, "--out", source.SiteDir),
		command("build", source.Path, "--out", source.SiteDir, "--zip", v.work.zipFile()),
	}}
	var err error
	if view.Settings, err = generator.ReadSettings(source.Path); err != nil {
		view.Failure = errorInWords(err)
	}
	view.Host = hostOfAddress(view.Publish)
	return "publish", view
}

// hostAction saves where the site goes, and tries the connection.
func (d *desk) hostAction(v *visit) (reply, error) {
	address, err := hostOfForm(v).address()
	if err != nil {
		return reply{}, err
	}
	if err := d.endJob(); err != nil {
		return reply{}, err
	}
	err = d.edit(v, func() error {
		return generator.ChangeSettings(v.work.source.Path, generator.Settings{Publish: v.PostFormValue("saved")}, generator.Settings{Publish: address})
	})
	if err != nil {
		return reply{}, err
	}
	return reply{Go: "publish"}, d.connect(v, jobTry, answer{password: v.PostFormValue("password"), remember: v.PostFormValue("remember") != ""})
}

func (d *desk) beginAction(v *visit) (reply, error) {
	switch kind := v.PostFormValue("kind"); kind {
	case jobTry, jobPublish:
		return reply{Go: "publish"}, d.connect(v, kind, answer{})
	case jobFolder, jobZip:
		return reply{Go: "publish"}, d.startJob(kind, "", func(ctx context.Context, j *job) (*generator.Report, error) {
			options := d.buildOptions(ctx, &v.work, j)
			if kind == jobZip {
				options.Zip = v.work.zipFile()
			}
			options.ConfirmLoss = func(losses []generator.Problem) bool {
				d.locked(func() { j.awaitsConsent = true })
				return d.ask(ctx, j, question{Kind: "loss", Losses: losses}).yes
			}
			return generator.Build(ctx, options)
		})
	}
	return reply{}, errors.New("Vitrine does not know that button.")
}

// buildOptions first waits for the preview, whose work on the scans a build then reuses.
func (d *desk) buildOptions(ctx context.Context, w *workspace, j *job) generator.Options {
	d.waitUntil(ctx, func() bool {
		isQuiet := !d.work.isBusy()
		j.awaitsConsent, j.isSuperseded = isQuiet && j.kind == jobPublish, false
		return isQuiet
	})
	options := w.options()
	options.Progress = func(done, total int) { d.showTask(j, "reading", int64(done), int64(total)) }
	options.OCRProgress = options.Progress
	return options
}

func (d *desk) showTask(j *job, task string, done, total int64) {
	d.progress(func() { j.task, j.done, j.total = task, done, total })
}

// connect starts a job that logs in. Publishing waits at its plan, so what is sent is the very build that she saw.
func (d *desk) connect(v *visit, kind string, login answer) error {
	settings, err := generator.ReadSettings(v.work.source.Path)
	if err != nil {
		return err
	}
	if login.password == "" && v.work.passwordFor == settings.Publish {
		login = answer{password: v.work.password}
	}
	return d.startJob(kind, "", func(ctx context.Context, j *job) (report *generator.Report, err error) {
		options := v.work.options()
		to := generator.PublishOptions{
			Password: login.password, RememberPassword: login.remember,
			AskPassword: func(account string, wasWrong bool) (string, bool) {
				login = d.ask(ctx, j, question{Kind: "password", Account: account, WasWrong: wasWrong})
				return login.password, login.remember
			},
			TrustHost: func(host generator.NewHost) bool { return d.ask(ctx, j, question{Kind: "host", Host: host}).yes },
			Progress:  func(task string, done, total int64) { d.showTask(j, task, done, total) },
			Planned: func(report *generator.Report) bool {
				defer d.update(func() { j.task, j.total = "sending", 0 })
				return d.ask(ctx, j, question{Kind: "plan", Plan: newPlan(report), Losses: report.Losses}).yes
			},
		}
		// site.yaml may be changed while the job waits, and the password is for this address alone.
		if hostOfAddress(settings.Publish).Kind != "folder" {
			to.To = settings.Publish
		}
		if kind == jobTry {
			report, err = generator.TryTarget(ctx, options, to)
		} else {
			options = d.buildOptions(ctx, &v.work, j)
			// The losses are in the plan, to which there is no yes without a yes to them.
			options.ConfirmLoss = func([]generator.Problem) bool { return true }
			report, err = generator.Publish(ctx, options, to)
		}
		d.locked(func() {
			if report.Publication != nil {
				d.work.password, d.work.passwordFor = login.password, settings.Publish
			} else if ctx.Err() == nil {
				d.work.password = ""
			}
		})
		return report, err
	})
}

func (d *desk) serveZip(w http.ResponseWriter, r *http.Request) {
	v := d.newVisit(r)
	if v.job.kind != jobZip || v.job.isRunning || v.job.err != nil || v.job.isSuperseded {
		http.NotFound(w, r)
		return
	}
	file, err := os.Open(v.work.zipFile())
	if err != nil {
		http.NotFound(w, r)
		return
	}
	defer file.Close()
	offerAs(w, filepath.Base(file.Name()))
	http.ServeContent(w, r, "", time.Time{}, file)
}
