package metadata

import (
	"iter"
	"slices"
	"unique"

	"golang.org/x/text/language"
)

// Language is what a value is written in, and how that stands to the site's language.
// The zero Language is that of an untagged value. It takes one word, since each of millions of values has one.
type Language struct{ handle unique.Handle[languageFacts] }

type languageFacts struct {
	tag  string
	rank int
}

// The order of a cell's values.
const (
	rankSite    = iota
	rankVariant // en-US on a site in en
	rankUntagged
	rankForeign
)

// NewLanguage takes the BCP 47 tags of a value, which may be empty, and of the site.
func NewLanguage(tag, site string) Language {
	if tag == "" {
		return Language{}
	}
	rank, own, sites := rankForeign, language.All.Make(tag), language.All.Make(site)
	if own == sites {
		rank = rankSite
	} else if baseAndScript(own) == baseAndScript(sites) {
		rank = rankVariant
	}
	return Language{unique.Make(languageFacts{tag, rank})}
}

func baseAndScript(tag language.Tag) string {
	base, _ := tag.Base()
	script, _ := tag.Script()
	return base.String() + "-" + script.String()
}

func (l Language) facts() languageFacts {
	if l == (Language{}) {
		return languageFacts{rank: rankUntagged}
	}
	return l.handle.Value()
}

// Tag is the BCP 47 tag, or "" for an untagged value.
func (l Language) Tag() string { return l.facts().tag }

// IsForeign reports whether the language is known to be another than the site's.
func (l Language) IsForeign() bool { return l.facts().rank == rankForeign }

// Compare puts the site's language first, then no language, then all others as equals.
func (l Language) Compare(other Language) int { return l.facts().rank - other.facts().rank }

// IsTagged reports whether the value says what language it is in.
func (v Value) IsTagged() bool { return v.Language != Language{} }

// SortByLanguage puts values in a cell's order, with each language's together. Foreign languages keep the order
// in which they first appear. A value that stands twice in the site's language, tagged in two ways, is kept once.
func SortByLanguage(values []Value) []Value {
	if !slices.ContainsFunc(values, Value.IsTagged) {
		return values
	}
	var order []Language
	for _, v := range values {
		if !slices.Contains(order, v.Language) {
			order = append(order, v.Language)
		}
	}
	slices.SortStableFunc(order, Language.Compare)
	slices.SortStableFunc(values, func(a, b Value) int { return slices.Index(order, a.Language) - slices.Index(order, b.Language) })
	kept := values[:0]
	for _, v := range values {
		repeats := func(earlier Value) bool {
			return earlier.Language != v.Language && earlier.Text == v.Text && earlier.URL == v.URL && earlier.Code == v.Code
		}
		if v.Language.IsForeign() || !slices.ContainsFunc(kept, repeats) {
			kept = append(kept, v)
		}
	}
	return kept
}

// Main is the cell's first values, without their translations: those that are in the
// site's language or untagged, or where it has none, those in its first language.
func (cell *Cell) Main() []Value {
	for i, v := range cell.Values {
		if v.Language.IsForeign() && v.Language != cell.Values[0].Language {
			return cell.Values[:i]
		}
	}
	return cell.Values
}

// Translations is the values that follow Main.
func (cell *Cell) Translations() []Value { return cell.Values[len(cell.Main()):] }

// ByLanguage yields the cell's values in each of its languages.
func (cell *Cell) ByLanguage() iter.Seq2[Language, []Value] {
	return func(yield func(Language, []Value) bool) {
		for rest := cell.Values; len(rest) > 0; {
			n := 1
			for n < len(rest) && rest[n].Language == rest[0].Language {
				n++
			}
			if !yield(rest[0].Language, rest[:n]) {
				return
			}
			rest = rest[n:]
		}
	}
}
