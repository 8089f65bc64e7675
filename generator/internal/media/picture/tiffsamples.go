package picture

import (
	"bufio"
	"encoding/binary"
	"io"
	"math/bits"
	"slices"
)

// How a TIFF's samples make a colour.
const (
	photometricWhiteIsZero = 0
	photometricBlackIsZero = 1
	photometricRGB         = 2
	photometricPalette     = 3
	photometricCMYK        = 5
	photometricYCbCr       = 6
	photometricFirstLab    = 8
	photometricLastLab     = 10
	photometricSensor      = 32803
	photometricLinearRaw   = 34892
)

// What the first sample beyond the colours is.
const (
	premultipliedAlpha = 1
	straightAlpha      = 2
)

// sampleFormat turns the bytes of a TIFF's rows into 8-bit grey, RGB or CMYK.
type sampleFormat struct {
	bits, samples, channels int
	photometric, alpha      int
	differenced             bool
	byteOrder               binary.ByteOrder
	palette                 []int64 // all the reds, then the greens, then the blues
}

func (f *sampleFormat) readFormat(d *directory, inJPEG, isFax bool) error {
	usual := photometricBlackIsZero
	if isFax {
		usual = photometricWhiteIsZero
	} else if d.number(tagSamples, 1) >= rgb {
		usual = photometricRGB
	}
	*f = sampleFormat{
		bits: d.number(tagBits, 1), samples: d.number(tagSamples, 1), byteOrder: d.order,
		photometric: d.number(tagPhotometric, usual),
		differenced: d.number(tagPredictor, 1) == 2 && !inJPEG,
	}
	colourSamples := 1
	switch {
	case f.photometric == photometricWhiteIsZero, f.photometric == photometricBlackIsZero:
		f.channels = grey
	case f.photometric == photometricRGB, f.photometric == photometricYCbCr && inJPEG && d.number(tagPlanar, 1) == 1:
		f.channels, colourSamples = rgb, 3
	case f.photometric == photometricCMYK:
		f.channels, colourSamples = cmyk, 4
	case f.photometric == photometricPalette && f.bits <= 8:
		f.channels, f.palette = rgb, d.numbers(tagColourMap)
		if len(f.palette) != 3<<f.bits {
			return errDamaged
		}
		// A map should have 16 bits, but many programs write 8.
		if slices.Max(f.palette) > 255 {
			for i := range f.palette {
				f.palette[i] >>= 8
			}
		}
	case f.photometric >= photometricFirstLab && f.photometric <= photometricLastLab:
		return LabTIFF
	case f.photometric == photometricYCbCr:
		return YCbCrTIFF
	case f.photometric == photometricSensor, f.photometric == photometricLinearRaw:
		return RawTIFF
	default:
		return OtherForm
	}
	const unsigned, unstated = 1, 4
	switch kind := d.number(tagSampleFormat, unsigned); {
	case f.samples < 1 || f.bits < 1:
		return errDamaged
	case f.bits > 16 || kind != unsigned && kind != unstated:
		return MeasuredTIFF
	case inJPEG && f.bits != 8:
		return DeepJPEG
	case f.samples < colourSamples, f.samples > 16, f.differenced && f.bits != 8 && f.bits != 16,
		slices.ContainsFunc(d.numbers(tagBits), func(bits int64) bool { return int(bits) != f.bits }):
		return OtherForm
	}
	if f.samples > colourSamples {
		f.alpha = d.number(tagExtraSamples, 0)
	}
	return nil
}

