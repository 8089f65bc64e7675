package picture

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"image/color"
	"math"
	"sync"

	"github.com/kovidgoyal/imaging/prism/meta/icc"
)

// colourTable holds an ICC profile's sRGB values on a grid. Running the profile
// itself for each pixel would take several times as long as all the other work:
// see BenchmarkColourAgainstTheLibrary.
type colourTable struct {
	points int      // along each axis
	nodes  []uint64 // red, green and blue, 20 bits apart; the last channel varies fastest
}

// gridPoints is by the number of channels. Each divides 0 to 255 into whole steps.
var gridPoints = [...]int{grey: 256, rgb: 52, cmyk: 18}

type tableKey struct {
	profile  [sha256.Size]byte
	channels int
}

// tables is shared, since the scans of one project nearly always have the same profile.
var tables struct {
	sync.Mutex
	made map[tableKey]*colourTable
}

// colourTableFor is nil when there is nothing to convert: the profile is absent, is sRGB,
// is damaged, or is for another kind of picture.
func colourTableFor(profile []byte, channels int) *colourTable {
	if len(profile) == 0 {
		return nil
	}
	key := tableKey{sha256.Sum256(profile), channels}
	tables.Lock()
	defer tables.Unlock()
	table, known := tables.made[key]
	if !known {
		if tables.made == nil || len(tables.made) >= 16 {
			tables.made = map[tableKey]*colourTable{}
		}
		table = newTable(profile, channels)
		tables.made[key] = table
	}
	return table
}

func newTable(data []byte, channels int) (table *colourTable) {
	defer func() {
		if recover() != nil {
			table = nil
		}
	}()
	if !tagsFit(data) {
		return nil
	}
	profile, err := icc.DecodeProfile(bytes.NewReader(data))
	space := [...]icc.ColorSpace{grey: icc.ColorSpaceGray, rgb: icc.ColorSpaceRGB, cmyk: icc.ColorSpaceCMYK}[channels]
	if err != nil || profile.Header.DataColorSpace != space || channels == rgb && profile.IsSRGB() {
		return nil
	}
	pipeline, err := profile.CreateTransformerToSRGB(icc.RelativeColorimetricRenderingIntent, true, channels, true, false, true)
	if err != nil {
		return nil
	}
	points := gridPoints[channels]
	table = &colourTable{points: points, nodes: make([]uint64, int(math.Pow(float64(points), float64(channels))))}
	in, out := make([]float64, 4), make([]float64, 4)
	for node := range table.nodes {
		for c, rest := channels-1, node; c >= 0; c, rest = c-1, rest/points {
			in[c] = float64(rest%points) / float64(points-1)
		}
		pipeline.TransformGeneral(out, in)
		for c := range 3 {
			table.nodes[node] |= uint64(math.Round(min(max(out[c], 0), 1)*255)) << (20 * c)
		}
	}
	return table
}

// tagsFit guards the profile reader, which allocates whatever the tag table asks for.
func tagsFit(profile []byte) bool {
	const tableStart, entrySize = 132, 12
	if len(profile) < tableStart {
		return false
	}
	number := func(at int) int64 { return int64(binary.BigEndian.Uint32(profile[at:])) }
	count := number(tableStart - 4)
	if tableStart+count*entrySize > int64(len(profile)) {
		return false
	}
	for i := range int(count) {
		if at := tableStart + i*entrySize; number(at+4)+number(at+8) > int64(len(profile)) {
			return false
		}
	}
	return true
}

// interpolate interpolates in the tetrahedron that holds a point of a cube of nodes.
// The result is scaled by step.
func interpolate(nodes []uint64, points, step int, x, y, z byte) uint64 {
	at := (int(x)/step*points+int(y)/step)*points + int(z)/step
	// Each key is a fraction above the distance to the next node, so that they sort together.
	a, b, c := int(x)%step<<16|points*points, int(y)%step<<16|points, int(z)%step<<16|1
	first, last := max(a, b, c), min(a, b, c)
	middle := a + b + c - first - last
	end := len(nodes) - 1 // beyond the last node, the weight is nothing
	second := min(at+first&0xffff, end)
	third := min(second+middle&0xffff, end)
	fourth := min(third+last&0xffff, end)
	first, middle, last = first>>16, middle>>16, last>>16
	return nodes[at]*uint64(step-first) + nodes[second]*uint64(first-middle) +
		nodes[third]*uint64(middle-last) + nodes[fourth]*uint64(last)
}

func putScaled(pixel []byte, packed uint64, scale uint32) {
	for c := range pixel[:3] {
		pixel[c] = byte((uint32(packed>>(20*c))&0xfffff + scale/2) / scale)
	}
}

// inksToRGB converts a row in place. A nil table gives the plain conversion that browsers use.
func (t *colourTable) inksToRGB(row []byte) []byte {
	const step = 15
	for x := range len(row) / 4 {
		c, m, y, k := row[4*x], row[4*x+1], row[4*x+2], row[4*x+3]
		if t == nil {
			row[3*x], row[3*x+1], row[3*x+2] = color.CMYKToRGB(c, m, y, k)
			continue
		}
		cube, fraction := t.points*t.points*t.points, uint64(c%step)
		nodes := t.nodes[int(c/step)*cube:]
		packed := interpolate(nodes, t.points, step, m, y, k) * (step - fraction)
		if fraction > 0 {
			packed += interpolate(nodes[cube:], t.points, step, m, y, k) * fraction
		}
		putScaled(row[3*x:], packed, step*step)
	}
	return row[:len(row)/4*3]
}

// inSRGB converts a picture that Resize made from the colours of its profile.
func (m *Image) inSRGB(profile []byte) *Image {
	table := colourTableFor(profile, len(m.planes))
	if table == nil {
		return m
	}
	if len(m.planes) == grey {
		for i, sample := range m.planes[0].Pix {
			m.planes[0].Pix[i] = byte(table.nodes[sample] >> 20)
		}
		return m
	}
	const step = 5
	into := &rowAverager{box: 1}
	into.begin(m.Width, m.Height, rgb)
	row := make([]byte, 3*m.Width)
	for y := range m.Height {
		m.rgbRow(row, y)
		for x := 0; x < len(row); x += 3 {
			putScaled(row[x:], interpolate(table.nodes, table.points, step, row[x], row[x+1], row[x+2]), step)
		}
		into.add(row)
	}
	return into.image
}
