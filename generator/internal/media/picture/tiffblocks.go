package picture

import (
	"bufio"
	"compress/lzw"
	"errors"
	"image"
	"io"
	"slices"

	"github.com/klauspost/compress/zlib"
	"github.com/klauspost/compress/zstd"
	"golang.org/x/image/ccitt"
)

// The compressions that are read.
const (
	uncompressed      = 1
	compressedHuffman = 2
	compressedGroup3  = 3
	compressedGroup4  = 4
	compressedLZW     = 5
	compressedOldJPEG = 6
	compressedJPEG    = 7
	compressedZip     = 8
	compressedPack    = 32773
	compressedZipV1   = 32946
	compressedZstd    = 50000
)

// These are far above what any real file needs.
const (
	maxTilePixels = 64 << 20
	maxOpenBlocks = 4096 // side by side
)

// layout says how a TIFF page is cut into blocks, which are strips or tiles.
type layout struct {
	*directory
	sampleFormat
	width, height           int
	compression             int
	blockWidth, blockHeight int
	planes                  int // 1, unless each sample has blocks of its own
}

func layoutOf(d *directory) (*layout, error) {
	l := &layout{directory: d, width: d.number(tagWidth, 0), height: d.number(tagHeight, 0), planes: 1}
	switch l.compression = max(d.number(tagCompression, 0), uncompressed); l.compression {
	case uncompressed, compressedLZW, compressedOldJPEG, compressedJPEG, compressedZip, compressedPack, compressedZipV1, compressedZstd:
	case compressedHuffman, compressedGroup3, compressedGroup4:
		if d.number(tagBits, 1)*d.number(tagSamples, 1) != 1 {
			return l, OtherForm
		}
	default:
		return l, RareTIFFCoding
	}
	if err := l.readFormat(d, l.isJPEG(), l.isFax()); err != nil {
		return l, err
	}
	// The other compressions ignore a predictor.
	l.differenced = l.differenced && slices.Contains([]int{compressedLZW, compressedZip, compressedZipV1, compressedZstd}, l.compression)
	if d.number(tagPlanar, 1) == 2 {
		l.planes = l.samples
	}
	l.blockWidth = d.number(tagTileWidth, l.width)
	l.blockHeight = min(d.number(tagTileHeight, d.number(tagRowsPerStrip, l.height)), l.height)
	if l.blockHeight == 0 {
		l.blockHeight = l.height
	}
	tiled := d.entries[tagTileWidth] != nil
	if tiled && (l.blockWidth < 8 || l.blockWidth > MaxSide || int64(l.blockWidth)*int64(l.blockHeight) > maxTilePixels) {
		return l, errDamaged
	}
	if divideUp(l.width, l.blockWidth)*l.planes > maxOpenBlocks {
		return l, OtherForm
	}
	options := d.number(tagGroup3Options, 0)
	isPlain := l.compression != compressedHuffman && (l.compression != compressedGroup3 || options == 0)
	if !isPlain && (options&faxUncompressed != 0 || !l.needsEngine()) {
		return l, RareTIFFCoding
	}
	return l, nil
}

func (l *layout) isFax() bool {
	return l.compression >= compressedHuffman && l.compression <= compressedGroup4
}

func (l *layout) isJPEG() bool {
	return l.compression == compressedJPEG || l.compression == compressedOldJPEG
}

func (l *layout) memory() int64 {
	if l.needsEngine() {
		return 10 * int64(l.width) * int64(l.height)
	}
	if l.isJPEG() {
		return 4 * int64(l.width) * int64(l.blockHeight)
	}
	return 16 * int64(l.width)
}

// blocks gives each block by its number: row by row, and then plane by plane.
func (l *layout) blocks() (func(index int) *io.SectionReader, error) {
	offsets, lengths := l.numbers(tagStripOffsets), l.numbers(tagStripLengths)
	if l.entries[tagTileOffsets] != nil {
		offsets, lengths = l.numbers(tagTileOffsets), l.numbers(tagTileLengths)
	}
	if len(offsets) < divideUp(l.width, l.blockWidth)*divideUp(l.height, l.blockHeight)*l.planes {
		return nil, errDamaged
	}
	return func(index int) *io.SectionReader {
		length := l.file.Size() - offsets[index]
		if index < len(lengths) && lengths[index] > 0 {
			length = min(length, lengths[index])
		}
		return io.NewSectionReader(l.file, offsets[index], max(length, 0))
	}, nil
}

