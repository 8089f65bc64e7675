package privacy

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/values/celltext"
)

// wording is what an access cell says of the item's files.
type wording int

const (
	open wording = iota
	unclear
	closed
)

// accessRule reads a column such as Access Rights, whose wording may keep a row's files off the site.
func (h header) accessRule() *rule {
	shared, own := &h.words.Access, h.Field.Restricts
	loose := shared.LooseHeaders.In(h.spaced) && !shared.OtherQuestions.In(h.spaced) && !h.isDescriptive()
	strict := !loose && h.isOnly(shared.Headers) && !h.isDescriptive() || len(own.Open) > 0
	declared := len(own.Closed)+len(own.Open) > 0
	if !loose && !strict && !declared {
		return nil
	}
	ownClosed, ownOpen, ownExcept := celltext.NewPhrases(own.Closed), celltext.NewPhrases(own.Open), celltext.NewPhrases(own.Except)
	role := profile.RolePublish
	if shared.Reversed.In(h.spaced) {
		role = profile.RoleWithhold
	}
	h.Reason = "It says whether a row's files may be seen."
	fix := `If the files may be seen, type "open". If this column never keeps them back, ` + h.HowToSay(columns.Plain)
	return &rule{Column: h.Column, read: func(text string) reading {
		if isEmpty(text) || strings.Trim(text, "-–— ") == "" {
			return reading{}
		}
		said, anyOpen, byProfile := open, false, false
		for _, sentence := range sentences(text) {
			sentence, excepted := ownExcept.Cut(sentence)
			rest, _ := shared.Except.Cut(sentence)
			byProfile = byProfile || ownClosed.In(rest)
			isOpen, found := h.readSentence(sentence)
			anyOpen, said = anyOpen || isOpen || excepted || ownOpen.In(rest), max(said, found)
		}
		switch flag := h.sheet.Words.ReadFlag(text, role); {
		case byProfile || flag == profile.FlagWithhold && (strict || !celltext.IsPhrase(text, h.sheet.Words.Yes)):
			said = closed
		case flag == profile.FlagPublish, !strict && (said == unclear || !loose):
			said = open
		case strict && (!anyOpen || strings.HasSuffix(text, "?")):
			said = max(said, unclear)
		}
		switch {
		case said == open:
			return reading{limits: saysOpen}
		case said == unclear:
			return reading{restricted, record.ValueWarning(h.Field, problem.Restricted, text, "does not plainly say that the item is open, so its files and transcript were kept off the site.", fix)}
		case byProfile && !h.sheet.Profile.Open:
			return reading{limits: restricted} // the dictionary's own way to say so
		}
		return reading{restricted, record.ValueWarning(h.Field, problem.Restricted, text, "keeps the item's files and transcript off the site.", fix)}
	}}
}

// readSentence reports whether a sentence has open words, and whether anything in it closes the item.
func (h header) readSentence(sentence string) (isOpen bool, said wording) {
	w, instructions := &h.words.Access, &h.words.Instructions
	rest, excepted := w.Except.Cut(sentence)
	switch {
	case w.Closed.In(rest), instructions.Anywhere.In(rest) && !instructions.Unless.In(rest):
		return false, closed
	case w.Copying.In(rest):
		return true, open
	case w.Doubtful.In(rest), namesYearToCome(rest, h.today), h.isOpenToSome(rest):
		return false, unclear
	}
	return excepted || w.Open.In(rest), open
}

// isOpenToSome tells "Open to descendants" from "Open to the public".
func (h header) isOpenToSome(sentence string) bool {
	w := &h.words.Access
	before, audience, found := strings.Cut(sentence, " to ")
	audience, _ = w.BeforeEverybody.Cut(" " + audience)
	return found && w.Open.In(before+" ") && !w.Everybody.Start(" "+strings.TrimLeft(audience, " "))
}

// namesYearToCome finds the 2075 of "Open in 2075".
func namesYearToCome(sentence string, today time.Time) bool {
	return slices.ContainsFunc(strings.Fields(sentence), func(word string) bool {
		year, err := strconv.Atoi(word)
		return err == nil && len(word) == 4 && year >= today.Year()
	})
}
