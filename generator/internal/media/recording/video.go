package recording

import (
	"encoding/binary"
	"io"
	"math"
	"math/bits"
	"slices"
)

func isBoxType(name string) bool {
	return slices.Contains([]string{"ftyp", "moov", "mdat", "wide", "free", "skip"}, name)
}

// mp4Facts reads MP4 and QuickTime.
func mp4Facts(file *io.SectionReader) (facts Facts, err error) {
	be := binary.BigEndian
	err = errDamaged // until the index turns up, without which nothing plays
	for at, boxes := int64(0), 0; at+8 <= file.Size() && boxes < 10_000; boxes++ {
		box := make([]byte, 104)
		copy(box, readUpTo(file, at, len(box)))
		length, name := int64(be.Uint32(box)), string(box[4:8])
		switch length {
		case 0:
			length = file.Size() - at
		case 1:
			length = int64(be.Uint64(box[8:]))
		}
		if length < 8 || length > file.Size()-at {
			if name == "mdat" || name == "moov" {
				return Facts{}, errDamaged
			}
			break // phones leave other things after the last box
		}
		wide := 12 * int(box[8]&1) // what 64-bit times add
		switch name {
		case "moov", "trak": // they hold further boxes
			length = 8
		case "mvhd":
			err = nil
			if facts.Seconds = float64(be.Uint32(box[24:])) / float64(be.Uint32(box[20:])); wide > 0 {
				facts.Seconds = float64(be.Uint64(box[32:])) / float64(be.Uint32(box[28:]))
			}
		case "tkhd":
			if width, height := int(be.Uint16(box[84+wide:])), int(be.Uint16(box[88+wide:])); width > facts.Width {
				facts.Width, facts.Height = width, height
				if turned := be.Uint32(box[48+wide:]) == 0; turned {
					facts.Width, facts.Height = height, width
				}
			}
		}
		at += length
	}
	return facts, err
}

// matroskaFacts reads the start of a WebM or Matroska file.
func matroskaFacts(data []byte) (facts Facts) {
	nanoseconds, duration := 1e6, 0.0
	for len(data) > 0 {
		id, idSize := variableNumber(data)
		length, lengthSize := variableNumber(data[idSize:])
		if idSize == 0 || lengthSize == 0 {
			break
		}
		data = data[idSize+lengthSize:]
		const segment, info, tracks, track, video = 0x18538067, 0x1549a966, 0x1654ae6b, 0xae, 0xe0
		if id == segment || id == info || id == tracks || id == track || id == video {
			continue
		}
		if length &^= 1 << (7 * lengthSize); length > uint64(len(data)) {
			break
		}
		value := bigEndian(data[:min(length, 8)])
		switch id {
		case 0x2ad7b1:
			nanoseconds = float64(value)
		case 0x4489:
			if duration = math.Float64frombits(value); length == 4 {
				duration = float64(math.Float32frombits(uint32(value)))
			}
		case 0xb0:
			facts.Width = int(uint16(value))
		case 0xba:
			facts.Height = int(uint16(value))
		}
		data = data[length:]
	}
	facts.Seconds = duration * nanoseconds / 1e9
	return facts
}

// variableNumber reads a number whose first set bit marks its size. The mark is left in.
func variableNumber(data []byte) (value uint64, size int) {
	if len(data) == 0 || data[0] == 0 {
		return 0, 0
	}
	if size = bits.LeadingZeros8(data[0]) + 1; size > len(data) {
		return 0, 0
	}
	return bigEndian(data[:size]), size
}

func bigEndian(data []byte) (value uint64) {
	for _, b := range data {
		value = value<<8 | uint64(b)
	}
	return value
}
