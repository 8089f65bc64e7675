package compiled

import (
	"bytes"
	"fmt"
	"html/template"
	"io"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"
)

type head struct{ Root string }

type link struct {
	Text, URL string
	Next      *link
}

type named string

func (named) String() string { return "<a name>" }

type page struct {
	head
	Text   string
	Markup template.HTML
	Sizes  template.Srcset
	Count  int
	Bytes  int64
	Yes    bool
	Links  []link
	None   []link
	First  *link
	Nil    *link
	Name   named
	Any    any
	hidden string
}

var functions = template.FuncMap{
	"t":     func(key string, pairs ...any) string { return key + fmt.Sprint(pairs...) },
	"count": func(key string, n int) string { return fmt.Sprint(n, key) },
	"form":  func(n int) string { return []string{"none", "one"}[n] },
}

func sample(text string) *page {
	first := &link{text, text, &link{Text: "last"}}
	return &page{
		head: head{"../"}, Text: text, Markup: template.HTML(text), Sizes: template.Srcset(text), Count: -3, Bytes: 1 << 40, Yes: true,
		Links: []link{*first, {Text: "b", URL: "b.html"}}, First: first, Name: "n", Any: text, hidden: "secret",
	}
}

func parsed(source string) *template.Template {
	return template.Must(template.New("page").Funcs(functions).Parse(source))
}

// agrees fails the test if the template is filled in otherwise than by the library, and reports whether it was filled in at all.
func agrees(t *testing.T, source string, views ...*page) (filled bool) {
	t.Helper()
	ours, theirs := New(parsed(source), functions, "page", reflect.TypeFor[*page]()), parsed(source)
	for _, view := range views {
		var got, want bytes.Buffer
		var err error
		if filled, err = ours.Fill(&got, view); err != nil || !filled && got.Len() > 0 {
			t.Fatalf("%s: wrote %q, %v", source, &got, err)
		}
		if !filled {
			return false
		}
		if err := theirs.Execute(&want, view); err != nil || got.String() != want.String() {
			t.Fatalf("%s with %q:\n got %q\nwant %q, %v", source, view.Text, &got, &want, err)
		}
	}
	return true
}

func TestEachPlaceEscapesAsTheLibraryDoes(t *testing.T) {
	texts := []string{"", "javascript:alert(1)", "https://example.org/a b?c=d&e", "https://example.org/!3,4/a:b", "http://example.org", "ftp:a", "100%", "%41", "a.jpg 1x, b.jpg 2x", "<b>é</b>\xff", "a\u2028\ufffe"}
	for b := range 256 {
		texts = append(texts, string([]byte{byte(b)}), "a"+string([]byte{byte(b)})+"b")
	}
	random := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		text := make([]byte, random.IntN(9))
		for i := range text {
			text[i] = "aZ0-._~/#?=:,! %<"[random.IntN(17)]
		}
		texts = append(texts, string(text))
	}
	var views []*page
	for _, text := range texts {
		views = append(views, sample(text))
	}
	for name, at := range places {
		for _, field := range []string{".Text", ".Markup", ".Sizes", ".Count", ".Bytes"} {
			if !agrees(t, at.before+"{{"+field+"}}"+at.after, views...) {
				t.Errorf("%s is left to the library after %s", field, name)
			}
		}
	}
}

