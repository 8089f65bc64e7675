package columns

import (
	"fmt"
	"iter"
	"math"
	"slices"
	"strings"

	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/dates"
	"vitrine/generator/internal/values/vocabulary"
)

// weighValues says what a column's values add to the evidence for a role, and whether they allow it at all.
// With no evidence from the header, only values that could be nothing else give a role.
func (l *Layout) weighValues(c candidate) (added float64, why string, fits bool) {
	switch c.role {
	case profile.RoleIdentifier:
		return l.weighAsIdentifier(c)
	case profile.RoleTitle:
		return l.weighAsTitle(c)
	case profile.RoleDate:
		return l.weighAsDate(c)
	case profile.RoleFile:
		if c.isListed || c.Field.Role == profile.RoleFile {
			return 0, "", true
		}
		return enough + 0.1*oneIf(c.values().addresses < 0.5), "Its cells are the names or addresses of files.", c.values().files > 0.8
	}
	if c.byValuesAlone {
		return 0, "", false
	}
	v := c.values()
	// A system's "author" is often the account that typed the record.
	if c.role == profile.RoleCreator && v.logins > 0.9 && slices.ContainsFunc(l.Columns, func(other *Column) bool { return other.filled > 0 && other.values().people > 0.5 }) && !l.Profile.Declares(c.Field) {
		return 0, "", false
	}
	if c.isListed {
		return 0, "", true
	}
	switch c.role {
	case profile.RoleEndDate:
		return 0, percent(v.dates, "dates"), v.dates >= 0.5 && !l.holdsRecordDates(c.Column)
	case profile.RoleCreator, profile.RoleContributor:
		if c.isSure {
			return 0, "", v.words >= 0.5 && v.pieceLength < 90
		}
		return 1.7 * oneIf(v.people >= 0.6), percent(v.people, "people's names"), v.people >= 0.3
	case profile.RoleSubject:
		return 1.5 * oneIf(v.pieceLength < 35 || c.holdsCommaLists()), "", v.words >= 0.5 && v.pieceLength < 120 || c.Field.Role == c.role
	case profile.RoleDescription:
		return 1.5 * oneIf(v.length > 60 && c.Distinct() > 0.5), "", v.words >= 0.5 && v.length >= 15
	case profile.RoleLocation, profile.RoleFormat:
		return 0, "", v.words >= 0.7 && v.pieceLength < 60 || c.Field.Role == c.role
	case profile.RoleRights:
		return 1.5, "Its cells are standard rights statements.", c.Field.Role == c.role || c.mostly(func(text string) bool { found, _ := vocabulary.Rights(text); return len(found) > 0 })
	case profile.RoleLanguage:
		return 0, "", c.Field.Role == c.role || c.mostly(func(text string) bool { _, known := vocabulary.ParseLanguage(text); return known })
	case profile.RoleParent:
		return 1.5, "Its cells name other rows.", l.pointsAtRows(c.Column)
	}
	return 0, "", true
}

func percent(share float64, what string) string {
	return fmt.Sprintf("%.0f%% of its cells are %s.", math.Floor(100*share+1e-6), what)
}

// filledShare is the part of the rows in which the column has a value.
func (l *Layout) filledShare(c *Column) float64 {
	return float64(l.filledInAnyLanguage(c)) / float64(len(l.Table.Rows))
}

func (l *Layout) weighAsIdentifier(c candidate) (added float64, why string, fits bool) {
	filled, distinct := l.filledShare(c.Column), c.Distinct()
	isUnique := filled >= 0.9 && distinct >= 0.95
	// A server's own numbers are safer than a guess.
	isNumbered := slices.ContainsFunc(l.WithRole(profile.RoleIdentifier), func(c *Column) bool { return c.FromServer })
	if c.byValuesAlone && (!isUnique || isNumbered || c.filled < 2) {
		return 0, "", false
	}
	v := c.values()
	if isUnique {
		why = "Nearly every row has its own."
	}
	if c.byValuesAlone {
		// Such codes in the first column are as good as a header.
		return max(worthNaming, (alike+1.6)*oneIf(c.Index == 0)), "Each row has its own code.", v.codes > 0.95 && v.numbers < 0.5 && v.files < 0.5
	}
	added = 1.6*oneIf(isUnique) - 2*oneIf(filled < 0.9) - 6*oneIf(filled < 0.5) - 2*oneIf(distinct < 0.9) - 7*oneIf(distinct < 0.5) -
		5*oneIf(v.addresses >= 0.5) - 0.5*oneIf(v.numbers >= 0.5)
	if c.Closeness == profile.Spelled && c.isListed || c.Field.Prefer {
		return added, why, true
	}
	isCode := v.length <= 80 && (v.phrases < 0.5 || v.digits >= 0.8) && v.files < 0.5 && v.flags < 0.5
	isNearly := (c.isSure || c.isListed) && filled >= 0.5 && distinct >= 0.8 && !isNumbered
	return added, why, (isUnique || isNearly) && (c.isListed || isCode && !isNumbered)
}

