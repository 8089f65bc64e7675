package generator

import (
	"path/filepath"
	"slices"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/history"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// readHistory reads what the output folder has published. A check and a preview start afresh.
func (r *run) readHistory() (err error) {
	if r.site == nil || r.preview {
		r.history = history.New(r.public)
		return nil
	}
	if r.target != nil {
		r.history, err = history.ReadPublished(r.target, r.agreedSite(), r.public)
		return err
	}
	r.history, err = history.Read(r.agreedSite(), r.public)
	return err
}

// otherRows stands for the items of the sheets that a sheet built alone leaves out.
func otherRows(sheets []*record.Sheet, only string) (rows []privacy.Fingerprint) {
	for _, sheet := range sheets {
		if only == "" || sheet.Path == only || sheet.Kind != profile.Items || sheet.LeftOut {
			continue
		}
		for _, row := range sheet.Records {
			rows = append(rows, privacy.FingerprintOf(row.Cells.Text(profile.RoleIdentifier), row.Cells.Text(profile.RoleTitle)))
		}
	}
	return rows
}

func (r *run) compareWithLastSite() error {
	problems, err := r.history.Compare(r.settings.BaseURL, func(item *catalog.Item) (keys []string) {
		for _, part := range r.mediaSet.Of(item).Parts {
			if part.Local {
				keys = append(keys, part.Digest)
			}
		}
		return keys
	})
	r.note(problems)
	return err
}

// command is the one that a loss's fix tells its reader to run again.
func (r *run) command() history.Command {
	if r.target != nil {
		return history.Command{Name: "publish", Destination: "--to"}
	}
	return history.Command{Name: "build", Destination: "--out"}
}

func (r *run) findLosses() error {
	source := history.Source{Folder: filepath.Base(r.whole.Root), Others: r.otherRows, Media: r.Media}
	r.losses = slices.Concat(r.history.Losses(source, r.command()), r.exposures(), r.takeUnreadPages())
	if r.target != nil {
		r.losses = append(r.losses, r.history.Returning(r.kept(r.target.Place, keptAddresses).read)...)
	}
	return nil
}

// confirmLoss stops work that would lose much, or publish what was private, unless its owner agrees.
// With nobody to ask, a build goes on and publishing does not.
func (r *run) confirmLoss() error {
	losses := r.losses
	if len(losses) == 0 {
		return nil
	}
	ask := r.ConfirmLoss != nil && !r.AcceptLoss && !r.Strict
	accepted := r.AcceptLoss || ask && r.ConfirmLoss(publicProblems(losses))
	if accepted {
		r.losses = nil
		for i := range losses {
			losses[i].Severity = problem.Warning
			if losses[i].Code != problem.NoTesseract {
				losses[i].Fix = "You agreed to this. If that was a mistake, put back what is missing" + r.command().AndAgain()
			}
		}
	}
	r.problems = slices.Concat(losses, r.problems)
	if !accepted && (ask || r.target != nil) {
		return ErrStopped
	}
	return nil
}

// forwardingSite is a site that can say whether an address is free.
type forwardingSite interface {
	output.Writer
	Obstacle(path string) string
}

func (r *run) writeForwards(site forwardingSite) error {
	problems, err := r.history.WriteForwards(r.ctx, r.settings.BaseURL, site.Obstacle, func(forward history.Forward) error {
		return r.renderer.WriteForward(forward, site)
	})
	r.note(problems)
	return err
}
