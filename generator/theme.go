package generator

import (
	"io/fs"

	"vitrine/generator/internal/output"
	"vitrine/generator/internal/site/render"
)

// DefaultTheme is the default theme's files, any of which a file in a content folder's theme folder can replace.
func DefaultTheme() fs.FS { return render.DefaultTheme() }

// tryTheme finds the mistakes in a site's own templates that show only when they are used.
func (r *run) tryTheme() error {
	if !r.theme.Customised() {
		return nil
	}
	_, err := r.theme.Write(r.ctx, r.shown(""), output.Discard{})
	return err
}

func (r *run) loadTheme() error {
	files, problems := r.folder.Files("theme")
	r.note(problems)
	r.theme, problems = render.LoadTheme(r.settings, files)
	r.note(problems)
	return nil
}
