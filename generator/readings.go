package generator

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/staff/report"
)

// reading is how a sheet was read. It is kept in the cache, because it names private columns.
type reading struct {
	Brief      string
	Identifier string // the column that addresses are made from
}

// briefSheets is how many sheets' readings a build prints.
const briefSheets = 5

// compareReadings says how each sheet was read, the first time and when that changes.
func (r *run) compareReadings() error {
	var last map[string]reading
	_ = json.Unmarshal(r.site.Notes(), &last) // without them every reading is new
	r.readings = map[string]reading{}
	changed := 0
	for _, sheet := range r.sheets {
		if sheet.Kind != profile.Items || len(sheet.Records) == 0 {
			continue
		}
		name, now := sheet.File+"\n"+sheet.Tab, reading{Brief: report.BriefReading(sheet)}
		if c := sheet.Best(profile.RoleIdentifier); c != nil {
			now.Identifier = c.Name()
		}
		r.readings[name] = now
		was, known := last[name]
		if was != now {
			if changed++; changed <= briefSheets {
				r.notices = append(r.notices, now.Brief)
			}
		}
		if known && was.Identifier != "" && !strings.EqualFold(was.Identifier, now.Identifier) {
			r.noteNewIdentifier(sheet, was.Identifier, now.Identifier)
		}
	}
	if changed > briefSheets {
		r.notices = append(r.notices, fmt.Sprintf(`"vitrine check" shows how the other %d sheets were read.`, changed-briefSheets))
	}
	return nil
}

// noteNewIdentifier warns that addresses have moved, unless the owner chose that or the old column has gone.
func (r *run) noteNewIdentifier(sheet *record.Sheet, was, now string) {
	i := slices.IndexFunc(sheet.Columns, func(c *columns.Column) bool { return c.Name() == was })
	if best := sheet.Best(profile.RoleIdentifier); i < 0 || sheet.Columns[i].Said().Role != "" || best != nil && best.Said().Role != "" {
		return
	}
	from := "titles"
	if now != "" {
		from = phrase.Quoted(now)
	}
	r.problems = append(r.problems, problem.Warn(problem.ReadingChanged, was,
		fmt.Sprintf("The identifier was %s in the last build, but addresses are now made from %s. The old ones forward where the item can be told.", phrase.Quoted(was), from),
		"To keep them as they were, "+sheet.Columns[i].HowToSay(string(profile.RoleIdentifier))).At(sheet.PlaceOf(0, nil)))
}

func (r *run) keepReadings() error {
	notes, _ := json.Marshal(r.readings) // plain data
	r.site.KeepNotes(notes)
	return nil
}
