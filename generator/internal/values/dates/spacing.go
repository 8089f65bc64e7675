package dates

// joinSpacedFigures makes one date of "1912 - 07 - 04". A spaced or long dash otherwise
// marks a range, so both separators must be such, and the figures must make a whole date.
func joinSpacedFigures(tokens []token) {
	if len(tokens) == 3 && isLoose(tokens[1], tokens[2]) && isYearAndMonth(tokens[0], tokens[2]) {
		joinRun(tokens)
	}
	for i := 0; i+5 <= len(tokens); i++ {
		run := tokens[i : i+5]
		if !isLoose(run[1], run[2]) || !isLoose(run[3], run[4]) || run[1].kind != run[3].kind || !isWholeDate(run[0], run[2], run[4]) {
			continue
		}
		if i > 0 && (tokens[i-1].kind == month || (tokens[i-1].kind == dash || tokens[i-1].kind == slash) && !isLoose(tokens[i-1], run[0])) {
			continue // the first figure ends another date
		}
		joinRun(run)
		i += len(run) - 1
	}
}

func joinRun(run []token) {
	for i := 1; i < len(run); i++ {
		run[i].spaced = false
		if run[i].kind == longDash {
			run[i].kind = dash
		}
	}
}

// isYearAndMonth holds for "1912 - 07", and not for "1905 - 07" or "1998 - 02", which may be ranges.
func isYearAndMonth(year, figure token) bool {
	return year.fullYear() && figure.small() && figure.digits == 2 && figure.value >= 1 && figure.value <= 12 &&
		shortYear(year.value, figure.value, 100) < year.value
}

func isLoose(separator, next token) bool {
	return separator.kind == longDash || (separator.kind == dash || separator.kind == slash) && (separator.spaced || next.spaced)
}

func isWholeDate(first, second, third token) bool {
	upTo := func(figure token, most int) bool { return figure.small() && figure.value >= 1 && figure.value <= most }
	if first.fullYear() {
		return upTo(second, 12) && upTo(third, 31)
	}
	return third.fullYear() && upTo(first, 31) && upTo(second, 31) && min(first.value, second.value) <= 12
}
