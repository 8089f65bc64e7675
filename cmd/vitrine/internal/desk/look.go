package desk

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"vitrine/generator"
)

// themeColour is what a site has that sets none. A colour picker cannot be empty.
const themeColour = "#8a3b22"

type lookView struct {
	generator.Settings
	Failure  string
	Page     string // of the preview
	Commands []string
}

func (d *desk) lookPage(v *visit) (string, any) {
	view := lookView{Page: "index.html", Commands: []string{command("serve", v.work.source.Path)}}
	var err error
	if view.Settings, err = generator.ReadSettings(v.work.source.Path); err != nil {
		view.Failure = errorInWords(err)
	}
	view.Colour = cmp.Or(view.Colour, themeColour)
	if v.FormValue("show") == "about" && view.About != "" {
		view.Page = "about.html"
	}
	return "look", view
}

// formFields are the settings that a form may have, by the names of its fields.
func formFields(s *generator.Settings) map[string]*string {
	return map[string]*string{"title": &s.Title, "description": &s.Description, "colour": &s.Colour, "about": &s.About, "base_url": &s.BaseURL}
}

// settingsAction saves the fields that differ from what the page showed, which comes with each as "was-" and its name.
func (d *desk) settingsAction(v *visit) (reply, error) {
	source := v.work.source.Path
	now, err := generator.ReadSettings(source)
	if err != nil {
		return reply{}, err
	}
	typed := func(name string) string {
		return strings.TrimSpace(strings.ReplaceAll(v.PostFormValue(name), "\r\n", "\n"))
	}
	var from, to generator.Settings
	for name, field := range formFields(&to) {
		if was := typed("was-" + name); v.PostForm.Has(name) && typed(name) != was {
			*formFields(&from)[name], *field = was, typed(name)
		}
	}
	// People type an address as they do in a browser.
	if to.BaseURL != "" && !strings.Contains(to.BaseURL, ":/") {
		to.BaseURL = "https://" + to.BaseURL
	}
	if from.Colour == themeColour && now.Colour == "" {
		from.Colour = ""
	}
	next := d.back(v)
	if from == to {
		return next, nil
	}
	if err := d.edit(v, func() error { return generator.ChangeSettings(source, from, to) }); err != nil {
		return next, err
	}
	now, err = generator.ReadSettings(source)
	next.Was = map[string]string{}
	for name, saved := range formFields(&now) {
		if *formFields(&from)[name] != *formFields(&to)[name] {
			next.Was[name] = *saved
		}
	}
	if from.About != to.About {
		next.Go = "look?show=about"
	} else if from.BaseURL == to.BaseURL {
		next.Go = "look"
	}
	return next, err
}

var logoEndings = []string{".png", ".jpg", ".jpeg", ".svg", ".gif", ".webp"}

func (d *desk) logoAction(v *visit) (reply, error) {
	from, err := generator.ReadSettings(v.work.source.Path)
	if err != nil {
		return reply{}, err
	}
	to := from
	to.Logo = ""
	if v.PostFormValue("remove") == "" {
		if to.Logo, err = saveLogo(v); err != nil {
			return reply{}, err
		}
	}
	return reply{Go: "look"}, d.edit(v, func() error { return generator.ChangeSettings(v.work.source.Path, from, to) })
}

// saveLogo copies the picture beside site.yaml, under a name that no other file has.
func saveLogo(v *visit) (name string, err error) {
	file, sent, err := v.FormFile("logo")
	if err != nil {
		return "", errors.New("Choose a picture first.")
	}
	defer file.Close()
	ending, dir := strings.ToLower(filepath.Ext(sent.Filename)), v.work.source.SettingsDir
	if !slices.Contains(logoEndings, ending) {
		return "", errors.New("A logo must be a PNG, JPEG, SVG, GIF or WebP picture.")
	}
	picture, err := io.ReadAll(file)
	if err = errors.Join(err, os.MkdirAll(dir, 0o777)); err != nil {
		return "", fmt.Errorf("The logo could not be copied to %s (%w).", dir, err)
	}
	for n := 1; ; n++ {
		name = strings.TrimSuffix(fmt.Sprint("site-logo-", n), "-1") + ending
		there, err := os.ReadFile(filepath.Join(dir, name))
		if errors.Is(err, fs.ErrNotExist) {
			there, err = picture, os.WriteFile(filepath.Join(dir, name), picture, 0o666)
		}
		if err != nil {
			return "", fmt.Errorf("The logo could not be copied to %s (%w).", dir, err)
		}
		if bytes.Equal(there, picture) {
			return name, nil
		}
	}
}
