package recording

import "encoding/binary"

// frame is the header of a piece of MPEG layer III sound.
type frame struct {
	bitrate, sampleRate, samples int
	length, sideInfo             int // in bytes
}

func frameAt(data []byte) (frame, bool) {
	if len(data) < 4 || data[0] != 0xff || data[1]&0xe6 != 0xe2 {
		return frame{}, false
	}
	version, bitrate, rate, mono := data[1]>>3&3, data[2]>>4, data[2]>>2&3, data[3]>>6 == 3
	if version == 1 || bitrate == 0 || bitrate == 15 || rate == 3 {
		return frame{}, false
	}
	f := frame{sampleRate: [...]int{44100, 48000, 32000}[rate] / [...]int{4, 0, 2, 1}[version]}
	if version == 3 {
		f.bitrate, f.samples, f.sideInfo = [...]int{0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320}[bitrate]*1000, 1152, 32
	} else {
		f.bitrate, f.samples, f.sideInfo = [...]int{0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160}[bitrate]*1000, 576, 17
	}
	if mono {
		f.sideInfo = f.sideInfo/2 + 1
	}
	f.length = f.samples/8*f.bitrate/f.sampleRate + int(data[2]>>1&1)
	return f, true
}

// mp3Seconds trusts the count of frames where the file has one, and else the first frame's bitrate.
func mp3Seconds(head []byte, size int64) (seconds float64, found bool) {
	for at := range head {
		first, is := frameAt(head[at:])
		// Further in, only a run of frames is more than chance.
		if !is || at > 0 && !startsRun(head[at:]) {
			continue
		}
		count := func(at int) float64 {
			return float64(binary.BigEndian.Uint32(head[at:])) * float64(first.samples) / float64(first.sampleRate)
		}
		if xing, vbri := at+4+first.sideInfo, at+36; vbri+18 <= len(head) {
			if tag := string(head[xing : xing+4]); (tag == "Xing" || tag == "Info") && head[xing+7]&1 != 0 {
				return count(xing + 8), true
			}
			if string(head[vbri:vbri+4]) == "VBRI" {
				return count(vbri + 14), true
			}
		}
		return float64(size-int64(at)) * 8 / float64(first.bitrate), true
	}
	// Layers I and II play too.
	return 0, head[0] == 0xff && head[1]&0xe0 == 0xe0
}

func startsRun(data []byte) bool {
	for range 3 {
		f, is := frameAt(data)
		if !is {
			return false
		}
		data = data[min(f.length, len(data)):]
	}
	return true
}
