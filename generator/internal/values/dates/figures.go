package dates

import "strings"

// number lexes whatever begins with a figure: a number, a masked year, a decade,
// an ordinal, a packed date or a time of day.
func (l *lexer) number() {
	start := l.at
	value, digits := l.figures()
	if digits <= 2 && l.clock() {
		l.timed = l.timed || !isMidnight(l.text[start:l.at])
		return
	}
	if digits == 6 || digits == 8 || digits == 12 || digits == 14 {
		if l.packed(l.text[start:l.at]) {
			return
		}
	}
	t := token{kind: number, value: value, digits: uint8(min(digits, 99))}
	if hidden := l.mask(value, digits); hidden > 0 {
		t.kind = masked
		for range hidden {
			t.value *= 10
		}
		// EDTF's 156X-12-25 is placed by its decade.
		if rest := l.text[l.at:]; len(rest) == len("-12-25") && rest[0] == '-' && rest[3] == '-' {
			l.at = len(l.text)
		}
	} else {
		t.kind = l.ending(digits)
	}
	l.emit(t)
	if digits >= 4 {
		l.zeroDecimals()
	}
	l.timeMark()
}

// figures reads a number, through the brackets of "[19]04" and "190[4]".
func (l *lexer) figures() (value, digits int) {
	for {
		switch b := l.peek(0); {
		case isDigit(b):
			if digits++; digits <= 9 {
				value = value*10 + int(b-'0')
			}
		case (b == '[' || b == ']') && digits < 4 && isDigit(l.peek(1)) && digits+l.figuresAt(1) == 4:
			l.inferred, l.bracket = true, 0
		case b == ',' && digits == 1 && l.figuresAt(1) == 3: // "3,000 BC"
		default:
			return value, digits
		}
		l.at++
	}
}

// figuresAt counts the figures that begin that many places ahead.
func (l *lexer) figuresAt(ahead int) int {
	n := 0
	for isDigit(l.peek(ahead + n)) {
		n++
	}
	return n
}

// packed reads 192305, 19230504 and 19230504120000.
func (l *lexer) packed(text string) bool {
	if strings.ContainsAny(text, "[],") {
		return false
	}
	pair := func(i int) int { return int(text[i]-'0')*10 + int(text[i+1]-'0') }
	year := pair(0)*100 + pair(2)
	if year < 1000 || year > lastYear || pair(4) > 12 || len(text) == 6 && (year < 1500 || pair(4) == 0) {
		return false
	}
	l.emit(token{kind: number, value: year, digits: 4})
	for i := 4; i < min(len(text), 8); i += 2 {
		l.emit(token{kind: dash})
		l.emit(token{kind: number, value: pair(i), digits: 2})
	}
	l.zeroDecimals()
	l.timeMark()
	return true
}

// mask reads the signs that stand for a year's unknown figures, and counts them.
func (l *lexer) mask(value, digits int) int {
	hidden := 4 - digits
	if hidden < 1 || digits == 2 && (value < 10 || value > 20) || digits == 3 && (value < 100 || value > lastYear/10) {
		return 0
	}
	if digits == 2 && (strings.HasPrefix(l.text[l.at:], "—") || strings.HasPrefix(l.text[l.at:], "–")) && l.figuresAt(len("—")) == 0 &&
		len(l.tokens) == 0 && !isLetter(l.peek(len("—"))) && l.peek(len("—")) != ' ' {
		l.at += len("—") // a word processor has joined the hyphens of "18--"
		return hidden
	}
	for i := range hidden {
		if strings.IndexByte("xXuU-_?*#", l.peek(i)) < 0 {
			return 0
		}
	}
	if l.peek(0) == '-' {
		if digits == 3 && l.startsEarlyRange(value) {
			return 0
		}
		// "150-200" and "12--15" are ranges; "187-188-" and "187-1919" begin with a decade.
		next := l.figuresAt(hidden)
		if next > 0 && next < 4 && l.peek(hidden+next) != '-' {
			return 0
		}
		if next > 0 {
			l.at-- // the last hyphen is the range's too
		}
	}
	l.at += hidden
	if b := l.peek(0); b == 's' && !isLetter(l.peek(1)) {
		l.at++
	}
	return hidden
}

