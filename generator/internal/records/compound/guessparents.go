package compound

import (
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
)

// guessParents works from the levels, and from the reference codes or else the order of the rows.
func (s grouper) guessParents(t *tree) {
	levels := make([]profile.Level, len(s.Rows))
	known := map[string]profile.Level{}
	var hasGroups, hasPages, hasHolders bool
	for i, row := range s.Rows {
		text := row.Cells.Text(profile.RoleLevel)
		level, found := known[text]
		if !found {
			level = s.Words.Level(text)
			known[text] = level
		}
		levels[i] = level
		hasGroups, hasPages, hasHolders = hasGroups || level.IsGroup(), hasPages || level.IsPage(), hasHolders || level.Known() && !level.HoldsPages()
	}
	if !hasHolders && !hasPages {
		return
	}
	column := s.WithRole(profile.RoleLevel)[0]
	fix := "add a Parent ID column that names the row above each. To have no levels, " + column.HowToSay(columns.Plain)
	parents, how := make([]*record.Record, len(s.Rows)), "the order of the rows"
	// Files and items stand side by side in many a list, so without a series their order says nothing.
	if hasGroups || hasPages {
		parents = s.parentsByOrder(levels)
	}
	if codes := s.bestCodes(levels); codes != nil && 2*countFilled(codes.parents) >= countFilled(parents) {
		codes.override(s.Rows, parents)
		how = fmt.Sprintf("the codes under %q", codes.column.Name())
	} else if countFilled(parents) > 0 && s.leavesGroupsEmpty(levels, parents) {
		s.Report(column, problem.Warn(problem.GuessedGroups, "", "The order of the rows does not show which series each belongs to, so none was put in one. If the last series is withheld or restricted, so are the rows after it.", "To put them in their series, "+fix))
		s.limitOnly(parents)
		return
	}
	var example *record.Record
	for i, parent := range parents {
		if parent != nil {
			t.link(s.Rows[i], parent, byPlace)
			if example == nil {
				example = s.Rows[i]
			}
		}
	}
	if example != nil {
		s.Report(column, problem.Warn(problem.GuessedGroups, "",
			fmt.Sprintf("Which row lies within which was guessed from the levels and %s: row %d within row %d, for one.", how, example.Row, example.Above.Row), "If that is wrong, "+fix))
	}
}

// limitOnly lets privacy pass limits down by a guess that is too weak to show.
func (s grouper) limitOnly(parents []*record.Record) {
	for i, row := range s.Rows {
		row.Above = parents[i]
	}
}

// parentsByOrder puts each row within the nearest earlier one of a higher level.
func (s grouper) parentsByOrder(levels []profile.Level) []*record.Record {
	parents := make([]*record.Record, len(s.Rows))
	var open outline
	// Where volumes stand outside boxes before any box has come, they are shelved beside them.
	box, volume := s.Words.Level("box"), s.Words.Level("volume")
	first := slices.IndexFunc(levels, func(level profile.Level) bool { return level.Name == box.Name || level.Name == volume.Name })
	volumesStandFree := first >= 0 && levels[first].Name == volume.Name
	for i, row := range s.Rows {
		rank := levels[i].Rank
		if !levels[i].Known() {
			rank = s.Words.ItemRank()
		} else if volumesStandFree && levels[i].Name == volume.Name {
			rank = box.Rank
		}
		if above := open.add(row, rank).row; above != nil && mayShareCollection(row, above) {
			parents[i] = above
		}
	}
	return parents
}

// mayShareCollection allows for a cell that is empty, or lists several.
func mayShareCollection(a, b *record.Record) bool {
	return strings.Contains(a.Collection(), b.Collection()) || strings.Contains(b.Collection(), a.Collection())
}

// leavesGroupsEmpty recognises a sheet that is sorted by level, where only the last series would get anything.
func (s grouper) leavesGroupsEmpty(levels []profile.Level, parents []*record.Record) bool {
	filled := map[*record.Record]bool{}
	for _, parent := range parents {
		filled[parent] = true
	}
	emptyBefore, sorted := map[int]int{}, false
	filledOfRank := map[int]int{}
	for i, row := range s.Rows {
		switch rank := levels[i].Rank; {
		case !levels[i].HoldsOnlyItems():
		case !filled[row]:
			emptyBefore[rank]++
		case filledOfRank[rank] > 0:
			return false
		default:
			filledOfRank[rank]++
			sorted = sorted || emptyBefore[rank] > 1
		}
	}
	return sorted
}

func countFilled(rows []*record.Record) (count int) {
	for _, row := range rows {
		if row != nil {
			count++
		}
	}
	return count
}
