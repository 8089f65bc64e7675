package theme

import (
	"html/template"
	"io"
	"reflect"
	"strings"

	"vitrine/generator/internal/site/theme/compiled"
)

// Page writes a whole page: the layout around the named template.
func (t *Theme) Page(out io.Writer, name string, view any) error {
	return t.templates.execute(out, name, layout, view)
}

// Part fills in one of the templates in the parts folder.
func (t *Theme) Part(name string, view any) (template.HTML, error) {
	var out strings.Builder
	err := t.templates.execute(&out, "page.html", "parts/"+name, view)
	return template.HTML(out.String()), err
}

func (t *templates) execute(out io.Writer, page, name string, view any) error {
	err := t.executeMinified(out, page, name, view)
	if err == nil {
		return nil
	}
	set, replayed := t.parse(page, t.asWritten())
	if replayed == nil {
		replayed = set.ExecuteTemplate(io.Discard, name, view)
	}
	if replayed == nil {
		return err // the fault is the writer's
	}
	if name == layout {
		name = page
	}
	return t.explain(name, replayed)
}

func (t *templates) asWritten() map[string]string {
	sources := map[string]string{}
	for name, file := range t.files {
		sources[name] = string(file.data)
	}
	return sources
}

// templateUse is one template of a page's set, with one type of view.
type templateUse struct {
	page, name string
	view       reflect.Type
}

func (t *templates) executeMinified(out io.Writer, page, name string, view any) error {
	key := templateUse{page, name, reflect.TypeOf(view)}
	ready, found := t.compiled.Load(key)
	if !found {
		if err := t.withSet(page, func(set *template.Template) error {
			ready, _ = t.compiled.LoadOrStore(key, compiled.New(set, t.functions(), name, key.view))
			return nil
		}); err != nil {
			return err
		}
	}
	if filled, err := ready.(*compiled.Template).Fill(out, view); filled {
		return err
	}
	return t.withSet(page, func(set *template.Template) error { return set.ExecuteTemplate(out, name, view) })
}

// withSet calls work with one of the page's sets that nothing else is using.
func (t *templates) withSet(page string, work func(*template.Template) error) (err error) {
	var set *template.Template
	select {
	case set = <-t.idle[page]:
	default:
		if set, err = t.parse(page, t.sources); err != nil {
			return err
		}
	}
	err = work(set)
	select {
	case t.idle[page] <- set:
	default:
	}
	return err
}
