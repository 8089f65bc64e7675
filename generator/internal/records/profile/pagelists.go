package profile

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"

	"golang.org/x/net/html/charset"
)

// pageListExtension marks the file in which a server lists a compound item's pages.
const pageListExtension = ".cpd"

// storedFiles lists each folder once: its files' paths, by name in small letters.
type storedFiles map[string]map[string]string

// near lists the files beside the sheet and among the media, if the sheet names a server's files.
func (s storedFiles) near(r *reader, mediaDir string) []map[string]string {
	if len(r.withRole(roleStoredFile)) == 0 || r.Table.Path == "" {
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

func storedPath(listings []map[string]string, record *Record) string {
	name := strings.ToLower(record.Cells.Text(roleStoredFile))
	for _, files := range listings {
		if files[name] != "" {
			return files[name]
		}
	}
	return ""
}

// pointerOf is the number that the server gave to the record.
func (r *reader) pointerOf(record *Record) string {
	for _, c := range r.columns {
		if c.system && c.field.Role == RoleIdentifier {
			if cell := record.Cells.of(c.field.base); cell != nil {
				return cell.Values[0].Text
			}
		}
	}
	return ""
}

// followPageLists gives compound items the pages that their own files list.
func (r *reader) followPageLists(listings []map[string]string) {
	if listings == nil {
		return
	}
	field := r.withRole(roleStoredFile)[0].field
	byFile, byPointer := map[string]*Record{}, map[string]*Record{}
	for _, row := range r.rows {
		byFile[strings.ToLower(row.Cells.Text(roleStoredFile))], byPointer[r.pointerOf(row)] = row, row
	}
	delete(byFile, "")
	delete(byPointer, "")
	for _, item := range r.rows {
		path := storedPath(listings, item)
		if !item.container || !item.single() || path == "" {
			continue
		}
		name := item.Cells.Text(roleStoredFile)
		pages, err := readPageList(path)
		if err != nil || len(pages) == 0 {
			r.note(item, field, field.fault(problem.PageList, name, "could not be read as a list of pages.", "Copy the file from the server again, or name the item in its pages' Parent ID."))
			continue
		}
		missing := 0
		for _, listed := range pages {
			page := byFile[strings.ToLower(strings.TrimSpace(listed.File))]
			if page == nil {
				page = byPointer[strings.TrimSpace(listed.Pointer)]
			}
			if page != nil && page.single() && !page.container {
				item.addPage(page)
			} else {
				missing++
			}
		}
		if missing > 0 {
			r.note(item, field, field.fault(problem.PageList, name, fmt.Sprintf("lists pages that have no row of their own: %d of %d.", missing, len(pages)),
				"Export the collection again, with its pages."))
		}
	}
}

type listedPage struct {
	File    string `xml:"pagefile"`
	Pointer string `xml:"pageptr"`
}

// readPageList finds the pages at any depth, since a book's are nested in its chapters.
func readPageList(path string) ([]listedPage, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	decoder := xml.NewDecoder(io.LimitReader(file, 64<<20))
	decoder.Strict, decoder.CharsetReader = false, charset.NewReaderLabel
	var pages []listedPage
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return pages, nil
		} else if err != nil {
			return nil, err
		}
		if start, ok := token.(xml.StartElement); ok && start.Name.Local == "page" {
			var page listedPage
			if err := decoder.DecodeElement(&page, &start); err != nil {
				return nil, err
			}
			pages = append(pages, page)
		}
	}
}

// useStoredFiles gives a row the server's file where that was copied here and the
// row names none of its own, or else the server's picture.
func (r *reader) useStoredFiles(listings []map[string]string) {
	if len(r.withRole(roleStoredFile)) == 0 {
		return
	}
	asFiles := map[*Field]*Field{}
	useAsFile := func(cell *Cell) {
		if asFiles[cell.Field] == nil {
			field := new(*cell.Field)
			field.Role, field.copyOf = RoleFile, cell.Field
			asFiles[cell.Field], r.shown = field, append(r.shown, field)
		}
		cell.Field = asFiles[cell.Field]
	}
	for _, row := range r.rows {
		own, page := row.Cells.First(RoleFile), row.Cells.First(roleStoredPage)
		isPicture := slices.Contains(pictureExtensions, strings.ToLower(filepath.Ext(row.Cells.Text(roleStoredFile))))
		switch {
		case row.container:
		case own == nil && storedPath(listings, row) != "":
			useAsFile(row.Cells.First(roleStoredFile))
		case isPicture && page != nil && page.Values[0].URL != "" && (own == nil || own.Values[0].URL == ""):
			useAsFile(page)
		}
	}
}
