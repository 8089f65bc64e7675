package iiif

import (
	"html"
	"strings"
	"unicode"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
)

const presentationContext = "http://iiif.io/api/presentation/3/context.json"

// resource is any of Presentation 3's types, which share their properties.
type resource struct {
	Context string      `json:"@context,omitempty"`
	ID      string      `json:"id,omitempty"`
	Type    string      `json:"type"`
	Profile string      `json:"profile,omitempty"`
	Label   languageMap `json:"label,omitempty"`
	Summary languageMap `json:"summary,omitempty"`
	Value   string      `json:"value,omitempty"`
	Format  string      `json:"format,omitempty"`

	Width    int     `json:"width,omitempty"`
	Height   int     `json:"height,omitempty"`
	Duration float64 `json:"duration,omitempty"`

	Metadata          []labelValue `json:"metadata,omitempty"`
	RequiredStatement *labelValue  `json:"requiredStatement,omitempty"`
	Rights            string       `json:"rights,omitempty"`
	NavDate           string       `json:"navDate,omitempty"`
	Provider          []resource   `json:"provider,omitempty"`
	Homepage          []resource   `json:"homepage,omitempty"`
	Thumbnail         []resource   `json:"thumbnail,omitempty"`
	Rendering         []resource   `json:"rendering,omitempty"`
	PartOf            []resource   `json:"partOf,omitempty"`
	Service           []resource   `json:"service,omitempty"`

	Motivation string    `json:"motivation,omitempty"`
	Body       *resource `json:"body,omitempty"`
	Target     string    `json:"target,omitempty"`

	Items       []resource `json:"items,omitempty"`
	Annotations []resource `json:"annotations,omitempty"`
}

// languageMap holds texts by the tag of their language, or by "none".
type languageMap map[string][]string

type labelValue struct {
	Label languageMap `json:"label"`
	Value languageMap `json:"value"`
}

// languageKey cuts a tag such as "es-419" at its digits, which the official schema refuses.
func languageKey(tag string) string {
	var kept []string
	for part := range strings.SplitSeq(tag, "-") {
		if part == "" || strings.ContainsFunc(part, func(r rune) bool { return r > unicode.MaxASCII || !unicode.IsLetter(r) }) {
			break
		}
		kept = append(kept, part)
	}
	if kept == nil {
		return "none"
	}
	return strings.Join(kept, "-")
}

// text is for a label, which is never read as HTML.
func (w *writer) text(value string) languageMap { return languageMap{w.language: {value}} }

// richText is for the properties in which viewers look for HTML. It keeps a cell's text as text.
func richText(value string) string {
	if strings.Contains(value, "<") {
		return "<span>" + html.EscapeString(value) + "</span>"
	}
	return value
}

// keyOf keeps untagged values with those in the site's language, because a viewer shows only one language's.
func (w *writer) keyOf(language metadata.Language) string {
	if language.IsForeign() {
		return languageKey(language.Tag())
	}
	return w.language
}

// title is the entry's title, and the first in each other language.
func (w *writer) title(entry *catalog.Entry) languageMap {
	label := languageMap{w.keyOf(entry.TitleLanguage): {entry.Title}}
	if titles := entry.FirstShown(profile.RoleTitle); titles != nil {
		for _, title := range titles.Translations() {
			if key := w.keyOf(title.Language); label[key] == nil {
				label[key] = []string{title.Text}
			}
		}
	}
	return label
}

func (w *writer) homepage(url string, label languageMap) []resource {
	return []resource{{ID: w.url(url), Type: "Text", Label: label, Format: "text/html"}}
}
