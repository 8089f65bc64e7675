package search

import (
	"math"

	"vitrine/generator/internal/records/profile"
)

// tier is a group of fields that weigh alike. Each is one field to BM25.
type tier uint8

const (
	titleTier   tier = iota
	headingTier      // creators, subjects, and the titles of pages
	detailTier
	proseTier
	transcriptTier
	tierCount
)

// tierWeights are far enough apart that one mention in the longest title beats any
// number in a description, and one there beats any number in a transcript.
var tierWeights = [tierCount]float64{10, 3.6, 2.4, 2, 0.45}

// tierAndField says what a field's words weigh, and by what name a query can ask for it.
func tierAndField(f *profile.Field, onPage bool) (tier, field) {
	switch f.Role {
	case profile.RoleTitle:
		if onPage {
			return headingTier, titleField
		}
		return titleTier, titleField
	case profile.RoleCreator, profile.RoleContributor:
		return headingTier, creatorField
	case profile.RoleSubject:
		return headingTier, subjectField
	case profile.RoleTranscript:
		return transcriptTier, anyField
	case profile.RoleDescription, profile.RoleAbstract, profile.RoleRights, profile.RoleCitation, profile.RoleContact:
		return proseTier, anyField
	}
	if f.Form == profile.FormProse || f.Form == profile.FormMarkdown {
		return proseTier, anyField
	}
	return detailTier, anyField
}

// BM25's usual constants.
const (
	k1           = 1.2
	lengthWeight = 0.75 // its b
)

// lengths are the bytes of text in each tier.
type lengths [tierCount]int32

func (d *document) lengths() (l lengths) {
	for i := range d.passages {
		l[d.passages[i].tier] += int32(len(d.passages[i].text))
	}
	return l
}

// averageLengths are those of the documents that have any text in each tier.
func averageLengths(all []lengths) (average lengths) {
	for t := range tierCount {
		sum, filled := 0, 0
		for _, l := range all {
			sum, filled = sum+int(l[t]), filled+int(min(l[t], 1))
		}
		average[t] = int32(roundLength(sum / max(filled, 1)))
	}
	return average
}

// roundLength keeps an average to its first two bits. Every weight depends on the
// averages, so an edit to one item must not move them.
func roundLength(average int) int {
	shift := 0
	for ; average >= 4; shift++ {
		average >>= 1
	}
	return max((2*average+1)<<shift/2, 1)
}

// damping is the length part of BM25's denominator, for each tier of one document.
type damping [tierCount]float64

func (l lengths) damping(average lengths) (d damping) {
	for t := range tierCount {
		ratio := float64(l[t]) / float64(average[t])
		if t != transcriptTier {
			ratio = min(ratio, 3)
		}
		// Conversions keep processors from fusing these steps, and rounding differently.
		d[t] = float64(k1 * (1 - lengthWeight + float64(lengthWeight*ratio)))
	}
	return d
}

const (
	levelBits = 5
	maxLevel  = 1<<levelBits - 1
	// levelScale spreads the square roots of weights over the levels.
	levelScale = 6.5
)

// level is BM25 without the word's rarity, which the browser adds: the best tier
// and a little of the rest, in five bits.
func (d *damping) level(counts *[tierCount]int32) byte {
	var best, sum float64
	for t, count := range counts {
		if count > 0 {
			weight := tierWeights[t] * (k1 + 1) * float64(count) / (float64(count) + d[t])
			best, sum = max(best, weight), sum+weight
		}
	}
	level := math.Round(math.Sqrt(best+(sum-best)/8) * levelScale)
	return byte(min(max(level, 1), maxLevel))
}

// exactPostings is how many of a common word's best postings keep their level.
const exactPostings = 3000

// coarsen rounds the lesser levels of a common word to one each for transcripts,
// descriptions, headings and titles. Such a word says little about an item, and
// its levels would be most of a search's download.
func coarsen(postings []byte) {
	var counts [maxLevel + 1]int
	for _, posting := range postings {
		counts[posting&maxLevel]++
	}
	limit := maxLevel
	for kept := 0; limit > 0 && kept+counts[limit] <= exactPostings; limit-- {
		kept += counts[limit]
	}
	for i, posting := range postings {
		if level := int(posting & maxLevel); level <= limit {
			postings[i] = posting&^maxLevel | byte(min(coarseLevel(level), limit))
		}
	}
}

func coarseLevel(level int) int {
	switch {
	case level < 7:
		return 5
	case level < 15:
		return 10
	case level < 20:
		return 17
	}
	return 21
}
