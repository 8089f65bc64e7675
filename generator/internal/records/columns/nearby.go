package columns

import (
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"vitrine/generator/internal/input/content"
	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
)

// applyNearby keeps back what a settings folder beside a sheet keeps back. The sheet may be
// that folder's under a new name, or have become part of a content folder.
func applyNearby(all []settings.Nearby, tabs []*tab) (problems []problem.Problem) {
	for _, nearby := range all {
		for _, t := range tabs {
			if t.kind != profile.Items || filepath.Dir(t.table.Path) != nearby.Dir {
				continue
			}
			isOwn := strings.EqualFold(content.Stem(t.table.Path), nearby.Stem)
			names := t.keepBack(nearby, isOwn)
			if len(names) == 0 {
				continue
			}
			fix := fmt.Sprintf("If this is that sheet under a new name, rename the folder to %s. If it is another, give each of these columns your own word, such as shown or private.",
				phrase.Quoted(content.Stem(t.table.Path)+" settings"))
			if isOwn {
				fix = "Nothing else in that folder is read for this site. Copy what it says of columns into the content folder's site.yaml, and then delete it."
			}
			problems = append(problems, problem.Warn(problem.SettingsNearby, nearby.Name,
				fmt.Sprintf("The folder %s keeps something off the site by %s, and that holds for this sheet too.", phrase.Quoted(nearby.Name), phrase.Listed(names, "and")),
				fix).At(problem.Place{File: t.table.File, Sheet: t.table.Name}))
		}
	}
	return problems
}

// keepBack names the columns that it changes. A word that the sheet has stands, unless its own folder says private.
func (t *tab) keepBack(nearby settings.Nearby, isOwn bool) (names []string) {
	groups := []map[string]settings.Column{nearby.Settings.Columns}
	for _, name := range slices.Sorted(maps.Keys(nearby.Settings.Sheets)) {
		groups = append(groups, nearby.Settings.Sheets[name].Columns)
	}
	given := make([]settings.Column, len(t.headers))
	for _, group := range groups {
		for _, name := range slices.Sorted(maps.Keys(group)) {
			said := restricting(group[name])
			isPrivate := said.Visibility == string(profile.Private)
			if isPrivate && (isOwn || len(t.columnsNamed(name, false)) == 0) {
				t.privateNames = append(t.privateNames, name) // a transcript may be in a file, and have no column
			}
			for _, i := range t.columnsNamed(name, isPrivate) {
				given[i] = merged(given[i], said)
			}
		}
	}
	for i, said := range given {
		h := &t.headers[i]
		now := h.said.Or(said)
		if isOwn {
			now = merged(h.said, said)
		}
		if now != h.said {
			now.Reason = fmt.Sprintf("The folder %s says so.", phrase.Quoted(nearby.Name))
			h.said, names = now, append(names, phrase.Quoted(settingName(h.name, i)))
		}
	}
	return names
}

// restricting is the part of the owner's word that keeps something off the site.
func restricting(said settings.Column) (kept settings.Column) {
	if word := profile.Visibility(said.Visibility); word == profile.Private || word == profile.Hidden {
		kept.Visibility = string(word)
	}
	if role := profile.Role(said.Role); role == profile.RolePublish || role == profile.RoleWithhold {
		kept.Role = string(role)
	}
	return kept
}

func (t *tab) columnsNamed(name string, orNearly bool) (indexes []int) {
	var all []string
	for i, h := range t.headers {
		all = append(all, h.name)
		if slices.Contains(h.choiceKeys(t.table.Header[i], i), choiceKey(name)) {
			indexes = append(indexes, i)
		}
	}
	if nearest, near := celltext.Nearest(name, all); indexes == nil && orNearly && near {
		return t.columnsNamed(nearest, false)
	}
	return indexes
}
