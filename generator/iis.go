package generator

import (
	"fmt"
	"path/filepath"
	"regexp"

	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/input/target"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/site/iis"
)

// writeWebConfig gives way to the owner's own, in the static folder or in the output folder.
func (r *run) writeWebConfig() error {
	switch {
	case r.settings.KnownHost() != settings.IIS || r.site.Has(iis.ConfigName):
	case r.site.Obstacle(iis.ConfigName) != "":
		r.notices = append(r.notices, "The output folder has a web.config that Vitrine did not write, so the site has none of Vitrine's. "+
			"Delete it to get Vitrine's, or move it into a folder named static in your content folder to make it part of the site.")
	default:
		return r.site.Write(iis.ConfigName, iis.Config(r.site.Paths(), r.settings.BaseURL))
	}
	return nil
}

// windowsPath matches a Windows share, and the folders in which IIS keeps its sites.
var windowsPath = regexp.MustCompile(`(?i)^\\\\[^?.]|(?:^|[/\\])(?:inetpub|wwwroot)(?:[/\\]|$)`)

// adviseOnIIS warns an owner whose site seems to go to IIS without the types that it needs there.
func (r *run) adviseOnIIS() {
	if r.settings.KnownHost() != "" || r.address.Kind == target.S3 || r.address.Kind == target.Git ||
		!windowsPath.MatchString(r.address.Path) || r.site.Has(iis.ConfigName) {
		return
	}
	if r.address.Kind == target.Folder && exists(filepath.Join(r.address.Path, iis.ConfigName)) {
		return // someone looks after it there
	}
	if endings := iis.Unserved(r.site.Paths()); len(endings) > 0 {
		r.target.Problems = append(r.target.Problems, problem.Warn(problem.HostNeedsSetting, "",
			fmt.Sprintf("This looks like a Windows server. If it runs IIS, visitors will not get the site's %s files.", phrase.Listed(endings, "and")),
			`Add the line "host: iis" to site.yaml, and Vitrine writes a web.config that tells IIS of them.`).At(problem.Place{}))
	}
}