func (l *Layout) weighAsTitle(c candidate) (added float64, why string, fits bool) {
	filled, distinct := l.filledShare(c.Column), c.Distinct()
	if c.byValuesAlone && (filled < 0.8 || distinct < 0.5) {
		return 0, "", false
	}
	v := c.values()
	if c.byValuesAlone {
		// Where some headers are understood, one that is not is more likely something else.
		isUnknownSheet := l.Table.HeaderRow == 0 || !slices.ContainsFunc(l.Columns, func(c *Column) bool { return c.known && !c.FromServer })
		return worthNaming + 1.5*oneIf(isUnknownSheet) + 0.2*oneIf(v.people < 0.6), "Its cells are short phrases, and most differ.", v.phrases >= 0.5 && v.length < 200
	}
	added = 1.5*oneIf(filled >= 0.8 && distinct >= 0.5 && v.codes < 0.5) - 3*oneIf(filled < 0.5) - 2*oneIf(filled < 0.2) - 1.5*oneIf(distinct < 0.5) -
		2.5*oneIf(v.codes >= 0.5) - 2*oneIf(v.length > 200) + distinct/10
	return added, "", c.isListed || v.words+v.codes >= 0.5 && v.numbers < 0.5 && v.files < 0.5
}

func (l *Layout) weighAsDate(c candidate) (added float64, why string, fits bool) {
	if c.byValuesAlone && (l.filledShare(c.Column) < 0.3 || c.Share(func(text string) bool { return len(text) >= 4 && len(text) < 40 && strings.ContainsAny(text, "12") }) < 0.8) {
		return 0, "", false
	}
	if (c.isSure || c.isListed) && dates.AreDayNumbers(c.sample) {
		return -1, "Its cells are Excel's numbers for days.", true
	}
	v := c.values()
	why = percent(v.dates, "dates")
	if c.isListed {
		return 1.5*oneIf(v.dates >= 0.8) - 5*oneIf(v.dates == 0), why, true
	}
	if l.holdsRecordDates(c.Column) {
		return 0, "", false
	}
	if c.byValuesAlone {
		// Numbers may be anything, and a recent day is as likely the day of cataloguing.
		isTelling := v.plainDates > 0.8 && (v.numbers < 0.5 || v.oldYears > 0.9) && (v.recent < 0.5 || l.Table.HeaderRow == 0)
		return worthNaming + 1.5*oneIf(isTelling), why, v.plainDates > 0.8
	}
	return 1.7*oneIf(v.dates >= 0.7) - oneIf(l.filledShare(c.Column) < 0.3) - 0.6*oneIf(v.recent > 0.9), why, v.dates >= 0.3 && v.length < 80 && v.addresses < 0.5 && v.files < 0.5
}

// typedPairs yields the cells of two columns in the first rows.
func (l *Layout) typedPairs(a, b *Column) iter.Seq2[string, string] {
	return func(yield func(string, string) bool) {
		for _, row := range l.Table.Rows[:min(len(l.Table.Rows), sampleSize)] {
			if !yield(a.In(row), b.In(row)) {
				return
			}
		}
	}
}

// fillsGaps reports whether a column has a value in some row where the other has none.
func (l *Layout) fillsGaps(c, other *Column) bool {
	for own, others := range l.typedPairs(c, other) {
		if own != "" && others == "" {
			return true
		}
	}
	return false
}

// repeatsNames reports whether a column mostly gives the other's names in another form, as one for sorting does.
func (l *Layout) repeatsNames(c, other *Column) bool {
	both, same := 0, 0
	for own, others := range l.typedPairs(c, other) {
		if own == "" || others == "" {
			continue
		}
		words, known := celltext.Words(own), celltext.Words(others)
		shared := len(slices.DeleteFunc(slices.Clone(words), func(word string) bool { return !slices.Contains(known, word) }))
		both++
		if 3*shared >= 2*min(len(words), len(known)) {
			same++
		}
		if both == 50 {
			break
		}
	}
	return 2*same > both
}
