package columns

import (
	"slices"
	"strings"
	"unicode"

	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
)

// languageMark is a part of a header that may name its column's language.
type languageMark struct {
	tag  string // BCP 47, or "" for a header with no such part
	rest string // the header without it
	// needs is what another column of the same name must be, to show that it does name a language.
	needs sibling
}

// sibling is how much one column shows of another that has the same name.
type sibling int

const (
	noSibling     sibling = iota
	anySibling            // "Title" shows it of "title_es"
	markedSibling         // it takes "title_en" to show it of "title_no"
)

// findLanguages gives each header the language that it names, if it does.
func (k Recognizer) findLanguages(t *tab) {
	marks, names := make([]languageMark, len(t.headers)), make([]string, len(t.headers))
	for i, h := range t.headers {
		marks[i] = k.markIn(h.name, func() *Column { return t.firstValues(i) })
		names[i] = parseHeader(k.Words, marks[i].rest).keys[stemForm]
	}
	for i, mark := range marks {
		if mark.tag == "" {
			continue
		}
		shown := noSibling
		for j, other := range marks {
			switch {
			case names[j] != names[i] || other.tag == mark.tag:
			case other.tag != "" && (other.needs < markedSibling || k.isCommon(other.tag) && k.isCommon(mark.tag)):
				shown = markedSibling
			default:
				shown = max(shown, anySibling)
			}
		}
		if shown >= mark.needs {
			t.headers[i].setLanguage(k.Words, mark)
		}
		// "Description (private)" covers its translations, even those that are not surely such.
		for j, other := range t.headers {
			if h := &t.headers[i]; marks[j].tag == "" && names[j] == names[i] && other.said.Visibility == string(profile.Private) && h.said.Visibility == "" {
				h.said.Visibility = other.said.Visibility
			}
		}
	}
}

func (k Recognizer) isCommon(tag string) bool {
	_, isCommon := k.Words.Languages.Read(tag)
	return isCommon
}

func (h *header) setLanguage(w *profile.Words, mark languageMark) {
	h.language, h.untagged = mark.tag, mark.rest
	// "Title [es] (private)" stays a field of its own.
	if h.typed == h.name {
		rest := parseHeader(w, mark.rest)
		h.bare, h.stem, h.number, h.keys[bareForm], h.keys[stemForm] = rest.bare, rest.stem, rest.number, rest.keys[bareForm], rest.keys[stemForm]
	}
}

// markIn looks for a tag, as in "Title [es]", and then for a word, as in "title_es" and "Spanish title".
func (k Recognizer) markIn(name string, values func() *Column) languageMark {
	bare, tag := cutAffixes(k.Words, name)
	mark := k.tagMark(name, tag, values)
	if tag != "" {
		return mark
	}
	if mark = wordMark(&k.Words.Languages, bare); mark.tag == "" {
		// The number may come last, as in "subject_es_2".
		stem, _ := withoutNumber(bare)
		if _, tag := cutAffixes(k.Words, stem); tag != "" {
			mark = k.tagMark(stem, tag, values)
		} else {
			mark = wordMark(&k.Words.Languages, stem)
		}
		mark.rest += bare[len(stem):]
	}
	if mark.tag == "" {
		return languageMark{rest: name}
	}
	// "Hebrew date" and "file_de" are other dates and files, and no translations.
	m, known := namedBy(k.Fallback(), parseHeader(k.Words, mark.rest))
	if c := values(); known && !m.Field.TakesLanguage() || len(c.sample) > 0 && !c.mostly(isWording) {
		return languageMark{rest: name}
	}
	return mark
}

func (k Recognizer) tagMark(name, typed string, values func() *Column) languageMark {
	tag, isCommon := k.Words.Languages.Read(typed)
	if tag == "" {
		return languageMark{rest: name}
	}
	at := strings.LastIndex(name, "["+typed)
	at = max(at, strings.LastIndex(name, "@"+typed))
	mark := languageMark{tag: tag, rest: strings.TrimSpace(name[:at]) + strings.TrimPrefix(name[at+1+len(typed):], "]")}
	// The brackets of "Weight [kg]" hold a unit, though it is a language's code too.
	if c := values(); !isCommon && c.mostly(hasDigit) || len(typed) == 2 && c.mostly(func(text string) bool { return !strings.ContainsFunc(text, unicode.IsLetter) }) {
		mark.needs = markedSibling
	}
	return mark
}

// wordMark tries the name's last words, the most first so that "title_pt_BR" is not Breton, and then its first.
func wordMark(w *profile.LanguageWords, name string) languageMark {
	const (
		around    = " _.-:/,–()[]"
		mostWords = 3
	)
	read := func(word, rest string, leads bool) (mark languageMark) {
		inBrackets := strings.HasSuffix(word, ")") || strings.HasSuffix(word, "]")
		word, mark.rest = strings.Trim(word, around), strings.TrimLeft(strings.TrimRight(rest, " _.-:/,–(["), around)
		tag, isCommon := w.Read(word)
		if tag == "" || mark.rest == "" || celltext.ContainsFold(w.OnlyTags, word) {
			return languageMark{}
		}
		mark.tag, mark.needs = tag, markedSibling
		// "IT notes" are not in Italian, and "Latin name" is a thing of its own.
		if isName := len(word) > 3; isCommon && (isName || !leads) || isName && inBrackets {
			mark.needs = anySibling
		}
		return mark
	}
	starts := wordStarts(name)
	for _, at := range starts[max(len(starts)-mostWords, 0):] {
		if mark := read(name[at:], name[:at], false); mark.tag != "" {
			if inner := wordStarts(mark.rest); len(inner) > 0 && celltext.ContainsFold(w.Joining, mark.rest[inner[len(inner)-1]:]) {
				mark.rest = strings.TrimRight(mark.rest[:inner[len(inner)-1]], around)
			}
			return mark
		}
	}
	for _, at := range slices.Backward(starts[:min(len(starts), mostWords)]) {
		if mark := read(name[:at], name[at:], true); mark.tag != "" {
			return mark
		}
	}
	return languageMark{}
}

// wordStarts lists where each word but the first begins, also in camelCase.
func wordStarts(name string) (starts []int) {
	inWord := func(r rune) bool { return unicode.In(r, unicode.L, unicode.M, unicode.N) }
	var last rune
	for i, r := range name {
		if i > 0 && inWord(r) && (!inWord(last) || unicode.IsUpper(r) && !unicode.IsUpper(last)) {
			starts = append(starts, i)
		}
		last = r
	}
	return starts
}

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }

// isWording tells words from numbers, codes, addresses and the names of files.
func isWording(text string) bool {
	if strings.Contains(text, " ") || strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxLatin1 }) {
		return strings.ContainsFunc(text, unicode.IsLetter) && !celltext.NamesMedia(text)
	}
	return strings.ContainsFunc(text, unicode.IsLetter) && !hasDigit(text) && !strings.ContainsAny(strings.TrimRight(text, "."), "._")
}

// firstValues is a column with only a small sample, for what must be known before the table is laid out.
func (t *tab) firstValues(index int) *Column {
	const enough = 50
	c := &Column{Index: index}
	for _, row := range t.table.Rows {
		if text := c.In(row); text != "" {
			if c.sample = append(c.sample, text); len(c.sample) == enough {
				break
			}
		}
	}
	return c
}
