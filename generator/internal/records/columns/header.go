package columns

import (
	"cmp"
	"strconv"
	"strings"

	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/vocabulary"
)

// header is a column's name, and the shorter names that it may stand for.
type header struct {
	name   string          // as typed, without the owner's word at its end
	said   settings.Column // that word, or what site.yaml says
	typed  string          // the name, and the word too if that is "private"
	bare   string          // without "dcterms:" and the like
	stem   string          // bare, without its number
	number int             // the 2 of "Subject 2"
	keys   [3]string       // of typed, bare and stem

	language string // the BCP 47 tag that it names, or ""
	untagged string // the name without that language, if it has one
}

// The forms of a header, as indexes of its keys.
const (
	typedForm = iota
	bareForm
	stemForm
)

func parseHeader(w *profile.Words, typed string) header {
	name, said := cutMark(typed)
	// "Subject (private)" is a field of its own, beside Subject.
	if said.Visibility != string(profile.Private) {
		typed = name
	}
	h := header{name: name, said: said, typed: typed}
	h.bare, _ = cutAffixes(w, typed)
	h.stem, h.number = withoutNumber(h.bare)
	h.keys = [3]string{celltext.Key(typed), celltext.Key(h.bare), celltext.Key(h.stem)}
	return h
}

// inForm is the header in the form that keys[form] was made from.
func (h header) inForm(form int) string { return [...]string{h.typed, h.bare, h.stem}[form] }

// soundsPrivate reports whether the header has a word such as "internal".
func (h header) soundsPrivate(w *profile.Words) bool {
	return w.Privacy.PrivateHeaders.In(celltext.Spaced(h.typed))
}

// cutAffixes also gives the one that looks like a language tag, as it was typed.
func cutAffixes(w *profile.Words, text string) (bare, tag string) {
	if celltext.IsAddress(text) {
		text = cmp.Or(text[strings.LastIndexAny(text, "/#")+1:], text)
	}
	// A dictionary may number its fields, as in "8. Date of Original".
	if number, name, _ := strings.Cut(text, ". "); len(number) <= 2 && celltext.IsNumber(number) && name != "" {
		text = name
	}
	for {
		shorter := strings.TrimSpace(strings.TrimLeft(strings.TrimRight(text, "*:"), "/"))
		if i := strings.IndexAny(shorter, ":._/"); i > 0 && celltext.ContainsFold(w.Prefixes, strings.TrimSpace(shorter[:i])) {
			shorter = shorter[i+1:]
		}
		// Some exports say "item - MODS - Title".
		if prefix, rest, found := strings.Cut(shorter, " - "); found && (celltext.ContainsFold(w.Prefixes, prefix) || strings.EqualFold(prefix, "item")) {
			shorter = rest
		}
		if i := strings.LastIndexAny(shorter, ":.(^"); i > 0 && celltext.ContainsFold(w.Suffixes, strings.TrimSuffix(shorter[i+1:], ")")) {
			shorter = strings.TrimRight(shorter[:i], "^")
		}
		// Tainacan adds the field's type, as in "Autor|taxonomy|multiple".
		if name, kind, found := strings.Cut(shorter, "|"); found && name != strings.ToLower(name) && kind == strings.ToLower(kind) && !strings.Contains(kind, " ") {
			shorter = name
		}
		if i := strings.LastIndexAny(shorter, "[@"); i > 0 && isLanguageTag(w, strings.TrimSuffix(shorter[i+1:], "]")) {
			shorter, tag = shorter[:i], cmp.Or(strings.TrimSuffix(shorter[i+1:], "]"), tag)
		}
		if shorter = strings.TrimSpace(shorter); shorter == text || shorter == "" {
			return text, tag
		}
		text = shorter
	}
}

// head is the name before a remark or an alternative: the "Creator" of "Creator (Last, First)" and "Creator/Author".
func (h header) head() string {
	if i := strings.IndexAny(h.stem, "([/"); i > 0 {
		return h.stem[:i]
	}
	return ""
}

// isLanguageTag knows the "en", "eng", "en_US" and "zh-Hant" that repositories add to a header, and their empty brackets.
func isLanguageTag(w *profile.Words, text string) bool {
	// In capitals a rarer code is more likely a state or an abbreviation.
	if code, _, _ := strings.Cut(strings.ReplaceAll(text, "_", "-"), "-"); len(code) <= 3 {
		if tag, isCommon := w.Languages.Read(text); isCommon || tag != "" && code == strings.ToLower(code) {
			return true
		}
	}
	if len(text) == 5 && (text[2] == '_' || text[2] == '-') {
		text = text[:2]
	}
	if len(text) == 3 {
		return vocabulary.IsISO6392(text)
	}
	return text == "" || len(text) == 2 && strings.Trim(text, "abcdefghijklmnopqrstuvwxyz") == ""
}

// withoutNumber leaves longer numbers alone, as in "Census 1900".
func withoutNumber(text string) (string, int) {
	closed := strings.TrimRight(text, ")]")
	stem := strings.TrimRight(closed, "0123456789")
	digits := closed[len(stem):]
	if digits == "" || len(digits) > 2 || closed != text && !strings.HasSuffix(stem, "(") && !strings.HasSuffix(stem, "[") {
		return text, 0
	}
	if stem = strings.TrimRight(stem, " _.-#(["); stem == "" {
		return text, 0
	}
	number, _ := strconv.Atoi(digits)
	return stem, number
}

// meaning is a field that a header may mean.
type meaning struct {
	profile.Match
	form int // which of the header's keys matched
}

// namedBy is the profile's field that the header names outright.
func namedBy(p *profile.Profile, h header) (meaning, bool) {
	for form, key := range h.keys {
		m, ok := p.Spelled(key)
		if !ok {
			m, ok = p.Like(key)
		}
		if ok {
			return meaning{m, form}, true
		}
	}
	m, ok := p.Qualified(h.stem)
	return meaning{m, stemForm}, ok
}

// meaningsOf lists what the header may mean in the profile, the likeliest first.
func meaningsOf(p *profile.Profile, h header) []meaning {
	var meanings []meaning
	if m, ok := namedBy(p, h); ok {
		meanings = append(meanings, m)
	}
	for _, m := range p.Patterned(h.stem) {
		meanings = append(meanings, meaning{m, stemForm})
	}
	return meanings
}
