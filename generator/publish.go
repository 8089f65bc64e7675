package generator

import (
	"context"
	"fmt"
	"io"
	"time"

	"vitrine/generator/internal/input/target"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/publish"
)

// PublishOptions say where to publish, and whom to ask on the way. Every function may be nil.
type PublishOptions struct {
	// To is the target: a folder, or an address that starts with sftp://, ftps://, ftp://, s3:// or git+. It overrides site.yaml.
	To string
	// DryRun builds the site and says what would change, but sends nothing.
	DryRun bool
	// Recheck compares every file on the target, in place of believing the list of what was sent.
	Recheck bool

	// Password is tried in place of the variable VITRINE_PASSWORD and the system's keychain.
	// With RememberPassword, the keychain keeps it once it has worked.
	Password         string
	RememberPassword bool
	// AskPassword is called if none is known, or the last was wrong. It returns "" to give up.
	AskPassword func(account string, wasWrong bool) (password string, remember bool)
	// TrustHost is asked about a server that this computer has not met. Without it,
	// a new SSH host key is taken and reported, and a doubtful certificate is refused.
	TrustHost func(NewHost) bool

	// Planned is told what will change, before a large loss is confirmed and before anything is sent. False stops there.
	Planned func(*Report) bool
	// Progress is told how far a task has come, one call at a time: "sending" in bytes, "comparing" and "removing" in files.
	Progress func(task string, done, total int64)
}

// NewHost is a server that has yet to be trusted.
type NewHost struct {
	Host, Fingerprint string
	// Doubt says what is wrong with a certificate. It is empty for an SSH host key.
	Doubt string
}

// Publication says what publishing does to a target. Report.Changes then counts the items against that target.
type Publication struct {
	// Place says where the site stands, in words.
	Place string
	// IsNew is set where nothing of Vitrine's was there before.
	IsNew bool
	// Planned is set once Files and Bytes are known, Begun once the target may have changed, and Done once it equals the site.
	Planned, Begun, Done bool
	Files                FileCounts
	Bytes                int64 // to be sent
	// Took is the time spent on the target: connecting, comparing and sending, without the build.
	Took time.Duration
}

// Size is Bytes in words, such as "1.2 MB".
func (p *Publication) Size() string { return phrase.Bytes(p.Bytes) }

// publishing is the part of a run that Publish fills in.
type publishing struct {
	sending     PublishOptions
	address     target.Target
	target      *publish.Target
	plan        *publish.Plan
	publication Publication
}

// Publish builds the site, and makes the target equal to it. Addresses, changes and losses are
// measured against the target, and a large loss stops it unless Options.AcceptLoss or ConfirmLoss agrees.
// If it fails, the site on the target is whole, and the next call finishes the job.
func Publish(ctx context.Context, options Options, to PublishOptions) (*Report, error) {
	r := newRun(ctx, options)
	r.sending = to
	defer r.release()
	steps := []func() error{
		r.readSettings,
		r.chooseTarget,
		r.loadTheme,
		r.timed(r.openTarget),
		r.prepareSite,
		r.storeUnagreed,
		r.timed(r.makePlan),
		r.tellPlan,
	}
	if !to.DryRun {
		steps = append(steps, r.confirmLoss, r.timed(r.send), r.keepReadings)
	}
	return r.do(steps...)
}

// TryTarget logs in and looks at the target as Publish would. It builds nothing, and changes nothing there.
func TryTarget(ctx context.Context, options Options, to PublishOptions) (*Report, error) {
	r := newRun(ctx, options)
	r.sending = to
	defer r.release()
	return r.do(r.readSettings, r.chooseTarget, r.openTarget)
}

func (r *run) timed(step func() error) func() error {
	return func() error {
		start := time.Now()
		defer func() { r.publication.Took += time.Since(start) }()
		return step()
	}
}

// dataWriter lets harvesters' dates carry on from the published site, which another computer may have built.
func (r *run) dataWriter() output.Writer {
	if r.target == nil || r.target.IsNew() || r.target.IsCopyOf(r.site) {
		return r.site
	}
	return publishedBefore{r.site, r.target}
}

type publishedBefore struct {
	*output.Site
	target *publish.Target
}

func (p publishedBefore) Previous(path string) (io.ReadCloser, error) { return p.target.Previous(path) }

func (r *run) makePlan() error {
	site, err := publish.ReadSite(r.ctx, r.site.Root(), r.site.Files(), r.CacheDir)
	if err != nil {
		return err
	}
	if r.plan, err = r.target.Plan(site, r.sending.Progress); err != nil {
		return err
	}
	r.target.CheckLimits(site, r.settings.KnownHost())
	r.target.CheckExtras(r.plan)
	r.adviseOnIIS()
	r.noteTargetProblems()
	r.publication.Planned, r.publication.Bytes = true, r.plan.Bytes
	r.publication.Files = FileCounts{r.plan.Added, r.plan.Changed, r.plan.Removed, r.plan.Unchanged}

	if leaving := r.changes.Withheld + r.changes.Gone; r.address.Kind == target.Git && (leaving+r.plan.Removed > 0 || r.publication.IsNew) {
		r.notices = append(r.notices, fmt.Sprintf("A repository remembers its history. An item that you withhold or remove leaves the site, but whoever can read the repository "+
			"can still find it there. To wipe the history, delete the branch %s and publish again.", r.address.Branch))
	}
	return nil
}

func (r *run) tellPlan() error {
	if r.sending.Planned != nil && !r.sending.Planned(r.report()) {
		return ErrStopped
	}
	return nil
}

func (r *run) send() error {
	r.publication.Begun = true
	err := r.target.Send(r.plan, r.sending.Progress)
	r.publication.Done = err == nil
	return err
}
