package media

import (
	"cmp"

	"vitrine/generator/internal/catalog"
)

// lendCovers gives each group that has no picture the first of its members'. A picture that
// waits behind a warning is no cover, so it is called once the warnings have been spread.
func (s *Set) lendCovers(c *catalog.Catalog) {
	for _, item := range c.Items {
		if item.Group == nil {
			s.borrowCover(item)
		}
	}
}

func (s *Set) borrowCover(group *catalog.Item) {
	var cover *Picture
	for _, member := range group.Members {
		s.borrowCover(member)
		cover = cmp.Or(cover, s.Of(member).Cover)
	}
	if cover != nil && s.Of(group).Cover == nil && !group.Restricted && s.WarningsOf(group) == nil {
		object := *s.Of(group)
		object.Cover, object.Borrowed = cover, true
		s.Objects[group.Index] = &object
	}
}
