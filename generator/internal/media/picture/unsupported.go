package picture

// Unsupported is the error for a sound picture in a form that is not read. Package message has each one's words.
type Unsupported string

// The forms that are not read.
const (
	HEIC           Unsupported = "heic"
	AVIF           Unsupported = "avif"
	ArithmeticJPEG Unsupported = "arithmetic-jpeg"
	LosslessJPEG   Unsupported = "lossless-jpeg"
	DeepJPEG       Unsupported = "deep-jpeg"
	OldJPEGInTIFF  Unsupported = "old-jpeg-tiff"
	RareTIFFCoding Unsupported = "tiff-compression"
	LabTIFF        Unsupported = "lab-tiff"
	YCbCrTIFF      Unsupported = "ycbcr-tiff"
	RawTIFF        Unsupported = "raw-tiff"
	MeasuredTIFF   Unsupported = "measured-tiff" // floating-point, signed or 32-bit samples
	RareBMP        Unsupported = "bmp"
	OtherForm      Unsupported = "other"
)

func (u Unsupported) Error() string { return "the picture's form cannot be read: " + string(u) }
