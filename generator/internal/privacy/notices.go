package privacy

import (
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
)

var noticeAlone = problem.Warn(problem.Withheld, "", "The row has a Withdrawal Notice, so it was kept off the site.",
	`Type "no" under Publish to say so, or delete the notice if the item may be published.`)

func (h header) noticeRule() *rule {
	return &rule{Column: h.Column, read: func(text string) reading {
		if isEmpty(text) {
			return reading{}
		}
		return reading{limits: hasNotice}
	}}
}

// unshownWarningRule holds back the files that would wait behind a content warning, if that may not be shown.
func (h header) unshownWarningRule() *rule {
	found := problem.Warn(problem.Restricted, "", h.Field.Label+" is not shown, so the files that it warns of were kept off the site.", "To publish them behind the warning, show the column.")
	return &rule{Column: h.Column, read: func(text string) reading {
		if profile.IsNoWarning(text) {
			return reading{}
		}
		return reading{restricted, found}
	}}
}
