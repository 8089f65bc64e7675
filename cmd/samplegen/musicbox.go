package main

import (
	"encoding/binary"
	"math"
)

// musicBox is a WAV file of eight bars of a waltz, plucked on a steel comb.
func musicBox() []byte {
	const rate, beat, rest = 8000, .36, -99
	// Semitones above the C over middle C: a note for each beat, and a bass note for each bar.
	tune := []float64{4, 7, 12, 11, rest, 7, 9, 5, 9, 7, rest, 4, 5, 2, 5, 4, 7, 12, 2, 7, 11, 12}
	bass := []float64{-12, -5, -7, -12, -10, -12, -5, -12}
	sound := make([]float64, int(rate*beat*float64(len(tune)+4)))
	pluck := func(at int, semitones, loudness float64) {
		turn := 2 * math.Pi * 523.25 * math.Pow(2, semitones/12)
		ringing := sound[int(float64(at)*beat*rate):]
		for i := range ringing {
			t := float64(i) / rate
			ringing[i] += loudness * min(1, t*400) * math.Exp(-3*t) * (math.Sin(turn*t) + .3*math.Exp(-6*t)*math.Sin(3*turn*t))
		}
	}
	for at, note := range tune {
		if note != rest {
			pluck(at, note, .42)
		}
		if at%3 == 0 {
			pluck(at, bass[at/3], .26)
		}
	}
	le := binary.LittleEndian
	file := append(le.AppendUint32([]byte("RIFF"), uint32(36+len(sound))), "WAVEfmt "...)
	// The format's length; PCM in one channel; samples and bytes a second; one byte of eight bits a sample.
	for _, field := range []uint32{16, 1<<16 | 1, rate, rate, 8<<16 | 1} {
		file = le.AppendUint32(file, field)
	}
	file = le.AppendUint32(append(file, "data"...), uint32(len(sound)))
	for _, level := range sound {
		file = append(file, byte(255*clamp(.5+level/2)+.5))
	}
	return file
}
