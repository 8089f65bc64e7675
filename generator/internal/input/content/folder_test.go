package content

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"vitrine/generator/internal/problem"
)

func folderOf(t *testing.T, files map[string]string) *Folder {
	t.Helper()
	root := filepath.Join(t.TempDir(), "content")
	for name, text := range files {
		name = filepath.Join(root, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(name), 0o755), os.WriteFile(name, []byte(text), 0o644)); err != nil {
			t.Fatal(err)
		}
	}
	folder, err := Open(root)
	if err != nil {
		t.Fatal(err)
	}
	return folder
}

func TestSheetsAreToldFromOtherFiles(t *testing.T) {
	sheets, problems := folderOf(t, map[string]string{
		"Items/deep/a.CSV": "", "Items/b.txt": "Name,Year", "Items/README.txt": "", "Items/~$c.xlsx": "", "Items/._a.csv": "",
		"tabs.txt": "Name\tYear\nMill\t1907", "commas.txt": "Title,Year\nMill,1907", "letter.txt": "Dear Ida, it rained.",
		"institutions.txt": "Institution Name,Private Fields", "media/list.csv": "",
	}).Sheets()
	var names []string
	for _, sheet := range sheets {
		names = append(names, sheet.Name)
	}
	if want := []string{"commas.txt", "institutions.txt", "tabs.txt", "Items/b.txt", "Items/deep/a.CSV"}; problems != nil || !slices.Equal(names, want) {
		t.Errorf("got %q and %v", names, problems)
	}
}

func TestTextInNotepadsEncodings(t *testing.T) {
	for _, saved := range []string{"é\r\nb", "\ufeffé\rb", "\xe9\nb", "\xff\xfe\xe9\x00\r\x00\n\x00b\x00"} {
		if text, _ := folderOf(t, map[string]string{"a.md": saved}).Narrative("a.md", ""); text != "é\nb" {
			t.Errorf("%q reads as %q", saved, text)
		}
	}
}

func TestNothingOutsideTheFolderIsRead(t *testing.T) {
	folder := folderOf(t, map[string]string{"../outside.md": "Not ours.", "static/a.txt": ""})
	for name, target := range map[string]string{"static/out.md": "../../outside.md", "static/loop": ".", "institutions.csv": "../outside.md"} {
		if err := os.Symlink(target, filepath.Join(folder.Root, name)); err != nil {
			t.Skip("skipped: links cannot be made here")
		}
	}
	for _, name := range []string{"../outside.md", `..\outside.md`, "static/out.md"} {
		if _, found := folder.Narrative(name, folder.Root); found {
			t.Errorf("%s was read", name)
		}
	}
	if files, problems := folder.Files("static"); len(files) != 1 || len(problems) != 1 || problems[0].File != "static/out.md" {
		t.Errorf("got %v and %v", files, problems)
	}
	// To go on without it would publish the fields that it keeps private.
	if _, problems := folder.Sheets(); !problem.Any(problems, problem.Fatal) {
		t.Errorf("a context sheet that is not read gives %v", problems)
	}
}
