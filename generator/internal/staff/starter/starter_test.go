package starter

import (
	"bytes"
	"errors"
	"image/jpeg"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/input/content"
	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// must unwraps a result that cannot fail unless the test's own set-up does.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func loadLibrary(t *testing.T, dir string) *profile.Library {
	t.Helper()
	library, problems := profile.Load(dir)
	if len(problems) > 0 {
		t.Fatal(problems)
	}
	return library
}

func folderWith(t *testing.T, files map[string]string) string {
	t.Helper()
	dir := t.TempDir()
	for name, text := range files {
		path := filepath.Join(dir, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(text), 0o666)); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

// wantCleanExample reads the folder as a build does.
func wantCleanExample(t *testing.T, dir, profileName string) {
	t.Helper()
	library := loadLibrary(t, filepath.Join(dir, "profiles"))
	tables, unread, err := must(content.Open(dir)).Tables(t.Context(), content.Options{Options: sheet.Options{IsHeader: columns.Recognizer{Library: library}.IsHeader}})
	if err != nil {
		t.Fatal(err)
	}
	sheets, broken := records.Read(library, tables, records.Options{Profile: must(library.Get(profileName))})
	site, unjoined, err := catalog.Build(t.Context(), privacy.Apply(sheets, privacy.Options{}), catalog.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for _, p := range slices.Concat(unread, broken, record.Check(sheets), unjoined) {
		t.Errorf("%+v: %s", p.Place, p.Message)
	}
	if len(site.Items) != 1 || len(site.Collections) != 1 || len(site.Institutions) != 1 {
		t.Fatalf("%d items, %d collections, %d institutions", len(site.Items), len(site.Collections), len(site.Institutions))
	}
	item := site.Items[0]
	if item.Untitled || item.Collection.Abstract == "" || item.Collection.Institution.About == "" || len(item.Files) != 1 {
		t.Fatalf("the example rows do not join up: %+v", item)
	}
	must(jpeg.DecodeConfig(bytes.NewReader(must(os.ReadFile(filepath.Join(dir, "media", item.Files[0].Name))))))
	wantSetting := "\nprofile: " + profileName + "\n"
	if profileName == "dublin-core" { // left to be detected
		wantSetting = "\n# profile: "
	}
	if !strings.Contains(string(must(os.ReadFile(filepath.Join(dir, "site.yaml")))), wantSetting) {
		t.Errorf("site.yaml lacks %q", wantSetting)
	}
}

func TestEveryProfileStartsClean(t *testing.T) {
	library := loadLibrary(t, "")
	for _, p := range library.All() {
		t.Run(p.Name, func(t *testing.T) {
			dir := filepath.Join(t.TempDir(), "new", "content")
			if files := must(Write(t.Context(), dir, p, library)).Files; len(files) != 6 {
				t.Errorf("wrote %q", files)
			}
			wantCleanExample(t, dir, p.Name)
		})
	}
}

func TestOwnProfileTravelsWithTheFolder(t *testing.T) {
	library := loadLibrary(t, "")
	for name, source := range map[string]string{
		"extended": "extends: nyheritage\nfields:\n  - {label: Donor, obligation: required}\n",
		"twice":    "extends: council\n",
		"bare":     "fields:\n  - {label: Name, role: title, obligation: required}\n  - {label: Shelf, obligation: required, terms: [North, South]}\n",
	} {
		own := must(library.Get(filepath.Join(folderWith(t, map[string]string{name + ".yaml": source, "council.yaml": "extends: nyheritage\n"}), name+".yaml")))
		dir := t.TempDir()
		must(Write(t.Context(), dir, own, library))
		wantCleanExample(t, dir, name)
	}
}

func filesIn(dir string) (names []string) {
	_ = fs.WalkDir(os.DirFS(dir), ".", func(name string, _ fs.DirEntry, err error) error {
		names = append(names, name)
		return err
	})
	return names
}

func TestFolderThatCannotBeUsedIsLeftAlone(t *testing.T) {
	library := loadLibrary(t, "")
	for existing, code := range map[string]string{
		"photos.csv": "init-occupied", "Items/maps/a.xlsx": "init-occupied", "site.yaml": "init-occupied", "pages": "unwritable",
	} {
		dir := folderWith(t, map[string]string{existing: "mine"})
		before := filesIn(dir)
		_, err := Write(t.Context(), dir, library.All()[0], library)
		if found, _ := errors.AsType[problem.Problem](err); string(found.Code) != code || found.Fix == "" {
			t.Errorf("with %s: %v", existing, err)
		}
		if after := filesIn(dir); !slices.Equal(before, after) {
			t.Errorf("with %s, the folder now holds %q", existing, after)
		}
		if _, err := Write(t.Context(), filepath.Join(dir, existing), library.All()[0], library); err == nil {
			t.Errorf("the file %s was taken for a folder", existing)
		}
	}
}

func TestOtherFilesAreKept(t *testing.T) {
	library := loadLibrary(t, "")
	dir := folderWith(t, map[string]string{"README.txt": "mine", "Media/notes.txt": "mine", "pages/about.md": "mine"})
	files := must(Write(t.Context(), dir, must(library.Get("nyheritage")), library)).Files
	if want := []string{"site.yaml", "institutions.xlsx", "collections.xlsx", "items/items.xlsx", "Media/hpl0001.jpg"}; !slices.Equal(files, want) {
		t.Errorf("wrote %q", files)
	}
	if string(must(os.ReadFile(filepath.Join(dir, "pages", "about.md")))) != "mine" {
		t.Error("a page was overwritten")
	}
}

func TestTemplatesFollowTheirOwnDictionary(t *testing.T) {
	library := loadLibrary(t, "")
	for _, p := range library.All() {
		e := newExample(p, library)
		for _, c := range []*column{e.institutions.labelled("County"), e.institutions.labelled("Library Council"), e.collections.labelled("New York Heritage Topic")} {
			if has := c.Field != nil; has != (p.Name == "nyheritage") {
				t.Errorf("%s: a column of New York's is in its templates: %v", p.Name, has)
			}
		}
		if id := e.items.with(profile.RoleIdentifier).value; !p.Open && e.picture != id+".jpg" {
			t.Errorf("%s: the file of %q is %q", p.Name, id, e.picture)
		}
	}
	rights := newExample(must(library.Get("nyheritage")), library).items.with(profile.RoleRights)
	if terms, _ := choices(rights.Field); !slices.Contains(terms, rights.value) || !strings.HasSuffix(rights.value, "; http://rightsstatements.org/vocab/NoC-US/1.0/") {
		t.Errorf("Rights is %q, and offers %q", rights.value, terms)
	}
}
