package report

import (
	"cmp"
	"slices"

	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// fieldUse is how many items fill one field.
type fieldUse struct {
	Label      string
	Obligation profile.Obligation
	Private    bool
	Filled, Of int
}

// Percent is rounded so that 100 means every item and 0 means none.
func (u *fieldUse) Percent() int {
	if u.Filled == 0 {
		return 0
	}
	return max(1, 100*u.Filled/u.Of)
}

// completeness measures the fields of items, required ones first. A field that the
// profile asks for is measured even without a column; optional columns that nobody fills are only named.
func completeness(items []*record.Record) (used []*fieldUse, empty []string) {
	var sheets []*record.Sheet
	itemsOf := map[*record.Sheet]int{}
	filled := map[string]int{}
	for _, item := range items {
		if itemsOf[item.Sheet]++; itemsOf[item.Sheet] == 1 {
			sheets = append(sheets, item.Sheet)
		}
		for i, cell := range item.Cells {
			if !slices.ContainsFunc(item.Cells[:i], func(c metadata.Cell) bool { return c.Field.Label == cell.Field.Label }) {
				filled[cell.Field.Label]++
			}
		}
	}

	var all []*fieldUse
	byLabel := map[string]*fieldUse{}
	for _, s := range sheets {
		for _, field := range expectedFields(s) {
			use := findOrAdd(byLabel, field.Label, &all)
			use.Label, use.Filled, use.Of = field.Label, filled[field.Label], len(items)
			use.Private = use.Private || field.Visibility == profile.Private
			if strictness(field.Obligation) > strictness(use.Obligation) {
				use.Obligation = field.Obligation
			}
		}
	}
	for _, use := range all {
		if use.Filled > 0 || use.Obligation != profile.Optional {
			used = append(used, use)
		} else {
			empty = append(empty, use.Label)
		}
	}
	slices.SortStableFunc(used, func(a, b *fieldUse) int { return cmp.Compare(strictness(b.Obligation), strictness(a.Obligation)) })
	return used, empty
}

func expectedFields(s *record.Sheet) []*profile.Field {
	fields := slices.DeleteFunc(slices.Clone(s.Fields), func(f *profile.Field) bool { return f == nil })
	if s.Profile != nil {
		for _, field := range s.Profile.Fields {
			if field.Obligation != profile.Optional {
				fields = append(fields, field)
			}
		}
	}
	return fields
}

func strictness(obligation profile.Obligation) int {
	return slices.Index([]profile.Obligation{profile.Optional, profile.Recommended, profile.Required}, obligation)
}
