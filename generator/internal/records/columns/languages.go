package columns

import (
	"cmp"
	"fmt"
	"slices"

	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/vocabulary"
)

// LanguageOf is the language with the BCP 47 tag, as it stands to the site's.
func (l *Layout) LanguageOf(tag string) metadata.Language {
	return metadata.NewLanguage(tag, l.siteLanguage)
}

// UntaggedName is Name without the part that names a language.
func (c *Column) UntaggedName() string { return cmp.Or(c.header.untagged, c.Name()) }

// translatedRoles are those of which two spellings in two languages are one thing. An Author and a Creator may be two people.
var translatedRoles = []profile.Role{profile.RoleTitle, profile.RoleDescription, profile.RoleSubject}

// joinTranslatedHeaders lets "Título [es]" count as the same spelling as "Title [en]", and so be one field with it.
func (l *Layout) joinTranslatedHeaders() {
	for _, c := range l.Columns {
		if c.header.language == "" || !c.known || c.Closeness != profile.Spelled || !slices.Contains(translatedRoles, c.Field.Role) {
			continue
		}
		own, rank := l.LanguageOf(c.header.language), c.Rank
		isAlone := true
		for _, other := range l.Columns {
			if other.Field != c.Field || other.Closeness != profile.Spelled {
				continue
			}
			theirs := l.LanguageOf(other.header.language)
			if isSame := theirs == own || !theirs.IsForeign() && !own.IsForeign(); other.header.keys[stemForm] == c.header.keys[stemForm] {
				isAlone = isAlone && isSame
			} else {
				isAlone, rank = isAlone && !isSame, min(rank, other.Rank)
			}
		}
		if isAlone {
			c.Rank = rank
		}
	}
}

// keepBestTitle is for a title whose languages the owner's word has parted into several fields.
// The role stays with one that is shown, and of those with the site's language.
func (l *Layout) keepBestTitle() {
	titles := slices.DeleteFunc(slices.Clone(l.Columns), func(c *Column) bool { return c.Field.Role != profile.RoleTitle || c.filled == 0 })
	slices.SortStableFunc(titles, func(a, b *Column) int {
		return cmp.Or(cmp.Compare(oneIf(b.Field.IsShown()), oneIf(a.Field.IsShown())), cmp.Compare(oneIf(b.isOwnersChoice), oneIf(a.isOwnersChoice)),
			l.LanguageOf(a.header.language).Compare(l.LanguageOf(b.header.language)))
	})
	for _, c := range titles {
		best := titles[slices.IndexFunc(titles, func(other *Column) bool { return other.header.keys[stemForm] == c.header.keys[stemForm] })]
		if best.Field != c.Field && best.header.language != c.header.language && c.Field.Role != "" {
			l.ownField(c)
			c.dropRole()
			c.Reason = fmt.Sprintf("You set it apart from %s, which is the title.", phrase.Quoted(best.Name()))
		}
	}
}

// filledInAnyLanguage is how many rows the fullest of the column's languages fills, since translations are often few.
func (l *Layout) filledInAnyLanguage(c *Column) int {
	filled := c.filled
	for _, other := range l.Columns {
		if other.Field == c.Field && other.header.language != c.header.language {
			filled = max(filled, other.filled)
		}
	}
	return filled
}

// assignLanguages tags the columns whose fields, now that they are chosen, hold words.
func (l *Layout) assignLanguages() {
	for _, c := range l.Columns {
		if c.header.language != "" {
			l.UntaggedNames[c.Index] = []string{c.header.untagged, c.header.bare}
		}
		if c.Field.TakesLanguage() {
			c.Language = l.LanguageOf(c.header.language)
		}
	}
	for _, c := range l.Columns {
		c.IsTranslation = c.Language.IsForeign() && slices.ContainsFunc(l.Columns, func(other *Column) bool {
			return other.Field == c.Field && other.filled > 0 && !other.Language.IsForeign()
		})
	}
}

// withLanguage adds the column's language to the reason for its reading.
func (c *Column) withLanguage(reason string) string {
	tag := c.Language.Tag()
	if tag == "" {
		return reason
	}
	found, _ := vocabulary.ParseLanguage(tag)
	return fmt.Sprintf("%s It is in %s (%s).", reason, found.Name, tag)
}
