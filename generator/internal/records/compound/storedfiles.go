package compound

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/values/celltext"
)

// storedFiles lists each folder once: its files' paths, by name in small letters.
type storedFiles map[string]map[string]string

// near lists the files beside the sheet and among the media, if the sheet names a server's files.
func (folders storedFiles) near(s grouper, mediaDir string) []map[string]string {
	if !s.HasRole(profile.RoleStoredFile) || s.Table.Path == "" {
		return nil
	}
	if root, ok := strings.CutSuffix(filepath.ToSlash(s.Table.Path), s.Table.File); ok && mediaDir == "" {
		mediaDir = filepath.Join(filepath.FromSlash(root), "media")
	}
	var listings []map[string]string
	for _, folder := range []string{filepath.Dir(s.Table.Path), mediaDir} {
		if folders[folder] == nil && folder != "" {
			folders[folder] = listFiles(folder)
		}
		listings = append(listings, folders[folder])
	}
	return listings
}

// listFiles keeps the shallowest file of each name. A name that two folders of
// one depth share has no path: every collection on a server numbers its files from 1.
func listFiles(folder string) map[string]string {
	const deepest = 3
	files, depths := map[string]string{}, map[string]int{}
	_ = fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		depth := strings.Count(name, "/")
		switch {
		case err != nil:
		case entry.IsDir() && name != "." && (depth >= deepest || strings.HasPrefix(entry.Name(), ".")):
			return fs.SkipDir
		case entry.Type().IsRegular():
			base := strings.ToLower(entry.Name())
			if known, seen := depths[base]; !seen || depth < known {
				files[base], depths[base] = filepath.Join(folder, filepath.FromSlash(name)), depth
			} else if depth == known {
				files[base] = ""
			}
		}
		return nil
	})
	return files
}

func storedPath(listings []map[string]string, row *record.Record) string {
	name := strings.ToLower(row.Cells.Text(profile.RoleStoredFile))
	for _, files := range listings {
		if files[name] != "" {
			return files[name]
		}
	}
	return ""
}

// useStoredFiles gives a row the server's file where that was copied here and the
// row names none of its own, or else the server's picture.
func (s grouper) useStoredFiles(listings []map[string]string) {
	if !s.HasRole(profile.RoleStoredFile) {
		return
	}
	asFiles := map[*profile.Field]*profile.Field{}
	useAsFile := func(cell *metadata.Cell) {
		if asFiles[cell.Field] == nil {
			field := new(*cell.Field)
			field.Role, field.CopyOf = profile.RoleFile, cell.Field
			asFiles[cell.Field], s.Order = field, append(s.Order, field)
		}
		cell.Field = asFiles[cell.Field]
	}
	for _, row := range s.Rows {
		own, page := row.Cells.First(profile.RoleFile), row.Cells.First(profile.RoleStoredPage)
		isPicture := celltext.NamesPicture(row.Cells.Text(profile.RoleStoredFile))
		switch {
		case row.IsCompound:
		case own == nil && storedPath(listings, row) != "":
			useAsFile(row.Cells.First(profile.RoleStoredFile))
		case isPicture && page != nil && page.Values[0].URL != "" && (own == nil || own.Values[0].URL == ""):
			useAsFile(page)
		}
	}
}
