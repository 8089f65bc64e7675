package generator

import (
	"cmp"
	"io/fs"
	"path/filepath"

	"vitrine/generator/internal/content"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/profile"
	"vitrine/generator/internal/render"
	"vitrine/generator/internal/starter"
)

// Init writes a content folder that builds at once, with Excel templates for the named
// profile, or for the general one. It overwrites nothing, and returns the files that it wrote.
func Init(dir, profileName string) ([]string, error) {
	library, err := loadLibrary(dir)
	if err != nil {
		return nil, err
	}
	chosen := library.Fallback()
	if profileName != "" {
		if chosen, err = library.Get(profileName); err != nil {
			return nil, explained(err)
		}
	}
	files, err := starter.Write(cmp.Or(dir, "content"), chosen, library)
	return files, explained(err)
}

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

// Theme is the default theme's files, any of which a file in a content folder's theme folder can replace.
func Theme() fs.FS { return render.DefaultTheme() }