func TestCommonActionsAreCompiled(t *testing.T) {
	for _, source := range []string{
		`{{.Root}}{{.First.Next.Text}}{{"<"}}{{12}}{{(.Text)}}{{/* a note */}}<!-- gone -->`,
		`{{$a := .First}}{{range .Links}}{{$a.Text}}{{$a := .URL}}{{$a}}{{$.Count}}{{end}}{{$a.URL}}`,
		`{{range $i, $l := .Links}}{{if $i}}, {{end}}{{$i}}{{$l.Text}}{{end}}{{range $l := .Links}}{{$l.URL}}{{end}}`,
		`{{range .None}}some{{else}}none {{.Count}}{{end}}{{range .Links}}some{{else}}none{{end}}`,
		`{{with .Nil}}{{.Text}}{{else with .First}}{{.Text}}{{end}}{{with .Count}}{{.}}{{end}}{{with .None}}a{{else}}{{.Root}}{{end}}`,
		`{{if and .Nil .Nil.Text}}a{{else if or .None .Yes .Nil.Text}}b{{end}}{{if not (and .Yes .Count)}}c{{else}}d{{end}}`,
		`{{if eq .Root "../"}}a{{end}}{{if ne .Count 3}}b{{end}}{{if gt (len .Links) 2}}c{{end}}{{if ge (len .Links) 2}}d{{end}}{{if lt .Count 0}}e{{end}}{{if le .Text "A"}}f{{end}}`,
		`{{t "word"}}{{t "word" "a" .Text "b" .Count}}{{count "<" (len .Links)}}`,
		`{{define "link"}}{{$own := .Text}}{{with .Next}}{{template "link" .}}{{end}}{{$own}}{{$.URL}}{{end}}{{template "link" .First}}{{range .Links}}{{template "link" .}}{{end}}`,
		`{{if .Nil}}{{printf "%s" .Missing}}{{end}}<a href="{{.Root}}a.html?q={{.Text}}" {{if .Yes}}title="{{.Text}}"{{end}}>`,
	} {
		if !agrees(t, source, sample("plain"), sample(`"Tom & <Jerry>"`)) {
			t.Errorf("%s is left to the library", source)
		}
	}
}

func TestAnythingElseIsLeftToTheLibrary(t *testing.T) {
	for _, source := range []string{
		`a{{.Missing}}`, `{{.hidden}}`, `{{.Nil.Text}}`, `{{if .Nil.Text}}a{{end}}`, `{{with .Nil.Next}}a{{end}}`, `{{t "a" .Nil.Text}}`, `{{$a := .Nil.Text}}`,
		`{{.Name}}`, `{{.Any}}`, `{{.Yes}}`, `{{.Links}}`, `{{1.0}}`, `{{.Text 1}}`, `{{.Text | html}}`, `{{.Text | t}}`, `{{printf "%d" .Count}}`, `{{or .Text "none"}}`,
		`{{count .Count "a"}}`, `{{count "a"}}`, `{{count "a" 1 2}}`, `{{count "a" .Bytes}}`, `{{if eq .Count "3"}}a{{end}}`, `{{if eq .Count 1 2}}a{{end}}`,
		`a{{form .Count}}`, // which panics
		`{{$a := 1}}{{$a = 2}}{{$a}}`, `{{if $a := .Text}}{{$a}}{{end}}`, `{{range .Links}}{{break}}{{end}}`, `{{range .Count}}a{{end}}`,
		`<script>let a = {{.Text}}</script>`, `<a onclick="a({{.Text}})">`, `<a title={{.Text}}>`, `<p style="color: {{.Text}}">`, `<title>{{.Markup}}</title>`,
		`{{define "in"}}{{.}}{{end}}{{template "in" .Text}}<a href="{{template "in" .Text}}">`, `{{template "missing" .}}`, `<a href="{{.Text}}`,
		`{{define "again"}}{{template "again" .}}{{end}}{{template "again" .}}`,
	} {
		if agrees(t, source, sample("plain")) {
			t.Errorf("%s is compiled", source)
		}
	}
}

func BenchmarkFillAgainstTheLibrary(b *testing.B) {
	const source = `<h1>{{.Text}}</h1>{{.Markup}}<ul>{{range .Links}}<li>{{if .Next}}<b>{{else}}<i>{{end}}<a href="{{.URL}}">{{.Text}}</a></li>{{end}}</ul>`
	view := sample("Canal lock at Fernhollow")
	view.Links = nil
	for i := range 20 {
		// One title in five has something to escape.
		view.Links = append(view.Links, link{Text: view.Text + strings.Repeat("'s", i%5/4), URL: fmt.Sprintf("../items/canal/%d.html", i)})
	}
	b.Run("ours", func(b *testing.B) {
		ours := New(parsed(source), functions, "page", reflect.TypeOf(view))
		for b.Loop() {
			_, _ = ours.Fill(io.Discard, view)
		}
	})
	b.Run("library", func(b *testing.B) {
		theirs := parsed(source)
		for b.Loop() {
			_ = theirs.Execute(io.Discard, view)
		}
	})
}
