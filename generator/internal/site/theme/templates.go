package theme

import (
	"html"
	"html/template"
	"maps"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"sync"
	"text/template/parse"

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
	words    *Words
	minifier *minify.M
	sources  map[string]string // minified
	// idle holds each page's sets that are parsed and not in use. Cores that shared one would
	// contend for the lock on its functions at every action.
	idle     map[string]chan *template.Template
	compiled sync.Map // a templateUse to its *compiled.Template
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

func loadTemplates(theme *themeFiles, w *Words, v version) (*templates, []problem.Problem) {
	t := &templates{files: theme.below("templates"), words: w, minifier: newMinifier(), idle: map[string]chan *template.Template{}}
	var problems []problem.Problem
	t.sources = map[string]string{}
	for _, name := range slices.Sorted(maps.Keys(t.files)) {
		source := string(t.files[name].data)
		if t.files[name].own {
			problems = append(problems, t.mistakes(name, source)...)
		}
		t.sources[name] = t.withWords(v.mark(t.minified(name, source)))
		t.idle[name] = make(chan *template.Template, runtime.GOMAXPROCS(0))
	}
	if len(problems) > 0 {
		return nil, problems
	}
	return t, nil
}

func (t *templates) functions() template.FuncMap {
	return template.FuncMap{"t": t.words.Text, "count": t.words.Count, "number": t.words.number}
}

func (t *templates) empty() *template.Template { return template.New("").Funcs(t.functions()) }

func (t *templates) parse(page string, sources map[string]string) (*template.Template, error) {
	set := t.empty()
	names := slices.DeleteFunc(slices.Sorted(maps.Keys(sources)), func(name string) bool { return !strings.HasPrefix(name, "parts/") })
	for _, name := range append(names, layout, page) {
		if _, err := set.New(name).Parse(sources[name]); err != nil {
			return nil, err
		}
	}
	return set, appendLooseText(set, page)
}

// appendLooseText puts what a page's file has outside any {{define}} at the end of
// its main part, where it would otherwise be dropped silently.
func appendLooseText(set *template.Template, page string) error {
	loose, main := set.Lookup(page).Tree, set.Lookup("main")
	switch {
	case loose == nil:
	case main == nil || main.Tree == nil:
		_, err := set.AddParseTree("main", loose.Copy())
		return err
	case !parse.IsEmptyTree(loose.Root):
		main.Tree.Root.Nodes = append(main.Tree.Root.Nodes, loose.Root.CopyList().Nodes...)
	}
	return nil
}

// afterBlock matches the line breaks that follow a block's tag, among actions that print
// nothing. The minifier must leave them, since it cannot know that.
var afterBlock = regexp.MustCompile(`(?:^|</?(?:div|p|section|header|nav|ul|ol|li|dl|dt|dd|h\d|details|summary|form)\b[^<>]*>)` +
	`(?:\n|\{\{(?:end|else|define|if|with|range|/\*)[^{}]*\}\})+`)

func (t *templates) minified(name, source string) string {
	small, err := t.minifier.String("text/html", source)
	if err != nil {
		return source
	}
	// A site's own template may keep its line breaks on purpose, as in a pre element.
	if !t.files[name].own {
		small = afterBlock.ReplaceAllStringFunc(small, func(run string) string { return strings.ReplaceAll(run, "\n", "") })
		return strings.ReplaceAll(small, ">\n<", "> <")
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
		word := t.words.Text(plainWord.FindStringSubmatch(action)[1])
		return strings.ReplaceAll(html.EscapeString(word), "{", "&#123;")
	})
}

// Minify shortens HTML that is no template, in which "{{" is only text.
func (t *Theme) Minify(markup string) string {
	if small, err := t.templates.minifier.String("text/x-markup", markup); err == nil {
		return small
	}
	return markup
}
