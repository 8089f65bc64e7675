// Package transcript reads transcripts and captions, in the encodings that Windows programs save.
package transcript

import (
	"bytes"
	"errors"
	"html"
	"io"
	"os"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	utf "golang.org/x/text/encoding/unicode"
)

// MaxBytes is the largest file that is read.
const MaxBytes = 20 << 20

// The reasons for which a file that could be opened is refused.
var (
	ErrTooLarge = errors.New("the text is too large")
	ErrDamaged  = errors.New("the file does not hold what its name says")
)

// Read gives a transcript without the settings that other site generators keep at its top.
func Read(path string) (string, error) {
	text, err := readText(path)
	return strings.TrimSpace(withoutFrontMatter(text)), err
}

func readText(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, MaxBytes+1))
	if err != nil {
		return "", err
	}
	if len(data) > MaxBytes {
		return "", ErrTooLarge
	}
	if data, err = encodingOf(data).NewDecoder().Bytes(data); err != nil || bytes.IndexByte(bytes.TrimRight(data, "\x00"), 0) >= 0 {
		return "", ErrDamaged
	}
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\r', r == '\f':
			return '\n'
		case r == '\ufeff', unicode.IsControl(r) && r != '\n' && r != '\t':
			return -1
		}
		return r
	}, strings.ReplaceAll(string(data), "\r\n", "\n")), nil
}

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
		return utf.UTF16(utf.LittleEndian, utf.UseBOM)
	case bytes.HasPrefix(data, []byte("\xfe\xff")), zeros[0] > len(head)/4 && zeros[1] == 0:
		return utf.UTF16(utf.BigEndian, utf.UseBOM)
	case utf8.Valid(data), bytes.HasPrefix(data, []byte("\xef\xbb\xbf")):
		return utf.UTF8
	}
	return charmap.Windows1252
}

// withoutFrontMatter leaves alone a text that only starts with a rule.
func withoutFrontMatter(text string) string {
	rest, fenced := strings.CutPrefix(text, "---\n")
	for fenced && rest != "" {
		var line string
		line, rest, _ = strings.Cut(rest, "\n")
		if strings.TrimSpace(line) == "---" {
			return rest
		}
		key, _, isSetting := strings.Cut(line, ":")
		if line != "" && !strings.ContainsAny(line[:1], "#- \t") && (!isSetting || strings.Contains(key, " ")) {
			break
		}
	}
	return text
}

// Captions are a recording's timed words.
type Captions struct {
	WebVTT string
	Words  string
}

// ReadCaptions reads WebVTT or SubRip.
func ReadCaptions(path string) (Captions, error) {
	text, err := readText(path)
	if err != nil {
		return Captions{}, err
	}
	text = strings.TrimLeft(text, "\n ")
	isWebVTT := strings.HasPrefix(text, "WEBVTT")
	var converted strings.Builder
	var words []string
	inCue := false
	for line := range strings.Lines(text) {
		switch {
		case strings.Contains(line, "-->"):
			inCue, line = true, strings.ReplaceAll(line, ",", ".")
		case strings.TrimSpace(line) == "":
			inCue = false
		case inCue:
			words = append(words, strings.Fields(html.UnescapeString(withoutTags(line)))...)
		}
		converted.WriteString(line)
	}
	if !isWebVTT {
		if words == nil {
			return Captions{}, ErrDamaged
		}
		text = "WEBVTT\n\n" + converted.String()
	}
	return Captions{WebVTT: text, Words: strings.Join(words, " ")}, nil
}

func withoutTags(line string) string {
	for {
		before, rest, opened := strings.Cut(line, "<")
		_, after, closed := strings.Cut(rest, ">")
		if !opened || !closed {
			return line
		}
		line = before + after
	}
}
