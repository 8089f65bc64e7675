package generator_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"
)

// checkInert fails on any element or address that a cell's text could have made.
func (s *site) checkInert() {
	s.t.Helper()
	for _, name := range s.pages() {
		s.page(name).Find("*").Each(func(_ int, element *goquery.Selection) {
			node := element.Nodes[0]
			isOurs := strings.Contains(element.AttrOr("src", ""), "assets/") || element.AttrOr("type", "") == "application/ld+json" && json.Valid([]byte(element.Text()))
			if node.Data == "script" && !isOurs || node.Data == "iframe" || node.Data == "marquee" {
				s.t.Errorf("%s has a %s element", name, node.Data)
			}
			for _, attribute := range node.Attr {
				if strings.HasPrefix(attribute.Key, "on") {
					s.t.Errorf("%s has the attribute %s", name, attribute.Key)
				}
			}
		})
	}
	s.checkLinks()
}

func TestTextInEveryCellStaysText(t *testing.T) {
	headers := map[string]string{
		"items/a.csv": "Identifier,Title,Description,Creator,Contributor,Subject,Location,Date,Type,Format,Language,Rights,Citation,Relation,Transcript," +
			"Contact Information,Alt Text,Source,Collection,Institution,URL,Latitude,<i onclick=x()>Odd</i>",
		"items/b.csv": "Title,Creator,Subject",
		"institutions.csv": "Institution ID,Institution Name,Parent Organization,Department Name,Contact Person,Contact Phone,Contact Email," +
			"Address1,City,County,Phone,Website,About,Library Council",
		"collections.csv": "Collection ID,Institution ID,Collection Title,Abstract,Dates of Original,New York Heritage Topic,Historical Context," +
			"Scope and Content,Finding Aid URL,Collection Type,Yearbook Title,School Name,School City,Author of Metadata",
	}
	for _, text := range []string{
		`<script>alert(1)</script>`, `</title></script><marquee onstart=x()>`, `" onfocus="x()" '`, `javascript:alert(1)`,
		`Click: javascript://example.org/%0Aalert(1)`, `[here](javascript:alert(1))`, `<a href="javascript:x()">here</a>`,
		`&lt;script&gt;x()&lt;/script&gt;`, `https://example.org/"onfocus="x()`, `{{.Site}} {{`,
	} {
		t.Run(text, func(t *testing.T) {
			archive := fmt.Sprintf("-- site.yaml --\nbase_url: %s\ntitle: %[2]q\ndescription: %[2]q\nfooter: %[2]q\nmenu: [{label: %[2]q, link: search}]\n", baseURL, text)
			for name, header := range headers {
				cell := `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
				archive += fmt.Sprintf("-- %s --\n%s\n%s\n", name, header, cell+strings.Repeat(","+cell, strings.Count(header, ",")))
			}
			s := buildArchive(t, archive+"-- pages/about.md --\n# "+text+"\n\n"+text+"\n")
			equal(t, "items", s.report.Items, 2)
			s.checkInert()
		})
	}
}

func TestScriptInATitleIsDisplayed(t *testing.T) {
	s := buildArchive(t, "-- a.csv --\nIdentifier,Title,Notes\nx,<script>alert(1)</script>,\"javascript:x() ftp://example.org https://example.org/a?b=1&c=2, ada@example.org\"\n")
	s.is("items/a/x.html", "h1", "<script>alert(1)</script>")
	s.is("items/a/index.html", ".cards a", "<script>alert(1)</script>")
	s.is("items/a/x.html", field("Notes")+" a@href", "https://example.org/a?b=1&c=2", "mailto:ada@example.org")
}

func TestMarkdownPages(t *testing.T) {
	s := buildArchive(t, `
-- a.csv --
Identifier,Title
m1,A mill
-- static/plan.txt --
-- pages/index.md --
Welcome. Read [more](<Our Story.md>).
-- pages/Our Story.md --
# How it began

<script>alert(1)</script>

#### Early days

[a](javascript:x()) [b](JaVaScRiPt&colon;x()) [c](data:text/html,x) [d](//example.org) <javascript:x()> ![e](vbscript:x)
-- pages/exhibits/mills.md --
---
title: Mills
---
[home](/) [story](../Our%20Story.md#early-days) [plan](../../static/plan.txt) [item](/items/a/m1.html) www.example.org

{{item M1 "Built <then>"}}
-- pages/ours.md --
---
publish: no
---
-- pages/jekyll.md --
---
published: false
---
-- pages/hugo.md --
---
draft: true
---
`)
	s.checkInert()
	s.is("index.html", ".hero .narrative a@href", "our-story.html")
	s.is("our-story.html", "article h1, article h2, article p", "How it began", "<script>alert(1)</script>", "Early days", "a b c d javascript:x() e")
	s.is("exhibits/mills.html", "article > p a@href",
		"../index.html", "../our-story.html#early-days", "../plan.txt", "../items/a/m1.html", "http://www.example.org")
	s.is("exhibits/mills.html", "figcaption p, figcaption a", "Built <then>", "A mill")
	s.lacks("ours.html", "jekyll.html", "hugo.html")
}
