package desk

import (
	"slices"

	"vitrine/generator"
)

const (
	recentFile = "recent.json"
	mostRecent = 20
)

// recent is a source that was opened before.
type recent struct {
	Path, SettingsDir, SiteDir string
	// Private has the headers of the columns that she made private, if it is a single sheet.
	Private []string `json:",omitempty"`
}

func (d *desk) recents() []recent {
	d.remembering.Lock()
	defer d.remembering.Unlock()
	return readConfig[[]recent](d.ConfigDir, recentFile)
}

// remember puts a source first. With no columns, what was known of them stays.
func (d *desk) remember(source generator.Source, columns []generator.Column) {
	d.remembering.Lock()
	defer d.remembering.Unlock()
	all, entry := readConfig[[]recent](d.ConfigDir, recentFile), recent{Path: source.Path, SettingsDir: source.SettingsDir, SiteDir: source.SiteDir}
	if i := slices.IndexFunc(all, func(r recent) bool { return r.Path == source.Path }); i >= 0 {
		if columns == nil {
			entry.Private = all[i].Private
		}
		all = slices.Delete(all, i, i+1)
	}
	for _, c := range columns {
		if c.IsChosen && c.Visibility == "private" {
			entry.Private = append(entry.Private, c.Header)
		}
	}
	writeConfig(d.ConfigDir, recentFile, slices.Insert(all[:min(len(all), mostRecent-1)], 0, entry))
}
