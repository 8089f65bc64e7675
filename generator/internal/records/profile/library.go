package profile

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/values/celltext"
	"vitrine/profiles"
)

// Library is the built-in profiles and a site's own. It is read-only once loaded.
type Library struct {
	profiles []*Profile // by name
	folder   string     // of the site's own

	fallback  *Profile // for a sheet that follows no other
	blank     *Profile // what a profile that extends nothing starts from
	Shared    *Profile // columns that every profile knows
	ContentDM *Profile // columns that a server adds to its exports
	Words     *Words
	// OwnText is the site's own profiles as they were typed. Two libraries of one program that agree in it know the same.
	OwnText string
}

// builtIn is loaded once, however often a preview rebuilds.
var builtIn = sync.OnceValues(loadBuiltIn)

func loadBuiltIn() (*Library, []problem.Problem) {
	top, _ := fs.Glob(profiles.Files, "*.yaml")
	below, _ := fs.Glob(profiles.Files, "*/*.yaml")
	names := slices.Concat(top, below)
	documents := make([]*yamlFile, len(names))
	_ = parallel.Each(context.Background(), len(names), func(i int) error {
		source, _ := profiles.Files.ReadFile(names[i])
		documents[i] = parseYAML(names[i], source)
		documents[i].builtIn = true
		return nil
	})
	named := func(name string) *yamlFile { return documents[slices.Index(names, name)] }

	l := &Library{Words: readWords(named("shared/words.yaml"), named("shared/roles.yaml"), named("shared/privacy.yaml")), blank: &Profile{contexts: map[Kind]*Profile{}}}
	l.Shared = named("shared/columns.yaml").extend(&Profile{}, nil)
	l.ContentDM = named("shared/contentdm.yaml").extend(&Profile{}, nil)
	for kind, name := range ContextNames {
		l.blank.contexts[kind] = named("context/"+name+".yaml").extend(&Profile{}, nil)
	}
	l.add(documents[:len(top)], false)
	return l, problemsOf(documents)
}

func problemsOf(documents []*yamlFile) []problem.Problem {
	var problems []problem.Problem
	for _, d := range documents {
		problems = append(problems, d.problems...)
	}
	return problems
}

// Load returns the built-in profiles with those in siteProfilesDir, which may be
// "" or missing. A site's profile replaces a built-in one of the same name.
func Load(siteProfilesDir string) (*Library, []problem.Problem) {
	base, problems := builtIn()
	l := *base
	l.profiles, l.folder = slices.Clone(base.profiles), siteProfilesDir
	if siteProfilesDir == "" {
		return &l, problems
	}
	folder := filepath.Base(siteProfilesDir)
	entries, err := os.ReadDir(siteProfilesDir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return &l, unreadable(folder).problems
	}
	var documents []*yamlFile
	for _, entry := range entries {
		if isYAML(entry.Name()) && !entry.IsDir() && !strings.HasPrefix(entry.Name(), ".") {
			documents = append(documents, readYAML(filepath.Join(siteProfilesDir, entry.Name()), folder+"/"+entry.Name()))
		}
	}
	for _, d := range documents {
		l.OwnText += d.file + "\x00" + string(d.source) + "\x00"
	}
	l.add(documents, true)
	return &l, slices.Concat(problems, problemsOf(documents))
}

