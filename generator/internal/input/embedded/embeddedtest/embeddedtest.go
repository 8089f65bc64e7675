// Package embeddedtest writes small pictures and recordings with tags, for tests.
package embeddedtest

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"image"
	"image/jpeg"
	"image/png"
	"maps"
	"slices"
)

// The numbers of some EXIF tags.
const (
	ImageDescription, Make, Artist, Copyright = 0x010e, 0x010f, 0x013b, 0x8298
	DateTimeOriginal, DateTimeDigitized       = 0x9003, 0x9004
	SerialNumber                              = 0xa431
)

// The numbers of some IPTC records.
const ObjectName, Keywords, DateCreated, Byline, Caption = 5, 25, 55, 80, 120

var (
	order = binary.BigEndian
	grey  = image.NewGray(image.Rect(0, 0, 40, 30))
)

// JPEG is a picture with the given segments.
func JPEG(segments ...string) string {
	var out bytes.Buffer
	_ = jpeg.Encode(&out, grey, nil) // a Buffer cannot fail
	text := out.String()[2:]
	for _, segment := range slices.Backward(segments) {
		text = segment + text
	}
	return "\xff\xd8" + text
}

func segment(marker byte, data string) string {
	return string(order.AppendUint16([]byte{0xff, marker}, uint16(len(data)+2))) + data
}

// TIFF has the tags, each of more than three letters, and no pixels.
func TIFF(tags map[uint16]string) string {
	head := order.AppendUint16([]byte("MM\x00*\x00\x00\x00\x08"), uint16(len(tags)))
	values := ""
	for _, id := range slices.Sorted(maps.Keys(tags)) {
		const ascii = 2
		head = order.AppendUint16(order.AppendUint16(head, id), ascii)
		head = order.AppendUint32(order.AppendUint32(head, uint32(len(tags[id])+1)), uint32(14+12*len(tags)+len(values)))
		values += tags[id] + "\x00"
	}
	return string(head) + "\x00\x00\x00\x00" + values
}

// EXIF is a segment of a JPEG.
func EXIF(tags map[uint16]string) string { return segment(0xe1, "Exif\x00\x00"+TIFF(tags)) }

// IPTC is a segment of a JPEG.
func IPTC(records map[byte][]string) string {
	var data []byte
	for _, id := range slices.Sorted(maps.Keys(records)) {
		for _, text := range records[id] {
			data = append(order.AppendUint16(append(data, 0x1c, 2, id), uint16(len(text))), text...)
		}
	}
	return segment(0xed, "Photoshop 3.0\x008BIM\x04\x04\x00\x00"+string(order.AppendUint32(nil, uint32(len(data))))+string(data))
}

// Packet is XMP with the given properties.
func Packet(properties string) string {
	return `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">` +
		`<rdf:Description xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:photoshop="http://ns.adobe.com/photoshop/1.0/" xmlns:exif="http://ns.adobe.com/exif/1.0/">` +
		properties + `</rdf:Description></rdf:RDF></x:xmpmeta>`
}

// XMP is a segment of a JPEG.
func XMP(properties string) string {
	return segment(0xe1, "http://ns.adobe.com/xap/1.0/\x00"+Packet(properties))
}

// PNG is a picture with chunks, each given as its four letters and then its data.
func PNG(chunks ...string) string {
	const afterHeader = 33
	var out bytes.Buffer
	_ = png.Encode(&out, grey) // a Buffer cannot fail
	data := slices.Clone(out.Bytes()[:afterHeader])
	for _, chunk := range chunks {
		data = order.AppendUint32(append(order.AppendUint32(data, uint32(len(chunk)-4)), chunk...), crc32.ChecksumIEEE([]byte(chunk)))
	}
	return string(data) + out.String()[afterHeader:]
}

// MP3 is a moment of silence with a short title.
func MP3(title string) string {
	frame := "TIT2" + string(order.AppendUint32(nil, uint32(len(title)+1))) + "\x00\x00\x00" + title + string(make([]byte, 10))
	sound := bytes.Repeat(append([]byte("\xff\xfb\x90\x00"), make([]byte, 413)...), 4)
	return "ID3\x03\x00\x00" + string(order.AppendUint32(nil, uint32(len(frame)))) + frame + string(sound)
}
