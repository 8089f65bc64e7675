package recording

import (
	"encoding/binary"
	"io"
	"math/rand/v2"
	"strings"
	"testing"
)

func probe(data string) (Facts, error) {
	return Probe(io.NewSectionReader(strings.NewReader(data), 0, int64(len(data))))
}

func zeros(n int) string           { return strings.Repeat("\x00", n) }
func big(n int) string             { return string(binary.BigEndian.AppendUint32(nil, uint32(n))) }
func little(n int) string          { return string(binary.LittleEndian.AppendUint32(nil, uint32(n))) }
func box(name, body string) string { return big(8+len(body)) + name + body }

var (
	mp3Frame = "\xff\xfb\x94\x00" + zeros(380) // 128 kbit/s at 48 kHz
	mp4      = box("ftyp", "isom"+zeros(4)) + box("moov", box("mvhd", zeros(12)+big(600)+big(1500)+zeros(80))+
		box("trak", box("tkhd", zeros(40)+big(1<<16)+zeros(32)+big(640<<16)+big(480<<16)))) + box("mdat", zeros(200))
	samples = map[string]Facts{
		"ID3\x03\x00\x00\x00\x00\x01\x00" + zeros(128) + strings.Repeat(mp3Frame, 125):                                             {Seconds: 3},
		mp3Frame[:36] + "Xing" + big(1) + big(250) + zeros(400):                                                                    {Seconds: 6},
		"RIFF....WAVEfmt " + little(16) + zeros(8) + little(8000) + zeros(4) + "data" + little(4000) + zeros(4000):                 {Seconds: 0.5},
		"fLaC" + zeros(14) + big(44100<<12) + big(88200) + zeros(20):                                                               {Seconds: 2},
		"OggS" + zeros(24) + "\x01vorbis" + zeros(5) + little(22050) + "OggS\x00\x04" + little(66150) + zeros(20):                  {Seconds: 3},
		"\x1a\x45\xdf\xa3\x80\x18\x53\x80\x67\xff\x15\x49\xa9\x66\x87\x44\x89\x84\x45\x7a\x00\x00\xe0\x86\xb0\x81\x40\xba\x81\x30": {4, 64, 48},
		mp4: {2.5, 640, 480},
	}
)

func TestLengths(t *testing.T) {
	for data, want := range samples {
		if got, err := probe(data); got != want || err != nil {
			t.Errorf("%q… gives %v, %v; want %v", data[:12], got, err, want)
		}
	}
}

func TestDamage(t *testing.T) {
	for _, data := range []string{"", "<html>This file has moved.</html>", mp4[:len(mp4)-50], box("ftyp", "isom") + box("mdat", zeros(99))} {
		if _, err := probe(data); err == nil {
			t.Errorf("%q is taken for a recording", data)
		}
	}
}

func TestChangedBytesGiveNoNonsense(t *testing.T) {
	for sample := range samples {
		random := rand.New(rand.NewPCG(1, 2))
		for range 200 {
			data := []byte(sample)[:1+random.IntN(len(sample))]
			data[random.IntN(min(len(data), 64))] = byte(random.Uint32())
			if facts, _ := probe(string(data)); !(facts.Seconds >= 0 && facts.Seconds < 1e7) {
				t.Fatalf("%q gives %v", data, facts)
			}
		}
	}
}
