package profile

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"vitrine/generator/internal/problem/phrase"
)

var update = flag.Bool("update", false, "rewrite docs/profiles from the profiles")

func TestTheManualMatchesTheProfiles(t *testing.T) {
	l := library(t)
	folder := filepath.Join("..", "..", "..", "..", "docs", "profiles")
	all := append(l.All(), l.Context(Institutions), l.Context(Collections), l.ContentDM)
	for _, p := range all {
		path, want := filepath.Join(folder, p.Name+".md"), manual(l, p)
		if *update {
			if err := os.WriteFile(path, []byte(want), 0o644); err != nil {
				t.Fatal(err)
			}
		}
		if got, _ := os.ReadFile(path); string(got) != want {
			t.Errorf("%s is stale: run go test ./generator/internal/records/profile -run Manual -update", path)
		}
	}
	pages, _ := os.ReadDir(folder)
	same(t, "pages", len(pages), len(all))
}

// markdown keeps text from being read as a table's border, a tag or emphasis.
var markdown = strings.NewReplacer("|", `\|`, "<", "&lt;", "*", `\*`, "[", `\[`)

func manual(l *Library, p *Profile) string {
	var page strings.Builder
	say := func(format string, args ...any) { fmt.Fprintf(&page, format+"\n", args...) }
	say("<!-- Made from the profile's YAML by: go test ./generator/internal/records/profile -run Manual -update -->")
	say("# %s\n\n%s", p.Title, p.Description)
	if slices.Contains(l.All(), p) {
		unknown := "stays off the site"
		if p.Open {
			unknown = "is shown, unless [it looks private](../privacy.md#what-vitrine-keeps-back-by-itself)"
		}
		say("\nThe profile's name is `%s`. A column that it does not know %s. See [Profiles](../profiles.md) for how to choose or change it.", p.Name, unknown)
	}
	table := func(heading string, fields []*Field) {
		if len(fields) > 0 {
			say("\n## %s\n\n| Column | Needed | On the site | What goes in it |\n|---|---|---|---|", heading)
		}
		for _, f := range fields {
			say("| %s | %s | %s | %s |", f.Label, needed(f), appearance(f), markdown.Replace(contents(f)))
		}
	}
	table("Columns", p.Fields)
	table("Other columns that are read", p.OtherFields)
	if len(p.Rules) > 0 {
		say("\n## Rules\n\n| Rule | Columns | Reported when a value | What to do |\n|---|---|---|---|")
	}
	for _, rule := range p.Rules {
		says := markdown.Replace(rule.Says)
		if rule.Severity == RuleFails {
			says += " This is an error."
		}
		say("| `%s` | %s | %s | %s |", rule.Name, strings.Join(rule.Fields, ", "), says, markdown.Replace(rule.Fix))
	}
	fields := p.AllFields()
	for _, kind := range []Kind{Institutions, Collections} {
		if context := p.Context(kind); context != nil && context != l.Context(kind) {
			changed := slices.DeleteFunc(context.AllFields(), func(f *Field) bool { return !slices.Contains(context.OwnLabels, f.Label) })
			table("Changes to the "+context.Name+" sheet", changed)
			fields = append(fields, changed...)
		}
	}
	for _, f := range fields {
		if len(f.Terms) == 0 || f.Role == RolePublish {
			continue
		}
		say("\n## Terms for %s\n", f.Label)
		if len(f.TermsBy.Groups) > 0 {
			say("| %s | Terms |\n|---|---|", f.TermsBy.Field)
		}
		for _, group := range slices.Sorted(maps.Keys(f.TermsBy.Groups)) {
			say("| %s | %s |", group, strings.Join(f.TermsBy.Groups[group], "; "))
		}
		loose := strings.Join(slices.DeleteFunc(slices.Clone(f.Terms), func(term string) bool { return f.TermList.Groups[term] != nil }), "; ")
		if len(f.TermsBy.Groups) == 0 {
			say("%s", loose)
		} else if loose != "" {
			say("| Any, or none | %s |", loose)
		}
	}
	return page.String()
}

func needed(f *Field) string {
	switch {
	case len(f.When.Is) > 0:
		return fmt.Sprintf("%s if %s is %s", f.Obligation, f.When.Field, phrase.Listed(f.When.Is, "or"))
	case f.When.Field != "":
		return fmt.Sprintf("%s if %s is known", f.Obligation, f.When.Field)
	case len(f.Unless) > 0:
		return fmt.Sprintf("%s, or %s", f.Obligation, phrase.Listed(f.Unless, "or"))
	}
	return string(f.Obligation)
}

func appearance(f *Field) string {
	switch {
	case f.Harvested:
		return "not used"
	case f.Visibility == Shown && !f.Search:
		return "shown, not searched"
	case f.Visibility == Hidden && f.Search:
		return "hidden, searched"
	}
	return string(f.Visibility)
}

func contents(f *Field) string {
	var parts []string
	add := func(when bool, format string, args ...any) {
		if when {
			parts = append(parts, fmt.Sprintf(format, args...))
		}
	}
	add(f.Help != "", "%s", f.Help)
	add(f.Harvested, "Worked out from the collection's items.")
	add(f.Retired != "", "No longer used. %s", f.Retired)
	add(f.Repeats, "Repeats.")
	add(f.Example != "", `Example: "%s".`, strings.TrimSuffix(f.Example, "."))
	add(len(f.Spellings)+len(f.Like) > 0, "Also headed: %s.", strings.Join(slices.Concat(f.Spellings, f.Like), ", "))
	add(f.DC != "" && f.Export, "Dublin Core: %s.", f.DC)
	add(f.MODS != "" && f.Export, "MODS: %s.", f.MODS)
	return strings.Join(parts, " ")
}
