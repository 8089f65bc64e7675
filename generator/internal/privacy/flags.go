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
		isClear := func(text string) bool { return h.sheet.Words.ReadFlag(text, role) != profile.FlagUnclear }
		givesReasons := h.words.ReasonHeaders.Are(h.spaced) && 2*len(h.Sample()) <= len(h.sheet.Rows)
		if role == "" || h.isDescriptive() || h.Said().Visibility == string(profile.Shown) {
			return nil
		}
		isSure := h.words.PublishFlags.Sure.In(h.spaced) || h.words.WithholdFlags.Sure.In(h.spaced)
		if clear := h.share(isClear); clear < 0.5 && !givesReasons && (clear == 0 || !isSure) {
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
			return reading{withheld, problem.Warn(problem.Withheld, "", h.label()+" is empty where other rows say yes, so the row was kept off the site.", `Type "yes" if it may be published.`)}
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
		if marked = true; h.sheet.Words.ReadFlag(text, profile.RolePublish) != profile.FlagPublish || isPublish && !isTick {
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
	roles := [2]profile.Role{profile.RolePublish, profile.RoleWithhold}
	if w.Negations.In(h.spaced) {
		roles[0], roles[1] = roles[1], roles[0]
	}
	switch {
	case w.WithholdFlags.Sure.In(h.spaced), h.isOnly(w.WithholdFlags.Likely, w.Negations, w.PublishFlags.Likely):
		return roles[1]
	case w.PublishFlags.Sure.In(h.spaced), h.isOnly(w.PublishFlags.Likely, w.Negations) && !w.Access.Reversed.In(h.spaced):
		return roles[0]
	}
	return ""
}

func (h header) guessedFlag() *problem.Finding {
	return problem.Warn(problem.GuessedFlag, "", h.label()+" was taken to say which rows stay off the site.", "If it means something else, "+h.HowToSay(columns.Plain))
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

// statusRule reads a column such as Status, in which a word such as "Private" or "Draft" withholds a row.
func (h header) statusRule() *rule {
	words := h.sheet.Words
	isClosed := func(text string) bool { return len(text) < 30 && celltext.IsPhrase(text, words.Closed) }
	isEither := func(text string) bool { return isClosed(text) || len(text) < 30 && celltext.IsPhrase(text, words.Open) }
	isStatus := h.isOnly(h.words.StatusHeaders)
	// Values alone are weak evidence beside a column that is known to be the flag.
	isRank := func(text string) bool { return h.words.Ranks.Are(celltext.Spaced(text)) }
	if h.isDescriptive() || !isStatus && (len(h.sheet.WithRole(profile.RolePublish)) > 0 || h.words.DescriptiveHeaders.In(h.spaced) || h.share(isEither) < 0.8) || h.share(isRank) > 0 {
		return nil
	}
	// Among "Demolished" and "Extant", "Closed" is said of a building.
	amongOthers := h.share(isEither) < 0.8
	return &rule{Column: h.Column, guess: h.guessedFlag(), read: func(text string) reading {
		if !isClosed(text) || amongOthers && strings.EqualFold(text, "closed") {
			return reading{}
		}
		return reading{limits: withheld}
	}}
}

// instructionRule finds "Do not publish" and the like among a column's other words.
func (h header) instructionRule() *rule {
	if h.isDescriptive() {
		return nil
	}
	w := &h.words.Instructions
	// Few cells have any of these, and finding the words of all the others would be slow.
	var clues []string
	for _, phrase := range slices.Concat(w.Anywhere, w.AtTheStart) {
		first, _, _ := strings.Cut(strings.TrimPrefix(phrase[1:], "do "), " ")
		clues = append(clues, first)
	}
	slices.Sort(clues)
	clues = slices.Compact(clues)
	return &rule{Column: h.Column, read: func(text string) reading {
		lower := strings.ToLower(text)
		if !slices.ContainsFunc(clues, func(clue string) bool { return strings.Contains(lower, clue) }) {
			return reading{}
		}
		for _, sentence := range sentences(text) {
			if (w.Anywhere.In(sentence) || w.AtTheStart.Start(sentence)) && !w.Unless.In(sentence) {
				return reading{withheld, record.ValueWarning(h.Field, problem.Withheld, text, "says not to publish, so the row was kept off the site.",
					"If it may be published, reword the cell. If the column never means that, "+h.HowToSay(columns.Plain))}
			}
		}
		return reading{}
	}}
}

var sentenceEnds = strings.NewReplacer(". ", ";", " - ", ";", " – ", ";")

// sentences gives each sentence of a text as celltext.Spaced does.
func sentences(text string) (spaced []string) {
	for sentence := range strings.FieldsFuncSeq(sentenceEnds.Replace(text), func(r rune) bool { return strings.ContainsRune(";|!\n", r) }) {
		if sentence = celltext.Spaced(sentence); strings.TrimSpace(sentence) != "" {
			spaced = append(spaced, sentence)
		}
	}
	return spaced
}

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
	found := problem.Warn(problem.Restricted, "", h.label()+" is not shown, so the files that it warns of were kept off the site.", "To publish them behind the warning, show the column.")
	return &rule{Column: h.Column, read: func(text string) reading {
		if h.sheet.Words.NamesNothing(text) || celltext.IsPhrase(text, h.sheet.Words.No) {
			return reading{}
		}
		return reading{restricted, found}
	}}
}
