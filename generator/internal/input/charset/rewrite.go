package charset

import (
	"bytes"
	"errors"
	"regexp"
	"strings"

	"golang.org/x/text/encoding/charmap"
)

var errCannotRewrite = errors.New("the text cannot be written in the file's encoding")

// CanHold reports whether a character can be written in the encoding of a file.
func CanHold(file []byte) func(rune) bool {
	isUnicode := encodingOf(file) != charmap.Windows1252
	return func(r rune) bool {
		_, has := charmap.Windows1252.EncodeRune(r)
		return isUnicode || has
	}
}

var lineForm = regexp.MustCompile(`([^\r\n]*)(\r\n|\r|\n)`)

// Rewrite undoes [Decode] for a changed text: it has the old file's encoding, byte-order mark and line ends.
func Rewrite(old []byte, text string) ([]byte, error) {
	code := encodingOf(old)
	was, err := code.NewDecoder().Bytes(old)
	if err != nil {
		return nil, err
	}
	data := encodeLike(old, withLineEndsOf(string(was), text))
	if again, err := Decode(data); err != nil || again != text || !bytes.Equal(encodeLike(old, string(was)), old) {
		return nil, errCannotRewrite
	}
	return data, nil
}

func encodeLike(old []byte, text string) []byte {
	data, _ := encodingOf(old).NewEncoder().Bytes([]byte(text)) // what fails does not read back
	for _, mark := range []string{"\xef\xbb\xbf", "\xff\xfe", "\xfe\xff"} {
		if !bytes.HasPrefix(old, []byte(mark)) {
			data = bytes.TrimPrefix(data, []byte(mark))
		}
	}
	return data
}

// withLineEndsOf ends each line as it ended before, and a new one as the first did.
func withLineEndsOf(was, text string) string {
	usual, ends := "\n", map[string][]string{}
	for i, line := range lineForm.FindAllStringSubmatch(was, -1) {
		ends[line[1]] = append(ends[line[1]], line[2])
		if i == 0 {
			usual = line[2]
		}
	}
	return lineForm.ReplaceAllStringFunc(text, func(line string) string {
		line, end := strings.TrimSuffix(line, "\n"), usual
		if known := ends[line]; len(known) > 0 {
			end, ends[line] = known[0], known[1:]
		}
		return line + end
	})
}
