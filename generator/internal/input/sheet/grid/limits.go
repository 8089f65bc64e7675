package grid

import (
	"unicode/utf8"

	"vitrine/generator/internal/problem"
)

// The limits that docs/limits.md states.
const (
	MaxFileBytes       = 1 << 30
	MaxUnpackedBytes   = 4 << 30
	MaxRows            = 2_000_000
	MaxColumns         = 10_000
	MaxCellLength      = 1_000_000 // characters
	maxCells           = 100_000_000
	MaxTabs            = 1_000
	maxProblemsOfAKind = 100_000
)

// These stop a small file from costing as much as the largest real one.
const (
	MaxCellBytes      = utf8.UTFMax * MaxCellLength
	maxTextBytes      = 2 << 30   // of all cells, with each use of a shared text counted
	maxCopiedCells    = 2_000_000 // made by repeat counts and merges
	freeBlankCells    = 4_000_000 // to the left of a filled cell; past this,
	maxBlanksPerValue = 1_000     // each value allows this many
	FreeUnpackedBytes = 32 << 20  // past this,
	MaxPackingRatio   = 400       // a part may have shrunk this much; real sheets reach about 100
	MaxIndexBytes     = 32 << 20  // for a workbook's list of tabs, and for its styles
	MaxFirstLineBytes = 16 << 20
	MaxStyles         = 500_000
)

const splitTheSheet = "Split it into several smaller files; Vitrine joins them in one site."

// The problems of a file that is beyond a limit.
var (
	ErrFileSize = TooLarge("The file is larger than 1 GB, the most that Vitrine reads.", splitTheSheet)
	ErrUnpacked = TooLarge("The workbook unpacks to more than 4 GB, or to far more than a real sheet of its size does.",
		"Copy its rows into a new workbook, or split it into several smaller files.")
	ErrRows    = TooLarge("The sheet runs past row 2,000,000, the most that Vitrine reads.", splitTheSheet)
	ErrColumns = TooLarge("The sheet runs past column NTP, the 10,000th and last that Vitrine reads.",
		"Delete the stray cells on the far right. In Excel, Ctrl+End finds the last one.")
	ErrCellLength = TooLarge("A cell holds more than 1,000,000 characters, the most that Vitrine reads.",
		"Shorten it, or divide the text among several rows.")
	ErrCells  = TooLarge("The file holds more than 100 million cells or 2 GB of text, the most that Vitrine reads.", splitTheSheet)
	ErrCopies = TooLarge("Repeated rows and merged cells in the file stand for more than 2,000,000 cells.",
		"Delete the rows that were filled or merged down to the end of the sheet.")
	ErrSparse = TooLarge("The sheet has millions of empty cells between a few filled ones.",
		"Delete the empty columns, or the stray cells on the far right.")
	ErrTabs = TooLarge("The workbook has more than 1,000 tabs, the most that Vitrine reads.", splitTheSheet)
)

// TooLarge makes the problem of a file that is beyond a limit.
func TooLarge(message, fix string) problem.Problem { return Fatal(problem.TooLarge, message, fix) }

// Budget counts what one file has used, over all its tabs.
type Budget struct {
	cells, values, copies, textBytes int64
	readBytes                        int64
	problems                         map[problem.Code]int
}

// Spend accounts for a row before memory is set aside for it.
func (b *Budget) Spend(cells []string, times int) error {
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
		return ErrCells
	case b.cells > freeBlankCells+maxBlanksPerValue*b.values:
		return ErrSparse
	}
	return b.SpendCopies((n - 1) * int64(len(cells)))
}

// SpendText accounts for a cell as soon as it is read. A format or a count of spaces makes
// much text from little, so the limit cannot wait until a row is whole.
func (b *Budget) SpendText(bytes int) error {
	if b.readBytes += int64(bytes); b.readBytes > maxTextBytes {
		return ErrCells
	}
	return nil
}

// SpendCopies accounts for cells that the file stands for, and does not hold.
func (b *Budget) SpendCopies(cells int64) error {
	if b.copies += cells; b.copies > maxCopiedCells {
		return ErrCopies
	}
	return nil
}

func tooLong(cell string) bool {
	return len(cell) > MaxCellLength && (len(cell) > MaxCellBytes || utf8.RuneCountInString(cell) > MaxCellLength)
}
