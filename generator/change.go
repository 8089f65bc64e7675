package generator

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"vitrine/generator/internal/input/charset"
	"vitrine/generator/internal/input/content"
	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/input/target"
)

// Settings are those of site.yaml that [ChangeSettings] can change, and the About page. What is not set is empty.
type Settings struct {
	Title, Description, Colour, Logo, BaseURL, Publish string
	// About is the Markdown of pages/about.md, without the lines between dashes that may open it.
	About string
}

// byKey has each setting of site.yaml, in the order in which new ones are written.
func (s Settings) byKey() [][2]string {
	return [][2]string{{"title", s.Title}, {"description", s.Description}, {"colour", s.Colour}, {"logo", s.Logo}, {"base_url", s.BaseURL}, {"publish", s.Publish}}
}

// ownFiles are a source's files that Vitrine changes for its owner.
type ownFiles struct {
	folder      *content.Folder
	site, about ownFile
	draft       *settings.Draft
}

func openOwnFiles(source string) (*ownFiles, error) {
	folder, err := content.Open(cmp.Or(source, "content"))
	if err != nil {
		return nil, inWords(err)
	}
	own, path := &ownFiles{folder: folder}, folder.Part(settings.File)
	if path == "" {
		// A new file would put an end to the message about a misnamed one, whose private columns would then be published.
		if err := refuseMisnamedSettings(folder); err != nil {
			return nil, inWords(err)
		}
	}
	if own.site, err = readOwnFile(cmp.Or(path, filepath.Join(folder.Home, settings.File)), folder.NameOf(settings.File)); err != nil {
		return nil, err
	}
	text := own.site.data
	if path == "" {
		text = []byte("# The settings of your site. Change them at Vitrine's desk, or here in Notepad.\n\n")
	}
	if own.draft, err = settings.NewDraft(own.site.name, text); err != nil {
		return nil, inWords(err)
	}
	pages := &content.Folder{Root: cmp.Or(folder.Part("pages"), filepath.Join(folder.Home, "pages"))}
	own.about, err = readOwnFile(cmp.Or(pages.Part("about.md"), filepath.Join(pages.Root, "about.md")), folder.NameOf("pages/about.md"))
	return own, err
}

func (o *ownFiles) saveDraft() error {
	data, err := o.draft.File()
	if err != nil || !o.draft.IsChanged() {
		return inWords(err)
	}
	return o.site.save(data)
}

func (o *ownFiles) aboutParts() (frontMatter, body string) {
	text, _ := charset.Decode(o.about.data) // a build reports what cannot be read
	frontMatter = content.FrontMatter.FindString(text)
	return frontMatter, strings.TrimSpace(text[len(frontMatter):])
}

func (o *ownFiles) settings() Settings {
	was := o.draft.Was
	read := Settings{Title: was.Title, Description: was.Description, Colour: was.Colour, Logo: was.Logo, BaseURL: was.BaseURL}
	if !target.HoldsPassword(was.Publish) {
		read.Publish = was.Publish
	}
	_, read.About = o.aboutParts()
	return read
}

// ReadSettings reads a source's own settings. It leaves out an address to publish to that holds a password.
func ReadSettings(source string) (Settings, error) {
	own, err := openOwnFiles(source)
	if err != nil {
		return Settings{}, err
	}
	return own.settings(), nil
}

// ChangeSettings writes the settings that differ between from and to, and leaves the rest of each file as it was typed.
// It changes nothing if a value is one that a build would refuse, or if the setting is no longer what from says.
func ChangeSettings(source string, from, to Settings) error {
	own, err := openOwnFiles(source)
	if err != nil {
		return err
	}
	now := own.settings()
	for i, pair := range to.byKey() {
		key, was, is, wanted := pair[0], from.byKey()[i][1], now.byKey()[i][1], pair[1]
		if wanted == was || wanted == is {
			continue
		}
		if is != was {
			return changedMeanwhile(fmt.Sprintf("%q in %s", key, own.site.name))
		}
		own.draft.Set(key, wanted)
	}
	if to.Publish != from.Publish && to.Publish != "" {
		if _, err := target.Parse(to.Publish, own.folder.Home); err != nil {
			return inWords(err)
		}
	}
	if to.About == from.About || to.About == now.About {
		return own.saveDraft()
	}
	if own.folder.Project != nil {
		return errors.New("This site's About page is its project's own, which Vitrine does not change. Edit it in the project's pages folder.")
	}
	if now.About != from.About {
		return changedMeanwhile(own.about.name)
	}
	if err := own.saveDraft(); err != nil {
		return err
	}
	return own.saveAbout(to.About)
}

func changedMeanwhile(what string) error {
	return fmt.Errorf("%s was changed elsewhere meanwhile, so your change was not saved. Look at it afresh, and try again.", what)
}

func (o *ownFiles) saveAbout(markdown string) error {
	const usual = "---\ntitle: About\n---\n"
	text, _ := o.aboutParts()
	if len(o.about.data) == 0 {
		text = usual
	}
	markdown, _ = charset.Decode([]byte(markdown)) // for its line ends
	if markdown = strings.TrimSpace(markdown); markdown == "" && (text == usual || text == "") {
		if err := os.Remove(o.about.path); len(o.about.data) > 0 {
			return err
		}
		return nil
	}
	text = strings.TrimLeft(strings.TrimSuffix(text, "\n")+"\n\n"+markdown+"\n", "\n")
	data, err := charset.Rewrite(o.about.data, text)
	if err != nil {
		data = []byte(text) // UTF-8 has every letter, and Markdown has no escapes that a person would read
	}
	return o.about.save(data)
}
