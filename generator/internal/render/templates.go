package render

import (
	"errors"
	"fmt"
	"html"
	"html/template"
	"io"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/tdewolff/minify/v2"
	"github.com/tdewolff/minify/v2/css"
	minifyhtml "github.com/tdewolff/minify/v2/html"
	"github.com/tdewolff/minify/v2/js"

	"vitrine/generator/internal/problem"
)

const layout = "layout.html"

// templates holds one set for each kind of page: the layout, the parts, and the page's own file.
//
// The templates are minified, not the pages made from them, which halves the cost
// of a page. Minifying loses their line numbers, so a failure is replayed on the
// files as they were written.
type templates struct {
	files    map[string]themeFile
	words    *words
	minifier *minify.M
	sets     map[string]*template.Template
}

func newMinifier() *minify.M {
	minifier := minify.New()
	minifier.Add("text/html", &minifyhtml.Minifier{
		TemplateDelims: minifyhtml.GoTemplateDelims,
		// Whether these can go depends on what a template puts next to them.
		KeepDocumentTags: true, KeepEndTags: true, KeepQuotes: true,
	})
	minifier.Add("text/x-markup", &minifyhtml.Minifier{KeepEndTags: true, KeepQuotes: true})
	minifier.AddFunc("text/css", css.Minify)
	minifier.AddFunc("text/javascript", js.Minify)
	return minifier
}

func loadTemplates(theme *themeFiles, w *words) (*templates, []problem.Problem) {
	t := &templates{files: theme.below("templates"), words: w, minifier: newMinifier(), sets: map[string]*template.Template{}}
	var problems []problem.Problem
	sources := map[string]string{}
	for _, name := range slices.Sorted(maps.Keys(t.files)) {
		source := string(t.files[name].data)
		problems = append(problems, t.unknownWords(name, source)...)
		if _, err := t.empty().New(name).Parse(source); err != nil {
			problems = append(problems, t.explain(name, err))
		}
		sources[name] = t.withWords(t.minified(name, source))
	}
	if len(problems) > 0 {
		return nil, problems
	}
	for name := range sources {
		if name == layout || strings.HasPrefix(name, "parts/") {
			continue
		}
		set, err := t.parse(name, sources)
		if err != nil {
			return nil, []problem.Problem{t.explain(name, err)}
		}
		t.sets[name] = set
	}
	return t, nil
}

func (t *templates) empty() *template.Template {
	return template.New("").Funcs(template.FuncMap{"t": t.words.say, "count": t.words.count, "number": t.words.number})
}

func (t *templates) parse(page string, sources map[string]string) (*template.Template, error) {
	set := t.empty()
	names := slices.DeleteFunc(slices.Sorted(maps.Keys(sources)), func(name string) bool { return !strings.HasPrefix(name, "parts/") })
	for _, name := range append(names, layout, page) {
		if _, err := set.New(name).Parse(sources[name]); err != nil {
			return nil, err
		}
	}
	return set, nil
}

// betweenActions matches the line breaks that the minifier must leave, since it
// cannot know that these actions print nothing.
var betweenActions = regexp.MustCompile(`\}\}\n(\{\{(?:end|else|define|if|with|range|template|/\*))`)

func (t *templates) minified(name, source string) string {
	small, err := t.minifier.String("text/html", source)
	if err != nil {
		return source
	}
	if !strings.Contains(small, "<pre") && !strings.Contains(small, "<textarea") {
		small = betweenActions.ReplaceAllString(small, "}}$1")
		small = strings.ReplaceAll(small, ">\n<", "> <")
	}
	if _, err := t.empty().New(name).Parse(small); err != nil {
		return source
	}
	return small
}

var (
	plainWord = regexp.MustCompile(`\{\{t "([^"]+)"\}\}`)
	anyWord   = regexp.MustCompile(`(?:\{\{-? ?|\()(?:t|count) "([^"]+)"`)
)

// withWords puts in the words that have no placeholder, once and not for every page.
func (t *templates) withWords(source string) string {
	return plainWord.ReplaceAllStringFunc(source, func(action string) string {
		word := t.words.say(plainWord.FindStringSubmatch(action)[1])
		return strings.ReplaceAll(html.EscapeString(word), "{", "&#123;")
	})
}

func (t *templates) unknownWords(name, source string) []problem.Problem {
	var problems []problem.Problem
	for _, at := range anyWord.FindAllStringSubmatchIndex(source, -1) {
		if key := source[at[2]:at[3]]; !t.words.has(key) {
			problems = append(problems, problem.Problem{
				Place:    problem.Place{File: t.files[name].shownName, Line: strings.Count(source[:at[0]], "\n") + 1},
				Severity: problem.Fatal, Code: "template", Value: key,
				Message: fmt.Sprintf("The word %q is not in the language's file.", key),
				Fix:     "Correct its name, or add it to theme/words/en.yaml.",
			})
		}
	}
	return problems
}

// page writes a whole page.
func (t *templates) page(out io.Writer, name string, view any) error {
	return t.execute(out, name, layout, view)
}

// part is one of the parts, filled in.
func (t *templates) part(name string, view any) (template.HTML, error) {
	var out strings.Builder
	err := t.execute(&out, "page.html", "parts/"+name, view)
	return template.HTML(out.String()), err
}

func (t *templates) execute(out io.Writer, page, name string, view any) error {
	err := t.sets[page].ExecuteTemplate(out, name, view)
	if err == nil {
		return nil
	}
	sources := map[string]string{}
	for name, file := range t.files {
		sources[name] = string(file.data)
	}
	set, replayed := t.parse(page, sources)
	if replayed == nil {
		replayed = set.ExecuteTemplate(io.Discard, name, view)
	}
	if replayed == nil {
		return err // the fault is the writer's
	}
	if name == layout {
		name = page
	}
	return t.explain(name, replayed)
}

var (
	errorPlace   = regexp.MustCompile(`(?s)^(?:html/)?template: ?([^:]+\.html):(?:(\d+):)?(?:\d+:)? ?(?:executing "[^"]*" )?(.*)$`)
	unknownField = regexp.MustCompile(`can't evaluate field (\w+) in type \*?(?:render\.)?(.+)`)
)

// explain turns a template's error into a problem with its file and line.
func (t *templates) explain(name string, err error) problem.Problem {
	found := problem.Problem{
		Severity: problem.Fatal, Code: "template",
		Fix: "Correct the template, or remove the file to use the theme's own.",
	}
	cause := err.Error()
	if match := errorPlace.FindStringSubmatch(cause); match != nil {
		found.Line, _ = strconv.Atoi(match[2])
		cause = match[3]
		var escaping *template.Error
		// A tag left open is noticed only where the layout ends.
		if !errors.As(err, &escaping) || escaping.ErrorCode != template.ErrEndContext {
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