// stream reads the blocks that lie side by side together, a row at a time.
func (l *layout) stream(into *rowAverager) error {
	blockAt, err := l.blocks()
	if err != nil {
		return err
	}
	across, down := divideUp(l.width, l.blockWidth), divideUp(l.height, l.blockHeight)
	perPixel := l.samples / l.planes
	stored := make([]byte, divideUp(l.blockWidth*perPixel*l.bits, 8))
	unpacked := make([]byte, l.blockWidth*perPixel)
	row := make([]byte, across*l.blockWidth*max(l.samples, rgb))
	blocks := make([]io.Reader, across*l.planes)
	into.begin(l.width, l.height, l.channels)
	for y := range l.height {
		for i := range blocks {
			plane, column := i/across, i%across
			if y%l.blockHeight == 0 {
				block := blockAt((plane*down+y/l.blockHeight)*across + column)
				if blocks[i], err = l.openBlock(block, min(l.blockHeight, l.height-y), blocks[i]); err != nil {
					return err
				}
			}
			if _, err := io.ReadFull(blocks[i], stored); err != nil {
				return err
			}
			samples := l.unpack(unpacked, stored, perPixel)
			part := row[column*l.blockWidth*l.samples:]
			if l.planes == 1 {
				copy(part, samples)
				continue
			}
			for x, sample := range samples {
				part[x*l.samples+plane] = sample
			}
		}
		l.colours(row, l.width)
		into.add(row)
	}
	return nil
}

func (l *layout) inBitOrder(block io.Reader) io.Reader {
	if l.number(tagFillOrder, 1) == 2 {
		return reversedBits{block}
	}
	return block
}

// openBlock may use again the reader of the block above, which is nil at the top.
func (l *layout) openBlock(block *io.SectionReader, rows int, previous io.Reader) (io.Reader, error) {
	source := l.inBitOrder(block)
	switch l.compression {
	case uncompressed:
		return source, nil
	case compressedLZW:
		// Before TIFF 5.0 the codes were packed from the lowest bit, as in a GIF. The opening clear code shows which.
		var first [2]byte
		if _, err := io.ReadFull(l.inBitOrder(io.NewSectionReader(block, 0, 2)), first[:]); err == nil && first[0] == 0 && first[1]&1 == 1 {
			return lzw.NewReader(source, lzw.LSB, 8), nil
		}
		if reader, used := previous.(*lzwReader); used {
			return reader.reset(source), nil
		}
		return &lzwReader{source: source}, nil
	}
	buffered := bufio.NewReaderSize(source, int(min(block.Size(), 32<<10)))
	switch l.compression {
	case compressedGroup3:
		return ccitt.NewReader(buffered, ccitt.MSB, ccitt.Group3, l.blockWidth, rows, &ccitt.Options{Invert: true}), nil
	case compressedGroup4:
		return ccitt.NewReader(buffered, ccitt.MSB, ccitt.Group4, l.blockWidth, rows, &ccitt.Options{Invert: true}), nil
	case compressedPack:
		return &packBits{source: buffered}, nil
	case compressedJPEG, compressedOldJPEG:
		return l.openJPEGBlock(block)
	case compressedZstd:
		return zstd.NewReader(buffered, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxWindow(128<<20))
	}
	return zlib.NewReader(buffered)
}

// openJPEGBlock completes a block's JPEG with the tables that the page's blocks share.
func (l *layout) openJPEGBlock(block *io.SectionReader) (io.Reader, error) {
	body, err := readAt(block, 2, block.Size()-2)
	if err != nil {
		return nil, err
	}
	whole := []byte("\xff\xd8")
	if l.photometric == photometricRGB && l.compression == compressedJPEG || l.photometric == photometricCMYK {
		// Adobe's marker tells the decoder that the samples are not YCbCr.
		whole = append(whole, "\xff\xee\x00\x0eAdobe\x00\x64\x00\x00\x00\x00\x00"...)
	}
	if tables, _ := l.data(tagJPEGTables); len(tables) >= 4 {
		whole = append(whole, tables[2:len(tables)-2]...)
	}
	whole = append(whole, body...)
	page, err := openJPEG(sectionOf(whole), nil)
	if form, unusual := errors.AsType[Unsupported](err); unusual {
		return nil, form
	}
	if err != nil || page.width < l.blockWidth || page.width > l.blockWidth+16 || page.height > max(l.blockHeight+16, l.number(tagTileHeight, 0)) || page.Check() != nil {
		return nil, errDamaged
	}
	decoded, err := decodeJPEG(whole)
	if err != nil {
		return nil, err
	}
	if channelsOf(decoded) != l.samples/l.planes {
		return nil, OtherForm
	}
	if inks, is := decoded.(*image.CMYK); is {
		invert(inks.Pix) // the decoder expects Adobe's inverted inks, which TIFF does not use
	}
	return &rowReader{source: decoded, length: l.blockWidth * channelsOf(decoded), row: make([]byte, 4*page.width)}, nil
}

// rowReader gives a decoded block's samples, a row to each Read.
type rowReader struct {
	source    image.Image
	row       []byte
	length, y int
}

func (r *rowReader) Read(p []byte) (int, error) {
	if r.y == r.source.Bounds().Dy() {
		return 0, io.EOF
	}
	readRow(r.row, r.source, r.y)
	r.y++
	return copy(p, r.row[:r.length]), nil
}
