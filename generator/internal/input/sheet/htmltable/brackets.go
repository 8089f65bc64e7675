package htmltable

import (
	"slices"
	"strings"
)

var (
	// standAlone are the elements that pages write without an end tag.
	standAlone = strings.Fields(`table thead tbody tfoot tr td th col colgroup html head body br wbr hr p div span li ul ol dd dt
		b i u em strong font center nobr`)
	// enclosing are those that hide, or take for text, all that comes before their end tag.
	enclosing = strings.Fields("script style comment title textarea iframe noembed noframes noscript plaintext xmp")
)

// escapeTypedBrackets keeps as text what an export failed to escape, as in "to <Ada Quill>" or "a<b".
// It works backwards, so as to know which tags are closed.
func escapeTypedBrackets(text string) string {
	var typed []int
	closings := map[string]int{}
	for end := len(text); ; {
		at := strings.LastIndexByte(text[:end], '<')
		if at < 0 {
			break
		}
		if !isMarkup(text[at+1:end], closings) {
			typed = append(typed, at)
		}
		end = at
	}
	if typed == nil {
		return text
	}
	var escaped strings.Builder
	escaped.Grow(len(text) + 3*len(typed))
	copied := 0
	for _, at := range slices.Backward(typed) {
		escaped.WriteString(text[copied:at])
		escaped.WriteString("&lt;")
		copied = at + 1
	}
	escaped.WriteString(text[copied:])
	return escaped.String()
}

// isMarkup judges what stands between one "<" and the next. Closings counts the later end tags that have no start yet.
func isMarkup(after string, closings map[string]int) bool {
	if strings.HasPrefix(after, "!") || strings.HasPrefix(after, "?xml") {
		return true
	}
	tag, _, isWhole := strings.Cut(after, ">")
	tag, isEnd := strings.CutPrefix(tag, "/")
	name, attributes := tag, ""
	if i := strings.IndexAny(tag, " \t\r\n\f/"); i >= 0 {
		name, attributes = tag[:i], strings.TrimSpace(tag[i:])
	}
	name = strings.ToLower(name)
	isCell := name == "td" || name == "th"
	if isCell {
		for _, other := range enclosing[1:] { // only a script may have cells in it
			delete(closings, other)
		}
	}
	hasValues := strings.Contains(attributes, "=") && !strings.HasPrefix(attributes, "//")
	switch {
	case !isWhole && !hasValues: // a value may have a "<" in it
		return false
	case isEnd:
		closings[name]++
		return true
	case isCell, name == "tr", name == "table":
		return true
	case !hasValues && attributes != "" && attributes != "/" && len(name) == 1:
		return false // "<a friend>", which must not claim a later link's end tag
	case closings[name] > 0:
		closings[name]--
		return true
	case slices.Contains(enclosing, name):
		return false
	}
	return hasValues || attributes == "/" || slices.Contains(standAlone, name) && (attributes == "" || name == "hr")
}
