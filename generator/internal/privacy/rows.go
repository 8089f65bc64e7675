package privacy

import (
	"cmp"
	"maps"
	"slices"

	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/compound"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/values/celltext"
)

// limits is what a row's cells say about publishing it.
type limits uint8

const (
	withheld   limits = 1 << iota // the row stays off the site
	restricted                    // its files and transcript do
	saysPublish
	saysOpen
	embargoEnded
	hasNotice

	inherited = withheld | restricted
)

// reading is what one cell says, and what the owner is told of that.
type reading struct {
	limits
	finding *problem.Finding
}

// rule reads the cells of one column.
type rule struct {
	*columns.Column
	read func(text string) reading
	// guess is reported once, if the rule withholds any row.
	guess *problem.Finding
}

// rulesFor lists the ways in which a column can limit its rows.
func (s *step) rulesFor(sheet *record.Sheet, c *columns.Column) []*rule {
	if c.Said().Role == columns.Plain {
		return nil
	}
	h := s.newHeader(sheet, c)
	switch {
	case sheet.Kind != profile.Items && c.Known() && c.Field.Role != profile.RolePublish:
		return nil
	case c.Field.Role == profile.RoleWithdrawalNotice:
		return []*rule{h.noticeRule()}
	case !c.Field.IsShown() && (c.Field.Role == profile.RoleContentWarning || celltext.Key(c.Name()) == "contentwarning"):
		return []*rule{h.unshownWarningRule()}
	}
	// The first that fits says what the column is.
	if flag := h.flagRule(); flag != nil {
		return []*rule{flag}
	}
	if embargo := h.embargoRule(); embargo != nil {
		return []*rule{embargo}
	}
	if access := h.accessRule(); access != nil {
		return []*rule{access}
	}
	return slices.DeleteFunc([]*rule{h.statusRule(), h.instructionRule()}, func(r *rule) bool { return r == nil })
}

// readLimits reads every row's own flags, access wording and embargoes.
func (s *step) readLimits() {
	bySheet := make([][]limits, len(s.sheets))
	parallel.Do(len(s.sheets), func(i int) {
		sheet := s.sheets[i]
		bySheet[i] = make([]limits, len(sheet.Rows))
		for _, c := range sheet.Columns {
			for _, rule := range s.rulesFor(sheet, c) {
				rule.apply(sheet, bySheet[i])
			}
		}
		withholdEmpty(sheet, bySheet[i])
	})
	for i, sheet := range s.sheets {
		for j, found := range bySheet[i] {
			if found&(hasNotice|withheld|saysPublish) == hasNotice {
				found |= withheld
				sheet.ReportRow(sheet.Rows[j], nil, noticeAlone)
			}
			s.limit(sheet.Rows[j], found)
		}
	}
}

func (r *rule) apply(sheet *record.Sheet, rows []limits) {
	// Cells repeat, and the same text gives the same finding.
	const remembered = 4096
	known := map[string]reading{}
	for i, typed := range sheet.Table.Rows {
		text, row := r.In(typed), sheet.Rows[i]
		if text == "" && row.Parent != nil {
			continue // a page goes with its item
		}
		read, found := known[text]
		if !found {
			read = r.read(text)
			if len(known) < remembered {
				known[text] = read
			}
		}
		if read.finding != nil && read.finding.Code == problem.UnclearFlag {
			read = r.readShifted(sheet, typed, read)
		}
		if read.finding != nil && rows[i]&read.limits&inherited == 0 {
			sheet.ReportRow(row, r.Field, read.finding)
		}
		r.Guards = r.Guards || read.limits&inherited != 0
		rows[i] |= read.limits
		if read.limits&withheld != 0 && r.guess != nil {
			sheet.Report(r.Column, r.guess)
			r.Reason = cmp.Or(r.Reason, "It says which rows are published.")
			r.guess = nil
		}
	}
}

// limit adds to a row's limits, and reports whether that changed them.
func (s *step) limit(row *record.Record, more limits) bool {
	if more == 0 || s.limits[row]&more == more {
		return false
	}
	s.limits[row] |= more
	row.Withheld = s.limits[row]&withheld != 0
	return true
}

func (s *step) isRestricted(row *record.Record) bool { return s.limits[row]&restricted != 0 }

// inheritLimits passes limits down from a series to its items, and from an item to its pages.
func (s *step) inheritLimits() {
	for item := range s.items() {
		if item.Implied {
			s.limitImplied(item)
		}
	}
	s.passDown(s.passLimits)
	for item := range s.items() {
		if item.Implied {
			describeImplied(item)
		}
	}
}

func (s *step) passLimits(above, row *record.Record) bool {
	return s.limit(row, s.limits[above]&inherited)
}

// passDown calls pass for each row and the one above it, and again for those below a row that it changed.
func (s *step) passDown(pass func(above, row *record.Record) (changed bool)) {
	below := map[*record.Record][]*record.Record{}
	note := func(row *record.Record) {
		for _, above := range [...]*record.Record{row.Above, row.Parent} {
			if above != nil {
				below[above] = append(below[above], row)
			}
		}
	}
	for item := range s.items() {
		note(item)
		for _, page := range item.Pages {
			note(page)
		}
	}
	for waiting := slices.Collect(maps.Keys(below)); len(waiting) > 0; waiting = waiting[1:] {
		for _, row := range below[waiting[0]] {
			if pass(waiting[0], row) {
				waiting = append(waiting, row)
			}
		}
	}
}

// limitImplied limits an item that has only pages. Its first row usually speaks
// for all of it, so what that row keeps back is kept back unless a page says otherwise.
func (s *step) limitImplied(item *record.Record) {
	first := compound.FirstInSheet(item.Pages)
	speaksForAll := func(limit, contrary limits) (does, matters bool) {
		var others limits
		for _, page := range item.Pages {
			if s.limits[page]&limit == 0 {
				others, matters = others|s.limits[page], true
			}
		}
		return s.limits[first]&limit != 0 && others&contrary == 0, matters
	}
	if does, matters := speaksForAll(withheld, saysPublish); does {
		s.limit(item, withheld)
		if matters {
			item.Sheet.ReportRow(first, nil, problem.Warn(problem.Withheld, "", "The first row of a compound item is withheld, so all its pages were kept off the site.",
				`To withhold only that page, type "yes" under Publish in the others.`))
		}
	}
	if does, matters := speaksForAll(restricted, saysOpen); does {
		s.limit(item, restricted)
		if matters {
			item.Sheet.ReportRow(first, nil, problem.Warn(problem.Restricted, "", "The first row of a compound item is restricted, so the files of all its pages were kept off the site.",
				`To restrict only that page, type "open" under Access Rights in the others.`))
		}
	}
	s.limit(item, s.limits[first]&embargoEnded)
}

// describeImplied takes an item's cells from its published pages alone, and withholds one that has none.
func describeImplied(item *record.Record) {
	switch pages := publishedPages(item); {
	case len(pages) == 0:
		item.Withheld = true
	case len(pages) < len(item.Pages):
		item.Cells = compound.ImpliedCells(item, pages, func(page *record.Record) metadata.Cells { return page.Cells })
		item.Row = compound.FirstInSheet(pages).Row
	}
}

func publishedPages(item *record.Record) []*record.Record {
	return slices.DeleteFunc(slices.Clone(item.Pages), func(page *record.Record) bool { return page.Withheld })
}
