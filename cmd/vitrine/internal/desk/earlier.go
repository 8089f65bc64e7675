package desk

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"vitrine/generator"
)

// earlierSheet is one that the open sheet may be a new copy of. Beside it, a build would know that too, but not in another folder.
type earlierSheet struct {
	recent
	// Exposed names the columns that are private there, and public here though she has not said so.
	Exposed []string
	CanCopy bool
}

func (d *desk) earlierSheets(source generator.Source, columns []generator.Column) (found []earlierSheet) {
	stem := func(path string) string {
		return strings.ToLower(strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)))
	}
	for _, r := range d.recents() {
		if r.SettingsDir == r.Path || r.SettingsDir == source.SettingsDir {
			continue
		}
		earlier := earlierSheet{recent: r, CanCopy: !isFolder(source.SettingsDir) && isFolder(r.SettingsDir)}
		isAlike := strings.Contains(stem(source.Path), stem(r.Path))
		for _, c := range columns {
			if c.IsChosen || !slices.ContainsFunc(r.Private, func(header string) bool { return strings.EqualFold(header, c.Header) }) {
				continue
			}
			isAlike = true
			if c.Visibility != "private" && len(c.Samples) > 0 {
				earlier.Exposed = append(earlier.Exposed, "“"+c.Header+"”")
			}
		}
		if len(found) < 2 && (earlier.Exposed != nil || isAlike && earlier.CanCopy) {
			found = append(found, earlier)
		}
	}
	return found
}

// copySettingsAction leaves the earlier sheet its settings, which hold its privacy. It moves the site, which remembers its addresses.
func (d *desk) copySettingsAction(v *visit) (reply, error) {
	all, source := d.recents(), v.work.source
	i := slices.IndexFunc(all, func(r recent) bool { return r.Path == v.PostFormValue("path") && r.SettingsDir != r.Path })
	if i < 0 || isFolder(source.SettingsDir) {
		return reply{}, errors.New("This sheet has settings of its own by now, so nothing was copied.")
	}
	return d.back(v), d.edit(v, func() error {
		if err := os.CopyFS(source.SettingsDir, os.DirFS(all[i].SettingsDir)); err != nil {
			os.RemoveAll(source.SettingsDir)
			return fmt.Errorf("The folder %s could not be copied (%w).", all[i].SettingsDir, err)
		}
		note := fmt.Sprintf("The settings were copied to %s.", source.SettingsDir)
		if isFolder(all[i].SiteDir) && !isFolder(source.SiteDir) && os.Rename(all[i].SiteDir, source.SiteDir) == nil {
			note += fmt.Sprintf(" The site’s folder, which remembers its addresses, is now %s.", source.SiteDir)
		}
		d.update(func() { d.work.notes = []string{note} })
		return nil
	})
}
