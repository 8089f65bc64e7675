package delimited

import (
	"bytes"
	"unicode/utf8"
	"unsafe"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"vitrine/generator/internal/problem"
)

// decoded is a text file as valid UTF-8, with \n for every line end and no NUL.
type decoded struct {
	text      string
	guess     problem.Problem // has a code if a code page was assumed
	guessedAt int             // where in text that first mattered
}

// decode changes data and keeps it, so that a UTF-8 file is never copied.
func decode(data []byte) decoded {
	if wide := wideEncoding(data); wide != nil {
		// These decoders write U+FFFD for what is broken, and do not fail.
		data, _ = wide.NewDecoder().Bytes(data)
	}
	macLineEnds := bytes.IndexByte(data, '\n') < 0 && bytes.IndexByte(data, '\r') >= 0
	data = normalise(data)
	if !utf8.Valid(data) {
		return decodeCodePage(data, macLineEnds)
	}
	return decoded{text: unsafe.String(unsafe.SliceData(data), len(data))}
}

// wideEncoding recognises UTF-16 and UTF-32. Without a byte-order mark, the zero
// halves of delimiters and Latin letters give UTF-16 away.
func wideEncoding(data []byte) encoding.Encoding {
	switch {
	case bytes.HasPrefix(data, []byte("\xFF\xFE\x00\x00")), bytes.HasPrefix(data, []byte("\x00\x00\xFE\xFF")):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case bytes.HasPrefix(data, []byte("\xFF\xFE")), bytes.HasPrefix(data, []byte("\xFE\xFF")):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	}
	sample := data[:min(len(data), 4096)]
	var zeros [2]int
	for i, b := range sample {
		if b == 0 {
			zeros[i%2]++
		}
	}
	enough := max(2, len(sample)/50)
	switch {
	case zeros[1] >= enough && zeros[1] > 4*zeros[0] && endsLinesAs(sample, 0):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case zeros[0] >= enough && zeros[0] > 4*zeros[1] && endsLinesAs(sample, 1):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// endsLinesAs keeps narrow text with a few stray zeros from passing for UTF-16: if the
// sample has line ends, one must be a whole 16-bit unit, with its low byte at low.
func endsLinesAs(sample []byte, low int) bool {
	for i := 0; i+1 < len(sample); i += 2 {
		if b := sample[i+low]; (b == '\n' || b == '\r') && sample[i+1-low] == 0 {
			return true
		}
	}
	return !bytes.ContainsAny(sample, "\r\n")
}

// normalise works in place. Byte-order marks go wherever they stand, since joined
// files have several.
func normalise(data []byte) []byte {
	data = replaceInPlace(data, "\x00", "")
	data = replaceInPlace(data, "\ufeff", "")
	data = bytes.TrimPrefix(data, []byte("ï»¿")) // a mark that was saved again as text
	data = replaceInPlace(data, "\r\n", "\n")
	data = replaceInPlace(data, "\r", "\n")
	return bytes.TrimSuffix(data, []byte("\x1A")) // DOS's end of file
}

// replaceInPlace needs shorter to be no longer than old.
func replaceInPlace(data []byte, old, shorter string) []byte {
	before, rest, found := bytes.Cut(data, []byte(old))
	out := before
	for found {
		before, rest, found = bytes.Cut(rest, []byte(old))
		out = append(append(out, shorter...), before...)
	}
	return out
}

// Decode is a text file as UTF-8, and a problem if its code page had to be guessed.
// It changes data and keeps it.
func Decode(data []byte) (text string, guess problem.Problem) {
	d := decode(data)
	return d.text, d.guess
}
