package delimited

import (
	"fmt"
	"strings"

	"vitrine/generator/internal/input/charset"
	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/problem"
)

// decodeCodePage reads text that is not all UTF-8, and says what it assumed.
func decodeCodePage(data []byte, macLineEnds bool) decoded {
	g := charset.Guess(data, macLineEnds)
	return decoded{g.Text, CodePageProblem(g), g.Example}
}

// CodePageProblem says which code page was guessed, with a word to check it by.
func CodePageProblem(g charset.Guessed) problem.Problem {
	const saveAgain = `save the sheet as .xlsx or as "CSV UTF-8".`
	guess := grid.Warning(problem.EncodingGuessed, fmt.Sprintf("The file is not in UTF-8, so it was read as %s.", g.Page),
		"Check that this word looks right. To remove the doubt, "+saveAgain)
	switch {
	case g.IsNonsense:
		guess = grid.Warning(problem.EncodingUnknown,
			fmt.Sprintf("The file is not in UTF-8, and its letters make no sense as %s, the nearest encoding that Vitrine reads.", g.Page),
			"Open it on the computer where it was made, and "+saveAgain)
		guess.Severity = problem.Error
	case g.IsMixed:
		guess = grid.Warning(problem.EncodingGuessed, fmt.Sprintf("Only part of the file is in UTF-8. The rest was read as %s.", g.Page),
			"Check the accented letters, mend any that are wrong, and "+saveAgain)
	}
	guess.Value = wordAt(g.Text, g.Example)
	return guess
}

// wordAt is the word around a position, as an example for the user to check.
func wordAt(text string, position int) string {
	const breaks = " ,;|\"\t\n\x01<>"
	start := strings.LastIndexAny(text[:position], breaks) + 1
	word := text[start:]
	if end := strings.IndexAny(word, breaks); end >= 0 {
		word = word[:end]
	}
	return grid.Excerpt(word)
}
