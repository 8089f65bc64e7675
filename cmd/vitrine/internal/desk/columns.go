package desk

import (
	"cmp"
	"errors"
	"path/filepath"
	"slices"
	"strconv"

	"vitrine/generator"
)

type choice struct{ Value, Label string }

type choiceGroup struct {
	Label   string
	Choices []choice
}

// roleGroups are the roles that people pick. A column that has another shows that too.
var roleGroups = []choiceGroup{
	{"The main things", []choice{
		{"plain", "Plain text"}, {"title", "Title"}, {"identifier", "Identifier"}, {"date", "Date"}, {"description", "Description"},
		{"creator", "Creator"}, {"subject", "Subject"}, {"location", "Place"}, {"file", "File name or link"},
	}},
	{"More about the item", []choice{
		{"contributor", "Contributor"}, {"publisher", "Publisher"}, {"end-date", "End date"}, {"type", "Type"}, {"format", "Format or genre"},
		{"language", "Language"}, {"rights", "Rights"}, {"citation", "Citation"}, {"transcript", "Transcript"}, {"alt-text", "Alt text"},
		{"latitude", "Latitude"}, {"longitude", "Longitude"}, {"coordinates", "Coordinates"},
	}},
	{"Where it belongs", []choice{
		{"collection", "Collection"}, {"collection-id", "Collection ID"}, {"institution", "Institution"},
		{"parent", "Parent item"}, {"sequence", "Page order"}, {"relation", "Related items"},
	}},
	{"Who may see it", []choice{{"publish", "Publish the row?"}, {"withhold", "Withhold the row?"}, {"content-warning", "Content warning"}}},
}

var visibilities = []choice{{"shown", "Shown"}, {"hidden", "Hidden, not secret"}, {"private", "Private"}}

type columnsView struct {
	Sheet        generator.Sheet
	IsOneOfMany  bool
	Columns      []columnView
	Empty        []string
	Pager        pager
	Page         string // of the preview
	Roles        []choiceGroup
	Visibilities []choice
	Settings     string
	Commands     []string
}

type columnView struct {
	generator.Column
	Index, Number int  // from 0 and from 1
	IsUnlisted    bool // its role is not in roleGroups
	SharesHeader  bool // another has the same header, by which site.yaml names both
}

type sheetsView struct {
	Filter   string
	Sheets   []generator.Sheet
	Pager    pager
	Commands []string
}

// sheet is the one that the visit names, or the only one.
func (v *visit) sheet() (generator.Sheet, bool) {
	if read := v.work.reading; read != nil {
		for _, s := range read.sheets {
			if len(read.sheets) == 1 && v.FormValue("file") == "" || s.File == v.FormValue("file") && s.Name == v.FormValue("tab") {
				return s, true
			}
		}
	}
	return generator.Sheet{}, false
}

func (d *desk) columnsPage(v *visit) (string, any) {
	commands := []string{command("check", v.work.source.Path)}
	sheet, found := v.sheet()
	if !found {
		view := sheetsView{Filter: v.FormValue("q"), Commands: commands}
		if v.work.reading != nil {
			view.Sheets, view.Pager = paged(v, matching(v, v.work.reading.sheets, func(s generator.Sheet) string { return sheetName(s.File, s.Name) }), 50)
		}
		return "sheets", view
	}
	view := columnsView{
		Sheet: sheet, IsOneOfMany: len(v.work.reading.sheets) > 1, Roles: roleGroups, Visibilities: visibilities,
		Settings: filepath.Join(v.work.source.SettingsDir, "site.yaml"), Commands: commands,
	}
	columns, uses := sheet.Columns(), map[string]int{}
	for _, c := range columns {
		uses[c.Header] += min(len(c.Samples), 1)
	}
	for i, c := range columns {
		if len(c.Samples) == 0 {
			view.Empty = append(view.Empty, clip(60, c.Header))
			continue
		}
		c.Role = cmp.Or(c.Role, "plain")
		isListed := slices.ContainsFunc(roleGroups, func(g choiceGroup) bool {
			return slices.ContainsFunc(g.Choices, func(role choice) bool { return role.Value == c.Role })
		})
		view.Columns = append(view.Columns, columnView{c, i, i + 1, !isListed, uses[c.Header] > 1})
		view.Page = cmp.Or(view.Page, c.Page)
		if v.FormValue("column") == strconv.Itoa(i) {
			view.Page = c.Page
			if c.Role != "title" && c.Role != "file" {
				view.Page += "#about" // the others show below the item's picture
			}
		}
	}
	view.Columns, view.Pager = paged(v, view.Columns, 80)
	return "columns", view
}

func (d *desk) columnAction(v *visit) (reply, error) {
	var columns []generator.Column
	sheet, found := v.sheet()
	if found {
		columns = sheet.Columns()
	}
	// A browser sends a line break as it likes, so the header is compared in its escaped form.
	i, err := strconv.Atoi(v.PostFormValue("column"))
	if err != nil || i < 0 || i >= len(columns) || strconv.Quote(columns[i].Header) != v.PostFormValue("header") {
		return reply{}, errors.New("The sheet has changed since this page was made, so nothing was saved. Look at it afresh.")
	}
	changed := func(name string) string {
		if value := v.PostFormValue(name); value != v.PostFormValue("was-"+name) && v.PostFormValue("undo") == "" {
			return value
		}
		return ""
	}
	next := reply{Go: link("columns", "file", sheet.File, "tab", sheet.Name, "column", strconv.Itoa(i), "page", v.PostFormValue("page"))}
	role, visibility := changed("role"), changed("visibility")
	if role+visibility+v.PostFormValue("undo") == "" {
		return next, nil
	}
	return next, d.edit(v, func() error { return generator.ChangeColumn(columns[i], role, visibility) })
}
