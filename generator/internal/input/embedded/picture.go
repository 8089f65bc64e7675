package embedded

import (
	"errors"
	"io"
	"strings"
	"time"
	"unicode"

	"github.com/bep/imagemeta"

	"vitrine/generator/internal/input/charset"
)

// timeLimit ends the reading of a file whose tags lead round in circles.
const timeLimit = 30 * time.Second

var exifFields = map[string]field{
	"XPTitle": title, "DocumentName": headline, "XPSubject": headline, "ImageDescription": caption, "XPComment": caption,
	"Artist": creator, "XPAuthor": creator, "XPKeywords": keywords, "Copyright": rights,
	"DateTimeOriginal": takenDate, "CreateDate": digitizedDate, "ModifyDate": modifiedDate,
	"Make": device, "Model": device, "Software": device,
}

var iptcFields = map[string]field{
	"ObjectName": title, "Headline": headline, "Caption-Abstract": caption, "By-line": creator, "Keywords": keywords,
	"CopyrightNotice": rights, "DateCreated": typedDate, "DigitalCreationDate": digitizedDate,
}

var errEncoding = errors.New("a tag's letters cannot be decoded")

// pictureReader reads each standard apart, so that damage to one does not cost the others.
func pictureReader(format imagemeta.ImageFormat) func(io.ReadSeeker, tags) error {
	return func(file io.ReadSeeker, t tags) (failures error) {
		for _, source := range []imagemeta.Source{imagemeta.XMP, imagemeta.IPTC, imagemeta.EXIF} {
			if _, err := file.Seek(0, io.SeekStart); err != nil {
				return err
			}
			_, err := imagemeta.Decode(imagemeta.Options{
				R: file, ImageFormat: format, Sources: source, Timeout: timeLimit, LimitTagSize: 1<<16 - 1,
				ShouldHandleTag: isWanted,
				HandleXMP:       func(packet io.Reader) error { return readXMP(packet, t) },
				HandleTag: func(tag imagemeta.TagInfo) error {
					failures = errors.Join(failures, t.addTag(tag))
					return nil
				},
			})
			failures = errors.Join(failures, err)
		}
		return failures
	}
}

func isWanted(tag imagemeta.TagInfo) bool {
	if tag.Source == imagemeta.IPTC {
		return iptcFields[tag.Tag] != 0 || tag.Tag == "CodedCharacterSet"
	}
	return exifFields[tag.Tag] != 0 && strings.HasPrefix(tag.Namespace, "IFD0")
}

func (t tags) addTag(tag imagemeta.TagInfo) error {
	texts, _ := tag.Value.([]string)
	if text, is := tag.Value.(string); is {
		texts = []string{text}
	}
	for _, text := range texts {
		f := exifFields[tag.Tag]
		switch {
		case tag.Source == imagemeta.IPTC:
			t.add(iptcFields[tag.Tag], fromIPTC, decodeAgain(text))
		case isMangled(tag.Tag, text):
			if len(t[f]) == 0 && f != device {
				return errEncoding
			}
		case f == keywords || f == creator:
			t.add(f, fromEXIF, strings.Split(text, ";")...)
		default:
			t.add(f, fromEXIF, text)
		}
	}
	return nil
}

// isMangled knows EXIF text that the library took for UTF-8 and was not. Windows's own
// tags are UTF-16, of which only Latin letters come through; it writes them in XMP too.
func isMangled(name, text string) bool {
	return strings.ContainsRune(text, unicode.ReplacementChar) ||
		strings.HasPrefix(name, "XP") && text != "" && !strings.ContainsFunc(text, unicode.IsLower)
}

// decodeAgain mends IPTC text that names no encoding. The library takes it for Latin-1, but it is UTF-8 or Windows-1252.
func decodeAgain(text string) string {
	var data []byte
	for _, r := range text {
		if r > unicode.MaxLatin1 {
			return text
		}
		data = append(data, byte(r))
	}
	if decoded, err := charset.Decode(data); err == nil {
		return decoded
	}
	return text
}