// startsEarlyRange reports whether three figures before a hyphen are a whole year, and not a decade as in "187-1919".
// They are if the range names its era, or would otherwise end long before it starts.
func (l *lexer) startsEarlyRange(value int) bool {
	if l.last().kind == era {
		return true
	}
	if l.figuresAt(1) != 4 {
		return false
	}
	// The rest is cut at the next figure, so that this cannot call itself.
	rest := l.text[l.at+1:]
	if next := strings.IndexAny(rest[4:], "0123456789"); next >= 0 {
		rest = rest[:4+next]
	}
	// "189-1880" is likelier a slip than seventeen centuries.
	const slip = 50
	ahead := lexer{text: rest}
	ahead.run()
	return len(ahead.tokens) > 0 && ahead.tokens[0].value+slip < 10*value || len(ahead.tokens) > 1 && ahead.tokens[1].kind == era
}

// ending reads the letters that make a number a decade or an ordinal.
func (l *lexer) ending(digits int) kind {
	mark := l.at
	for _, joint := range [...]string{"'", "’", "`", "´", "-"} {
		if strings.HasPrefix(l.text[l.at:], joint) {
			l.at += len(joint)
			break
		}
	}
	var buffer [24]byte
	switch string(l.letters(buffer[:0])) {
	case "s", "ies", "talet", "tallet", "luku", "ler", "lar", "е", "х":
		return decade
	case "er":
		if digits > 1 {
			return decade
		}
		return ordinal
	case "st", "nd", "rd", "th", "d", "e", "eme", "ieme", "re", "ere", "iere", "nde", "de", "ste", "º", "o", "ª":
		if digits <= 2 {
			return ordinal
		}
	}
	l.at = mark
	return number
}

// zeroDecimals passes over what a spreadsheet adds to a number: "1948.0".
func (l *lexer) zeroDecimals() {
	if n := l.figuresAt(1); l.peek(0) == '.' && n > 0 && l.peek(n+1) != '.' && strings.Trim(l.text[l.at+1:l.at+1+n], "0") == "" {
		l.at += 1 + n
	}
}

// timeMark passes over the "T" of ISO 8601 and the time after it.
func (l *lexer) timeMark() {
	if l.peek(0)|0x20 == 't' && isDigit(l.peek(1)) {
		l.at += 1 + l.figuresAt(1)
		if !l.clock() {
			l.zone()
		}
	}
}

// clock passes over the rest of a time of day whose hour has just been read.
func (l *lexer) clock() bool {
	timed := false
	if n := len(l.tokens); l.last().kind == dot && !l.spaced && n > 1 {
		return false // the month or day of a camera's "2013:05:13"
	}
	for ((l.peek(0) == ':' || l.peek(0) == 'h') && l.figuresAt(1) == 2) || (timed && l.peek(0) == '.' && l.figuresAt(1) > 0) {
		l.at += 1 + l.figuresAt(1)
		timed = true
	}
	if l.skipWord("am", "pm", "a.m.", "p.m.", "o'clock", "uhr") && (timed || !l.dayFollows()) {
		timed = true
	}
	if timed {
		l.zone()
		if l.last().kind == comma {
			l.tokens = l.tokens[:len(l.tokens)-1]
		}
	}
	return timed
}

func isMidnight(clock string) bool {
	rest, isTwelve := strings.CutPrefix(clock, "12")
	rest = strings.TrimLeft(rest, "0:. ")
	return rest == "" && !isTwelve || strings.EqualFold(rest, "am")
}

// dayFollows tells the German "am 3. Mai" from the morning.
func (l *lexer) dayFollows() bool {
	return l.peek(0) == ' ' && l.figuresAt(1) > 0 && l.figuresAt(1) <= 2
}

func (l *lexer) zone() {
	l.skipWord("z", "utc", "gmt", "est", "edt", "cst", "cdt", "mst", "mdt", "pst", "pdt", "bst", "cet", "cest")
	sign := 0
	if l.peek(0) == ' ' {
		sign = 1
	}
	if b := l.peek(sign); b != '+' && b != '-' {
		return
	}
	switch n := l.figuresAt(sign + 1); {
	case n == 2 && l.peek(sign+3) == ':':
		l.at += sign + 4 + l.figuresAt(sign+4)
	case n == 2 && sign == 0, n == 4 && l.text[l.at+sign+1:l.at+sign+5] <= "1400":
		l.at += sign + 1 + n
	}
}

// skipWord passes over one of the words, if it comes next.
func (l *lexer) skipWord(words ...string) bool {
	ahead := 0
	if l.peek(0) == ' ' {
		ahead = 1
	}
	if !isLetter(l.peek(ahead)) {
		return false
	}
	rest := l.text[l.at+ahead:]
	for _, word := range words {
		if len(rest) >= len(word) && strings.EqualFold(rest[:len(word)], word) && !isLetter(l.peek(ahead+len(word))) {
			l.at += ahead + len(word)
			return true
		}
	}
	return false
}
