package generator

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"reflect"

	"vitrine/generator/internal/input/content"
	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
)

// readSettings reads site.yaml and the profiles, and lets the options override them.
func (r *run) readSettings() (err error) {
	if r.folder, err = content.Open(r.Source); err != nil {
		return err
	}
	r.whole = cmp.Or(r.folder.Enclosing(), r.folder)
	if r.settings, err = r.siteSettings(r.folder); err != nil {
		return err
	}
	if r.whole != r.folder {
		all, err := r.siteSettings(r.whole)
		if err != nil {
			return err
		}
		r.settings.Enclosing, r.settings.Hub = all, cmp.Or(r.settings.Hub, all.Hub)
		r.leavesOutSettings = !reflect.DeepEqual(all, all.ForOneSheet())
	}
	if logo := r.settings.Logo; r.folder.Single && logo != "" && filepath.IsLocal(logo) && exists(filepath.Join(r.folder.Home, logo)) {
		r.settings.Logo = "/" + r.folder.NameOf(logo)
	}
	if project := r.folder.Project; project != nil {
		project.Describe(r.settings)
	}
	if r.preview {
		r.settings.Host = "" // the preview is its own host
	}
	if r.BaseURL != "" {
		address, valid := settings.BaseURL(r.BaseURL)
		if !valid {
			return problem.Problem{
				Code: problem.SettingValue, Value: r.BaseURL, Message: fmt.Sprintf("The base URL %q is not the address of a site.", r.BaseURL),
				Fix: "Write it like this: https://history.example.org/collections/",
			}
		}
		r.settings.BaseURL = address
	}
	if info, err := os.Stat(r.Media); r.Media != "" && (err != nil || !info.IsDir()) {
		return problem.Problem{
			Place: problem.Place{File: r.Media}, Code: problem.MediaFolderMissing,
			Message: "There is no media folder with this name.", Fix: "Check its spelling, and that its drive is connected.",
		}
	}
	var problems []problem.Problem
	r.library, problems = profile.Load(cmp.Or(r.whole.Part("profiles"), r.folder.Part("profiles")))
	r.note(problems)
	if problem.Any(problems, problem.Fatal) {
		return nil
	}
	return r.chooseProfile()
}

func (r *run) siteSettings(folder *content.Folder) (*settings.Settings, error) {
	path := folder.Part(settings.File)
	if path == "" {
		if err := refuseMisnamedSettings(folder); err != nil {
			return nil, err
		}
		return settings.Default(), nil
	}
	text, err := content.File{Path: path, Name: folder.NameOf(settings.File)}.Text()
	if err != nil {
		return nil, err
	}
	parsed, problems := settings.Parse(folder.NameOf(settings.File), text)
	r.note(problems)
	return parsed, nil
}

// refuseMisnamedSettings is for a folder with no site.yaml. Notepad adds .txt, and Windows hides that it did.
func refuseMisnamedSettings(folder *content.Folder) error {
	for _, name := range []string{"site.yml", "site.yaml.txt", "site.txt"} {
		if folder.Part(name) != "" {
			return problem.Problem{
				Place: problem.Place{File: folder.NameOf(name)}, Code: problem.SettingsMisnamed,
				Message: "This looks like the site's settings, but under this name they would not be read.",
				Fix:     "Rename it to site.yaml.",
			}
		}
	}
	return nil
}

// profileSetting is the name or the path of the profile that site.yaml asks for, if any.
func (r *run) profileSetting() (string, problem.Place) {
	from, home := r.settings, r.folder.Home
	if from.Profile == "" && from.Enclosing != nil {
		from, home = from.Enclosing, r.whole.Home
	}
	if name := from.Profile; filepath.Ext(name) != "" && filepath.IsLocal(name) {
		return filepath.Join(home, name), from.Place("profile")
	}
	return from.Profile, from.Place("profile")
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

func (r *run) chooseProfile() (err error) {
	if r.Profile != "" {
		r.profile, err = r.library.Get(r.Profile)
		return err
	}
	name, place := r.profileSetting()
	if name == "" {
		return nil
	}
	if r.profile, err = r.library.Get(name); err != nil {
		found := asProblem(err)
		if found.Line == 0 {
			found.Place = place
		}
		return found
	}
	return nil
}
