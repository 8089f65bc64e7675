// Package ocrfile reads the files in which OCR programs give words and their places: hOCR and ALTO.
package ocrfile

import (
	"bytes"
	"errors"
	"io"
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/net/html/charset"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"vitrine/generator/internal/media/pagetext"
)

// MaxBytes is the size of the largest file that is read: that of a few thousand pages.
const MaxBytes = 300 << 20

// headLength is how far into a file its kind must show.
const headLength = 64 << 10

var errTooLarge = errors.New("the file is too large")

var (
	altoRoot     = regexp.MustCompile(`<(\w+:)?alto[\s>]`)
	hocrPage     = regexp.MustCompile(`(?i)class\s*=\s*["']?[\w ]*\bocr_page\b`)
	namedCharset = regexp.MustCompile(`(?i)(?:encoding|charset)\s*=\s*["']?([\w-]+)`)
)

// Read goes by the content, since many other files end in .xml or .html. It gives no pages for one of those.
func Read(file *io.SectionReader) ([]pagetext.Source, error) {
	head, err := readText(file, headLength)
	parse := parseALTO
	switch {
	case err != nil:
		return nil, err
	case altoRoot.Match(head):
	case hocrPage.Match(head):
		parse = ParseHOCR
	default:
		return nil, nil
	}
	if file.Size() > MaxBytes {
		return nil, errTooLarge
	}
	text, err := readText(file, MaxBytes)
	if err != nil {
		return nil, err
	}
	var sources []pagetext.Source
	err = parse(text, func(page *Page) { sources = append(sources, page.Source()) })
	return sources, err
}

// readText gives the start of a file in UTF-8.
func readText(file *io.SectionReader, limit int64) ([]byte, error) {
	data := make([]byte, min(file.Size(), limit))
	if n, err := file.ReadAt(data, 0); n < len(data) {
		return nil, err
	}
	var from encoding.Encoding = charmap.Windows1252
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	switch {
	case starts("\xff\xfe"), starts("<\x00"):
		from = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case starts("\xfe\xff"), starts("\x00<"):
		from = unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case utf8.Valid(data): // whatever it declares, since editors change the one and not the other
		return data, nil
	default:
		if named := namedCharset.FindSubmatch(data[:min(len(data), 2048)]); named != nil {
			if found, name := charset.Lookup(string(named[1])); found != nil && !strings.HasPrefix(name, "utf-16") {
				from = found
			}
		}
	}
	return from.NewDecoder().Bytes(data)
}

// Page is one page as its file has it.
type Page struct {
	Lines []Line

	width, height float64
	image         string
}

// Line is the words of one line.
type Line struct {
	Words           []Word
	StartsParagraph bool
}

// Word is one word, or all those of a line that does not place each.
type Word struct {
	Text       string
	Confidence float64 // from 0 to 100, where hOCR gives it

	place pagetext.Rect
}

func (p *Page) startLine(startsParagraph bool) {
	if len(p.Lines) == 0 || len(p.Lines[len(p.Lines)-1].Words) > 0 {
		p.Lines = append(p.Lines, Line{})
	}
	line := &p.Lines[len(p.Lines)-1]
	line.StartsParagraph = line.StartsParagraph || startsParagraph
}

func (p *Page) add(word Word) {
	if len(p.Lines) == 0 {
		p.startLine(true)
	}
	if word.Text = strings.TrimSpace(word.Text); word.Text != "" {
		line := &p.Lines[len(p.Lines)-1]
		line.Words = append(line.Words, word)
	}
}

// lastWord is nil on an empty page.
func (p *Page) lastWord() *Word {
	for i := len(p.Lines) - 1; i >= 0; i-- {
		if words := p.Lines[i].Words; len(words) > 0 {
			return &words[len(words)-1]
		}
	}
	return nil
}

// Source gives the page's words as the site uses them.
func (p *Page) Source() pagetext.Source {
	var words pagetext.Builder
	for _, line := range p.Lines {
		words.EndLine()
		if line.StartsParagraph {
			words.EndParagraph()
		}
		for i, word := range line.Words {
			if last, size := utf8.DecodeLastRuneInString(word.Text); i == len(line.Words)-1 && size < len(word.Text) && strings.ContainsRune("¬⸗\u00ad", last) {
				word.Text = pagetext.Broken(word.Text)
			}
			words.Add(word.Text, word.place)
		}
	}
	source := pagetext.Source{Page: words.Page(p.width, p.height), Image: p.image[strings.LastIndexAny(p.image, `/\`)+1:]}
	source.MachineRead = true
	if p.width > 0 && p.height > 0 {
		source.Shape = p.width / p.height
	}
	return source
}

// number is 0 for what is none. Some programs write a decimal comma.
func number(text string) float64 {
	n, err := strconv.ParseFloat(strings.Replace(strings.TrimSpace(text), ",", ".", 1), 64)
	if err != nil || math.IsNaN(n) || math.IsInf(n, 0) {
		return 0
	}
	return n
}
