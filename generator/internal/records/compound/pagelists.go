package compound

import (
	"fmt"
	"strings"

	"vitrine/generator/internal/input/contentdm"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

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
