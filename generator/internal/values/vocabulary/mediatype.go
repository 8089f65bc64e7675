package vocabulary

import (
	"strings"
	"sync"
)

// LooksLikeMediaType reports whether text is a media type such as "image/jpeg", or a near miss.
func LooksLikeMediaType(text string) bool {
	if !strings.Contains(text, "/") {
		return false
	}
	canonical, ok := MediaType(text)
	return ok || canonical != ""
}

// mediaTypes has a line for each type: its name, then the extensions and wrong names that stand for it.
// The few "x-" types have no registered name, and are the ones in use.
const mediaTypes = `
image/jpeg jpg jpeg jpe image/jpg image/pjpeg
image/tiff tif tiff image/tif image/x-tiff
image/png png image/x-png
image/gif gif
image/jp2 jp2 jpeg2000 image/jpeg2000 image/jpg2 image/jp2000
image/jpx jpx jpf
image/jpm jpm
image/jxl jxl
image/bmp bmp image/x-ms-bmp image/x-bmp
image/webp webp
image/avif avif
image/heic heic
image/heif heif
image/svg+xml svg image/svg
image/vnd.djvu djvu image/djvu image/x-djvu
image/vnd.adobe.photoshop psd
image/vnd.dwg dwg
image/vnd.dxf dxf
image/x-adobe-dng dng
audio/mpeg mp3 audio/mp3 audio/mpeg3 audio/x-mp3 audio/x-mpeg audio/mpg
audio/mp4 m4a audio/m4a audio/x-m4a
audio/wav wav wave
audio/x-wav
audio/vnd.wave audio/wave
audio/flac flac audio/x-flac
audio/ogg ogg oga
audio/opus opus
audio/aac aac
audio/x-aiff aif aiff
audio/aiff
audio/basic au
audio/midi mid midi
audio/webm
audio/x-ms-wma wma audio/wma
video/mp4 mp4 m4v video/m4v video/x-m4v video/mpeg4
video/mpeg mpg mpeg video/mpg
video/quicktime mov video/mov
video/webm webm
video/ogg ogv
video/matroska mkv video/x-matroska
video/mj2 mj2
video/dv dv
video/3gpp 3gp
video/x-msvideo avi video/avi
video/x-ms-wmv wmv video/wmv
video/x-flv flv
application/pdf pdf image/pdf text/pdf document/pdf application/x-pdf
application/epub+zip epub application/epub
application/msword doc application/doc
application/vnd.openxmlformats-officedocument.wordprocessingml.document docx application/docx
application/vnd.ms-excel xls application/xls
application/vnd.openxmlformats-officedocument.spreadsheetml.sheet xlsx application/xlsx
application/vnd.ms-powerpoint ppt
application/vnd.openxmlformats-officedocument.presentationml.presentation pptx
application/vnd.oasis.opendocument.text odt
application/vnd.oasis.opendocument.spreadsheet ods
application/vnd.oasis.opendocument.presentation odp
application/vnd.wordperfect wpd
application/vnd.google-earth.kml+xml kml
application/vnd.google-earth.kmz kmz
application/rtf rtf
application/postscript ps eps
application/xml xml
application/xhtml+xml xhtml
application/tei+xml
application/mods+xml
application/mets+xml
application/rdf+xml rdf
application/marc mrc
application/json json
application/ld+json jsonld
application/geo+json geojson
application/zip zip application/x-zip-compressed
application/gzip gz application/x-gzip
application/x-tar tar
application/warc warc
application/mbox mbox
application/mxf mxf
application/ogg
application/octet-stream
message/rfc822 eml
model/gltf+json gltf
model/gltf-binary glb
model/obj obj
model/stl stl
multipart/mixed
text/plain txt text/txt
text/html html htm
text/csv csv
text/tab-separated-values tsv
text/markdown md
text/vtt vtt
text/rtf
text/xml
`

var mediaTypeNames = sync.OnceValue(func() map[string]string {
	names := map[string]string{}
	for line := range strings.Lines(mediaTypes) {
		spellings := strings.Fields(line)
		for _, spelling := range spellings {
			names[spelling] = spellings[0]
		}
	}
	return names
})

// MediaType reports whether text is a media type that archives use. Canonical is
// its usual spelling, or the type that a wrong name or an extension stands for, or "".
func MediaType(text string) (canonical string, ok bool) {
	name := strings.ToLower(strings.TrimSpace(text))
	if before, parameters, found := strings.Cut(name, ";"); found && strings.Contains(parameters, "=") {
		name = strings.TrimSpace(before)
	}
	if _, after, found := strings.Cut(name, "/media-types/"); found {
		name = after
	} else if _, after, found := strings.Cut(name, "/mediatype/"); found {
		name = after
	}
	canonical = mediaTypeNames()[strings.Trim(strings.ReplaceAll(strings.ReplaceAll(name, " ", ""), `\`, "/"), ".")]
	return canonical, canonical != "" && canonical == name
}
