package profile

import (
	"regexp"
	"slices"
	"strings"

	"vitrine/generator/internal/values/celltext"
)

// PrivacyWords holds profiles/shared/privacy.yaml, which explains each list.
type PrivacyWords struct {
	PrivateHeaders celltext.Phrases `yaml:"private_headers"`
	Remarks        celltext.Phrases `yaml:"remarks"`
	OftenMistyped  []string         `yaml:"often_mistyped"`
	Fillers        celltext.Phrases `yaml:"fillers"`
	PublishFlags   FlagWords        `yaml:"publish_flags"`
	WithholdFlags  FlagWords        `yaml:"withhold_flags"`
	ReasonHeaders  celltext.Phrases `yaml:"reason_headers"`
	Negations      celltext.Phrases `yaml:"negations"`
	OtherFlags     celltext.Phrases `yaml:"other_flags"`
	Instructions   struct {
		Anywhere   celltext.Phrases `yaml:"anywhere"`
		AtTheStart celltext.Phrases `yaml:"at_the_start"`
		Unless     celltext.Phrases `yaml:"unless"`
	} `yaml:"instructions"`
	StatusHeaders      celltext.Phrases `yaml:"status_headers"`
	Ranks              celltext.Phrases `yaml:"ranks"`
	DescriptiveHeaders celltext.Phrases `yaml:"descriptive_headers"`
	Access             struct {
		Except          celltext.Phrases `yaml:"except"`
		Closed          celltext.Phrases `yaml:"closed"`
		Open            celltext.Phrases `yaml:"open"`
		Headers         celltext.Phrases `yaml:"headers"`
		LooseHeaders    celltext.Phrases `yaml:"loose_headers"`
		OtherQuestions  celltext.Phrases `yaml:"other_questions"`
		Everybody       celltext.Phrases `yaml:"everybody"`
		BeforeEverybody celltext.Phrases `yaml:"before_everybody"`
		Reversed        celltext.Phrases `yaml:"reversed"`
		Doubtful        celltext.Phrases `yaml:"doubtful"`
		Copying         celltext.Phrases `yaml:"copying"`
	} `yaml:"access"`
	EmbargoHeaders   celltext.Phrases `yaml:"embargo_headers"`
	ReleaseHeaders   celltext.Phrases `yaml:"release_headers"`
	Sensitive        []SensitiveKind  `yaml:"sensitive"`
	InstitutionWords celltext.Phrases `yaml:"institution_words"`
	PersonWords      celltext.Phrases `yaml:"person_words"`
	PrivateSheets    struct {
		Anywhere celltext.Phrases `yaml:"anywhere"`
		Alone    celltext.Phrases `yaml:"alone"`
	} `yaml:"private_sheets"`
	PeopleLists    celltext.Phrases `yaml:"people_lists"`
	ContactHeaders celltext.Phrases `yaml:"contact_headers"`
}

// FlagWords are the words in the header of one kind of flag.
type FlagWords struct {
	Sure   celltext.Phrases `yaml:"sure"`
	Likely celltext.Phrases `yaml:"likely"`
}

// SensitiveKind is one kind of column that is held back.
type SensitiveKind struct {
	Holds    string           `yaml:"holds"` // as messages name it
	Headers  celltext.Phrases `yaml:"headers"`
	With     celltext.Phrases `yaml:"with"`
	Alone    celltext.Phrases `yaml:"alone"`
	Except   celltext.Phrases `yaml:"except"`
	Cells    celltext.Phrases `yaml:"cells"`
	OnlyWith string           `yaml:"only_with"`
	Longest  int              `yaml:"longest"`
	Pattern  *regexp.Regexp   `yaml:"pattern"`
	Percent  int              `yaml:"percent"`
	Both     bool             `yaml:"both"`    // the header and the cells must agree
	Contact  bool             `yaml:"contact"` // an institution's own is public
	Always   bool             `yaml:"always"`  // even in a dictionary's own columns
}

// IsNamedBy reports whether a header, as celltext.Spaced gives it, is one of this kind's.
func (k *SensitiveKind) IsNamedBy(spaced string) bool {
	// Words may be run together, as in "replacementprice" and "UPDATEDBY".
	hasPhrase := k.Headers.In(spaced) || slices.ContainsFunc(k.Headers, func(phrase string) bool {
		ending := strings.ReplaceAll(phrase, " ", "")
		return len(ending) >= 5 && strings.Contains(spaced, ending+" ")
	})
	return !k.Except.In(spaced) && (k.Alone.Are(spaced) || hasPhrase && (k.With == nil || k.With.In(spaced)))
}

// NamesSensitive reports whether a header alone would have its column held back.
func (w *PrivacyWords) NamesSensitive(spaced string) bool {
	return slices.ContainsFunc(w.Sensitive, func(kind SensitiveKind) bool { return !kind.Both && kind.IsNamedBy(spaced) })
}
