package picture

import (
	"bytes"
	"encoding/binary"
	"io"
)

// The TIFF and EXIF tags that are read.
const (
	tagSubfileType   = 254
	tagWidth         = 256
	tagHeight        = 257
	tagBits          = 258
	tagCompression   = 259
	tagPhotometric   = 262
	tagFillOrder     = 266
	tagStripOffsets  = 273
	tagOrientation   = 274
	tagSamples       = 277
	tagRowsPerStrip  = 278
	tagStripLengths  = 279
	tagXResolution   = 282
	tagYResolution   = 283
	tagPlanar        = 284
	tagGroup3Options = 292
	tagPredictor     = 317
	tagColourMap     = 320
	tagTileWidth     = 322
	tagTileHeight    = 323
	tagTileOffsets   = 324
	tagTileLengths   = 325
	tagExtraSamples  = 338
	tagSampleFormat  = 339
	tagJPEGTables    = 347
	tagOldJPEG       = 513
	tagProfile       = 34675
	tagGPSDirectory  = 34853
	maxValuesInBytes = 64 << 20
)

const exifName = "Exif\x00\x00"

// directory is the tags of one TIFF page, or of an EXIF block.
type directory struct {
	file         *io.SectionReader
	order        binary.ByteOrder
	pointer      int // bytes in an offset: 4, or 8 in BigTIFF
	offset, next int64
	entries      map[int][]byte
}

func firstDirectory(file *io.SectionReader) (*directory, error) {
	head, err := readAt(file, 0, 16)
	if err != nil {
		return nil, err
	}
	start := directory{file: file, order: binary.LittleEndian, pointer: 4}
	if head[0] == 'M' {
		start.order = binary.BigEndian
	}
	if start.order.Uint16(head[2:]) == 43 {
		start.pointer = 8
	}
	start.next = start.unsigned(head[start.pointer : 2*start.pointer])
	return start.readNext()
}

func (d *directory) readNext() (*directory, error) {
	countSize, entrySize := 2, 4+2*d.pointer
	if d.pointer == 8 {
		countSize = 8
	}
	head, err := readAt(d.file, d.next, int64(countSize))
	if err != nil {
		return nil, err
	}
	count := d.unsigned(head)
	if count <= 0 || count > 4096 {
		return nil, errDamaged
	}
	table, err := readAt(d.file, d.next+int64(countSize), count*int64(entrySize))
	if err != nil {
		return nil, err
	}
	read := &directory{file: d.file, order: d.order, pointer: d.pointer, offset: d.next, entries: map[int][]byte{}}
	if next, err := readAt(d.file, d.next+int64(countSize+len(table)), int64(d.pointer)); err == nil {
		read.next = d.unsigned(next)
	}
	for ; len(table) > 0; table = table[entrySize:] {
		read.entries[int(d.order.Uint16(table))] = table[:entrySize]
	}
	return read, nil
}

func (d *directory) unsigned(data []byte) int64 {
	switch len(data) {
	case 1:
		return int64(data[0])
	case 2:
		return int64(d.order.Uint16(data))
	case 4:
		return int64(d.order.Uint32(data))
	}
	return int64(d.order.Uint64(data))
}

// numberSizes is by a tag's type. A rational is read as two numbers.
var numberSizes = map[uint16]int{1: 1, 3: 2, 4: 4, 5: 4, 7: 1, 13: 4, 16: 8, 18: 8}

// data is a tag's bytes, and the size of each number in them. It is nil for a tag that is absent or damaged.
func (d *directory) data(tag int) (data []byte, size int) {
	entry := d.entries[tag]
	if entry == nil {
		return nil, 1
	}
	kind := d.order.Uint16(entry[2:])
	size, count, value := numberSizes[kind], d.unsigned(entry[4:4+d.pointer]), entry[4+d.pointer:]
	if size == 0 || count < 0 || count > maxValuesInBytes/int64(size) {
		return nil, 1
	}
	if kind == 5 {
		count *= 2
	}
	length := count * int64(size)
	if length <= int64(len(value)) {
		return value[:length], size
	}
	data, _ = readAt(d.file, d.unsigned(value), length)
	return data, size
}

func (d *directory) numbers(tag int) []int64 {
	data, size := d.data(tag)
	numbers := make([]int64, len(data)/size)
	for i := range numbers {
		numbers[i] = d.unsigned(data[i*size : (i+1)*size])
	}
	return numbers
}

func (d *directory) number(tag, otherwise int) int {
	if data, size := d.data(tag); len(data) > 0 {
		return int(min(max(d.unsigned(data[:size]), 0), 1<<31-1))
	}
	return otherwise
}

// fraction is 0 for a tag that is absent or is not one.
func (d *directory) fraction(tag int) float64 {
	if parts := d.numbers(tag); len(parts) == 2 && parts[1] != 0 {
		return float64(parts[0]) / float64(parts[1])
	}
	return 0
}

// readCommonTags notes what TIFF and EXIF say alike.
func (p *Page) readCommonTags(d *directory) {
	p.orientation = d.number(tagOrientation, 1)
	p.HasLocation = d.number(tagGPSDirectory, 0) != 0
}

// readEXIF ignores a damaged block, which does the picture no harm.
func (p *Page) readEXIF(block []byte) {
	if d, err := firstDirectory(sectionOf(bytes.TrimPrefix(block, []byte(exifName)))); err == nil {
		p.readCommonTags(d)
	}
}

func sectionOf(data []byte) *io.SectionReader {
	return io.NewSectionReader(bytes.NewReader(data), 0, int64(len(data)))
}
