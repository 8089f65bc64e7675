package theme

import (
	"io/fs"
	"testing"

	"vitrine/generator/internal/input/content"
	"vitrine/generator/internal/input/settings"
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
