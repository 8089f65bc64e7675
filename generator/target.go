package generator

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"vitrine/generator/internal/input/target"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/publish"
	"vitrine/generator/internal/publish/server"
)

func (r *run) chooseTarget() (err error) {
	text, base, place := r.sending.To, "", problem.Place{}
	if text == "" {
		text, base, place = r.settings.Publish, r.folder.Home, r.settings.Place("publish")
	}
	if text == "" {
		return problem.Problem{
			Code: problem.NoTarget, Message: "Vitrine does not know where to publish this site.",
			Fix: "Add --to sftp://ada@example.org/var/www/history, with your host's details. Or put that address after \"publish:\" in site.yaml.",
		}
	}
	if r.address, err = target.Parse(text, base); err != nil {
		found := asProblem(err)
		found.Place = place
		return found
	}
	if r.address.Kind != target.Folder {
		return nil
	}
	for _, own := range slices.Concat([]string{r.Out, r.CacheDir}, r.inputs()) {
		if own != "" && output.Overlap(r.address.Path, own) {
			return problem.Problem{
				Place: place, Code: problem.TargetUnusable, Message: fmt.Sprintf("The site cannot be published to %s, because that overlaps %s, which the build uses.", phrase.Path(r.address.Path), phrase.Path(own)),
				Fix: "Choose a folder apart from your sheets, your scans and the output folder.",
			}
		}
	}
	return nil
}

func (r *run) openTarget() (err error) {
	options := server.Options{
		Password: r.sending.Password, RememberPassword: r.sending.RememberPassword, AskPassword: r.sending.AskPassword,
		Notice: func(text string) { r.notices = append(r.notices, text) }, ConfigDir: ConfigDir(), CacheDir: r.CacheDir,
	}
	if r.sending.TrustHost != nil {
		options.TrustHost = func(host server.NewHost) bool { return r.sending.TrustHost(NewHost(host)) }
	}
	if r.target, err = publish.Open(r.ctx, server.New(r.address, options), r.sending.Recheck); err != nil {
		return err
	}
	r.publication.Place, r.publication.IsNew = r.target.Place, r.target.IsNew()
	r.noteTargetProblems()
	if r.target.LacksParent() {
		r.problems = slices.Insert(r.problems, 0, r.missingParent())
	}
	return nil
}

// missingParent is fatal where the site is known to have stood, since its drive is then probably not connected.
func (r *run) missingParent() problem.Problem {
	place := r.target.Place
	if r.kept(place, keptReadings).read() != nil {
		return problem.Problem{
			Severity: problem.Fatal, Code: problem.TargetFolderMissing,
			Message: fmt.Sprintf("This computer has published to %s before, but now neither it nor the folder above it is there.", place),
			Fix:     "Connect its drive. If the site is to be made there afresh, make the folder first.",
		}
	}
	return problem.Problem{
		Severity: problem.Warning, Code: problem.TargetFolderMissing,
		Message: fmt.Sprintf("Neither %s nor the folder above it is there, so both will be made.", place),
		Fix:     "Check the spelling of the address, and that its drive is connected.",
	}
}

// noteTargetProblems puts them first, since a summary shows only the first few warnings.
func (r *run) noteTargetProblems() {
	r.problems, r.target.Problems = slices.Concat(r.target.Problems, r.problems), nil
}

// ConfigDir holds what must outlive the cache, such as the servers that this computer trusts. It is the
// folder that VITRINE_CONFIG names, or "vitrine" in the user's folder of settings, or "" for a user with no home folder.
func ConfigDir() string {
	if dir := os.Getenv("VITRINE_CONFIG"); dir != "" {
		return absolute(dir)
	}
	dir, err := os.UserConfigDir()
	if err != nil {
		return ""
	}
	return filepath.Join(dir, "vitrine")
}
