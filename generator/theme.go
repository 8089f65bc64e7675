package generator

import (
	"io/fs"

	"vitrine/generator/internal/site/render"
	"vitrine/generator/internal/site/theme"
)

// DefaultTheme is the default theme's files, any of which a file in a content folder's theme folder can replace.
func DefaultTheme() fs.FS { return theme.Default() }

func (r *run) loadTheme() error {
	files, problems := r.folder.Files("theme")
	r.note(problems)
	if r.theme, problems = theme.Load(r.settings, files); r.theme != nil {
		r.renderer = render.New(r.settings, r.theme)
	}
	r.note(problems)
	return nil
}
