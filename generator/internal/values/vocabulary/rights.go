// Package vocabulary knows the standard term lists: rights statements,
// languages, media types and DCMI types.
package vocabulary

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Statement is a RightsStatements.org statement or a Creative Commons tool.
// Its URI is the canonical one for data, which begins with http://.
type Statement struct {
	ID, Label, URI string
}

func statement(id, label string) Statement {
	return Statement{id, label, "http://rightsstatements.org/vocab/" + id + "/1.0/"}
}

var statements = []Statement{
	statement("InC", "In Copyright"),
	statement("InC-OW-EU", "In Copyright - EU Orphan Work"),
	statement("InC-EDU", "In Copyright - Educational Use Permitted"),
	statement("InC-NC", "In Copyright - Non-Commercial Use Permitted"),
	statement("InC-RUU", "In Copyright - Rights-holder(s) Unlocatable or Unidentifiable"),
	statement("NoC-CR", "No Copyright - Contractual Restrictions"),
	statement("NoC-NC", "No Copyright - Non-Commercial Use Only"),
	statement("NoC-OKLR", "No Copyright - Other Known Legal Restrictions"),
	statement("NoC-US", "No Copyright - United States"),
	statement("CNE", "Copyright Not Evaluated"),
	statement("UND", "Copyright Undetermined"),
	statement("NKC", "No Known Copyright"),
}

// Statements lists the twelve of RightsStatements.org.
func Statements() []Statement { return slices.Clone(statements) }

// RightsAgree reports whether two statements, given by their URIs, allow the same uses.
func RightsAgree(a, b string) bool { return a == b || isPublicDomain(a) && isPublicDomain(b) }

func isPublicDomain(uri string) bool {
	noCopyright, _ := statementByID("NoC-US")
	return uri == noCopyright.URI || uri == mark.URI || uri == zero.URI
}

func statementByID(id string) (Statement, bool) {
	for _, s := range statements {
		if strings.EqualFold(s.ID, id) {
			return s, true
		}
	}
	return Statement{}, false
}

// mention is a place where a text names a statement.
type mention struct {
	Statement
	start, end int
	address    bool
}

// Rights finds the statements that text names, by address or by label. Rest is
// what the text says besides; a name that is part of a sentence stays in it.
func Rights(text string) (found []Statement, rest string) {
	text = strings.TrimSpace(text)
	for _, s := range statements {
		if text == s.URI || text == s.Label || strings.EqualFold(text, s.ID) && text != "Inc" {
			return []Statement{s}, ""
		}
	}
	var mentions []mention
	for words := splitWords(text); len(words) > 0; {
		m, ok := mentionAt(text, words)
		if !ok {
			words = words[1:]
			continue
		}
		mentions = append(mentions, m)
		for len(words) > 0 && words[0].start < m.end {
			words = words[1:]
		}
		if m.URI != "" && !slices.Contains(found, m.Statement) {
			found = append(found, m.Statement)
		}
	}
	// "CC BY" has no version, so it says nothing more only beside the licence that it names.
	mentions = slices.DeleteFunc(mentions, func(m mention) bool {
		return m.URI == "" && !slices.ContainsFunc(found, func(s Statement) bool { return strings.HasPrefix(s.ID, m.ID+" ") })
	})
	return found, remainder(text, mentions)
}

func mentionAt(text string, words []word) (mention, bool) {
	if m, ok := addressAt(text, words[0]); ok {
		return m, true
	}
	if m, ok := labelAt(text, words); ok {
		return m, true
	}
	return licenceAt(text, words)
}

// addressAt reads a statement's address, in any scheme and with whatever a browser adds.
func addressAt(text string, first word) (mention, bool) {
	switch first.text {
	case "http", "https", "www", "rightsstatements", "creativecommons":
	default:
		return mention{}, false
	}
	address := text[first.start:]
	if i := strings.IndexAny(address, " \t\r\n\u00a0;|,<>()[]\"'"); i >= 0 {
		address = address[:i]
	}
	address = strings.TrimRight(address, ".:")
	m := mention{start: first.start, end: first.start + len(address), address: true}
	address = strings.ToLower(address)
	for _, prefix := range []string{"http://", "https://", "www."} {
		address = strings.TrimPrefix(address, prefix)
	}
	if i := strings.IndexAny(address, "?#"); i >= 0 {
		address = address[:i]
	}
	path := strings.FieldsFunc(address, func(r rune) bool { return r == '/' })
	ok := false
	switch {
	case len(path) < 3:
	case path[0] == "creativecommons.org":
		m.Statement, ok = licenceByPath(path[1:])
	case path[0] == "rightsstatements.org" && slices.Contains([]string{"vocab", "page", "data"}, path[1]):
		if len(path) == 3 || strings.HasPrefix(path[3], "1.0") {
			m.Statement, ok = statementByID(path[2])
		}
	}
	return m, ok
}

const joiners = " \t\r\n\u00a0.,;:|-–—/()[]<>\"'“”"

// remainder takes off the mentions that stand apart at either end of text.
func remainder(text string, mentions []mention) string {
	start, end := 0, len(text)
	bare := func(from, to int) bool { return strings.Trim(text[from:to], joiners) == "" }
	for i, m := range mentions {
		if !bare(start, m.start) {
			break
		}
		if i+1 < len(mentions) && bare(m.end, mentions[i+1].start) || endsClause(text[m.end:], m.address) {
			start = m.end
		}
	}
	for i, edge := len(mentions)-1, end; i >= 0 && mentions[i].start >= start && bare(mentions[i].end, edge); i-- {
		edge = mentions[i].start
		if before := strings.TrimRight(text[:edge], " \u00a0(["); before != "" && strings.ContainsAny(before[len(before)-1:], ".;|\n") {
			end = len(before)
		}
	}
	switch {
	case start == 0 && end == len(text):
		return text
	case start >= end || bare(start, end):
		return ""
	case start == 0:
		return strings.TrimRight(text[:end], " ;|\r\n")
	}
	return strings.TrimRight(strings.TrimLeft(text[start:end], " \t\r\n\u00a0.,;:|-–—/)]>"), " ;|\r\n")
}

// endsClause reports whether after, the text that follows a name, begins something new.
func endsClause(after string, address bool) bool {
	after = strings.TrimLeft(after, " \u00a0)]>\"”")
	first, _ := utf8.DecodeRuneInString(after)
	return after == "" || strings.ContainsRune(".;:|-–—(\r\n", first) || address && unicode.IsUpper(first)
}
