package report

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
)

// placeName is a place within its file, as a spreadsheet program names it.
func placeName(place problem.Place) string {
	column := sheet.ColumnName(place.Index)
	switch {
	case place.Row > 0 && column != "":
		return column + strconv.Itoa(place.Row)
	case place.Row > 0:
		return "Row " + strconv.Itoa(place.Row)
	case column != "":
		return "Column " + column
	case place.Line > 0:
		return "Line " + strconv.Itoa(place.Line)
	}
	return ""
}

// inRows is " in 3 rows (14, 15, 31)", or nothing for problems that have no row or line.
func inRows(problems []*problem.Problem, runs int) string {
	var rows, lines []int
	for _, p := range problems {
		if p.Row > 0 {
			rows = append(rows, p.Row)
		} else if p.Line > 0 {
			lines = append(lines, p.Line)
		}
	}
	if rows != nil {
		return " in " + numbered("row", rows, runs)
	}
	if lines != nil {
		return " in " + numbered("line", lines, runs)
	}
	return ""
}

// numbered is "row 4" or "5 rows (4-7, 9)", with at most so many runs. It sorts numbers.
func numbered(noun string, numbers []int, runs int) string {
	slices.Sort(numbers)
	numbers = slices.Compact(numbers)
	if len(numbers) == 1 {
		return noun + " " + strconv.Itoa(numbers[0])
	}
	var parts []string
	rest := numbers
	for len(rest) > 0 && len(parts) < runs {
		length := 1
		for length < len(rest) && rest[length] == rest[0]+length {
			length++
		}
		if length < 3 {
			parts, rest = append(parts, strconv.Itoa(rest[0])), rest[1:]
		} else {
			parts, rest = append(parts, fmt.Sprintf("%d-%d", rest[0], rest[length-1])), rest[length:]
		}
	}
	list := strings.Join(parts, ", ")
	if len(rest) > 0 {
		list += " and " + phrase.Number(len(rest)) + " more"
	}
	return phrase.Counted(len(numbers), noun) + " (" + list + ")"
}
