package publish

import (
	"fmt"
	"os"

	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/input/target"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
)

// limits are what a host takes, by its own documentation. Zero is no limit.
type limits struct {
	name                 string
	fileBytes, siteBytes int64
	files                int
}

var hostLimits = map[string]limits{
	settings.GitHubPages:     {name: "GitHub Pages", fileBytes: 100 << 20, siteBytes: 1e9},
	settings.CloudflarePages: {name: "Cloudflare Pages", fileBytes: 25 << 20, files: 20_000},
}

// CheckLimits warns of what the host will not take. A branch is taken to be for GitHub Pages unless host says otherwise.
func (t *Target) CheckLimits(site *Site, host string) {
	if host == "" && t.pool.server.Kind == target.Git {
		host = settings.GitHubPages
	}
	const otherHost = "publish to a web server or to object storage, which have no such limit."
	most := hostLimits[host]
	var large []string
	var total int64
	for _, f := range site.files {
		total += f.Size
		if most.fileBytes > 0 && f.Size > most.fileBytes {
			large = append(large, f.Path)
		}
	}
	if len(large) > 0 {
		t.warn(problem.HostLimit, fmt.Sprintf("%s refuses a file of more than %d MiB, and the site has %s: %s.", most.name, most.fileBytes>>20, phrase.Number(len(large)), someOf(large)),
			"Make them smaller, keep them on another site and put their addresses in the sheet, or "+otherHost)
	}
	if most.siteBytes > 0 && total > most.siteBytes {
		t.warn(problem.HostLimit, fmt.Sprintf("%s takes a site of up to %s, and this one is %s.", most.name, phrase.Bytes(most.siteBytes), phrase.Bytes(total)),
			"Turn off tiles and masters in site.yaml, or "+otherHost)
	}
	if most.files > 0 && len(site.files) > most.files {
		t.warn(problem.HostLimit, fmt.Sprintf("%s takes %s files on its free plan, and the site has %s.", most.name, phrase.Number(most.files), phrase.Number(len(site.files))),
			"Turn off tiles in site.yaml, or "+otherHost)
	}
}

// CheckExtras warns of files that the owner put into the output folder, and may expect to be sent.
func (t *Target) CheckExtras(p *Plan) {
	entries, _ := os.ReadDir(p.site.root) // it was written a moment ago
	var extras []string
	for _, entry := range entries {
		name := entry.Name()
		_, isThere := t.folders.find(name)
		if !isThere && p.inUse[output.Fold(name)] == "" && (!output.IsIgnorable(name) || name == "CNAME" || name == ".htaccess") {
			extras = append(extras, name)
		}
	}
	if len(extras) > 0 {
		t.warn(problem.NotSent, fmt.Sprintf("Only what Vitrine builds is sent, so these files in the output folder are not: %s.", someOf(extras)),
			"To have them sent, move them into a folder named static in your content folder.")
	}
}
