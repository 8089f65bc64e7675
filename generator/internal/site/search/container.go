package search

import (
	"slices"
	"strings"
)

// numberWords may follow a container's name in a label, as in "Box No."
var numberWords = []string{"", "#", "no", "no.", "nos.", "num", "num.", "number", "numbers", "número", "nº"}

// nameContainer makes "Box 1" of the number in a column labelled Box, so that it is found as that phrase.
func (p *passage) nameContainer(containers []string) {
	if p.text == "" || p.text[0] < '0' || p.text[0] > '9' {
		return
	}
	name, rest, _ := strings.Cut(p.label, " ")
	isName := func(word string) bool { return strings.EqualFold(word, name) }
	if slices.ContainsFunc(containers, isName) && slices.Contains(numberWords, strings.ToLower(rest)) {
		p.text, p.label = name+" "+p.text, ""
	}
}
