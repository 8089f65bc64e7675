package privacy

import (
	"fmt"
	"slices"
	"strings"

	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/values/celltext"
)

// flagRule reads a column of yes and no that says which rows are published. Only a plain yes publishes.
func (h header) flagRule() *rule {
	role, r := h.Field.Role, &rule{Column: h.Column}
	declared := role == profile.RolePublish || role == profile.RoleWithhold
	if !declared {
		role = h.flagRole()
		if role == "" || h.isDescriptive() || h.Said().Visibility == string(profile.Shown) {
			return nil
		}
		isClear := func(text string) bool { return h.sheet.Words.ReadFlag(text, role) != profile.FlagUnclear }
		givesReasons := h.words.ReasonHeaders.Are(h.spaced) && 2*len(h.Sample()) <= len(h.sheet.Rows)
		isSure := h.words.PublishFlags.Sure.In(h.spaced) || h.words.WithholdFlags.Sure.In(h.spaced)
		if clear := h.Share(isClear); clear < 0.5 && !givesReasons && (clear == 0 || !isSure) {
			return nil
		}
		h.ActsAs, h.HeldBack = role, "It says which rows are published."
	}
	isNamed := celltext.Key(h.Name()) == "publish" || declared && (!h.Field.IfItFits || h.Closeness == profile.Spelled)
	if !isNamed {
		r.guess = h.guessedFlag()
	}
	onlyMarks := role == profile.RolePublish && !h.Field.WithholdEmpty && h.hasOnlyMarks()
	r.read = func(text string) reading {
		if !isEmpty(text) {
			return h.readFlag(text, role)
		}
		if onlyMarks {
			return reading{withheld, problem.Warn(problem.Withheld, "", h.Field.Label+" is empty where other rows say yes, so the row was kept off the site.", `Type "yes" if it may be published.`)}
		}
		return reading{}
	}
	return r
}

// hasOnlyMarks reports whether some rows are marked and none is refused, which can only mean that the others are not to be
// published. A "yes" under Publish is no such mark: it is what the last withheld row says once it has been allowed.
func (h header) hasOnlyMarks() bool {
	isPublish := celltext.Key(h.Name()) == "publish"
	marked := false
	for _, row := range h.sheet.Table.Rows {
		text := h.In(row)
		if isEmpty(text) {
			continue
		}
		isTick := strings.EqualFold(text, "x") || len(celltext.Words(text)) == 0
		marked = true
		if h.sheet.Words.ReadFlag(text, profile.RolePublish) != profile.FlagPublish || isPublish && !isTick {
			return false
		}
	}
	return marked
}

// flagRole is what the header alone suggests: RolePublish, RoleWithhold or "".
func (h header) flagRole() profile.Role {
	w := h.words
	if w.OtherFlags.Are(h.spaced) {
		return ""
	}
	publish, withhold := profile.RolePublish, profile.RoleWithhold
	if w.Negations.In(h.spaced) {
		publish, withhold = withhold, publish
	}
	switch {
	case w.WithholdFlags.Sure.In(h.spaced), h.isOnly(w.WithholdFlags.Likely, w.Negations, w.PublishFlags.Likely):
		return withhold
	case w.PublishFlags.Sure.In(h.spaced), h.isOnly(w.PublishFlags.Likely, w.Negations) && !w.Access.Reversed.In(h.spaced):
		return publish
	}
	return ""
}

func (h header) guessedFlag() *problem.Finding {
	return problem.Warn(problem.GuessedFlag, "", h.Field.Label+" was taken to say which rows stay off the site.", "If it means something else, "+h.HowToSay(columns.Plain))
}

func (h header) readFlag(text string, role profile.Role) reading {
	switch h.sheet.Words.ReadFlag(text, role) {
	case profile.FlagPublish:
		return reading{limits: saysPublish}
	case profile.FlagWithhold:
		return reading{limits: withheld}
	}
	return reading{withheld, record.ValueWarning(h.Field, problem.UnclearFlag, text, "is neither yes nor no, so the row was kept off the site.", `Type "yes" or "no".`)}
}

// readShifted looks for an unclear flag beyond the last header, where a stray comma pushes a row's last cell.
func (r *rule) readShifted(s *record.Sheet, typed sheet.Row, unclear reading) reading {
	next := r.Index + 1
	if next != len(s.Header)-1 || s.Header[next] != "" || next >= len(typed.Cells) || typed.Cells[next] == "" {
		return unclear
	}
	read := r.read(typed.Cells[next])
	if read.finding != nil {
		return unclear
	}
	read.finding = record.ValueWarning(r.Field, problem.Shifted, r.In(typed),
		fmt.Sprintf("belongs further left: the row's cells have slipped, and %s beside it was used.", phrase.Quoted(typed.Cells[next])), "Move the cells back under their headers.")
	return read
}

// withholdEmpty withholds the rows that lack a field without which their own system would not publish them.
func withholdEmpty(s *record.Sheet, rows []limits) {
	for _, group := range s.ByField {
		if len(group) == 0 || !group[0].Field.WithholdEmpty {
			continue
		}
		field := group[0].Field
		found := problem.Warn(problem.Withheld, "", field.Label+" is empty, which keeps a row off the site.", "Fill it in if the row should be published.")
		for i, typed := range s.Table.Rows {
			if !slices.ContainsFunc(group, func(c *columns.Column) bool { return !isEmpty(c.In(typed)) }) {
				rows[i] |= withheld
				s.ReportRow(s.Rows[i], field, found)
			}
		}
	}
}
