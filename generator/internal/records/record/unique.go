package record

import (
	"fmt"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
)

// uniqueValue is a value that only one row may have.
type uniqueValue struct {
	kind         profile.Kind
	field, value string
}

// scopedValue is a value that is unique within one sheet or one collection.
type scopedValue struct {
	uniqueValue
	sheet      *Sheet
	collection string
}

// firstUses remembers who claimed each value first. Most values never repeat,
// so scopes are only looked at for those that do.
type firstUses struct {
	first  map[uniqueValue]*Record
	scoped map[scopedValue]*Record
}

// earlierRow is an earlier row with the same value in the same scope, or nil.
func (u *firstUses) earlierRow(c uniqueValue, record *Record, scope profile.Scope, inSheet bool) *Record {
	first, seen := u.first[c]
	if !seen {
		u.first[c] = record
		return nil
	}
	if scope == profile.InSite {
		return first
	}
	var earlier *Record
	for _, row := range []*Record{first, record} {
		item := row
		if row.Parent != nil {
			item = row.Parent
		}
		var scopes []scopedValue
		collection := item.Collection()
		if collection != "" {
			scopes = append(scopes, scopedValue{uniqueValue: c, collection: collection})
		}
		if collection == "" || inSheet {
			scopes = append(scopes, scopedValue{uniqueValue: c, sheet: row.Sheet})
		}
		for _, s := range scopes {
			if u.scoped[s] == nil {
				u.scoped[s] = row
			} else if row == record && earlier == nil {
				earlier = u.scoped[s]
			}
		}
	}
	return earlier
}

// checkUnique reports repeated identifiers under any profile, and repeats in the fields that a profile makes unique.
func checkUnique(sheets []*Sheet) {
	count := 0
	for _, s := range sheets {
		count += len(s.Rows)
	}
	u := &firstUses{first: make(map[uniqueValue]*Record, count), scoped: map[scopedValue]*Record{}}
	for _, s := range sheets {
		for _, item := range s.Records {
			u.check(s, item)
			for _, page := range item.Pages {
				u.check(s, page)
			}
		}
	}
}

func (u *firstUses) check(s *Sheet, record *Record) {
	if record.Withheld {
		return
	}
	identifier := record.Cells.First(profile.RoleIdentifier)
	for i := range record.Cells {
		cell := &record.Cells[i]
		f, values := cell.Field, cell.Values
		if cell != identifier && f.Unique == "" {
			continue
		}
		name, fix := f.Base, "Make each one different."
		switch f.Role {
		case profile.RoleIdentifier:
			name, values, fix = "", values[:1], "Give each its own, since the address of its page is made from it."
			if record.Parent != nil && (record.Cells.First(profile.RoleParent) == nil || record.Parent.Cells.Text(profile.RoleIdentifier) == values[0].Text) {
				continue
			}
		case profile.RoleTitle:
			fix = "Add a date or a number to tell them apart."
			if record.Parent != nil {
				continue
			}
		case profile.RoleFile:
			fix = "Give each row its own file."
		}
		for _, v := range values {
			value := v.Text
			if f.Role != profile.RoleIdentifier || record.Sheet.Kind != profile.Items {
				value = strings.ToLower(value)
			}
			earlier := u.earlierRow(uniqueValue{record.Sheet.Kind, name, value}, record, f.Unique, cell == identifier)
			// An item may show its first page's file as its own.
			if earlier != nil && earlier != record && earlier != record.Parent {
				s.ReportRow(record, f, ValueWarning(f, problem.Duplicate, v.Text, fmt.Sprintf("is also in %s.", Where(record, earlier)), fix).As(problem.Error))
			}
		}
	}
}
