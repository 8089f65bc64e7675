package jpeg

// These are the transforms of Arai, Agui and Nakajima, which leave a scale on each
// coefficient for the quantizers to take up. They use whole numbers, so that every
// processor gives the same bytes.

// block is 8 by 8 coefficients or samples, in rows.
type block [64]int32

// zigzag gives a block's places in the order in which they are stored.
var zigzag = func() (places [64]uint8) {
	next := 0
	for diagonal := range 15 {
		for step := range diagonal + 1 {
			row, column := step, diagonal-step
			if diagonal%2 == 0 {
				row, column = column, row
			}
			if row < 8 && column < 8 {
				places[next] = uint8(8*row + column)
				next++
			}
		}
	}
	return places
}()

// scaleAt is the transforms' scale on a coefficient, times 2²⁸.
func scaleAt(place uint8) int64 {
	scales := [8]int64{16384, 22725, 21407, 19266, 16384, 12873, 8867, 4520} // √2·cos(kπ/16), and 1 for the first
	return scales[place/8] * scales[place%8]
}

// Samples carry fractionBits below the point. The factors are in 65536ths.
const (
	fractionBits = 8
	cos4         = 46341 // cos(4π/16)
	cos2         = 60547 // cos(2π/16)
	cos6         = 25080 // cos(6π/16)
)

func times(value int32, factor int64) int32 { return int32(int64(value) * factor >> 16) }

// forward transforms each row of from into a column of to. Twice over, that is the whole block.
func forward(to, from *block) {
	for i := range 8 {
		d := (*[8]int32)(from[8*i:])
		sum0, sum1, sum2, sum3 := d[0]+d[7], d[1]+d[6], d[2]+d[5], d[3]+d[4]
		outer, inner, outerGap := sum0+sum3, sum1+sum2, sum0-sum3
		turned := times(sum1-sum2+outerGap, cos4)
		to[i], to[32+i], to[16+i], to[48+i] = outer+inner, outer-inner, outerGap+turned, outerGap-turned

		gap0, gap1, gap2, gap3 := d[0]-d[7], d[1]-d[6], d[2]-d[5], d[3]-d[4]
		low, high, middle := gap3+gap2, gap1+gap0, times(gap2+gap1, cos4)
		shared := times(low-high, cos6)
		low, high = times(low, cos2-cos6)+shared, times(high, cos2+cos6)+shared
		to[8+i], to[56+i], to[40+i], to[24+i] = gap0+middle+high, gap0+middle-high, gap0-middle+low, gap0-middle-low
	}
}

// inverse undoes forward, in the same two passes.
func inverse(to, from *block) {
	for i := range 8 {
		c := (*[8]int32)(from[8*i:])
		sum04, gap04, sum26 := c[0]+c[4], c[0]-c[4], c[2]+c[6]
		turned := times(c[2]-c[6], 2*cos4) - sum26

		sum53, gap53, sum17, gap17 := c[5]+c[3], c[5]-c[3], c[1]+c[7], c[1]-c[7]
		shared := times(gap53+gap17, 2*cos2)
		odd0 := sum17 + sum53
		odd1 := shared - times(gap53, 2*(cos2+cos6)) - odd0
		odd2 := times(sum17-sum53, 2*cos4) - odd1
		odd3 := shared - times(gap17, 2*(cos2-cos6)) - odd2
		to[i], to[56+i] = sum04+sum26+odd0, sum04+sum26-odd0
		to[8+i], to[48+i] = gap04+turned+odd1, gap04+turned-odd1
		to[16+i], to[40+i] = gap04-turned+odd2, gap04-turned-odd2
		to[24+i], to[32+i] = sum04-sum26+odd3, sum04-sum26-odd3
	}
}

// inverseHalf gives the block at half its size, in its top left corner, from the coarse coefficients alone.
func inverseHalf(to, from *block) {
	for i := range 4 {
		c := (*[4]int32)(from[8*i:])
		even := times(c[2], cos4)
		outer, inner := times(c[1], cos2)+times(c[3], cos6), times(c[1], cos6)-times(c[3], cos2)
		to[i], to[8+i], to[16+i], to[24+i] = c[0]+even+outer, c[0]-even+inner, c[0]-even-inner, c[0]+even-outer
	}
}
