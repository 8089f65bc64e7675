package sheet

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/values/celltext"
)

// templatePhrases is how templates talk to the person who fills them in.
var templatePhrases = sync.OnceValue(func() (w struct{ obligation, advice, command, notice, units, example, exampleLabel, total *regexp.Regexp }) {
	w.obligation = regexp.MustCompile(`(?i)^[(\[*]*(required|mandatory|optional|(strongly |highly )?recommended|(not |non-?)?repeatable|free[ -]text|controlled vocabulary` +
		`|obligatori[oa]|obligatoire|obrigatório|obbligatorio|pflicht(feld)?|verplicht|opcional|facultati(f|vo)|opzionale|optioneel|recomendado|recommandé|empfohlen)` +
		`($|\s*[-–.,;:()\]*/]| (if|when|where|for|field|and)\b)`)
	w.advice = regexp.MustCompile(`(?i)^[(\[]?(e\.g|ex:|examples?:|for example|p\. ?e[jx]|(ej|ex|es)\. ?:|ej\.|ejemplos?:|exemples? ?:|z\. ?b\.|bijv)(\W|$)` +
		`|\b(drop-?down|this (field|column|element|cell)|yyyy|aaaa-mm|mm/aaaa|jjjj|if (known|any|applicable|available)|leave (it )?(blank|empty)|semi-?colons?|controlled vocabulary|must be unique|unique (id|identifier))\b` +
		`|\b(of|for) (the|this|each) (item|object|resource)\b|[.(] ?(optional|required|mandatory|repeatable)[.)]*$`)
	w.command = regexp.MustCompile(`(?i)^[(\[]?(enter|use|choose|select|pick|provide|give|describe|transcribe|indicate|specify|include|list|put|leave|type (in|the|a)|record the|separate|please|do not|don't|should|must) `)
	w.notice = regexp.MustCompile(`(?i)^\W*instructions?:|\b(delete|remove|edit|change|overwrite) (this|these|the header) (example |sample )?rows?\b` +
		`|\bone (item|object|record|row) (per|for each|to a) (row|line|item|object|record)\b|\b(enter|start|begin|fill in)\b.* (below|next row|row \d+)\W*$`)
	w.units = regexp.MustCompile(`(?i)^(-*|[(\[](mm|cm|m|in|inches|px|pixels|dpi|ppi|[kmg]b|°|deg|(decimal )?degrees|year|date|text|number|url|h?h:mm:ss)\.?[)\]])$`)
	const example = `(example|sample|ejemplo|exemple|exemplo|esempio|beispiel|voorbeeld)`
	w.example = regexp.MustCompile(`(?i)^(\W*(example|sample) (row|record|entry)( \d)?\W*|[(\[]` + example + `[)\]]|` + example + `s? ?:` +
		`|(?-i:EXAMPLE|EJEMPLO|EXEMPLE|EXEMPLO|ESEMPIO|BEISPIEL|VOORBEELD)( \d)?)$`)
	w.exampleLabel = regexp.MustCompile(`(?i)^\W*` + example + `s?( (values?|data|\d))?\W*$`)
	w.total = regexp.MustCompile(`(?i)^(grand )?totals?( (items|records|rows))?:?( [\d,.]+( (items|records|rows))?)?$`)
	return w
})

// isInstructions errs towards data: a row with an identifier, a date or a file name of
// its own is an item, even if its title is "Enter the Dragon".
func isInstructions(cells, header []string, below []Row) bool {
	w := templatePhrases()
	filled, plain, commands, echoes := 0, 0, 0, 0
	for i, cell := range cells {
		switch {
		case cell == "":
			continue
		case w.obligation.MatchString(cell):
			plain++
		case len(below) > 0 && cell == grid.Cell(below[0].Cells, i+1):
			// The next item has the same rights or collection, so this is a value.
		case len(cell) < 1000 && w.advice.MatchString(cell):
			plain++
		case w.command.MatchString(cell):
			commands++
		case isItemValue(cell):
			return false
		case describesColumn(cell, grid.Cell(header, i+1), i+1, below):
			echoes++
		}
		filled++
	}
	if filled <= 2 && slices.ContainsFunc(cells, func(cell string) bool { return len(cell) < 400 && w.notice.MatchString(cell) }) {
		return true
	}
	// Titles can sound like commands, so those count only in a row that has nothing else.
	cues := plain + commands + echoes
	if cues == filled {
		return (plain > 0 && filled > 1) || (commands > 0 && filled > 2)
	}
	return plain > 0 && plain+commands > 1 && cues > 2 && 2*cues >= filled
}

// isItemValue recognises a number, a date, an address or an identifier.
func isItemValue(cell string) bool {
	if k := kindOf(cell); k == numeric || k == address {
		return !strings.HasPrefix(cell, "ISO")
	}
	return cell != "" && !strings.Contains(cell, " ") && celltext.IsNumber(cell[len(cell)-1:])
}

// describesColumn recognises a phrase that uses a word of its own column's name, as "The
// date it was made" does, or that stands over a column of numbers or identifiers.
func describesColumn(cell, name string, column int, below []Row) bool {
	if len(cell) > 400 || strings.Count(cell, " ") < 2 {
		return false
	}
	lower := strings.ToLower(cell)
	if slices.ContainsFunc(words(name), func(word string) bool { return len(word) > 3 && strings.Contains(lower, word) }) {
		return true
	}
	return len(below) > 0 && !strings.ContainsAny(cell, "0123456789") && !slices.ContainsFunc(below[:min(len(below), 5)], func(row Row) bool {
		return !isItemValue(grid.Cell(row.Cells, column))
	})
}

// isUnits recognises a row such as "(cm)", "(year)".
func isUnits(cells []string) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool { return !templatePhrases().units.MatchString(cell) })
}

// isExample recognises a row that says it is one. A bare "Example" could be a title, unless
// isLabeled says that no item uses its column.
func isExample(cells []string, isLabeled bool) bool {
	w := templatePhrases()
	first := cells[slices.IndexFunc(cells, func(cell string) bool { return cell != "" })]
	return w.example.MatchString(first) || (isLabeled && w.exampleLabel.MatchString(first)) || slices.ContainsFunc(cells, func(cell string) bool {
		return len(cell) < 200 && strings.Contains(strings.ToLower(cell), "delete this row")
	})
}

// isTotal wants the word in the first cell, a count, and nothing else.
func isTotal(cells []string) bool {
	if len(cells[0]) > 40 || !templatePhrases().total.MatchString(cells[0]) {
		return false
	}
	for _, cell := range cells[1:] {
		if count, _, _ := strings.Cut(cell, " "); strings.Trim(count, "0123456789,.-$£€") != "" {
			return false
		}
	}
	return true
}
