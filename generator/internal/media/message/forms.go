package message

import (
	"vitrine/generator/internal/media/picture"
	"vitrine/generator/internal/problem"
)

// Unsupported names a form of picture that is not read, and says how to get one that is.
func Unsupported(form picture.Unsupported) Message {
	words := forms[form]
	return Message{problem.Error, problem.UnsupportedFile, "The file holds " + words.name + ", which Vitrine cannot read.", words.fix}
}

var forms = map[picture.Unsupported]struct{ name, fix string }{
	picture.HEIC: {"a HEIC picture", "Open it in Photos or Preview, and save or export it as a JPEG. " +
		"To make an iPhone take JPEGs, choose Settings > Camera > Formats > Most Compatible."},
	picture.AVIF:           {"an AVIF picture", "Open it in Paint, Preview or GIMP, and save or export it as a JPEG."},
	picture.ArithmeticJPEG: {"a JPEG with arithmetic coding", `Open it in GIMP, and export it as a JPEG with "Use arithmetic coding" turned off.`},
	picture.LosslessJPEG:   {"a lossless JPEG", "Export it from the program that made it as a TIFF with LZW compression, which loses nothing either."},
	picture.DeepJPEG:       {"a 12-bit JPEG", "Export it from the program that made it as an 8-bit JPEG or a 16-bit TIFF."},
	picture.OldJPEGInTIFF:  {"a TIFF with old-style JPEG compression", "Open it in IrfanView or GIMP, and save it as a TIFF with LZW compression."},
	picture.RareTIFFCoding: {"a TIFF with a rare compression, such as JBIG, LZMA, WebP or JPEG 2000", "Save it again with LZW or ZIP compression."},
	picture.LabTIFF:        {"a TIFF in Lab colour", "Change it to RGB (in Photoshop, Image > Mode > RGB Color), and save a copy."},
	picture.YCbCrTIFF:      {"a TIFF in YCbCr colour", "Open it in GIMP or Photoshop, and save a copy as an RGB TIFF."},
	picture.RawTIFF:        {"a camera's raw picture", "Open it in the camera's program or in Lightroom, and export it as a JPEG or TIFF."},
	picture.MeasuredTIFF: {"a TIFF of floating-point, signed or 32-bit numbers",
		"Change it to 8 or 16 bits (in Photoshop, Image > Mode), and save a copy. From a mapping program, export it as a rendered image."},
	picture.RareBMP:   {"a BMP with a rare header or compression", "Open it in the program that made it, and save it as a PNG."},
	picture.OtherForm: {"a picture that is stored in a rare way", "Save a copy as a JPEG, or as an RGB TIFF with LZW compression."},
}
