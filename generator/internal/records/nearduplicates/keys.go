package nearduplicates

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// linkAll links each spelling to a commoner near-duplicate, if it has one. Ranked has the commonest first.
func linkAll(ranked []*spelling, names bool) {
	words := make([][]string, len(ranked))
	for i, s := range ranked {
		words[i] = plainWords(s.text)
	}
	link(ranked, "accents, spaces or punctuation", func(i int) string { return joined(words[i]) })
	for _, s := range ranked {
		if s.commoner != nil && strings.Contains(s.text, "&") != strings.Contains(s.commoner.text, "&") {
			s.how = `writing "and" or "&"`
		}
	}
	link(ranked, "the order of its words", func(i int) string {
		if text := ranked[i].text; strings.Contains(text, ",") {
			return joined(plainWords(uninverted(text)))
		}
		return joined(words[i])
	})
	if !names {
		link(ranked, "being singular or plural", func(i int) string { return singular(words[i]) })
	}
	linkLifeDates(ranked, names)
	linkSlips(ranked, words, names)
}

// link links the spellings that share a key.
func link(ranked []*spelling, how string, key func(i int) string) {
	commonest := make(map[string]*spelling, len(ranked))
	for i, s := range ranked {
		if s.commoner != nil {
			continue
		}
		k := key(i)
		if other := commonest[k]; other != nil {
			s.commoner, s.how = other, how
		} else if k != "" {
			commonest[k] = s
		}
	}
}

// plainWords are the words of text in lower case, without accents or punctuation.
func plainWords(text string) []string {
	return strings.Fields(strings.Map(func(r rune) rune {
		switch {
		case 0x300 <= r && r <= 0x36f, r == '\'', r == '’':
			return -1
		case unicode.IsLetter(r), unicode.IsDigit(r), unicode.IsMark(r), r == '+', r == '#':
			return unicode.ToLower(r)
		}
		return ' '
	}, norm.NFD.String(strings.ReplaceAll(text, "&", " and "))))
}

// joined runs words together, but not numbers: "1 12" is not "11 2".
func joined(words []string) string {
	var key strings.Builder
	for _, word := range words {
		key.WriteString(word)
		if word[len(word)-1] <= '9' {
			key.WriteByte(' ')
		}
	}
	return key.String()
}

// uninverted turns "Vale, Ada, 1850-1920" into "Ada Vale 1850-1920".
func uninverted(text string) string {
	surname, rest, _ := strings.Cut(text, ",")
	forenames, rest, _ := strings.Cut(rest, ",")
	if strings.ContainsAny(forenames, "0123456789") {
		return text
	}
	return forenames + " " + surname + " " + rest
}

// changeWithNumber are words whose plural is another subject.
var changeWithNumber = strings.Fields("arm art costume custom fall glass good ground iron letter manner medicine new paper people theater theatre wood work")

// singular is the key of words with the last in the singular, or "" where number changes the meaning.
func singular(words []string) string {
	if len(words) == 0 {
		return ""
	}
	last := words[len(words)-1]
	switch {
	case len(last) < 3 || strings.HasSuffix(last, "ss"):
	case strings.HasSuffix(last, "ies"):
		last = last[:len(last)-3] + "y"
	case strings.HasSuffix(last, "sses"), strings.HasSuffix(last, "ches"), strings.HasSuffix(last, "shes"), strings.HasSuffix(last, "xes"):
		last = last[:len(last)-2]
	default:
		last = strings.TrimSuffix(last, "s")
	}
	// Thesauri keep "Painting" apart from "Paintings", and the Methodist Church from
	// Methodist churches; and "1920s" is not "1920".
	if len(words) == 1 && (strings.HasSuffix(last, "ing") || slices.Contains(changeWithNumber, last)) ||
		len(words) > 1 && last == "church" || last[0] <= '9' {
		return ""
	}
	return joined(words[:len(words)-1]) + last
}

var lifeDates = regexp.MustCompile(`[, (]+(?:b\. ?|d\. ?|ca\. ?)?(\d{4})\??(?: ?[-–] ?(\d{4})?\??)?[). ]*$`)

// linkLifeDates links a name with and without its years, unless two
// people of that name are told apart by theirs.
func linkLifeDates(ranked []*spelling, names bool) {
	type person struct {
		spellings  []*spelling
		born, died string
		namesakes  bool
	}
	people := map[string]*person{}
	for _, s := range ranked {
		name, born, died := s.text, "", ""
		if strings.ContainsAny(name, "12") {
			if match := lifeDates.FindStringSubmatch(name); match != nil && strings.ContainsAny(match[0], "-–bd") {
				name, born, died = strings.TrimSuffix(name, match[0]), match[1], match[2]
			}
		}
		// Among subjects only an inverted name is a person's: "Flood, 1913-1914" is not.
		if s.commoner != nil || !strings.Contains(name, ",") && (!names || !strings.Contains(name, " ")) || strings.Contains(name, "--") {
			continue
		}
		key := joined(plainWords(uninverted(name)))
		p := people[key]
		if p == nil {
			p = &person{}
			people[key] = p
		}
		p.spellings = append(p.spellings, s)
		p.namesakes = p.namesakes || differ(p.born, born) || differ(p.died, died)
		p.born, p.died = max(p.born, born), max(p.died, died)
	}
	for _, p := range people {
		if !p.namesakes {
			for _, s := range p.spellings[1:] {
				s.commoner, s.how = p.spellings[0], "its dates"
			}
		}
	}
}

func differ(a, b string) bool { return a != "" && b != "" && a != b }
