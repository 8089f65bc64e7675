package search

import (
	"hash/fnv"
	"math"
	"slices"
	"sort"
	"strings"

	"vitrine/generator/internal/parallel"
)

const (
	// itemsPerFile keeps a site under the file limits of free hosts.
	itemsPerFile = 20
	// minFileSize is the size, before compression, at which a request costs
	// about as much as its bytes.
	minFileSize = 12 << 10
	// A few items can hold whole books. Such a site may have up to bookFiles
	// files, so that none is much over bookFileSize.
	bookFiles    = 64
	bookFileSize = 256 << 10
	// pageFiles is how many files the text and boxes of pages may have on any site. Each result
	// fetches one for its excerpt, so they must be small.
	pageFiles = 6000
)

// splitIntoFiles divides sorted pairs into as many files as a site of so many items
// may have. A full page of text counts as an item. It notes in about the sizes that it aimed at.
func splitIntoFiles(pairs []pair, about *summary) (files [][]pair) {
	end, textBytes := 0, 0
	for ; end < len(pairs) && pairs[end].isOfPages(); end++ {
		if strings.HasPrefix(pairs[end].key, sectionKey) {
			textBytes += len(pairs[end].value)
		}
	}
	pages := textBytes / sectionBytes
	if end > 0 {
		files, about.PageFileSize = splitWithin(pairs[:end], max(pages/itemsPerFile, pageFiles))
	}
	others, size := splitWithin(pairs[end:], max((about.Items+pages)/itemsPerFile, 3))
	about.FileSize = size
	return append(files, others...)
}

// splitWithin divides sorted pairs into the smallest files of which it needs no more than are allowed.
func splitWithin(pairs []pair, allowed int) (files [][]pair, size int) {
	c := splitter{pairs: pairs, sizeBefore: make([]int, len(pairs)+1), ranks: make([]uint64, len(pairs))}
	for i := range pairs {
		c.sizeBefore[i+1] = c.sizeBefore[i] + weightedSize(&pairs[i])
		if i > 0 {
			c.ranks[i] = uint64(sharedPrefix(pairs[i-1].key, pairs[i].key))<<32 | uint64(hashKey(pairs[i].key))
		}
	}
	// Sizes go up in fixed steps, so that a small edit seldom changes the size.
	for size = minFileSize; ; size += size / 8 {
		if size >= bookFileSize {
			allowed = max(allowed, bookFiles)
		}
		if c.sizeBefore[len(pairs)]/size > 2*allowed {
			continue
		}
		files = c.split(nil, 0, len(pairs), size)
		if len(files)+directoryCount(len(files))+1 <= allowed {
			return files, size
		}
	}
}

// sortedPairs joins the lists and uses them up. It sorts kind by kind, which beats one sort of them all
// because most kinds are made in order. See BenchmarkSortPairs.
func sortedPairs(lists [][]pair) []pair {
	var starts [257]int
	for _, list := range lists {
		for i := range list {
			starts[int(list[i].key[0])+1]++
		}
	}
	for kind := range 256 {
		starts[kind+1] += starts[kind]
	}
	pairs, next := make([]pair, starts[256]), starts
	for i, list := range lists {
		for _, p := range list {
			pairs[next[p.key[0]]] = p
			next[p.key[0]]++
		}
		lists[i] = nil
	}
	parallel.Do(256, func(kind int) { slices.SortFunc(pairs[starts[kind]:starts[kind+1]], comparePairs) })
	return pairs
}

// weightedSize is how much of a file a pair takes. Every search reads twenty cards, and
// few read positions, boxes or long texts, so those may lie in larger files. Words and their lists
// hardly compress, and a search wants only one from each file.
func weightedSize(r *pair) int {
	size := r.valueBytes() + 4
	switch r.key[:1] {
	case positionsKey, textKey, boxesKey:
		return size / 2
	case wordKey, listKey, phraseKey, startsKey:
		return size * 2
	}
	return size
}

type splitter struct {
	pairs      []pair
	sizeBefore []int    // the weighted size of all pairs before each
	ranks      []uint64 // of a cut before each; the lowest is the best
}

// split halves a range until its parts are small enough. It cuts near the middle
// between the keys that are least alike. That keeps the forms of a word together,
// and leaves the cuts where they were when a pair grows a little.
func (c *splitter) split(files [][]pair, from, to, size int) [][]pair {
	total := c.sizeBefore[to] - c.sizeBefore[from]
	if total <= size || to-from == 1 {
		return append(files, c.pairs[from:to])
	}
	first := min(sort.SearchInts(c.sizeBefore, c.sizeBefore[from]+total*3/8), to-1)
	last := min(sort.SearchInts(c.sizeBefore, c.sizeBefore[from]+total*5/8), to-1)
	best, bestRank := to-1, uint64(math.MaxUint64)
	for i := max(first, from+1); i <= last; i++ {
		if c.ranks[i] < bestRank {
			best, bestRank = i, c.ranks[i]
		}
	}
	return c.split(c.split(files, from, best, size), best, to, size)
}

// hashKey breaks ties by the key alone.
func hashKey(key string) uint32 {
	hash := fnv.New32a()
	hash.Write([]byte(key))
	return hash.Sum32()
}
