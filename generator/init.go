package generator

import (
	"cmp"

	"vitrine/generator/internal/staff/starter"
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
