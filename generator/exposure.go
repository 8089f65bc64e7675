package generator

import (
	"fmt"
	"hash/crc32"
	"maps"
	"slices"
	"sync"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/values/celltext"
)

func isPrivate(c *columns.Column) bool {
	return c.Field.Visibility == profile.Private || c.HeldBack != ""
}

func (r *reading) addPrivacy(sheet *record.Sheet) {
	for _, c := range sheet.Columns {
		switch {
		case len(c.Sample()) == 0:
		case c.Guards:
			r.Guards = append(r.Guards, c.Name())
		case isPrivate(c) && sheet.Kind == profile.Items:
			r.Private = append(r.Private, c.Name())
			if r.Traces == nil {
				r.Traces = map[string][]uint32{}
			}
			r.Traces[c.SettingName()] = traceOf(firstDistinct(c.Sample(), 8))
		case sheet.Kind == profile.Items:
			r.Public = append(r.Public, c.SettingName())
		}
	}
}

func traceOf(values []string) (trace []uint32) {
	for _, value := range values {
		trace = append(trace, crc32.ChecksumIEEE([]byte(value)))
	}
	return trace
}

// formerName is the private column that has left the sheet, and most of whose values are now in a new one.
func (r reading) formerName(sheet *record.Sheet, c *columns.Column) string {
	if celltext.ContainsFold(r.Public, c.SettingName()) {
		return ""
	}
	now := traceOf(c.Sample())
	for _, name := range slices.Sorted(maps.Keys(r.Traces)) {
		stays := slices.ContainsFunc(sheet.Columns, func(other *columns.Column) bool { return other.SettingName() == name && len(other.Sample()) > 0 })
		found := slices.DeleteFunc(slices.Clone(r.Traces[name]), func(digest uint32) bool { return !slices.Contains(now, digest) })
		if !stays && 2*len(found) > len(r.Traces[name]) {
			return name
		}
	}
	return ""
}

// exposures lists, as errors, what was kept off the last site by a header's mark or by a column
// that has since gone or been renamed. A new export of a sheet does that.
func (r *run) exposures() (found []problem.Problem) {
	report := func(place problem.Place, message, fix string) {
		found = append(found, problem.Warn(problem.NoLongerPrivate, "", message, fix+" If you mean it, add --yes.").As(problem.Error).At(place))
	}
	showsMore := sync.OnceValue(r.history.ShowsMore)
	sheets := map[string][]*record.Sheet{}
	for _, sheet := range r.sheets {
		sheets[readingName(sheet)] = append(sheets[readingName(sheet)], sheet)
	}
	for _, name := range slices.Sorted(maps.Keys(r.lastReadings)) {
		was, successors := r.lastReadings[name], sheets[r.successor(name)]
		if isItems := was.Brief != ""; isItems && len(successors) == 0 {
			continue
		}
		what, headers := "the "+name+" sheet", []string{}
		for _, sheet := range successors {
			what = sheet.File
			for _, c := range sheet.Columns {
				headers = append(headers, c.Name())
				if isPrivate(c) || len(c.Sample()) == 0 || c.Said().Visibility != "" {
					continue
				}
				if celltext.ContainsFold(was.Private, c.Name()) {
					report(sheet.PlaceOf(0, c.Field), fmt.Sprintf("The column %s of %s stayed off the last site, but this build publishes it.", phrase.Quoted(c.SettingName()), what),
						"To keep it off, "+c.HowToSay(string(profile.Private)))
				} else if former := was.formerName(sheet, c); former != "" {
					report(sheet.PlaceOf(0, c.Field), fmt.Sprintf("The column %s of %s has the values of %s, which stayed off the last site, but this build publishes it.", phrase.Quoted(c.SettingName()), what, phrase.Quoted(former)),
						"To keep it off, "+c.HowToSay(string(profile.Private)))
				}
			}
		}
		for _, guard := range was.Guards {
			if !celltext.ContainsFold(headers, guard) && showsMore() {
				report(problem.Place{}, fmt.Sprintf("The column %s of %s kept something off the last site. It has gone, so this build may publish that.", phrase.Quoted(guard), what),
					"Put the column back"+r.command().AndAgain())
			}
		}
	}
	return found
}

// successor is the name of the sheet that stands for one of the last build's: itself, or the only new one
// if only it has gone and the site keeps some of its items.
func (r *run) successor(name string) string {
	itemsOnlyIn := func(these, others map[string]reading) []string {
		return slices.DeleteFunc(slices.Collect(maps.Keys(these)), func(name string) bool { return these[name].Brief == "" || others[name].Brief != "" })
	}
	if _, stays := r.readings[name]; !stays {
		if added := itemsOnlyIn(r.readings, r.lastReadings); len(added) == 1 && r.history.Changes().Added < len(r.catalog.Items) && slices.Equal(itemsOnlyIn(r.lastReadings, r.readings), []string{name}) {
			return added[0]
		}
	}
	return name
}
