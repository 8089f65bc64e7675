package sheet

import (
	"unicode/utf8"

	"vitrine/generator/internal/problem"
)

// The limits that docs/limits.md states.
const (
	maxFileBytes     = 1 << 30
	maxUnpackedBytes = 4 << 30
	maxRows          = 2_000_000
	maxColumns       = 10_000
	maxCellLength    = 1_000_000 // characters
	maxCells         = 100_000_000
	maxTabs          = 1_000
	maxNotesOfAKind  = 100_000
)

// These stop a small file from costing as much as the largest honest one.
const (
	maxCellBytes      = utf8.UTFMax * maxCellLength
	maxTextBytes      = 2 << 30   // of all cells, with each use of a shared text counted
	maxCopiedCells    = 2_000_000 // made by repeat counts and merges
	freeBlankCells    = 4_000_000 // to the left of a filled cell; past this,
	maxBlanksPerValue = 1_000     // each value pays for this many
	freeUnpackedBytes = 32 << 20  // past this,
	maxPackingRatio   = 400       // a part may have shrunk this much; real sheets reach about 100
	maxIndexBytes     = 32 << 20  // for a workbook's list of tabs, and for its styles
	maxFirstLineBytes = 16 << 20
)

const splitTheSheet = "Split it into several smaller files; Vitrine joins them in one site."

var (
	errFileSize = tooLarge("The file is larger than 1 GB, the most that Vitrine reads.", splitTheSheet)
	errUnpacked = tooLarge("The workbook unpacks to more than 4 GB, or to far more than a real sheet of its size does.",
		"Copy its rows into a new workbook, or split it into several smaller files.")
	errRows    = tooLarge("The sheet runs past row 2,000,000, the most that Vitrine reads.", splitTheSheet)
	errColumns = tooLarge("The sheet runs past column NTP, the 10,000th and last that Vitrine reads.",
		"Delete the stray cells on the far right. In Excel, Ctrl+End finds the last one.")
	errCellLength = tooLarge("A cell holds more than 1,000,000 characters, the most that Vitrine reads.",
		"Shorten it, or divide the text among several rows.")
	errCells  = tooLarge("The file holds more than 100 million cells or 2 GB of text, the most that Vitrine reads.", splitTheSheet)
	errCopies = tooLarge("Repeated rows and merged cells in the file stand for more than 2,000,000 cells.",
		"Delete the rows that were filled or merged down to the end of the sheet.")
	errSparse = tooLarge("The sheet has millions of empty cells between a few filled ones.",
		"Delete the empty columns, or the stray cells on the far right.")
	errTabs = tooLarge("The workbook has more than 1,000 tabs, the most that Vitrine reads.", splitTheSheet)
)

func tooLarge(message, fix string) problem.Problem { return fatal(problem.TooLarge, message, fix) }

// budget counts what one file has used, over all its tabs.
type budget struct {
	cells, values, copies, textBytes int64
	notes                            map[problem.Code]int
}

// spend accounts for a row before memory is set aside for it.
func (b *budget) spend(cells []string, times int) error {
	n := int64(times)
	b.cells += n * int64(len(cells))
	for _, cell := range cells {
		if cell != "" {
			b.values += n
			b.textBytes += n * int64(len(cell))
		}
	}
	switch {
	case b.cells > maxCells, b.textBytes > maxTextBytes:
		return errCells
	case b.cells > freeBlankCells+maxBlanksPerValue*b.values:
		return errSparse
	}
	return b.copy((n - 1) * int64(len(cells)))
}

func (b *budget) copy(cells int64) error {
	if b.copies += cells; b.copies > maxCopiedCells {
		return errCopies
	}
	return nil
}

func tooLong(cell string) bool {
	return len(cell) > maxCellLength && (len(cell) > maxCellBytes || utf8.RuneCountInString(cell) > maxCellLength)
}
