package generator

import (
	"cmp"
	"path/filepath"

	"vitrine/generator/internal/input/content"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
)

// Profile is a metadata dictionary, or another system's conventions, that sheets can follow.
type Profile struct {
	Name, Title, Description string
	YAML                     []byte // to copy and change
}

// Profiles lists Vitrine's profiles, and those of the content folder if there is one.
// Given a name, it lists that profile alone.
func Profiles(source, name string) ([]Profile, error) {
	library, err := loadLibrary(source)
	if err != nil {
		return nil, err
	}
	all := library.All()
	if name != "" {
		named, err := library.Get(name)
		if err != nil {
			return nil, explained(err)
		}
		all = []*profile.Profile{named}
	}
	profiles := make([]Profile, len(all))
	for i, p := range all {
		profiles[i] = Profile{p.Name, p.Title, p.Description, p.Source()}
	}
	return profiles, nil
}

func loadLibrary(source string) (*profile.Library, error) {
	own := ""
	if folder, err := content.Open(filepath.Clean(cmp.Or(source, "content"))); err == nil {
		own = folder.Part("profiles")
	}
	library, problems := profile.Load(own)
	if problem.Any(problems, problem.Fatal) {
		return nil, explain(problems)
	}
	return library, nil
}
