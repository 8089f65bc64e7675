package history

import (
	"vitrine/generator/internal/privacy"
	"vitrine/generator/internal/records/profile"
)

// pairTranslations pairs the items with no identifier whose title is now one of their translated titles,
// as when the site's language changes or a column in it is added.
func (m *matcher) pairTranslations() {
	for n, more := 0, true; more && len(m.olds) > 0; n++ {
		more = false
		m.pass(func(it *item) key {
			if it.published == nil {
				return when(it.id == "" && !it.untitled, it.within(key{names: it.names}))
			}
			titles := it.published.FirstShown(profile.RoleTitle)
			if titles == nil || n >= len(titles.Translations()) {
				return key{}
			}
			more = true
			return it.within(key{names: privacy.FingerprintOf("", titles.Translations()[n].Text)})
		}, pair)
	}
}
