package profile

import (
	"slices"
	"strings"

	"vitrine/generator/internal/values/celltext"
)

// Level is a level of description, such as a series. The zero value is one that is not known.
type Level struct {
	Name  string   `yaml:"name"`
	Rank  int      `yaml:"rank"` // greater for one that lies deeper
	Holds string   `yaml:"holds"`
	Words []string `yaml:"words"`
}

// Known reports whether words.yaml lists the level.
func (l Level) Known() bool { return l.Name != "" }

// HoldsOnlyItems reports whether every row below stays an item, as in a series.
func (l Level) HoldsOnlyItems() bool { return l.Holds == "items" }

// IsGroup reports whether the rows below stay items unless they are plainly pages.
func (l Level) IsGroup() bool { return l.HoldsOnlyItems() || l.Holds == "mostly items" }

// HoldsPages reports whether the level is that of one thing, such as a book.
func (l Level) HoldsPages() bool { return l.Holds == "pages" }

// IsPage reports whether the level is that of a page.
func (l Level) IsPage() bool { return l.Name == "page" }

func (w *Words) indexLevels() {
	w.levels, w.chapters = map[string]Level{}, map[string]bool{}
	for _, word := range w.Chapters {
		w.chapters[celltext.Key(word)] = true
	}
	for _, level := range w.Levels {
		for _, word := range level.Words {
			w.levels[celltext.Key(word)] = level
		}
	}
}

// IsChapter reports whether a word, as celltext.Key gives it, names a part of a book.
func (w *Words) IsChapter(key string) bool { return w.chapters[key] }

// ItemRank is the rank of a single item.
func (w *Words) ItemRank() int { return w.levels["item"].Rank }

// Level reads a cell of a column with RoleLevel.
func (w *Words) Level(text string) Level {
	if text == "" {
		return Level{}
	}
	words := celltext.Words(text)
	if end := slices.IndexFunc(words, func(word string) bool { return celltext.IsNumber(word) || slices.Contains(w.LevelEnds, word) }); end > 0 {
		words = words[:end]
	}
	return w.levels[strings.Join(words, "")]
}
