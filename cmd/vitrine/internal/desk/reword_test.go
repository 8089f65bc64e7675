package desk

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// neverShown has, for each message with a flag or a command that the desk does not reword, some of its words.
var neverShown = []string{
	"The report cannot be written to", "`vitrine check", "Run vitrine check to see it all", // the desk lays out its own reports
	`"vitrine check" says why`, `"vitrine check" shows how`, // adviceOf leaves these notices out
	"Check the folder that --media names", "Leave out --port", // it gives no such option
	"Say what to find", `Name a new folder, as in "vitrine init my-site".`, "Tesseract has still to read",
}

var (
	commandLine = regexp.MustCompile(` --[a-z]|vitrine (build|check|find|init|publish|serve)`)
	formatVerb  = regexp.MustCompile(`%(\[\d\])?[sdvwq]`)
)

// textOf joins the parts of a message, with a word in place of each that is not known until it is made.
func textOf(node ast.Expr, word string) string {
	switch node := node.(type) {
	case *ast.BinaryExpr:
		return textOf(node.X, word) + textOf(node.Y, word)
	case *ast.BasicLit:
		text, _ := strconv.Unquote(node.Value)
		return formatVerb.ReplaceAllStringFunc(text, func(verb string) string {
			if strings.HasSuffix(verb, "q") {
				return strconv.Quote(word)
			}
			return word
		})
	case *ast.CallExpr:
		return textOf(node.Fun, word)
	case *ast.SelectorExpr:
		if text, isKnown := map[string]string{"Destination": "--to", "AndAgain": ", and publish again."}[node.Sel.Name]; isKnown {
			return text
		}
	}
	return word
}

// generatorsTexts has every text in the source of package generator, and of those below it.
func generatorsTexts(t *testing.T) (texts []string) {
	source := os.DirFS("../../../../generator")
	err := fs.WalkDir(source, ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || path.Ext(name) != ".go" || strings.HasSuffix(name, "_test.go") || strings.HasSuffix(path.Dir(name), "test") {
			return err
		}
		code, _ := fs.ReadFile(source, name)
		file, err := parser.ParseFile(token.NewFileSet(), name, code, parser.SkipObjectResolution)
		ast.Inspect(file, func(node ast.Node) bool {
			sum, isSum := node.(*ast.BinaryExpr)
			if _, isLiteral := node.(*ast.BasicLit); !isLiteral && (!isSum || sum.Op != token.ADD) {
				return true
			}
			for _, word := range []string{"private", "shown", "plain", "base_url"} {
				if text := textOf(node.(ast.Expr), word); strings.Contains(text, " ") {
					texts = append(texts, text)
				}
			}
			return false
		})
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return slices.Compact(texts)
}

func TestRewordingsFitTheMessages(t *testing.T) {
	used := map[rewording]bool{}
	for _, text := range generatorsTexts(t) {
		for _, r := range rewordings {
			if r.form.MatchString(text) {
				text, used[r] = r.form.ReplaceAllString(text, r.with), true
			}
		}
		if commandLine.MatchString(text) && !slices.ContainsFunc(neverShown, func(words string) bool { return strings.Contains(text, words) }) {
			t.Errorf("the desk would show a flag or a command; add to its rewordings: %s", text)
		}
	}
	for _, r := range rewordings {
		if !used[r] {
			t.Errorf("no message has these words any longer: %s", r.form)
		}
	}
}

func TestRewording(t *testing.T) {
	for text, want := range map[string]string{
		"Put the files in the media folder, or name their folder with --media.":                                      "Put the files in the media folder.",
		"Check which sheet or folder you named, or give it a site of its own with --to. If you mean it, add --yes.":  "Check which sheet or folder you opened.",
		"Connect the drive, or name the folder of scans with --media, and publish again. If you mean it, add --yes.": "Connect the drive, or put the scans back.",
		`If so, change its header to "Made (circa) (date)", or put "Made (circa): date" under columns in site.yaml.`: "If so, choose “date” for it on the Columns page.",
	} {
		if got := reword(text); got != want {
			t.Errorf("%q became %q", text, got)
		}
	}
}
