package privacy

import (
	"slices"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/values/celltext"
)

// statusRule reads a column such as Status, in which a word such as "Private" or "Draft" withholds a row.
func (h header) statusRule() *rule {
	words := h.sheet.Words
	isClosed := func(text string) bool { return len(text) < 30 && celltext.IsPhrase(text, words.Closed) }
	isEither := func(text string) bool { return isClosed(text) || len(text) < 30 && celltext.IsPhrase(text, words.Open) }
	isRank := func(text string) bool { return h.words.Ranks.Are(celltext.Spaced(text)) }
	isStatus := h.isOnly(h.words.StatusHeaders)
	// Values alone are weak evidence beside a column that is known to be the flag.
	if h.isDescriptive() || !isStatus && (h.sheet.HasRole(profile.RolePublish) || h.words.DescriptiveHeaders.In(h.spaced)) {
		return nil
	}
	// Among "Demolished" and "Extant", "Closed" is said of a building.
	amongOthers := h.Share(isEither) < 0.8
	if !isStatus && amongOthers || h.Share(isRank) > 0 {
		return nil
	}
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
