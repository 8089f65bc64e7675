package jekyll

import (
	"cmp"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"vitrine/generator/internal/problem"
)

var (
	unseen     = regexp.MustCompile(`(?s)\{%-?\s*comment\s*-?%\}.*?\{%-?\s*endcomment\s*-?%\}|<!--.*?-->|<script\b.*?</script>|<style\b.*?</style>|\{::comment\}.*?\{:/\w*\}|(?m:^[-*1.]+ .*\n\{:toc\})|\{:[^{}\n]*\}`)
	include    = regexp.MustCompile(`(?s)\{%-?\s*include\w*\s.*?%\}`)
	siteValue  = regexp.MustCompile(`\{\{-?\s*site\.([\w-]+)\s*-?\}\}`)
	htmlLink   = regexp.MustCompile(`(?s)<a\s[^<>]*?href=["']((?:https?|mailto):[^"'{ ]+)["'][^<>]*>(.*?)</a>`)
	lineBreak  = regexp.MustCompile(`(?i)</?(p|div|h[1-6]|li|br|tr)\b[^<>]*>`)
	htmlTag    = regexp.MustCompile(`</?[a-zA-Z][a-zA-Z0-9]*(\s[^<>]*)?/?>`)
	link       = regexp.MustCompile(`(!?)\[([^\[\]]*)\]\(((?:[^()]|\([^()]*\))*)\)`)
	fullLink   = regexp.MustCompile(`^\s*<?(https?|mailto):[^{]*$`)
	blankLines = regexp.MustCompile(`\n\s*\n\s*\n`)
)

// About gives the About page as Markdown with no Liquid or HTML, or "" if it has none that can be
// had so. The problems say what was left out.
func (s *Site) About() (markdown string, problems []problem.Problem) {
	file := s.FindPage("about")
	if file == "" {
		return "", nil
	}
	warn := func(message, fix string) []problem.Problem {
		return []problem.Problem{problem.Warn(problem.PageLeftOut, "", message, fix).At(problem.Place{File: file})}
	}
	front, body, err := s.Page(file)
	if strings.EqualFold(front.Text("published"), "false") {
		return "", nil
	}
	body = siteValue.ReplaceAllStringFunc(unseen.ReplaceAllString(body, ""), func(code string) string {
		return Plain(s.Config.Text(siteValue.FindStringSubmatch(code)[1]))
	})
	words := withoutOldLinks(include.ReplaceAllString(body, ""))
	if err != nil || path.Ext(file) == ".html" || strings.Contains(words, "{%") || strings.Contains(words, "{{") {
		return "", warn("This page needs Jekyll to make its text, so the site has no About page.", "Make it plain Markdown, with nothing between {% and %} or {{ and }}.")
	}
	isProse := func(line string) bool { return strings.TrimSpace(line) != "" && !strings.HasPrefix(line, "#") }
	if !slices.ContainsFunc(strings.Split(words, "\n"), isProse) {
		return "", nil
	}
	if include.MatchString(body) {
		problems = warn("The About page is shown without the parts that Jekyll put in it, such as pictures and cards.",
			"Read the page. Replace each {% include %} whose words you need with the words, and delete the others.")
	}
	title := cmp.Or(Plain(front.Text("title")), "About")
	return "---\ntitle: " + strconv.Quote(title) + "\n---\n" + blankLines.ReplaceAllString(words, "\n\n"), problems
}

// withoutOldLinks drops HTML, and keeps only the words of links into the old site, whose pages and pictures are gone.
func withoutOldLinks(text string) string {
	text = htmlTag.ReplaceAllString(lineBreak.ReplaceAllString(htmlLink.ReplaceAllString(text, "[$2]($1)"), "\n\n"), "")
	for range 2 { // a picture may stand in a link
		text = link.ReplaceAllStringFunc(text, func(whole string) string {
			switch parts := link.FindStringSubmatch(whole); {
			case fullLink.MatchString(parts[3]):
				return whole
			case parts[1] == "!":
				return ""
			default:
				return parts[2]
			}
		})
	}
	return text
}
