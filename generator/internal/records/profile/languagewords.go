package profile

import (
	"strings"

	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/vocabulary"
)

// LanguageWords are the words by which a header says what language its column is in.
type LanguageWords struct {
	Codes    []string          `yaml:"codes"`
	Names    map[string]string `yaml:"names"`
	Joining  []string          `yaml:"joining"`
	Never    []string          `yaml:"never"`
	OnlyTags []string          `yaml:"only_as_tags"`

	byName map[string]string
}

func (w *LanguageWords) index() {
	w.byName = map[string]string{}
	for tag, names := range w.Names {
		for name := range strings.FieldsSeq(names) {
			w.byName[celltext.Key(name)] = tag
		}
	}
}

// Read gives the BCP 47 tag for a language's code or name, or "". A common one seldom means anything else in a header.
func (w *LanguageWords) Read(word string) (tag string, isCommon bool) {
	if tag := w.byName[celltext.Key(word)]; tag != "" {
		return tag, true
	}
	found, ok := vocabulary.ParseLanguage(word)
	if !ok || celltext.ContainsFold(w.Never, word) {
		return "", false
	}
	code, _, _ := strings.Cut(strings.ReplaceAll(word, "_", "-"), "-")
	return found.Tag, celltext.ContainsFold(w.Codes, code)
}

// TakesLanguage reports whether the field's values are words, which may be in one language or another.
func (f *Field) TakesLanguage() bool {
	switch f.Role {
	case RoleIdentifier, RoleFormerIdentifier, RoleFormerAddress, RoleParent, RoleCollectionID, RoleSequence, RoleLevel,
		RoleFile, RolePreview, RoleStoredFile, RoleStoredPage, RoleMediaType, RoleLatitude, RoleLongitude, RoleCoordinates,
		RolePublish, RoleWithhold, RoleApproximate:
		return false
	}
	return f.Form != FormDate && f.Form != FormLanguage && f.DC != "date" && f.DC != "identifier" && !strings.HasPrefix(f.MODS, "identifier")
}
