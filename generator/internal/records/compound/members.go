package compound

import (
	"slices"
	"strconv"
	"strings"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
)

// findPages tells the children that are pages from those that stay items. Their own children have been told apart.
func (n *node) findPages() {
	var unsaid []*node
	for _, child := range n.children {
		var said bool
		if child.isPage, said = n.saysPage(child); !said {
			unsaid = append(unsaid, child)
		}
		n.HasMembers = n.HasMembers || said && !child.isPage
	}
	if !n.HasMembers && n.holdsWholes(unsaid) {
		n.HasMembers = true
		if !n.level.Known() {
			n.Sheet.ReportRow(n.Record, nil, problem.Warn(problem.GuessedGroups, "", "This row was taken for a series, because the rows within it have pages of their own.",
				`To say so, type "Series" in a column called Level. If it is one item, type "Book" there.`))
		}
	}
	for _, child := range unsaid {
		child.isPage = !n.HasMembers
	}
}

// saysPage is what the levels and the titles say of a child, if they say anything.
func (n *node) saysPage(child *node) (isPage, said bool) {
	sameLevel := child.level.Name == n.level.Name
	switch {
	case child.HasMembers:
		return false, true
	case child.link == asPage:
		return true, true
	case n.level.HoldsOnlyItems():
		return false, true
	case child.link == byPlace || child.level.IsPage():
		return child.level.IsPage(), true
	case len(child.children) == 0 && (sameLevel || !child.level.Known()) && titlesPage(child.Sheet.Words, child.title()):
		return true, true
	case sameLevel && n.level.Known(): // it was filled down, or is the kind of object
		return false, false
	case n.level.IsGroup(), child.level.IsGroup():
		return false, true
	case child.level.Known() && n.level.Known():
		return false, n.level.Rank < child.level.Rank
	}
	return false, child.level.Known() && child.level.Rank < child.Sheet.Words.ItemRank()
}

func (n *node) title() string { return n.Cells.Text(profile.RoleTitle) }

// holdsWholes reports whether those of the children that have pages are things in themselves, and not the chapters of one.
func (n *node) holdsWholes(children []*node) bool {
	parts := slices.DeleteFunc(slices.Clone(children), func(child *node) bool { return len(child.children) == 0 })
	most := func(test func(*node) bool) bool {
		count := 0
		for _, part := range parts {
			if test(part) {
				count++
			}
		}
		return 2*count >= len(parts)
	}
	switch {
	case len(parts) == 0, n.level.HoldsPages(), n.isChapter(), most((*node).isChapter):
		return false
	case most(func(part *node) bool {
		date := part.Cells.Text(profile.RoleDate)
		return date != "" && date != n.Cells.Text(profile.RoleDate)
	}):
		return true
	}
	hasOwnPages := slices.ContainsFunc(n.children, func(child *node) bool { return child.isPage })
	return !hasOwnPages && !numbersRunOn(parts) && !most(func(part *node) bool {
		return part.title() == "" || part.title() == n.title() || titlesPage(part.Sheet.Words, part.title())
	})
}

// isChapter reports whether the row's level, or the start of its title, is a word such as "chapter".
func (n *node) isChapter() bool {
	for _, text := range []string{n.Cells.Text(profile.RoleLevel), n.title()} {
		words := celltext.Words(text)
		for length := 1; length <= min(len(words), 2); length++ {
			if start := strings.Join(words[:length], ""); n.Sheet.Words.IsChapter(start) && (len(words) == length || isOrdinal(words[length])) {
				return true
			}
		}
	}
	return false
}

// isOrdinal recognises the word that tells "Part 2", "Part IV" and "Part B" from "Part of a bridge".
func isOrdinal(word string) bool {
	return celltext.IsNumber(word) || len(word) == 1 || strings.Trim(word, "ivxl") == "" ||
		slices.Contains([]string{"one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"}, word)
}

// numbersRunOn reports whether the pages of several rows are numbered as one run, with no number twice.
func numbersRunOn(parts []*node) bool {
	owners, numbered := map[int]*node{}, map[*node]bool{}
	for _, part := range parts {
		for _, page := range part.children {
			_, name := splitPage(page.Sheet.Words, page.title())
			number, err := strconv.Atoi(name[strings.LastIndexByte(name, ' ')+1:])
			if err != nil {
				continue
			}
			if owner := owners[number]; owner != nil && owner != part {
				return false
			}
			owners[number], numbered[part] = part, true
		}
	}
	return len(numbered) > 1
}
