package theme

import (
	"errors"
	"io/fs"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/goccy/go-yaml"
)

func TestSpanishHasEveryWord(t *testing.T) {
	read := func(language string) map[string]string {
		w := &Words{byKey: map[string]string{}}
		names, _ := fs.Glob(Default(), "words/"+language+".*")
		for _, name := range names {
			var tree map[string]any
			data, err := fs.ReadFile(Default(), name)
			if err := errors.Join(err, yaml.Unmarshal(data, &tree)); err != nil {
				t.Fatal(err)
			}
			w.add("", tree)
		}
		return w.byKey
	}
	placeholders := func(text string) []string {
		return slices.Sorted(slices.Values(regexp.MustCompile(`\{\w+\}`).FindAllString(text, -1)))
	}
	english, spanish := read("en"), read("es")
	if len(english) == 0 {
		t.Fatal("there are no English words")
	}
	for key, text := range english {
		// Either language may write "one" as a word.
		if spanish[key] == "" || !strings.HasSuffix(key, ".one") && !slices.Equal(placeholders(text), placeholders(spanish[key])) {
			t.Errorf("%s is %q in English and %q in Spanish", key, text, spanish[key])
		}
	}
}
