package picture

import (
	"bytes"
	"encoding/binary"
	"image/color"
	"math"
	"testing"
)

// profileOf makes an ICC profile with one gamma. With primaries, in D50 XYZ, it is RGB; else grey.
func profileOf(gamma float64, primaries ...[3]float64) []byte {
	be := binary.BigEndian
	xyz := func(values [3]float64) []byte {
		data := []byte("XYZ \x00\x00\x00\x00")
		for _, v := range values {
			data = be.AppendUint32(data, uint32(math.Round(v*65536)))
		}
		return data
	}
	d50 := xyz([3]float64{0.9642, 1, 0.8249})
	curve := append(be.AppendUint16([]byte("curv\x00\x00\x00\x00\x00\x00\x00\x01"), uint16(gamma*256)), 0, 0)
	space, names, bodies := "GRAY", []string{"wtpt", "kTRC"}, [][]byte{d50, curve}
	if primaries != nil {
		space, names = "RGB ", []string{"wtpt", "rTRC", "gTRC", "bTRC", "rXYZ", "gXYZ", "bXYZ"}
		bodies = [][]byte{d50, curve, curve, curve, xyz(primaries[0]), xyz(primaries[1]), xyz(primaries[2])}
	}
	profile := make([]byte, 128)
	copy(profile[8:], "\x02\x10\x00\x00mntr"+space+"XYZ ")
	copy(profile[36:], "acsp")
	copy(profile[68:], d50[8:])
	profile = be.AppendUint32(profile, uint32(len(names)))
	at := 132 + 12*len(names)
	for i, name := range names {
		profile = be.AppendUint32(be.AppendUint32(append(profile, name...), uint32(at)), uint32(len(bodies[i])))
		at += len(bodies[i])
	}
	be.PutUint32(profile, uint32(at))
	return append(profile, bytes.Join(bodies, nil)...)
}

var sRGBRed, sRGBGreen, sRGBBlue = [3]float64{0.4361, 0.2225, 0.0139}, [3]float64{0.3851, 0.7169, 0.0971}, [3]float64{0.1431, 0.0606, 0.7141}

func withProfile(photo, profile []byte) []byte {
	return withSegment(photo, 0xe2, append([]byte("ICC_PROFILE\x00\x01\x01"), profile...))
}

// encoded is the sRGB value of a sample that is linear in light.
func encoded(linear uint8) uint8 {
	return uint8(math.Round(255 * (1.055*math.Pow(float64(linear)/255, 1/2.4) - 0.055)))
}

func TestProfilesAreApplied(t *testing.T) {
	// This profile is linear, and its red is blue.
	var want corners
	for i, c := range drawn {
		want[i] = color.RGBA{encoded(c.B), encoded(c.G), encoded(c.R), 255}
	}
	checkCorners(t, mustRead(t, withProfile(sample(t, "rgb.jpg"), profileOf(1, sRGBBlue, sRGBGreen, sRGBRed)), 100), want, 5)

	want = corners{shade(encoded(74)), shade(encoded(127)), shade(encoded(62)), white}
	checkCorners(t, mustRead(t, withProfile(sample(t, "grey.jpg"), profileOf(1)), 100), want, 2)
}

func TestUnusableProfilesAreIgnored(t *testing.T) {
	endless := profileOf(1, sRGBBlue, sRGBGreen, sRGBRed)
	binary.BigEndian.PutUint32(endless[128:], math.MaxUint32)
	for _, profile := range [][]byte{endless, endless[:60], profileOf(1)} {
		checkCorners(t, mustRead(t, withProfile(sample(t, "rgb.jpg"), profile), 100), drawn, 6)
	}
}

func TestInksAreInterpolated(t *testing.T) {
	// A table that is linear in each ink must be reproduced between its nodes.
	const points = 18
	table := &colourTable{points: points, nodes: make([]uint64, points*points*points*points)}
	for node := range table.nodes {
		c, m, y, k := uint64(node/points/points/points), uint64(node/points/points%points), uint64(node/points%points), uint64(node%points)
		table.nodes[node] = (255 - 10*c - 5*k) | (255-10*m-5*k)<<20 | (255-10*y-5*k)<<40
	}
	got := table.inksToRGB([]byte{0, 0, 0, 0, 255, 255, 255, 255, 33, 129, 252, 21})
	if want := []byte{255, 255, 255, 0, 0, 0, 226, 162, 80}; !bytes.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
