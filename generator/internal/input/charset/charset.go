// Package charset decodes text files, and guesses the code page of those that are not in Unicode.
package charset

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// Decode reads prose or settings as Notepad and other editors save it: UTF-8, UTF-16 or else Windows-1252.
// The result has no byte-order mark, and its lines end in "\n".
func Decode(data []byte) (string, error) {
	data, err := encodingOf(data).NewDecoder().Bytes(data)
	return lineEnds.Replace(string(data)), err
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

func encodingOf(data []byte) encoding.Encoding {
	// Without its mark, UTF-16 shows in the zero that goes with each Latin letter.
	var zeros [2]int
	head := data[:min(len(data), 512)]
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe")), zeros[1] > len(head)/4 && zeros[0] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(data, []byte("\xfe\xff")), zeros[0] > len(head)/4 && zeros[1] == 0:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case utf8.Valid(data), bytes.HasPrefix(data, []byte("\xef\xbb\xbf")):
		return unicode.UTF8BOM
	}
	return charmap.Windows1252
}
