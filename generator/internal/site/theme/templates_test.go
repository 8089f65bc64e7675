package theme

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"testing"

	"vitrine/generator/internal/input/content"
	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/site/view"
)

func TestCopiesOfTheThemesFilesHaveNoMistakes(t *testing.T) {
	var copies []content.File
	err := fs.WalkDir(Default(), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			copies = append(copies, content.File{Path: "../../../../themes/default/" + name, Name: "theme/" + name})
		}
		return err
	})
	if _, problems := Load(settings.Default(), copies); err != nil || problems != nil {
		t.Errorf("got %#v (%v)", problems, err)
	}
}

func TestTheThemesOwnTemplatesHaveNoMistakes(t *testing.T) {
	theme, _ := Load(settings.Default(), nil)
	for name, file := range theme.templates.files {
		if problems := theme.templates.mistakes(name, string(file.data)); len(problems) > 0 {
			t.Errorf("%s: %v", name, problems)
		}
	}
}

func TestMistakesNameTheViewsType(t *testing.T) {
	for source, want := range map[string]string{
		`{{.Titel}}`:                           "There is no .Titel here, where the template is given HomeView.",
		`{{.Site.Name}}`:                       "There is no .Name here, where the template is given Site.",
		`{{.Totals.Text}}`:                     "There is no .Text here, where the template is given []render.Link.",
		`{{number .Site}}`:                     "This template has a mistake: at <.Site>: wrong type for value; expected int; got *render.Site.",
		`{{$view := .}}{{number $view.Title}}`: "This template has a mistake: at <$view.Title>: wrong type for value; expected int; got string.",
	} {
		file := content.File{Path: filepath.Join(t.TempDir(), "home.html"), Name: "theme/templates/home.html"}
		if err := os.WriteFile(file.Path, []byte(source), 0o600); err != nil {
			t.Fatal(err)
		}
		theme, problems := Load(settings.Default(), []content.File{file})
		if theme == nil {
			t.Fatal(problems)
		}
		var got problem.Problem
		err := theme.Page(io.Discard, "home.html", view.HomeView{Page: view.Page{Site: &view.Site{}}})
		if !errors.As(err, &got) || got.Message != want || got.File != file.Name || got.Line != 1 {
			t.Errorf("%s gave %#v", source, err)
		}
	}
}