// add builds the files, each after the one that it extends, and returns them in their order.
func (l *Library) add(documents []*yamlFile, own bool) []*Profile {
	built := map[*yamlFile]*Profile{}
	var build func(d *yamlFile, waiting []*yamlFile) *Profile
	build = func(d *yamlFile, waiting []*yamlFile) *Profile {
		if built[d] != nil {
			return built[d]
		}
		base, waiting := l.blank, append(waiting, d)
		if name := d.text("extends"); name != "" {
			line := lineOf(lookUp(d.body, "extends"))
			i := slices.IndexFunc(documents, func(other *yamlFile) bool {
				return other != d && (strings.EqualFold(other.name(), name) || path.Base(other.file) == name || celltext.FileStem(other.file) == name)
			})
			switch {
			case i >= 0 && slices.Contains(waiting, documents[i]):
				d.fail(line, name, fmt.Sprintf(`The profile extends "%s", which leads back to it.`, name), "Let one of them extend a built-in profile.")
			case i >= 0:
				base = build(documents[i], waiting)
			case l.named(name) != nil:
				base = l.named(name)
			default:
				d.fail(line, name, fmt.Sprintf(`There is no profile "%s" to extend.`, name), suggest(name, l.names()))
			}
		}
		p := d.extend(base, l.Shared)
		p.Name, p.File, p.parent = d.name(), "", nil
		if base != l.blank {
			p.parent = base
		}
		if p.Title == "" {
			p.Title = p.Name
		}
		if own {
			p.File = d.file
		}
		built[d] = p
		return p
	}
	added := make([]*Profile, len(documents))
	for i, d := range documents {
		added[i] = build(d, nil)
	}
	for i, p := range added {
		same := func(other *Profile) bool { return strings.EqualFold(other.Name, p.Name) }
		if first := slices.IndexFunc(added, same); first < i {
			documents[i].fail(0, p.Name, fmt.Sprintf(`The profile is named "%s", and so is %s.`, p.Name, added[first].File), `Change the line that starts with "name:" in one of them.`)
		}
		l.profiles = append(slices.DeleteFunc(l.profiles, same), p)
		if !own && p.Open && p.parent == nil || l.fallback != nil && same(l.fallback) {
			l.fallback = p
		}
	}
	slices.SortFunc(l.profiles, func(a, b *Profile) int { return strings.Compare(a.Name, b.Name) })
	return added
}

func (l *Library) named(name string) *Profile {
	for _, p := range l.profiles {
		if strings.EqualFold(p.Name, name) || p.File != "" && strings.EqualFold(celltext.FileStem(p.File), name) {
			return p
		}
	}
	return nil
}

func (l *Library) names() []string {
	names := make([]string, len(l.profiles))
	for i, p := range l.profiles {
		names[i] = p.Name
	}
	return names
}

// Get finds a profile by name, or reads it from a YAML file. A relative path is
// tried from the working folder, the content folder and its profiles folder.
// The error is a problem.Problem.
func (l *Library) Get(nameOrFile string) (*Profile, error) {
	if p := l.named(nameOrFile); p != nil {
		return p, nil
	}
	places := []string{nameOrFile}
	if l.folder != "" && !filepath.IsAbs(nameOrFile) {
		places = append(places, filepath.Join(filepath.Dir(l.folder), nameOrFile), filepath.Join(l.folder, nameOrFile))
	}
	for _, place := range places {
		if info, err := os.Stat(place); err != nil || !info.Mode().IsRegular() {
			continue
		}
		documents := withParents(place, filepath.ToSlash(nameOrFile))
		scratch := *l
		scratch.profiles = slices.Clone(l.profiles)
		p := scratch.add(documents, true)[0]
		if problems := problemsOf(documents); len(problems) > 0 {
			return nil, problems[0]
		}
		return p, nil
	}
	message, fix := fmt.Sprintf(`There is no profile "%s".`, nameOrFile), "Choose one of "+strings.Join(l.names(), ", ")+", or give the path of a .yaml file."
	if isYAML(nameOrFile) {
		message = fmt.Sprintf(`The profile file "%s" was not found.`, nameOrFile)
	} else if nearest, ok := celltext.Nearest(nameOrFile, l.names()); ok {
		fix = fmt.Sprintf(`Did you mean "%s"? %s`, nearest, fix)
	}
	return nil, problem.Problem{Severity: problem.Fatal, Code: problem.Profile, Value: nameOrFile, Message: message, Fix: fix}
}

// Fallback is the profile of a sheet that follows no other.
func (l *Library) Fallback() *Profile { return l.fallback }

// All lists the profiles for item sheets, by name.
func (l *Library) All() []*Profile { return slices.Clip(l.profiles) }

// Context is the profile of a context sheet, without any one dictionary's lists.
func (l *Library) Context(kind Kind) *Profile { return l.blank.Context(kind) }
