package profile

import (
	"fmt"
	"strings"

	"vitrine/generator/internal/problem"
)

// claim is a value that only one row may have.
type claim struct {
	kind         Kind
	field, value string
}

// scopedClaim is a claim within one sheet or one collection.
type scopedClaim struct {
	claim
	sheet      *Sheet
	collection string
}

// register remembers who claimed each value first. Most values never repeat,
// so scopes are only looked at for those that do.
type register struct {
	first  map[claim]*Record
	scoped map[scopedClaim]*Record
}

// rival is an earlier row with the same value in the same scope, or nil.
func (g *register) rival(c claim, record *Record, scope Scope, inSheet bool) *Record {
	first, seen := g.first[c]
	if !seen {
		g.first[c] = record
		return nil
	}
	if scope == inSite {
		return first
	}
	var rival *Record
	for _, row := range []*Record{first, record} {
		item := row
		if row.parent != nil {
			item = row.parent
		}
		var scopes []scopedClaim
		collection := collectionOf(item)
		if collection != "" {
			scopes = append(scopes, scopedClaim{claim: c, collection: collection})
		}
		if collection == "" || inSheet {
			scopes = append(scopes, scopedClaim{claim: c, sheet: row.Sheet})
		}
		for _, s := range scopes {
			if g.scoped[s] == nil {
				g.scoped[s] = row
			} else if row == record && rival == nil {
				rival = g.scoped[s]
			}
		}
	}
	return rival
}

// checkUnique reports repeated identifiers under any profile, and repeats in the fields that a profile makes unique.
func checkUnique(readers []*reader) {
	count := 0
	for _, r := range readers {
		count += len(r.rows)
	}
	g := &register{first: make(map[claim]*Record, count), scoped: map[scopedClaim]*Record{}}
	for _, r := range readers {
		for _, item := range r.Records {
			g.check(r, item)
			for _, page := range item.Pages {
				g.check(r, page)
			}
		}
	}
}

func (g *register) check(r *reader, record *Record) {
	if record.Withheld {
		return
	}
	identifier := record.Cells.First(RoleIdentifier)
	for i := range record.Cells {
		cell := &record.Cells[i]
		f, values := cell.Field, cell.Values
		if cell != identifier && f.Unique == "" {
			continue
		}
		name, fix := f.base, "Make each one different."
		switch f.Role {
		case RoleIdentifier:
			name, values, fix = "", values[:1], "Give each its own, since the address of its page is made from it."
			if record.parent != nil && (record.Cells.First(RoleParent) == nil || record.parent.Cells.Text(RoleIdentifier) == values[0].Text) {
				continue
			}
		case RoleTitle:
			fix = "Add a date or a number to tell them apart."
			if record.parent != nil {
				continue
			}
		case RoleFile:
			fix = "Give each row its own file."
		}
		for _, v := range values {
			value := v.Text
			if f.Role != RoleIdentifier || record.Sheet.Kind != Items {
				value = strings.ToLower(value)
			}
			rival := g.rival(claim{record.Sheet.Kind, name, value}, record, f.Unique, cell == identifier)
			// An item may show its first page's file as its own.
			if rival != nil && rival != record && rival != record.parent {
				r.note(record, f, f.fault(problem.Duplicate, v.Text, fmt.Sprintf("is also in %s.", where(record, rival)), fix).weighing(problem.Error))
			}
		}
	}
}
