package generator

import (
	"io/fs"

	"vitrine/generator/internal/output"
	"vitrine/generator/internal/site/render"
	"vitrine/generator/internal/site/theme"
)

// DefaultTheme is the default theme's files, any of which a file in a content folder's theme folder can replace.
func DefaultTheme() fs.FS { return theme.Default() }

// tryTheme finds the mistakes in a site's own templates that show only when they are used.
func (r *run) tryTheme() error {
	if !r.theme.Customised() {
		return nil
	}
	_, err := r.renderer.Write(r.ctx, r.shown(""), output.Discard{})
	return err
}

func (r *run) loadTheme() error {
	files, problems := r.folder.Files("theme")
	r.note(problems)
	if r.theme, problems = theme.Load(r.settings, files); r.theme != nil {
		r.renderer = render.New(r.settings, r.theme)
	}
	r.note(problems)
	return nil
}
