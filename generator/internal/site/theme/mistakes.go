package theme

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"vitrine/generator/internal/problem"
)

const templateFix = "Correct the template, or remove the file to use the theme's own."

func (t *templates) unknownWords(name, source string) []problem.Problem {
	var problems []problem.Problem
	for _, at := range anyWord.FindAllStringSubmatchIndex(source, -1) {
		if key := source[at[2]:at[3]]; !t.words.has(key) {
			problems = append(problems, problem.Problem{
				Place:    problem.Place{File: t.files[name].shownName, Line: strings.Count(source[:at[0]], "\n") + 1},
				Severity: problem.Fatal, Code: problem.Template, Value: key,
				Message: fmt.Sprintf("The word %q is not in the language's file.", key),
				Fix:     "Correct its name, or add it to theme/words/en.yaml.",
			})
		}
	}
	return problems
}

var (
	errorPlace   = regexp.MustCompile(`(?s)^(?:html/)?template: ?([^:]+\.html):(?:(\d+):)?(?:\d+:)? ?(?:executing "[^"]*" )?(.*)$`)
	unknownField = regexp.MustCompile(`can't evaluate field (\w+) in type \*?(?:render\.)?(.+)`)
	// viewType matches the package in the name of a view's type. Messages call it "render",
	// so that their wording does not depend on how the code is laid out.
	viewType = regexp.MustCompile(`([ *\]])view\.([A-Z])`)
)

// explain turns a template's error into a problem with its file and line.
func (t *templates) explain(name string, err error) problem.Problem {
	found := problem.Problem{Severity: problem.Fatal, Code: problem.Template, Fix: templateFix}
	cause := viewType.ReplaceAllString(err.Error(), "${1}render.$2")
	if match := errorPlace.FindStringSubmatch(cause); match != nil {
		found.Line, _ = strconv.Atoi(match[2])
		cause = match[3]
		if _, isFile := t.files[match[1]]; isFile && found.Line > 0 {
			name = match[1]
		}
	}
	found.File = t.files[name].shownName
	found.Message = fmt.Sprintf("This template has a mistake: %s.", cause)
	if match := unknownField.FindStringSubmatch(cause); match != nil {
		found.Value, found.Message = match[1], fmt.Sprintf("There is no .%s here, where the template is given %s.", match[1], match[2])
	}
	return found
}

var action = regexp.MustCompile(`(?s)\{\{.*?\}\}`)

// unclosedTag finds a tag that lacks its ">" or a quotation mark, or a script or comment
// that never ends. The template library notices those far from where they start, if at all.
func (t *templates) unclosedTag(name, source string) []problem.Problem {
	bare := action.ReplaceAllStringFunc(source, func(text string) string { return "x" + strings.Repeat("\n", strings.Count(text, "\n")) })
	tokens := html.NewTokenizer(strings.NewReader(bare))
	for done := 0; ; {
		kind, raw := tokens.Next(), string(tokens.Raw())
		token := tokens.Token()
		unclosed := slices.ContainsFunc(token.Attr, func(a html.Attribute) bool { return strings.ContainsAny(a.Key, `<"`) })
		switch kind {
		case html.ErrorToken:
			if raw == "" {
				return nil
			}
			unclosed = true
		case html.CommentToken:
			unclosed = strings.HasPrefix(raw, "<!--") && !strings.HasSuffix(raw, "-->")
		case html.StartTagToken:
			isRaw := slices.Contains([]string{"script", "style", "textarea", "title"}, token.Data)
			unclosed = unclosed || strings.Contains(token.Data, "<") || isRaw && !strings.Contains(strings.ToLower(bare[done:]), "</"+token.Data)
		}
		if unclosed {
			return []problem.Problem{{
				Place:    problem.Place{File: t.files[name].shownName, Line: strings.Count(bare[:done], "\n") + 1},
				Severity: problem.Fatal, Code: problem.Template, Fix: templateFix,
				Message: `A tag that starts on this line is not closed. It may lack its ">", a quotation mark or its end tag.`,
			}}
		}
		done += len(raw)
	}
}

// mistakes finds what can be seen in one file without using it.
func (t *templates) mistakes(name, source string) []problem.Problem {
	problems := t.unknownWords(name, source)
	if _, err := t.empty().New(name).Parse(source); err != nil {
		return append(problems, t.explain(name, err))
	}
	return append(problems, t.unclosedTag(name, source)...)
}
