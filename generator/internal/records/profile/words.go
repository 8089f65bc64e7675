package profile

import (
	"reflect"
	"strings"

	"vitrine/generator/internal/values/celltext"
)

// Words holds the word lists of profiles/shared/words.yaml, which mean the same under every profile.
type Words struct {
	Prefixes             []string          `yaml:"prefixes"`
	Suffixes             []string          `yaml:"suffixes"`
	Yes                  []string          `yaml:"yes"`
	No                   []string          `yaml:"no"`
	NoWarning            []string          `yaml:"no_warning"`
	Open                 []string          `yaml:"open"`
	Closed               []string          `yaml:"closed"`
	Changed              celltext.Phrases  `yaml:"changed"`
	Unknown              []string          `yaml:"unknown"`
	Pages                []string          `yaml:"pages"`
	FirstPages           []string          `yaml:"first_pages"`
	Levels               []Level           `yaml:"levels"`
	LevelEnds            []string          `yaml:"level_ends"`
	Chapters             []string          `yaml:"chapters"`
	DepthHeaders         []string          `yaml:"depth_headers"`
	DoubtfulDepthHeaders []string          `yaml:"doubtful_depth_headers"`
	Vocabularies         []string          `yaml:"vocabularies"`
	RelatorCodes         map[string]string `yaml:"relator_codes"`
	TemplateTabs         []string          `yaml:"template_tabs"`
	ReportTabs           []string          `yaml:"report_tabs"`
	Authorities          map[string]string `yaml:"authorities"`
	Acronyms             []string          `yaml:"acronyms"`
	Relators             string            `yaml:"relators"`
	Languages            LanguageWords     `yaml:"languages"`

	Roles   RoleWords    `yaml:"-"`
	Privacy PrivacyWords `yaml:"-"`

	relators, unknown, chapters map[string]bool
	levels                      map[string]Level
}

func readWords(d, roles, privacy *yamlFile) *Words {
	w := &Words{relators: map[string]bool{}, unknown: map[string]bool{}}
	d.decodeStruct(d.body, "the words", reflect.ValueOf(w).Elem())
	roles.decodeStruct(roles.body, "the words", reflect.ValueOf(&w.Roles).Elem())
	privacy.decodeStruct(privacy.body, "the words", reflect.ValueOf(&w.Privacy).Elem())
	w.Languages.index()
	w.Roles.index()
	for relator := range strings.FieldsSeq(w.Relators) {
		w.relators[relator] = true
	}
	for _, word := range w.Unknown {
		w.unknown[word] = true
	}
	w.indexLevels()
	return w
}

// NamesNothing reports whether text is a word such as "unknown", or only dashes and the like.
func (w *Words) NamesNothing(text string) bool {
	if len(text) >= 24 {
		return false
	}
	word := strings.Trim(text, "[]().?-–—_* ")
	return word == "" || w.unknown[strings.ToLower(word)]
}

// IsNoWarning reports whether a Content Warning cell says that its row needs none. "Unknown" and "?" do not.
func IsNoWarning(text string) bool {
	library, _ := builtIn()
	word := strings.Trim(text, "[]().-–—_* ")
	return word == "" || celltext.IsPhrase(word, library.Words.No) || celltext.IsPhrase(word, library.Words.NoWarning)
}

// ReadFlag reads a cell of a column with RolePublish or RoleWithhold.
func (w *Words) ReadFlag(text string, role Role) Flag {
	yes, no := celltext.IsPhrase(text, w.Yes), celltext.IsPhrase(text, w.No)
	if role == RoleWithhold {
		yes, no = no, yes
	}
	switch {
	case yes || celltext.IsPhrase(text, w.Open):
		return FlagPublish
	case no || celltext.IsPhrase(text, w.Closed):
		return FlagWithhold
	}
	return FlagUnclear
}

// Flag is what a flag says about publishing its row.
type Flag int

// What a flag can say.
const (
	FlagUnclear Flag = iota
	FlagPublish
	FlagWithhold
)

// IsRelator reports whether a word in small letters names a role, such as "photographer".
func (w *Words) IsRelator(word string) bool { return w.relators[word] }
