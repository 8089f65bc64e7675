package generator

import (
	"fmt"

	"vitrine/generator/internal/input/content"
	"vitrine/generator/internal/problem"
)

func (r *run) copyStatic() error {
	for _, file := range r.static {
		if r.site.Has(file.Within()) {
			r.noteClash(file)
		} else if err := r.site.Copy(r.ctx, file.Within(), file.Path); err != nil {
			return err
		}
	}
	return nil
}

func (r *run) noteClash(file content.File) {
	r.problems = append(r.problems, problem.Problem{
		Place: problem.Place{File: file.Name}, Severity: problem.Error, Code: problem.StaticClash,
		Message: fmt.Sprintf("The site has its own %s, so this file is left out.", file.Within()),
		Fix:     "Rename it. To change one of Vitrine's pages or styles, use the theme folder.",
	})
}
