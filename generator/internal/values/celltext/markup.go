package celltext

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"
)

// tag is a well-formed tag of a formatting element.
type tag struct {
	name          string
	href          string
	closing       bool
	bare          bool // it has no attributes
	start, length int
}

// breaksAround says how many line breaks an element stands between, and whether it is formatting at all.
func breaksAround(name string) (breaks int, known bool) {
	switch name {
	case "p", "blockquote", "h1", "h2", "h3", "h4", "h5", "h6", "hr", "pre", "table":
		return 2, true
	case "br", "div", "ul", "ol", "li", "dl", "dt", "dd", "tr", "center":
		return 1, true
	case "a", "b", "i", "u", "em", "strong", "span", "font", "sup", "sub", "small", "big", "cite", "abbr", "code", "tt",
		"mark", "wbr", "td", "th", "tbody", "thead", "o:p":
		return 0, true
	}
	return 0, false
}

// withoutTags lays out text that has formatting tags as plain lines.
func withoutTags(text string) string {
	var page plainText
	copied := 0
	for _, t := range withoutInsertions(findTags(text), text) {
		page.write(text[copied:t.start])
		page.apply(t)
		copied = t.start + t.length
	}
	if copied == 0 {
		return text
	}
	page.write(text[copied:])
	page.endLink()
	return string(bytes.TrimSpace(page.text))
}

func findTags(text string) (tags []tag) {
	for at := 0; ; at++ {
		next := strings.IndexByte(text[at:], '<')
		if next < 0 {
			return tags
		}
		at += next
		if t, ok := tagAt(text[at:]); ok {
			t.start = at
			tags = append(tags, t)
		}
	}
}

// withoutInsertions leaves out what only looks like a tag. Editors put the words and letters
// that they supply between angle brackets: "on the <table>", "hono<u>r". Nothing closes those.
func withoutInsertions(tags []tag, text string) []tag {
	if len(tags) == 0 {
		return nil
	}
	closed := make([]bool, len(tags))
	open := map[string][]int{}
	hasCells := false
	for i, t := range tags {
		hasCells = hasCells || t.name == "tr" || t.name == "td"
		if stack := open[t.name]; !t.closing {
			open[t.name] = append(stack, i)
		} else if len(stack) > 0 {
			closed[stack[len(stack)-1]], open[t.name] = true, stack[:len(stack)-1]
		}
	}
	kept, stressed := tags[:0], ""
	for i, t := range tags {
		isTag := t.closing || !t.bare || closed[i]
		switch t.name {
		case "table", "th":
			isTag = isTag || hasCells
		case "b", "i", "u", "em", "strong":
			// Typists forget to close these, or close them with a second opening tag.
			next, _ := utf8.DecodeRuneInString(text[t.start+t.length:])
			if !isTag && stressed == t.name {
				isTag, stressed = true, ""
			} else if !isTag && (unicode.IsUpper(next) || unicode.IsDigit(next)) {
				isTag, stressed = true, t.name
			}
		case "a", "big", "center", "cite", "code", "font", "mark", "pre", "small", "span", "sub", "sup", "tt":
		default:
			isTag = true // its name is no word
		}
		if isTag {
			kept = append(kept, t)
		}
	}
	return kept
}

// tagAt reads the tag that text begins with. Every attribute needs a value, so
// that the comparison in "a <b and c> d" is not taken for one.
func tagAt(text string) (t tag, ok bool) {
	rest, closing := strings.CutPrefix(text[1:], "/")
	name, rest := cutName(rest)
	if name == "" || len(name) > len("blockquote") {
		return t, false
	}
	t.name, t.closing, t.bare = strings.ToLower(name), closing, true
	if _, known := breaksAround(t.name); !known {
		return t, false
	}
	for {
		spaced := strings.TrimLeft(rest, " \t\n")
		if after, closed := strings.CutPrefix(strings.TrimPrefix(spaced, "/"), ">"); closed {
			t.length = len(text) - len(after)
			return t, true
		}
		name, rest = cutName(spaced)
		rest, ok = strings.CutPrefix(strings.TrimLeft(rest, " "), "=")
		// A tag that carries a script is not formatting.
		if !ok || name == "" || len(name) > 2 && strings.EqualFold(name[:2], "on") {
			return t, false
		}
		var value string
		if value, rest, ok = cutValue(strings.TrimLeft(rest, " ")); !ok {
			return t, false
		}
		t.bare = false
		if strings.EqualFold(name, "href") {
			t.href = strings.TrimSpace(value)
		}
	}
}

func cutName(text string) (name, rest string) {
	end := 0
	for end < len(text) && (isAlphanumeric(text[end]) || text[end] == '-' || text[end] == ':') {
		end++
	}
	return text[:end], text[end:]
}

// cutValue reads an attribute's value. It never reads past the next "<", which keeps the whole scan linear.
func cutValue(text string) (value, rest string, ok bool) {
	for _, quotes := range [...][2]string{{`"`, `"<`}, {`'`, `'<`}} {
		if quoted, found := strings.CutPrefix(text, quotes[0]); found {
			end := strings.IndexAny(quoted, quotes[1])
			if end < 0 || quoted[end] == '<' {
				return "", "", false
			}
			return quoted[:end], quoted[end+1:], true
		}
	}
	end := strings.IndexAny(text, " \t\n<>")
	if end <= 0 {
		return "", "", false
	}
	return text[:end], text[end:], true
}

// plainText collects the words between tags.
type plainText struct {
	text      []byte
	breaks    int // owed before the next words
	bullet    bool
	href      string
	linkStart int
}

func (p *plainText) write(words string) {
	if p.breaks > 0 {
		if words = strings.TrimLeft(words, " \t\n"); words == "" {
			return
		}
		p.text = append(bytes.TrimRight(p.text, " \t\n"), "\n\n"[:min(p.breaks, 2)]...)
		if p.bullet {
			p.text = append(p.text, "• "...)
		}
		p.breaks, p.bullet = 0, false
	}
	p.text = append(p.text, words...)
}

func (p *plainText) apply(t tag) {
	switch t.name {
	case "br":
		p.breaks++
	case "a":
		p.endLink()
		p.href, p.linkStart = t.href, len(p.text)
	case "td", "th":
		if t.closing {
			p.write(" ")
		}
	default:
		breaks, _ := breaksAround(t.name)
		p.breaks = max(p.breaks, breaks)
		if t.name == "li" {
			p.bullet = !t.closing
		}
	}
}

// endLink adds a link's address after its words, unless they already say it.
func (p *plainText) endLink() {
	address := strings.TrimPrefix(p.href, "mailto:")
	p.href = ""
	if address == "" || address[0] == '#' {
		return
	}
	switch words := string(bytes.TrimSpace(p.text[min(p.linkStart, len(p.text)):])); {
	case words == "":
		p.write(address)
	case strings.TrimSuffix(words, "/") != strings.TrimSuffix(address, "/"):
		p.text = append(p.text, " ("+address+")"...)
	}
}
