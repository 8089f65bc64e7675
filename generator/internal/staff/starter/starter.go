// Package starter writes a new content folder, with Excel templates made from a profile.
package starter

import (
	"context"
	_ "embed"
	"path/filepath"

	"vitrine/generator/internal/input/content"
	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/staff/starter/scans"
)

//go:embed about.md
var about []byte

// file is one file of the new folder.
type file struct {
	name string // from the folder, with forward slashes
	data []byte
}

// Written is what was made.
type Written struct {
	// Files are relative to the folder, with forward slashes.
	Files []string
	// Notes say what a sheet was filled in from. There are none if the folder had no scans.
	Notes []string
}

// Write makes dir a content folder that builds at once: with a row for each of its scans, or
// else with an example. It never changes a file that is there, and after a failure it leaves
// nothing of its own. Its error is a problem.Problem, or that of ctx.
func Write(ctx context.Context, dir string, items *profile.Profile, library *profile.Library) (written Written, err error) {
	if err := refuseSheets(dir); err != nil {
		return written, err
	}
	draft, err := scans.Read(ctx, dir)
	if err != nil {
		return written, err
	}
	pinned := items.Name
	if items == library.Fallback() && items.File == "" {
		pinned = "" // it would keep a dictionary's sheet from being recognised
	}
	siteFile := file{settings.File, settings.Starter(pinned)}
	var own []file
	if len(draft.Rows) > 0 {
		siteFile.data = withoutExample(siteFile.data, draft.Title)
		var notes []string
		err = parallel.Await(ctx, func() (err error) {
			own, notes, err = draftFiles(dir, draft, items)
			return err
		})
		if ctx.Err() != nil {
			return Written{}, ctx.Err()
		}
		written.Notes = notes
	} else if err = refuseSettings(dir); err != nil {
		return written, err
	} else {
		own, err = exampleFiles(items, library)
	}
	if err != nil {
		return Written{}, unwritable(dir, err)
	}
	wanted := append([]file{siteFile}, own...)
	// site.yaml names the profile, so the folder must have it, and what it extends.
	for p := items; p != nil && p.File != ""; p = p.Parent() {
		wanted = append(wanted, file{"profiles/" + filepath.Base(p.File), p.Source()})
	}
	written.Files, err = writeFiles(dir, wanted)
	return written, err
}

// draftFiles puts the sheet beside the scans, unless there is an items folder, outside which it would not be read.
func draftFiles(dir string, draft *scans.Draft, items *profile.Profile) ([]file, []string, error) {
	name := "items.xlsx"
	if (&content.Folder{Root: dir}).Part("items") != "" {
		name = "items/" + name
	}
	t, filled := draftSheet(name, draft, items)
	data, err := t.workbook()
	return []file{{name, data}}, draftNotes(name, draft, filled), err
}

func exampleFiles(items *profile.Profile, library *profile.Library) (files []file, err error) {
	sample := newExample(items, library)
	for _, t := range []*template{sample.institutions, sample.collections, sample.items} {
		data, err := t.workbook()
		if err != nil {
			return nil, err
		}
		files = append(files, file{t.file, data})
	}
	picture, err := drawMill()
	return append(files, file{"media/" + sample.picture, picture}, file{"pages/about.md", about}), err
}
