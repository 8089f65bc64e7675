// Package recording checks that audio and video files are what they claim to be,
// and reads their length from their headers.
package recording

import (
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"math"
)

// errDamaged is given for a file that is no recording, or that was cut short.
var errDamaged = errors.New("the recording is damaged")

// Facts are zero where the file does not say.
type Facts struct {
	Seconds       float64
	Width, Height int
}

const headSize = 64 << 10

// Probe goes by the content, since browsers play a file whose extension is wrong.
func Probe(file *io.SectionReader) (Facts, error) {
	start, tagged := afterTags(file)
	head := readUpTo(file, start, headSize)
	if len(head) < 12 {
		return Facts{}, errDamaged
	}
	var facts Facts
	var err error
	switch magic := string(head[:4]); {
	case magic == "RIFF" && string(head[8:12]) == "WAVE":
		facts.Seconds = waveSeconds(file)
	case magic == "fLaC" && len(head) >= 26:
		packed := binary.BigEndian.Uint64(head[18:])
		facts.Seconds = float64(packed&(1<<36-1)) / float64(packed>>44)
	case magic == "OggS":
		facts.Seconds = oggSeconds(file, head)
	case magic == "\x1a\x45\xdf\xa3":
		facts = matroskaFacts(head)
	case isBoxType(string(head[4:8])):
		facts, err = mp4Facts(file)
	case magic == "RIFF", magic == "RF64", magic == "FORM", magic == "ADIF", magic == "\x30\x26\xb2\x75", magic[:3] == "\x00\x00\x01":
		// AVI, large WAVE, AIFF, AAC, Windows Media and MPEG, whose length is not needed.
	case head[0] == 0xff && head[1]&0xf6 == 0xf0: // AAC frames
	default:
		var found bool
		if facts.Seconds, found = mp3Seconds(head, file.Size()-start); !found && !tagged {
			err = errDamaged
		}
	}
	if !(facts.Seconds > 0 && facts.Seconds < 1e7) {
		facts.Seconds = 0
	}
	facts.Seconds = math.Round(facts.Seconds*1000) / 1000
	return facts, err
}

func readUpTo(file *io.SectionReader, offset int64, length int) []byte {
	data := make([]byte, length)
	n, _ := file.ReadAt(data, offset)
	return data[:n]
}

// afterTags is where the sound starts, past an ID3 tag.
func afterTags(file *io.SectionReader) (offset int64, tagged bool) {
	head := readUpTo(file, 0, 10)
	if len(head) < 10 || string(head[:3]) != "ID3" {
		return 0, false
	}
	return 10 + (int64(head[6])<<21 | int64(head[7])<<14 | int64(head[8])<<7 | int64(head[9])), true
}

func waveSeconds(file *io.SectionReader) float64 {
	var bytesPerSecond uint32
	for at, chunks := int64(12), 0; chunks < 100; chunks++ {
		head := readUpTo(file, at, 20)
		if len(head) < 20 {
			break
		}
		length := int64(binary.LittleEndian.Uint32(head[4:]))
		switch string(head[:4]) {
		case "fmt ":
			bytesPerSecond = binary.LittleEndian.Uint32(head[16:])
		case "data":
			return float64(min(length, file.Size()-at-8)) / float64(bytesPerSecond)
		}
		at += 8 + length + length%2
	}
	return 0
}

// oggSeconds reads the last page's position, which counts samples in Vorbis and Opus.
func oggSeconds(file *io.SectionReader, head []byte) float64 {
	first := head[:min(len(head), 100)]
	var rate uint32
	if bytes.Contains(first, []byte("OpusHead")) {
		rate = 48000
	} else if _, header, found := bytes.Cut(first, []byte("\x01vorbis")); found && len(header) >= 9 {
		rate = binary.LittleEndian.Uint32(header[5:])
	}
	tail := readUpTo(file, max(0, file.Size()-headSize), headSize)
	last := bytes.LastIndex(tail, []byte("OggS\x00"))
	if last < 0 || last+14 > len(tail) {
		return 0
	}
	return float64(binary.LittleEndian.Uint64(tail[last+6:])) / float64(rate)
}
