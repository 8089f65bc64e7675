package theme

import (
	"fmt"
	"html"
	"html/template"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/goccy/go-yaml"
	"golang.org/x/text/feature/plural"
	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/values/celltext"
)

// Words are the theme's own words in the site's language, by keys such as "menu.map".
type Words struct {
	byKey    map[string]string
	Language language.Tag
	printer  *message.Printer
}

// loadWords lays the language's files over the English ones, and a site's own over
// the theme's, so that a missing word is never a blank.
func loadWords(files *themeFiles, config *settings.Settings) (*Words, []problem.Problem) {
	tag := language.Make(config.Language)
	w := &Words{byKey: map[string]string{}, Language: tag, printer: message.NewPrinter(latinDigits(tag))}
	base, _ := tag.Base()
	var problems []problem.Problem
	translated := base.String() == "en"
	for _, code := range slices.Compact([]string{"en", base.String(), config.Language}) {
		for _, file := range files.versions("words/" + code + ".yaml") {
			translated = translated || code != "en"
			var tree map[string]any
			if err := yaml.Unmarshal(file.data, &tree); err != nil {
				problems = append(problems, settings.SyntaxProblem(file.shownName, err))
			}
			known := maps.Clone(w.byKey)
			w.add("", tree)
			if file.own {
				problems = append(problems, mistypedWords(file, w.byKey, known)...)
			}
		}
	}
	if !translated {
		problems = append(problems, problem.Problem{
			Place: config.Place("language"), Severity: problem.Warning, Code: problem.LanguageWords, Value: config.Language,
			Message: fmt.Sprintf("The theme has no words in the language %q, so menus and buttons are in English.", config.Language),
			Fix:     fmt.Sprintf(`Save the output of "vitrine theme words/en.yaml" as theme/words/%s.yaml in the content folder, and translate it.`, base),
		})
	}
	return w, problems
}

// mistypedWords finds the new keys that are nearly known ones. Others may be for a site's own templates.
func mistypedWords(file themeFile, all, known map[string]string) []problem.Problem {
	var problems []problem.Problem
	for _, key := range slices.Sorted(maps.Keys(all)) {
		last := key[strings.LastIndex(key, ".")+1:]
		if _, is := known[key]; is || strings.HasPrefix(key, "fields.") || slices.Contains(slices.Collect(maps.Values(pluralForms)), last) {
			continue
		}
		if nearest, near := celltext.Nearest(key, slices.Sorted(maps.Keys(known))); near {
			problems = append(problems, problem.Problem{
				Place: problem.Place{File: file.shownName}, Severity: problem.Warning, Code: problem.UnknownWord, Value: key,
				Message: fmt.Sprintf("The theme has no word called %q.", key), Fix: fmt.Sprintf("Did you mean %q?", nearest),
			})
		}
	}
	return problems
}

func (w *Words) add(prefix string, tree map[string]any) {
	for key, value := range tree {
		if branch, is := value.(map[string]any); is {
			w.add(prefix+key+".", branch)
		} else if value != nil {
			w.byKey[prefix+key] = fmt.Sprint(value)
		}
	}
}

// Text is the word with its {placeholders} filled from pairs of name and value.
func (w *Words) Text(key string, pairs ...any) string {
	return w.fill(w.byKey[key], pairs)
}

// HTML is like Text, for values that are markup already.
func (w *Words) HTML(key string, pairs ...any) template.HTML {
	return template.HTML(w.fill(html.EscapeString(w.byKey[key]), pairs))
}

func (w *Words) fill(text string, pairs []any) string {
	if len(pairs) == 0 {
		return text
	}
	var replacements []string
	for i := 0; i+1 < len(pairs); i += 2 {
		value := fmt.Sprint(pairs[i+1])
		if number, is := pairs[i+1].(int); is {
			value = w.number(number)
		}
		replacements = append(replacements, fmt.Sprintf("{%v}", pairs[i]), value)
	}
	return strings.NewReplacer(replacements...).Replace(text)
}

var pluralForms = map[plural.Form]string{
	plural.Zero: "zero", plural.One: "one", plural.Two: "two", plural.Few: "few", plural.Many: "many", plural.Other: "other",
}

// Count is the word in the form that the language uses for n: "1 item", "3,115 items".
func (w *Words) Count(key string, n int) string {
	text, found := w.byKey[key+"."+pluralForms[plural.Cardinal.MatchPlural(w.Language, n, 0, 0, 0, 0)]]
	if !found {
		text = w.byKey[key+".other"]
	}
	return strings.ReplaceAll(text, "{count}", w.number(n))
}

// Sprintf formats numbers as the language does.
func (w *Words) Sprintf(format string, values ...any) string {
	return w.printer.Sprintf(format, values...)
}

func (w *Words) number(n int) string {
	if 0 <= n && n < 1000 {
		return strconv.Itoa(n) // the printer is slow, and has no thousands to mark
	}
	return w.printer.Sprintf("%d", n)
}

// Label translates a field's label, where the language's file lists it.
func (w *Words) Label(english string) string {
	if translated, found := w.byKey["fields."+english]; found {
		return translated
	}
	// "Subject.LCSH" names its vocabulary for cataloguers.
	if name, vocabulary, qualified := strings.Cut(english, "."); qualified && name == "Subject" && vocabulary != "" {
		return w.Label(name) + " (" + vocabulary + ")"
	}
	return english
}

func (w *Words) has(key string) bool {
	_, plain := w.byKey[key]
	_, counted := w.byKey[key+".other"]
	return plain || counted
}

// Direction is "rtl" for a language that is written from right to left.
func (w *Words) Direction() string {
	switch script, _ := w.Language.Script(); script.String() {
	case "Arab", "Hebr", "Thaa", "Syrc", "Nkoo", "Adlm":
		return "rtl"
	}
	return "ltr"
}

// latinDigits makes counts match the dates beside them, which are shown as they were typed.
func latinDigits(tag language.Tag) language.Tag {
	if latin, err := tag.SetTypeForKey("nu", "latn"); err == nil {
		return latin
	}
	return tag
}