// unpack gives a byte for each sample of a block's row, using samples or stored for the purpose.
func (f *sampleFormat) unpack(samples, stored []byte, perPixel int) []byte {
	switch f.bits {
	case 8:
		if f.differenced {
			for i := perPixel; i < len(stored); i++ {
				stored[i] += stored[i-perPixel]
			}
		}
		return stored
	case 16:
		high := 1
		if f.byteOrder == binary.BigEndian {
			high = 0
		}
		var before [16]uint16
		for i := 0; i < len(samples); i += perPixel {
			for c := range perPixel {
				value := uint16(stored[2*(i+c)+high])<<8 | uint16(stored[2*(i+c)+1-high])
				if f.differenced {
					value += before[c]
					before[c] = value
				}
				samples[i+c] = byte(value >> 8)
			}
		}
		return samples
	}
	largest := uint32(1)<<f.bits - 1
	var window uint32
	for i, held := 0, 0; i < len(samples); i++ {
		for ; held < f.bits; held += 8 {
			window, stored = window<<8|uint32(stored[0]), stored[1:]
		}
		held -= f.bits
		value := window >> held & largest
		if f.palette == nil {
			value = value * 255 / largest
		}
		samples[i] = byte(value)
	}
	return samples
}

// colours turns a row of samples into the rowAverager's channels, in place.
func (f *sampleFormat) colours(row []byte, width int) {
	if f.palette != nil && f.samples == 2 && f.alpha != 0 {
		f.lookUpOverPaper(row, width)
		return
	}
	if f.samples > f.channels || f.samples > 1 && f.palette != nil {
		f.dropExtras(row, width)
	}
	if f.photometric == photometricWhiteIsZero {
		invert(row[:width])
	}
	if entries := len(f.palette) / 3; entries > 0 {
		for x := width - 1; x >= 0; x-- {
			index := int(row[x])
			for c := range 3 {
				row[3*x+c] = byte(f.palette[c*entries+index])
			}
		}
	}
}

// lookUpOverPaper turns pairs of an index and an opacity into colours, with blank paper behind them.
func (f *sampleFormat) lookUpOverPaper(row []byte, width int) {
	entries := len(f.palette) / 3
	for x := width - 1; x >= 0; x-- {
		index, opacity, opaque := int(row[2*x]), int(row[2*x+1]), entries-1
		for c := range 3 {
			row[3*x+c] = byte((int(f.palette[c*entries+index])*opacity + 255*(opaque-opacity)) / opaque)
		}
	}
}

// dropExtras leaves only the colour samples, with blank paper behind whatever is transparent.
func (f *sampleFormat) dropExtras(row []byte, width int) {
	kept, paper, alpha := f.channels, 255, f.alpha
	switch f.photometric {
	case photometricPalette:
		kept, alpha = 1, 0
	case photometricCMYK, photometricWhiteIsZero:
		paper = 0
	}
	for x := range width {
		opacity := int(row[x*f.samples+kept])
		for c := range kept {
			value := int(row[x*f.samples+c])
			switch alpha {
			case premultipliedAlpha:
				value += paper * (255 - opacity) / 255
			case straightAlpha:
				value = (value*opacity + paper*(255-opacity)) / 255
			}
			row[x*kept+c] = byte(min(value, 255))
		}
	}
}

func invert(samples []byte) {
	for i := range samples {
		samples[i] ^= 0xff
	}
}

// reversedBits reads a block whose bytes are filled from the lowest bit.
type reversedBits struct{ io.Reader }

func (r reversedBits) Read(p []byte) (int, error) {
	n, err := r.Reader.Read(p)
	for i := range n {
		p[i] = bits.Reverse8(p[i])
	}
	return n, err
}

// packBits undoes TIFF's run-length compression.
type packBits struct {
	source  *bufio.Reader
	run     [128]byte
	pending []byte
}

func (r *packBits) Read(p []byte) (int, error) {
	for len(r.pending) == 0 {
		code, err := r.source.ReadByte()
		switch {
		case err != nil:
		case code < 128:
			r.pending = r.run[:code+1]
			_, err = io.ReadFull(r.source, r.pending)
		case code > 128:
			r.pending = r.run[:257-int(code)]
			r.pending[0], err = r.source.ReadByte()
			for i := range r.pending {
				r.pending[i] = r.pending[0]
			}
		}
		if err != nil {
			return 0, err
		}
	}
	n := copy(p, r.pending)
	r.pending = r.pending[n:]
	return n, nil
}
