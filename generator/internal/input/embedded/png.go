package embedded

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"errors"
	"io"
	"strings"

	"github.com/bep/imagemeta"

	"vitrine/generator/internal/input/charset"
)

const pngSignature = "\x89PNG\r\n\x1a\n"

var pngFields = map[string]field{
	"Title": title, "Description": caption, "Author": creator, "Copyright": rights, "Creation Time": digitizedDate, "Software": device,
}

var errPNG = errors.New("the PNG is damaged")

// readPNG adds the text chunks, and the XMP in one of them, which the library passes over.
func readPNG(file io.ReadSeeker, t tags) error {
	return errors.Join(readPNGTexts(file, t), pictureReader(imagemeta.PNG)(file, t))
}

func readPNGTexts(file io.ReadSeeker, t tags) (failures error) {
	const checksum, maxTexts = 4, 100
	head := make([]byte, 8)
	if _, err := io.ReadFull(file, head); err != nil || string(head) != pngSignature {
		return errPNG
	}
	for texts := 0; texts < maxTexts; {
		if _, err := io.ReadFull(file, head); err != nil {
			return errPNG
		}
		length, kind := int64(binary.BigEndian.Uint32(head)), string(head[4:])
		if kind == "IEND" {
			break
		}
		if (kind == "tEXt" || kind == "zTXt" || kind == "iTXt") && length <= maxText {
			chunk, err := io.ReadAll(io.LimitReader(file, length))
			failures = errors.Join(failures, err, t.addPNGText(kind, chunk))
			length, texts = 0, texts+1
		}
		if _, err := file.Seek(length+checksum, io.SeekCurrent); err != nil {
			return err
		}
	}
	return failures
}

func (t tags) addPNGText(kind string, chunk []byte) error {
	keyword, data, _ := bytes.Cut(chunk, []byte{0})
	isXMP := string(keyword) == "XML:com.adobe.xmp"
	if !isXMP && pngFields[string(keyword)] == 0 {
		return nil
	}
	compressed := kind == "zTXt"
	switch {
	case kind != "tEXt" && len(data) < 2:
		return errPNG
	case kind == "zTXt":
		data = data[1:]
	case kind == "iTXt": // two flags, a language and a translated keyword come first
		parts := bytes.SplitN(data[2:], []byte{0}, 3)
		compressed, data = data[0] == 1, parts[len(parts)-1]
	}
	if compressed {
		inflated, err := zlib.NewReader(bytes.NewReader(data))
		if err != nil {
			return err
		}
		if data, err = io.ReadAll(io.LimitReader(inflated, maxText)); err != nil {
			return err
		}
	}
	text, err := charset.Decode(data)
	if isXMP {
		return readXMP(strings.NewReader(text), t)
	}
	t.add(pngFields[string(keyword)], fromPNG, text)
	return err
}
