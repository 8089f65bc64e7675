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
	// Private names the columns that stay off the site, and Guards those whose cells keep something else off.
	Private, Guards []string
	// Public names the other columns, and Traces has digests of some values of each private one, to know it under another header.
	Public []string
	Traces map[string][]uint32
}

// readingName is the same for all the sheets of institutions, and for all those of collections.
func readingName(sheet *record.Sheet) string {
	if sheet.Kind != profile.Items {
		return profile.ContextNames[sheet.Kind]
	}
	return sheet.File + "\n" + sheet.Tab
}

// briefSheets is how many sheets' readings a build prints.
const briefSheets = 5

// compareReadings says how each sheet was read, the first time and when that changes.
func (r *run) compareReadings() error {
	var notes []byte
	if r.target != nil {
		notes = r.kept(r.target.Place, keptReadings).read()
	}
	if notes == nil {
		notes = r.site.Notes()
	}
	_ = json.Unmarshal(notes, &r.lastReadings) // without them every reading is new
	r.readings = map[string]reading{}
	changed := 0
	for _, sheet := range r.sheets {
		if len(sheet.Records) == 0 || sheet.LeftOut {
			continue
		}
		name := readingName(sheet)
		now := r.readings[name]
		now.addPrivacy(sheet)
		r.readings[name] = now
		if sheet.Kind != profile.Items {
			continue
		}
		now.Brief = report.BriefReading(sheet)
		if c := sheet.Best(profile.RoleIdentifier); c != nil {
			now.Identifier = c.Name()
		}
		r.readings[name] = now
		was, known := r.lastReadings[name]
		if was.Brief != now.Brief {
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

// noteNewIdentifier warns that addresses have moved, unless the owner chose that, or the old column has gone or is private.
func (r *run) noteNewIdentifier(sheet *record.Sheet, was, now string) {
	i := slices.IndexFunc(sheet.Columns, func(c *columns.Column) bool { return c.Name() == was })
	if best := sheet.Best(profile.RoleIdentifier); i < 0 || sheet.Columns[i].Said().Role != "" || isPrivate(sheet.Columns[i]) || best != nil && best.Said().Role != "" {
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

func encodeReadings(readings map[string]reading) []byte {
	notes, _ := json.Marshal(readings) // plain data
	return notes
}

// keepReadings makes this site the one that the next is compared with.
func (r *run) keepReadings() error {
	notes := encodeReadings(r.readings)
	r.site.KeepNotes(notes)
	r.agreedSite().earlier.remove()
	if r.target != nil {
		addresses, _ := r.site.AddressList() // it was sent a moment ago
		r.kept(r.target.Place, keptReadings).write(notes)
		r.kept(r.target.Place, keptAddresses).write(addresses)
	}
	return nil
}
