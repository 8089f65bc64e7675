package columns

import (
	"slices"
	"strconv"

	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
)

// chooseDepth finds the column whose numbers say how deep each row lies.
func (l *Layout) chooseDepth() {
	if l.HasRole(profile.RoleDepth) {
		return
	}
	hasLevels := slices.ContainsFunc(l.WithRole(profile.RoleLevel), func(c *Column) bool { return slices.ContainsFunc(c.sample, l.namesGroup) })
	for _, c := range l.Columns {
		isAmong := func(headers []string) bool {
			return slices.ContainsFunc(headers, func(header string) bool { return celltext.Key(header) == celltext.Key(c.Name()) })
		}
		if c.Said().Role != "" || c.filled == 0 || c.Field.Role != "" && c.Field.Role != profile.RoleLevel {
			continue
		}
		isSure := isAmong(l.Words.DepthHeaders) && c.Share(celltext.IsNumber) > 0.9
		isLikely := hasLevels && isAmong(l.Words.DoubtfulDepthHeaders) || c.Field.Role == profile.RoleLevel
		isLikely = isLikely || celltext.HasPhrase(c.Name(), l.Words.DepthHeaders)
		if (isSure || isLikely && isOutline(c.sample)) && l.giveRole(c, profile.RoleDepth) {
			c.Reason = "Its numbers say how deep each row lies within the rows above it."
			return
		}
	}
}

// isOutline reports whether the texts are numbers that start at the top, and go down one step at a time.
func isOutline(texts []string) bool {
	top, err := strconv.Atoi(texts[0])
	if err != nil || top > 1 {
		return false
	}
	last, deeper := top, 0
	for _, text := range texts {
		depth, err := strconv.Atoi(text)
		if err != nil || depth < top || depth > last+1 {
			return false
		}
		last = depth
		if depth > top {
			deeper++
		}
	}
	// The floors of a building are numbered too, but an outline has most of its rows below the top.
	return 2*deeper >= len(texts)
}

func (l *Layout) namesGroup(text string) bool { return l.Words.Level(text).IsGroup() }

// chooseLevel finds by its values the column that tells a collection or series from an item.
func (l *Layout) chooseLevel() {
	if l.HasRole(profile.RoleLevel) {
		return
	}
	hasParents := l.HasRole(profile.RoleParent) || l.HasRole(profile.RoleDepth)
	for _, c := range l.Columns {
		isFree := c.Field.Role == "" && !c.known || hasParents && c.Field.Role == profile.RoleFormat && c.Closeness != profile.Spelled
		if !isFree || c.Said().Role != "" || l.filledShare(c) <= 0.8 || c.values().pieceLength >= 25 {
			continue
		}
		// "Newspaper" and "Box" are also kinds of object, so they count only among other levels.
		var hasSeries, hasGroups, hasOthers bool
		known := 0
		for _, text := range c.sample {
			if level := l.Words.Level(text); level.Known() {
				known++
				hasSeries, hasGroups, hasOthers = hasSeries || level.HoldsOnlyItems(), hasGroups || level.IsGroup(), hasOthers || !level.IsGroup()
			}
		}
		allLevels := hasGroups && hasOthers && 10*known >= 9*len(c.sample)
		if (hasParents && (hasSeries || allLevels) || hasSeries && allLevels) && l.giveRole(c, profile.RoleLevel) {
			c.Reason = "Its cells say which rows are collections or series."
			return
		}
	}
}
