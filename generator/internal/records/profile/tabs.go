package profile

import (
	"fmt"
	"slices"

	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/problem"
)

// tab is a table on its way to being a Sheet.
type tab struct {
	table   *sheet.Table
	headers []header
	kind    Kind
	plain   bool   // it is plainly a table of what its kind says
	aside   string // why it is not read, as the end of "… because"
	ignored bool   // it is part of one of our own templates
}

// sortTabs decides what each table is.
func (l *Library) sortTabs(tables []sheet.Table, chosen *Profile) []*tab {
	tabs := make([]*tab, len(tables))
	siblings, plainFiles := map[string]int{}, map[string]bool{}
	for i := range tables {
		t := &tab{table: &tables[i], headers: make([]header, len(tables[i].Header))}
		for j, text := range t.table.Header {
			t.headers[j] = l.words.header(text)
		}
		t.kind = l.kindOf(t)
		t.plain = !l.transposed(t) && l.describesThings(t, chosen)
		siblings[t.table.File]++
		if t.plain && !t.table.Hidden {
			plainFiles[t.table.File] = true
		}
		tabs[i] = t
	}
	for _, t := range tabs {
		if siblings[t.table.File] == 1 && !t.table.Hidden {
			if len(plainFiles) > 0 && !t.plain && len(t.headers) == 1 && !l.IsHeader(t.table.Header[0]) {
				t.aside = "it has one column, which no profile knows"
			}
			continue
		}
		switch {
		case containsFold(l.words.TemplateTabs, t.table.Name) && (!t.plain || t.table.Hidden):
			t.ignored = true
		case t.table.Hidden:
			t.aside = "it is hidden"
		case hasPhrase(t.table.Name, l.words.PrivateTabs):
			t.aside = "its name says that it is private"
		case l.transposed(t):
			t.aside = "its field names run down the first column, as in a turned copy or a page of instructions"
		case !t.plain && plainFiles[t.table.File]:
			t.aside = "it does not look like a table of " + [...]string{"items", "institutions", "collections"}[t.kind]
		}
	}
	return slices.DeleteFunc(tabs, func(t *tab) bool { return t.ignored })
}

// kindOf goes by the name of the tab, else of the file, unless the headers are rather those of items.
func (l *Library) kindOf(t *tab) Kind {
	for _, name := range []string{t.table.Name, stemOf(t.table.File)} {
		if key(name) == "items" {
			return Items
		}
		for kind, plural := range contextNames {
			if key(name) != plural {
				continue
			}
			context, items := l.Context(kind).weigh(t.headers), l.fallback.weigh(t.headers)
			if context.known >= 0.6 || context.labelled >= items.labelled && context.known > 0 {
				return kind
			}
		}
	}
	return Items
}

// describesThings reports whether the table has a column of titles, or enough
// else to tell it from a list of files, of donors or of terms.
func (l *Library) describesThings(t *tab, chosen *Profile) bool {
	candidates := slices.Clone(l.profiles)
	if t.kind != Items {
		candidates = []*Profile{l.Context(t.kind)}
	} else if chosen != nil {
		candidates = append(candidates, chosen)
	}
	for _, p := range candidates {
		roles := map[Role]bool{}
		for _, h := range t.headers {
			m, ok := p.index.named(h)
			if ok && m.field.Role == RoleTitle && m.closeness == spelled {
				return true
			}
			// An address is no sign of an item.
			if ok && m.field.Role != "" && (m.field.Role != RoleLocation || m.closeness == spelled) {
				roles[m.field.Role] = true
			}
		}
		if (roles[RoleTitle] || roles[RoleIdentifier]) && (len(roles) >= 4 || len(roles) == 3 && len(t.headers) <= 6 || t.kind != Items) {
			return true
		}
	}
	return false
}

// transposed reports whether the first column lists field names.
func (l *Library) transposed(t *tab) bool {
	rows := t.table.Rows[:min(len(t.table.Rows), 40)]
	names, core := map[string]bool{}, 0
	for _, row := range rows {
		if len(row.Cells) > 0 && !names[row.Cells[0]] && l.IsHeader(row.Cells[0]) {
			names[row.Cells[0]] = true
			// A list of types has "Text" and "Image", which are only like headers.
			if m, ok := l.fallback.index.named(l.words.header(row.Cells[0])); ok && m.closeness == spelled {
				core++
			}
		}
	}
	return core >= 3 && len(names)*5 >= len(rows)*2
}

// setAside makes the Sheet of a table that is not read.
func (l *Library) setAside(t *tab) *reader {
	r := &reader{words: l.words, Sheet: &Sheet{
		Table: t.table, Kind: t.kind, Profile: l.fallback, SetAside: true,
		Fields: make([]*Field, len(t.headers)), Skipped: slices.Clone(t.table.Skipped),
	}}
	what := "tab"
	if t.table.Name == "" {
		what = "file"
	}
	reason := fmt.Sprintf("The %s was left out, because %s.", what, t.aside)
	for _, row := range t.table.Rows {
		r.Skipped = append(r.Skipped, sheet.Skip{Row: row, Reason: reason})
	}
	fix := "If it should be on the site, give it one row for each item, under headers that include Title."
	if t.table.Hidden {
		fix = "If it should be on the site, unhide it."
	} else if t.plain {
		fix = "If it should be on the site, rename it."
	}
	if len(t.table.Rows) > 0 {
		r.noteSheet(nil, warning(problem.SetAside, "", reason, fix))
	}
	return r
}
