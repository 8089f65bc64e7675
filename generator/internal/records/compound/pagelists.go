package compound

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"vitrine/generator/internal/input/contentdm"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/values/celltext"
)

// storedFiles lists each folder once: its files' paths, by name in small letters.
type storedFiles map[string]map[string]string

// near lists the files beside the sheet and among the media, if the sheet names a server's files.
func (s storedFiles) near(r grouper, mediaDir string) []map[string]string {
	if len(r.WithRole(profile.RoleStoredFile)) == 0 || r.Table.Path == "" {
		return nil
	}
	if root, ok := strings.CutSuffix(filepath.ToSlash(r.Table.Path), r.Table.File); ok && mediaDir == "" {
		mediaDir = filepath.Join(filepath.FromSlash(root), "media")
	}
	var listings []map[string]string
	for _, folder := range []string{filepath.Dir(r.Table.Path), mediaDir} {
		if s[folder] == nil && folder != "" {
			s[folder] = listFiles(folder)
		}
		listings = append(listings, s[folder])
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

// serverNumber is the number that the server gave to the row.
func (s grouper) serverNumber(row *record.Record) string {
	for _, c := range s.Columns {
		if c.FromServer && c.Field.Role == profile.RoleIdentifier {
			if cell := row.Cells.ByBaseLabel(c.Field.Base); cell != nil {
				return cell.Values[0].Text
			}
		}
	}
	return ""
}

// followPageLists gives compound items the pages that their own files list.
func (s grouper) followPageLists(listings []map[string]string) {
	if listings == nil {
		return
	}
	field := s.WithRole(profile.RoleStoredFile)[0].Field
	byFile, byPointer := map[string]*record.Record{}, map[string]*record.Record{}
	for _, row := range s.Rows {
		byFile[strings.ToLower(row.Cells.Text(profile.RoleStoredFile))], byPointer[s.serverNumber(row)] = row, row
	}
	delete(byFile, "")
	delete(byPointer, "")
	for _, item := range s.Rows {
		path := storedPath(listings, item)
		if !item.IsCompound || !item.StandsAlone() || path == "" {
			continue
		}
		name := item.Cells.Text(profile.RoleStoredFile)
		pages, err := contentdm.ReadPageList(path)
		if err != nil || len(pages) == 0 {
			s.ReportRow(item, field, record.ValueWarning(field, problem.PageList, name, "could not be read as a list of pages.", "Copy the file from the server again, or name the item in its pages' Parent ID."))
			continue
		}
		missing := 0
		for _, listed := range pages {
			page := byFile[strings.ToLower(strings.TrimSpace(listed.File))]
			if page == nil {
				page = byPointer[strings.TrimSpace(listed.Pointer)]
			}
			if page != nil && page.StandsAlone() && !page.IsCompound {
				item.AddPage(page)
			} else {
				missing++
			}
		}
		if missing > 0 {
			s.ReportRow(item, field, record.ValueWarning(field, problem.PageList, name, fmt.Sprintf("lists pages that have no row of their own: %d of %d.", missing, len(pages)),
				"Export the collection again, with its pages."))
		}
	}
}

// useStoredFiles gives a row the server's file where that was copied here and the
// row names none of its own, or else the server's picture.
func (s grouper) useStoredFiles(listings []map[string]string) {
	if len(s.WithRole(profile.RoleStoredFile)) == 0 {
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
