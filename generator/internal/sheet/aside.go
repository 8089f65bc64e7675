package sheet

import (
	"regexp"
	"slices"
	"strings"
	"sync"
)

// maxInstructionRows is how far below the header instructions are looked for.
const maxInstructionRows = 6

// setAside parts the rows below a header into data and the rest.
func (g *grid) setAside(header []string, rows []Row, options Options) (data []Row, skipped []Skip) {
	named := countFilled(header)
	headings := map[int]bool{}
	for _, m := range g.merges {
		if m.top == m.bottom && m.right-m.left+1 >= max(named, 3) && named > 0 {
			headings[m.top] = true
		}
	}
	data = make([]Row, 0, len(rows))
	for i, row := range rows {
		underHeader := named > 0 && len(data) == 0 && i < maxInstructionRows
		reason := ""
		switch {
		case repeatsHeader(row.Cells, header, named):
			reason = "It repeats the column names."
		case isRule(row.Cells):
			reason = "It is only a dividing line."
		case headings[row.Number] && countFilled(row.Cells) == 1:
			reason = "It is a heading or a note, merged across the whole table."
		case underHeader && isInstructions(row.Cells, header):
			reason = "It holds instructions for filling in the sheet."
		case underHeader && isSecondHeader(row.Cells, options):
			reason = "It is a second row of column names."
		case underHeader && isExample(row.Cells):
			reason = "It is marked as an example."
		case i > 0 && i == len(rows)-1 && named > 1 && isTotal(row.Cells):
			reason = "It is a total of the rows above."
		}
		if reason == "" {
			data = append(data, row)
		} else {
			skipped = append(skipped, Skip{row, reason})
		}
	}
	return data, skipped
}

func repeatsHeader(cells, header []string, named int) bool {
	same := 0
	for i, cell := range cells {
		if cell == "" {
			continue
		}
		if !strings.EqualFold(cell, at(header, i+1)) {
			return false
		}
		same++
	}
	return same > 1 && 2*same > named
}

// isRule recognises ----- under a header. A lone dash is a value that means "none".
func isRule(cells []string) bool {
	for _, cell := range cells {
		if cell != "" && (len(cell) < 3 || strings.IndexByte("-=_:", cell[0]) < 0 || strings.Trim(cell, "-=_:+ ") != "") {
			return false
		}
	}
	return true
}

func isSecondHeader(cells []string, options Options) bool {
	l := lookAt(cells, options)
	return l.known > 2 && l.values == 0 && 3*l.known >= 2*l.filled
}

// wording is how templates talk to the person who fills them in.
var wording = sync.OnceValue(func() (w struct{ obligation, advice, notice, example, total *regexp.Regexp }) {
	w.obligation = regexp.MustCompile(`(?i)^[(\[*]*(required|mandatory|optional|(strongly |highly )?recommended|(not |non-?)?repeatable|free[ -]text|controlled vocabulary)` +
		`($|\s*[-–.,;:()\]*/]| (if|when|where|for|field|and)\b)`)
	w.advice = regexp.MustCompile(`(?i)^[(\[]?(enter|use|choose|select|pick|provide|give|describe|transcribe|indicate|specify|include|list|put|leave|type (in|the|a)|record the|separate|please|do not|don't|should|must|e\.g|ex:|examples?:|for example)(\W|$)` +
		`|\b(drop-?down|this (field|column|element|cell)|yyyy|if (known|any|applicable|available)|leave (it )?(blank|empty)|semi-?colons?|controlled vocabulary|must be unique|unique (id|identifier))\b` +
		`|\bof (the|this|each) (item|object|resource)\b|[.(] ?(optional|required|mandatory|repeatable)[.)]*$`)
	w.notice = regexp.MustCompile(`(?i)^\W*instructions?:|\b(delete|remove|edit|change|overwrite) (this|these|the header) (example |sample )?rows?\b` +
		`|\bone (item|object|record|row) (per|for each|to a) (row|line|item|object|record)\b|\b(enter|start|begin|fill in)\b.* (below|next row|row \d+)\W*$`)
	w.example = regexp.MustCompile(`(?i)^(\W*(example|sample) (row|record|entry)\W*|[(\[](example|sample)[)\]]|examples?:|(?-i:EXAMPLE))$`)
	w.total = regexp.MustCompile(`(?i)^(grand )?totals?( (items|records|rows))?:?( [\d,.]+( (items|records|rows))?)?$`)
	return w
})

// isInstructions errs towards data: a row with an identifier, a date or a file name of
// its own is an item, even if its title is "Enter the Dragon".
func isInstructions(cells, header []string) bool {
	w := wording()
	filled, obligations, advice, echoes := 0, 0, 0, 0
	for i, cell := range cells {
		switch {
		case cell == "":
			continue
		case w.obligation.MatchString(cell):
			obligations++
		case len(cell) < 1000 && w.advice.MatchString(cell):
			advice++
		case kindOf(cell) == figure, kindOf(cell) == address, isIdentifier(cell):
			return false
		case explains(cell, at(header, i+1)):
			echoes++
		}
		filled++
	}
	if filled <= 2 && slices.ContainsFunc(cells, func(cell string) bool { return len(cell) < 400 && w.notice.MatchString(cell) }) {
		return true
	}
	cues := obligations + advice
	if filled <= 3 {
		return filled > 1 && cues+echoes == filled && (obligations > 0 || filled == 3 || echoes > 0) && cues > 0
	}
	return cues > 1 && 2*(cues+echoes) >= filled
}

func isIdentifier(cell string) bool {
	return !strings.Contains(cell, " ") && isDigits(cell[len(cell)-1:]) && !strings.HasPrefix(strings.ToUpper(cell), "ISO")
}

// explains recognises a phrase that uses its own column's name, as "The date it was made" does.
func explains(cell, name string) bool {
	return len(name) > 2 && len(cell) < 300 && strings.Count(cell, " ") > 1 && strings.Contains(strings.ToLower(cell), strings.ToLower(name))
}

func isExample(cells []string) bool {
	w := wording()
	first := cells[slices.IndexFunc(cells, func(cell string) bool { return cell != "" })]
	return w.example.MatchString(first) || slices.ContainsFunc(cells, func(cell string) bool {
		return len(cell) < 200 && strings.Contains(strings.ToLower(cell), "delete this row")
	})
}

// isTotal wants the word in the first cell, a count, and nothing else.
func isTotal(cells []string) bool {
	if len(cells[0]) > 40 || !wording().total.MatchString(cells[0]) {
		return false
	}
	for _, cell := range cells[1:] {
		if count, _, _ := strings.Cut(cell, " "); strings.Trim(count, "0123456789,.") != "" {
			return false
		}
	}
	return true
}
