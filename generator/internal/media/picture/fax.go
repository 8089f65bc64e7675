package picture

import (
	"bytes"
	"image"
	"io"

	"vitrine/generator/internal/media/pdf"
)

// The bits of tagGroup3Options.
const (
	faxTwoDimensional = 1
	faxUncompressed   = 2
)

const maxFaxWidth = 65535

// needsEngine is set for the fax codings that x/image reads only in their plainest form, or not at all.
func (l *layout) needsEngine() bool {
	return (l.compression == compressedGroup3 || l.compression == compressedHuffman) &&
		l.blockWidth <= maxFaxWidth && int64(l.width)*int64(l.height) <= maxDrawnPixels
}

// drawFax has the engine decode all of a page's blocks at once, and reports whether they held every row.
func (l *layout) drawFax(into *rowAverager, engine Engine) (whole bool, err error) {
	blocks, err := l.blocks()
	if err != nil {
		return false, err
	}
	scan, whole := pdf.Scan{Size: image.Pt(l.width, l.height)}, true
	coding := pdf.FaxCoding{
		TwoDimensional: l.compression == compressedGroup3 && l.number(tagGroup3Options, 0)&faxTwoDimensional != 0,
		ByteAligned:    l.compression == compressedHuffman,
	}
	counted := true
	across, left := divideUp(l.width, l.blockWidth), l.file.Size()
	for i := range across * divideUp(l.height, l.blockHeight) {
		data, err := io.ReadAll(l.inBitOrder(blocks(i)))
		if left -= int64(len(data)); err != nil {
			return false, err
		} else if left < 0 { // blocks that overlap could fill the memory
			return false, errDamaged
		}
		corner := image.Pt(i%across*l.blockWidth, i/across*l.blockHeight)
		size := image.Pt(l.blockWidth, min(l.blockHeight, l.height-corner.Y))
		ends := countLineEnds(data)
		counted = counted && !coding.ByteAligned && ends > 0
		if len(bytes.Trim(data, "\x00")) == 0 || !coding.ByteAligned && ends > 0 && ends < size.Y-1 {
			whole = false
		}
		scan.Blocks = append(scan.Blocks, pdf.Fax(data, image.Rectangle{Max: size}.Add(corner), coding))
	}
	drawn, err := engine(scan, scan.Size)
	if err != nil {
		return false, err
	}
	ink := byte(255)
	if l.palette != nil {
		ink = 1
	}
	into.begin(l.width, l.height, l.channels)
	row := make([]byte, l.width*rgb)
	lastPaper := 0
	for y := range l.height {
		clear(row)
		for x := range l.width {
			if pixel := drawn.Pix[y*drawn.Stride+4*x:]; pixel[0] < 128 && pixel[3] != 0 {
				row[x] = ink
			} else {
				lastPaper = y
			}
		}
		l.colours(row, l.width)
		into.add(row)
	}
	// The engine draws the rows that it lacks black. Where they could not be counted, only that shows the damage.
	return whole && (counted || 3*lastPaper >= 2*(l.height-1)), nil
}

// countLineEnds counts the code that parts a fax's rows: a one after eleven zeros or more. Some programs write none.
func countLineEnds(data []byte) (count int) {
	zeros := 0
	for _, b := range data {
		for bit := byte(0x80); bit != 0; bit >>= 1 {
			if b&bit == 0 {
				zeros++
				continue
			}
			if zeros >= 11 {
				count++
			}
			zeros = 0
		}
	}
	return count
}
