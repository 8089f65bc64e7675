package release

import (
	"io/fs"
	"os"
	"path"
	"regexp"
	"strings"
	"testing"

	"github.com/goccy/go-yaml"

	"vitrine/generator"
)

// The entries in this file are read from the files that the program carries: its theme and its profiles.

// eachFile visits the files in a folder and below it.
func eachFile(t *testing.T, files fs.FS, visit func(name string, data []byte)) {
	must(t, fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := fs.ReadFile(files, name)
		visit(name, data)
		return err
	}))
}

// eachValue visits the values in decoded YAML or JSON, each with the keys that lead to it: "menu.home".
func eachValue(key string, value any, visit func(key string, value any)) {
	switch value := value.(type) {
	case map[string]any:
		for name, inner := range value {
			eachValue(strings.TrimPrefix(key+"."+name, "."), inner, visit)
		}
	case []any:
		visit(key, nil)
		for _, inner := range value {
			eachValue(key, inner, visit)
		}
	default:
		visit(key, value)
	}
}

var (
	definedTemplate = regexp.MustCompile(`\{\{-? *(?:define|block) +("[^"]+")`)
	placeholder     = regexp.MustCompile(`\{\w+\}`)
)

// themeFiles lists the files that a site's theme can replace, and the templates that they define.
func themeFiles(t *testing.T) (entries []string) {
	eachFile(t, generator.DefaultTheme(), func(name string, data []byte) {
		if !strings.HasSuffix(name, ".d.ts") {
			entries = append(entries, name)
		}
		for _, match := range definedTemplate.FindAllSubmatch(data, -1) {
			entries = append(entries, name+" defines "+string(match[1]))
		}
	})
	return entries
}

// themeWords lists each word's key, and the placeholders that a site's own wording of it can use.
func themeWords(t *testing.T) (entries []string) {
	data, err := fs.ReadFile(generator.DefaultTheme(), "words/en.yaml")
	must(t, err)
	var words any
	must(t, yaml.Unmarshal(data, &words))
	eachValue("", words, func(key string, value any) {
		entries = append(entries, key)
		text, _ := value.(string)
		for _, name := range placeholder.FindAllString(text, -1) {
			entries = append(entries, key+" "+name)
		}
	})
	return entries
}

// eachProfileText visits the texts in the built-in profiles. The files in shared/ are part of every profile.
func eachProfileText(t *testing.T, visit func(profile, key, text string)) {
	eachFile(t, os.DirFS("../../profiles"), func(name string, data []byte) {
		profile, isYAML := strings.CutSuffix(path.Base(name), ".yaml")
		if !isYAML {
			return
		}
		if path.Dir(name) == "shared" {
			profile = "every profile"
		}
		var document any
		must(t, yaml.Unmarshal(data, &document))
		eachValue("", document, func(key string, value any) {
			if text, is := value.(string); is {
				visit(profile, key, text)
			}
		})
	})
}

// profileFields lists the built-in profiles and their labels, by which a site's own profile names them.
func profileFields(t *testing.T) (entries []string) {
	profiles, err := generator.Profiles("", "")
	must(t, err)
	for _, profile := range profiles {
		entries = append(entries, profile.Name)
	}
	eachProfileText(t, func(profile, key, text string) {
		if key == "fields.label" || key == "other_fields.label" {
			entries = append(entries, profile+": "+text)
		}
	})
	return entries
}

// ruleNames are the codes of the problems that the built-in profiles' rules report.
func ruleNames(t *testing.T) (names []string) {
	eachProfileText(t, func(_, key, text string) {
		if key == "rules.name" {
			names = append(names, text)
		}
	})
	return names
}
