// Package view holds the types that templates are given. They are all that a template
// can reach, and a promise to a theme's author: a field may be added, but never renamed
// or removed. Every URL in them is ready to use on the page that it is given to.
//
// view.go has the pieces that many pages share, item.go an item's page, and pages.go
// every other page.
package view

import "html/template"

// Page is part of every page's view.
type Page struct {
	Site   *Site
	Root   string        // leads from this page to the site's root: "", "../", "../../"
	Title  string        // the page's heading
	Meta   template.HTML // the title element, and tags for search engines and Zotero
	Header template.HTML // parts/header.html, filled in
	Footer template.HTML // parts/footer.html, filled in
}

// Site is what holds for the whole site.
type Site struct {
	Title       string
	Description string
	Language    string // BCP 47
	Direction   string // "ltr" or "rtl"

	RemotePictures bool // some lie on other servers, so pages need assets/pictures.js
}

// FrameView is given to parts/header.html and parts/footer.html.
type FrameView struct {
	Site       *Site
	Root       string
	Logo       *Image
	Menu       []Link
	FooterMenu []Link
	FooterText template.HTML
	SearchBox  bool // false on pages that have a search box of their own
}

// Language is that of a text which is not in the site's own.
type Language struct {
	Tag       string // BCP 47, for lang
	Direction string // "ltr" or "rtl", for dir
}

// Link leads somewhere. Count is of the things found there, or 0.
type Link struct {
	Text     string
	URL      string
	Count    int
	Current  bool
	Language *Language // of Text; nil for the site's
}

// Image is a picture in several sizes. Width and Height are 0 when not known.
type Image struct {
	URL           string
	SrcSet        template.Srcset
	Width, Height int
	Alt           string
	Waits         bool     // behind a content warning, and must not be fetched until that is passed
	Fallbacks     []string // for a picture elsewhere: what to try, in order, if URL fails
}

// Card stands for an item in a list.
type Card struct {
	URL, Title, Date string
	Image            *Image
	Excerpt          string // of the description, when there is no picture
	Badge            string // "12 pages", "Audio", "Content warning"
	Warned           bool   // a content warning keeps its picture back, and Excerpt is the notice

	TitleLanguage, ExcerptLanguage *Language // nil for the site's
}

// CollectionCard stands for a collection in a list.
type CollectionCard struct {
	URL, Title         string
	Image              *Image
	Abstract           string
	Institution        string
	ParentOrganization string
	Dates              string
	Extent             int
}

// InstitutionCard stands for an institution in a list.
type InstitutionCard struct {
	URL, Name          string
	ParentOrganization string
	Place              string
	Logo               *Image
	Collections, Items int
}

// Field is a label and its values, which are escaped and linked already.
type Field struct {
	Label  string
	Values []template.HTML
	Prose  bool // the values are paragraphs
}

// Section is a heading and the narrative under it.
type Section struct {
	Heading string
	Body    template.HTML
}

// LinkGroup is a heading and its links. URL, when set, leads to more of them.
type LinkGroup struct {
	Heading string
	URL     string
	Links   []Link
}

// Bar is one period in a chart. A period with no items has no URL.
type Bar struct {
	Link
	Height int // from 0 to 100
}

// Pager leads through a long list. A Link with no URL stands for pages left out.
type Pager struct {
	Previous, Next string
	Pages          []Link
}
