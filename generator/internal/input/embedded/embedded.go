// Package embedded reads what people have typed into pictures and recordings: EXIF, IPTC, XMP and ID3.
//
// It takes only the tags that it lists, so a position or a camera's serial number is never read.
package embedded

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/bep/imagemeta"
)

// Value is a text, and the standard under which the file holds it.
type Value struct {
	Text, Source string
}

// Description is what a file says of itself. Several names or keywords have "; " between them.
type Description struct {
	Title, Caption, Creator, Keywords, Rights Value
	// Date is that of the original, and Timestamp is the day on which a scanner or camera made the file.
	Date, Timestamp Value
}

// field is what a tag is for.
type field int

const (
	title field = iota + 1
	headline
	caption
	creator
	keywords
	rights
	typedDate     // meant for the original, though programs copy the camera's clock into it
	takenDate     // the camera's clock, though people set it to the original's date
	digitizedDate // the clock
	modifiedDate
	device
)

// The standards, the most trusted first: XMP is what editors keep up to date.
const (
	fromXMP  = "XMP"
	fromIPTC = "IPTC"
	fromEXIF = "EXIF"
	fromPNG  = "PNG text"
	fromID3  = "ID3"
)

var sources = []string{fromXMP, fromIPTC, fromEXIF, fromPNG, fromID3}

// tags collects one file's texts.
type tags map[field][]Value

func (t tags) add(f field, source string, texts ...string) {
	for _, text := range texts {
		if text = tidy(text); f != 0 && text != "" {
			t[f] = append(t[f], Value{text, source})
		}
	}
}

// Read describes a file of the given media type. With an error it still gives what could be read.
func Read(path, mediaType string) (Description, error) {
	read := readers[mediaType]
	if read == nil {
		return Description{}, nil
	}
	file, err := os.Open(path)
	if err != nil {
		return Description{}, err
	}
	defer file.Close()
	return describe(file, read)
}

var readers = map[string]func(io.ReadSeeker, tags) error{
	"image/jpeg": pictureReader(imagemeta.JPEG), "image/tiff": pictureReader(imagemeta.TIFF), "image/webp": pictureReader(imagemeta.WebP),
	"image/heic": pictureReader(imagemeta.HEIF), "image/png": readPNG, "audio/mpeg": readID3,
}

func describe(file io.ReadSeeker, read func(io.ReadSeeker, tags) error) (d Description, err error) {
	t := tags{}
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("damaged tags: %v", fault)
		}
		d = Description{
			Title: cmp.Or(t.first(title), t.first(headline)), Caption: t.first(caption),
			Creator: t.all(creator), Keywords: t.all(keywords), Rights: t.first(rights),
		}
		d.Date, d.Timestamp = t.dates()
	}()
	return d, read(file, t)
}

// typed lists what a person wrote in a field, from the most trusted standard that has any.
func (t tags) typed(f field) (values []Value) {
	seen, deviceWords := map[Value]bool{}, t.deviceWords()
	for _, source := range sources {
		for _, value := range t[f] {
			if value.Source == source && !seen[value] && !IsBoilerplate(value.Text) && !hasOnly(value.Text, deviceWords) {
				values, seen[value] = append(values, value), true
			}
		}
		if values != nil {
			break
		}
	}
	return values
}

func (t tags) first(f field) Value { return cmp.Or(t.typed(f)...) }

func (t tags) all(f field) (joined Value) {
	var texts []string
	for _, value := range t.typed(f) {
		texts, joined.Source = append(texts, value.Text), value.Source
	}
	joined.Text = strings.Join(texts, "; ")
	return joined
}
