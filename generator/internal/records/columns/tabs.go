package columns

import (
	"fmt"
	"slices"

	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
)

// tab is a table on its way to being a Layout.
type tab struct {
	table      *sheet.Table
	headers    []header
	kind       profile.Kind
	looksRight bool   // it is plainly a table of what its kind says
	whyLeftOut string // why it is not read, as the end of "… because"
	ignored    bool   // it is part of one of our own templates
	// withheldBy is set where a name is why it is left out.
	withheldBy *privateName
	// privateNames are the columns that the settings call private, whether or not it has them.
	privateNames []string
}

func (k Recognizer) newTab(table *sheet.Table) *tab {
	t := &tab{table: table, headers: make([]header, len(table.Header))}
	for i, text := range table.Header {
		t.headers[i] = parseHeader(k.Words, text)
	}
	k.findLanguages(t)
	return t
}

// classifyTabs decides which tables are read.
func (k Recognizer) classifyTabs(tabs []*tab, chosen *profile.Profile) []*tab {
	siblings, hasUsableTab := map[string]int{}, map[string]bool{}
	for _, t := range tabs {
		t.looksRight = !k.transposed(t) && k.describesThings(t, chosen) || slices.ContainsFunc(t.headers, func(h header) bool { return h.said.Role == string(profile.RoleTitle) })
		siblings[t.table.File]++
		if t.looksRight && !t.table.Hidden {
			hasUsableTab[t.table.File] = true
		}
	}
	for _, t := range tabs {
		t.withheldBy = k.privateNameOf(t)
		if t.whyLeftOut = k.whyPrivate(t); t.whyLeftOut != "" {
			continue
		}
		if siblings[t.table.File] == 1 && !t.table.Hidden {
			if len(hasUsableTab) > 0 && !t.looksRight && len(t.headers) == 1 && !k.IsHeader(t.table.Header[0]) {
				t.whyLeftOut = "it has one column, which no profile knows"
			}
			continue
		}
		switch {
		case celltext.ContainsFold(k.Words.ReportTabs, t.table.Name), celltext.ContainsFold(k.Words.TemplateTabs, t.table.Name) && (!t.looksRight || t.table.Hidden):
			t.ignored = true
		case t.table.Hidden:
			t.whyLeftOut = "it is hidden"
		case k.transposed(t):
			t.whyLeftOut = "its field names run down the first column, as in a turned copy or a page of instructions"
		case !t.looksRight && hasUsableTab[t.table.File]:
			t.whyLeftOut = "it does not look like a table of " + [...]string{"items", "institutions", "collections"}[t.kind]
		}
	}
	return slices.DeleteFunc(tabs, func(t *tab) bool { return t.ignored })
}

// describesThings reports whether the table has a column of titles, or enough
// else to tell it from a list of files, of donors or of terms.
func (k Recognizer) describesThings(t *tab, chosen *profile.Profile) bool {
	candidates := k.All()
	if t.kind != profile.Items {
		candidates = []*profile.Profile{k.Context(t.kind)}
	} else if chosen != nil {
		candidates = append(candidates, chosen)
	}
	for _, p := range candidates {
		roles := map[profile.Role]bool{}
		for _, h := range t.headers {
			m, ok := namedBy(p, h)
			if ok && m.Field.Role == profile.RoleTitle && m.Closeness == profile.Spelled {
				return true
			}
			// City and County columns are in lists of donors too.
			if ok && m.Field.Role != "" && (m.Field.Role != profile.RoleLocation || m.Closeness == profile.Spelled) {
				roles[m.Field.Role] = true
			}
		}
		if (roles[profile.RoleTitle] || roles[profile.RoleIdentifier]) && (len(roles) >= 4 || len(roles) == 3 && len(t.headers) <= 6 || t.kind != profile.Items) {
			return true
		}
	}
	return false
}

// transposed reports whether the first column lists field names.
func (k Recognizer) transposed(t *tab) bool {
	rows := t.table.Rows[:min(len(t.table.Rows), 40)]
	names, core := map[string]bool{}, 0
	for _, row := range rows {
		if len(row.Cells) > 0 && !names[row.Cells[0]] && k.IsHeader(row.Cells[0]) {
			names[row.Cells[0]] = true
			// A list of types has "Text" and "Image", which are only like headers.
			if m, ok := namedBy(k.Fallback(), parseHeader(k.Words, row.Cells[0])); ok && m.Closeness == profile.Spelled {
				core++
			}
		}
	}
	return core >= 3 && len(names)*5 >= len(rows)*2
}

// leaveOut makes the Layout of a table that is not read.
func (k Recognizer) leaveOut(t *tab) *Layout {
	l := NewLayout(t.table, t.kind, k.Fallback())
	what := "tab"
	if t.table.Name == "" {
		what = "file"
	}
	fix := `If it should be on the site, give it one row for each item, under headers that include Title or end with "(title)".`
	switch {
	case t.withheldBy != nil:
		what, fix = t.withheldBy.what, "If it should be on the site, "+t.withheldBy.fix+"."
	case t.table.Hidden:
		fix = "If it should be on the site, unhide it."
	case t.looksRight:
		fix = "If it should be on the site, rename it."
	}
	reason := fmt.Sprintf("The %s was left out, because %s.", what, t.whyLeftOut)
	l.LeaveOut(problem.Warn(problem.SetAside, "", reason, fix))
	return l
}
