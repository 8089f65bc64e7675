package render

import (
	"html"
	"html/template"
	"regexp"
	"strings"

	"vitrine/generator/internal/values/celltext"
)

// addressPattern matches the only text that becomes a link: http and https addresses, and email addresses.
var addressPattern = regexp.MustCompile(`(?i)\bhttps?://[^\s<>"]+|\b(?:mailto:)?[a-z0-9][a-z0-9._%+'-]*@[a-z0-9-]+(?:\.[a-z0-9-]+)*\.[a-z]{2,}\b`)

// inlineHTML is a cell's text as HTML: escaped, with its line breaks kept and its addresses linked.
func inlineHTML(text string) template.HTML {
	if !strings.Contains(text, "://") && !strings.Contains(text, "@") {
		return template.HTML(escapeLines(text))
	}
	var out strings.Builder
	done := 0
	for _, span := range addressPattern.FindAllStringIndex(text, -1) {
		found := trimAddress(text[span[0]:span[1]])
		target := found
		if !isLinkable(target) {
			if strings.Contains(found, "://") {
				continue // nothing follows the scheme
			}
			target = "mailto:" + found
		}
		out.WriteString(escapeLines(text[done:span[0]]))
		out.WriteString(string(anchor(target, found)))
		done = span[0] + len(found)
	}
	out.WriteString(escapeLines(text[done:]))
	return template.HTML(out.String())
}

// trimAddress leaves out the punctuation that follows an address in a sentence.
func trimAddress(found string) string {
	for {
		trimmed := strings.TrimRight(found, ".,;:!?'’”")
		for _, pair := range []string{"()", "[]"} {
			if strings.Count(trimmed, pair[1:]) > strings.Count(trimmed, pair[:1]) {
				trimmed = strings.TrimSuffix(trimmed, pair[1:])
			}
		}
		if trimmed == found || !strings.ContainsAny(trimmed, "/@") {
			return found
		}
		found = trimmed
	}
}

func escapeLines(text string) string {
	return strings.ReplaceAll(html.EscapeString(text), "\n", "<br>")
}

// paragraphs is like inlineHTML, for text in which an empty line starts a paragraph.
func paragraphs(text string) template.HTML {
	var out strings.Builder
	for paragraph := range strings.SplitSeq(text, "\n\n") {
		if paragraph = strings.TrimSpace(paragraph); paragraph != "" {
			out.WriteString(`<p dir="auto">` + string(inlineHTML(paragraph)) + "</p>")
		}
	}
	return template.HTML(out.String())
}

// anchor is a link whose target is known to be safe.
func anchor(target, text string) template.HTML {
	return template.HTML(`<a href="` + html.EscapeString(target) + `">` + escapeLines(text) + "</a>")
}

func isLinkable(target string) bool {
	scheme, _, _ := strings.Cut(target, ":")
	return strings.EqualFold(scheme, "mailto") && len(target) > len(scheme) || celltext.StartsAddress(target)
}

// websiteLink links an address, also when it was typed without its https://.
func websiteLink(text string) template.HTML {
	if bareHost.MatchString(text) {
		return anchor("https://"+text, text)
	}
	return inlineHTML(text)
}

var bareHost = regexp.MustCompile(`(?i)^[a-z0-9-]+(\.[a-z0-9-]+)*\.[a-z]{2,}(/\S*)?$`)

var lineBreak = regexp.MustCompile(`(?i)<br\s*/?>|\n`)

// contactLines splits contact details at their line breaks, typed or written as <br>.
func contactLines(text string) []template.HTML {
	var lines []template.HTML
	for _, line := range lineBreak.Split(text, -1) {
		if line = strings.TrimSpace(line); strings.HasPrefix(line, "www.") {
			lines = append(lines, websiteLink(line))
		} else if line != "" {
			lines = append(lines, inlineHTML(line))
		}
	}
	return lines
}

// joinNonEmpty joins the texts that are not empty.
func joinNonEmpty(separator string, texts ...string) string {
	filled := make([]string, 0, 8)
	for _, text := range texts {
		if text != "" {
			filled = append(filled, text)
		}
	}
	return strings.Join(filled, separator)
}
