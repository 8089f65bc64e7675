package main

import (
	"math"
	"strconv"
)

var (
	mapInk    = hex(0x3a3026)
	mapWater  = hex(0x9fc2c2)
	mapWashes = []int{0xe9b7a6, 0xecd88e, 0xbcd0a0, 0xe6c9a0}
)

// chart is a map: its drawing, then a border, a compass and a titled cartouche.
func chart(w, h float64, kind, place, year string, drawing func(c *canvas)) picture {
	return func(name, _ string) *canvas {
		const paper = 0xf3ead2
		c, land := newSheet(name, w, h, paper), newSheet(name, w, h, paper)
		drawing(land)
		c.paste(land, point{}, box(48, 48, w-96, h-96))
		c.line(mapInk, 1.3, box(48, 48, w-96, h-96).closed())
		c.line(mapInk, 4, box(38, 38, w-76, h-76).closed())
		c.fill(hex(paper), roundBox(72, 72, 320, 176, 14))
		c.line(mapInk, 1.6, roundBox(72, 72, 320, 176, 14).closed())
		c.fill(mapInk, italic.centred(kind, 232, 114, 21, 280)...)
		c.fill(mapInk, slab.centred(place, 232, 160, 38, 280)...)
		c.fill(mapInk, capitals.centred(year, 232, 196, 21, 280)...)
		c.line(mapInk, 1, box(142, 216, 180, 6).closed())
		c.fill(mapInk, box(142, 216, 45, 6), box(232, 216, 45, 6))
		c.compass(point{w - 130, h - 130})
		c.wash(func(x, y float64, under rgb) rgb { // folds
			return under.times(1 - .07*math.Exp(-math.Abs(x-w/2)/4) - .05*math.Exp(-math.Abs(y-h/2)/4))
		})
		c.soften(.5)
		return c.aged()
	}
}

// blueprint is a picture copied in white lines on blue.
func blueprint(original picture) picture {
	return func(name, text string) *canvas {
		c := original(name, text)
		c.wash(func(_, _ float64, under rgb) rgb { return hex(0xe8f0f0).mix(hex(0x1c4a80), (under.grey()-.25)/.66) })
		return c
	}
}

func (c *canvas) compass(centre point) {
	c.line(mapInk, 1.2, oval(centre, 36, 36))
	for _, i := range []float64{1, 3, 5, 7, 0, 2, 4, 6} {
		angle := up + i*math.Pi/4
		tip := centre.step(angle, 58-24*math.Mod(i, 2))
		light := shape{centre, tip, centre.step(angle+math.Pi/4, 12)}
		c.fill(hex(0xf8f2e0), light)
		c.line(mapInk, 1, light.closed())
		c.fill(mapInk, shape{centre, tip, centre.step(angle-math.Pi/4, 12)})
	}
	c.fill(mapInk, slab.centred("N", centre.x, centre.y-64, 22, 30)...)
}

// route wanders across the map from one height to another.
func (c *canvas) route(left, right, wander float64) shape {
	return trace(120, func(t float64) point {
		return point{t * c.w, c.h*(left+(right-left)*t) + wander*c.billow(t*4, left*50, 2)}
	})
}

func (c *canvas) waterway(course shape, width float64, name string) {
	c.line(mapInk, width+2.4, course)
	c.line(mapWater, width, course)
	at := course.along(.16)
	c.fill(mapInk, italic.set(name, at.plus(point{0, -width/2 - 12}), 20, course.along(.11).bearing(course.along(.21)))...)
}

func (c *canvas) railway(course shape) {
	c.line(mapInk, 5, course)
	for i := 0; i+2 < len(course); i += 4 {
		c.line(hex(0xf3ead2), 2.6, course[i:i+3])
	}
}

// countryside is a contoured survey about a lake, with the named villages on its shores.
func countryside(lake string, villages ...string) func(*canvas) {
	return func(c *canvas) {
		middle := point{c.w * .55, c.h * .56}
		height := func(x, y float64) float64 {
			u, v := (x-middle.x)/c.w, (y-middle.y)/c.h
			return math.Hypot(u*1.5, (v+u*.45)*2.6) - .42 + .38*c.billow(x/230, y/230, 4)
		}
		c.wash(func(x, y float64, under rgb) rgb {
			level := height(x, y)
			dx, dy := height(x+1, y)-level, height(x, y+1)-level
			slope := math.Hypot(dx, dy) + 1e-6
			contour := func(step float64) float64 { return ease(1.3, .2, math.Abs(level-step*math.Round(level/step))/slope) }
			if level < 0 {
				under = mapWater.mix(under, .15-level*1.6).mix(hex(0x4a7c88), .5*contour(.035)*ease(-.15, 0, level))
			} else {
				under = hex(0xcdd8a8).mix(under, level*2.6).mix(hex(0xe2bf8c), level-.5).times(1+(dx+dy)*11).mix(hex(0xa06c3c), .5*contour(.13))
			}
			return under.mix(mapInk, ease(1.6, .4, math.Abs(level)/slope))
		})
		shore := func(angle, above float64) point {
			at := middle
			for height(at.x, at.y) < above && at.distance(middle) < c.w {
				at = at.step(angle, 2)
			}
			return at
		}
		c.line(hex(0xa8443a), 2.4, trace(24, func(t float64) point { return shore(t*2*math.Pi, .14) }).smooth())
		for i, name := range villages {
			at := shore(float64(i)*2*math.Pi/float64(len(villages))+1.3, .14)
			for range 12 {
				c.fill(mapInk, box(at.x+c.about(20), at.y+c.about(10), 5, 4))
			}
			c.fill(mapInk, heavy.set(name, at.plus(point{0, 6 + math.Copysign(28, at.y-middle.y)}), 18, 0)...)
		}
		c.fill(hex(0x2c5460), italic.set(lake, middle, 30, -.3)...)
	}
}

// streets is a village's blocks and houses along the canal.
func streets(names ...string) func(*canvas) {
	return func(c *canvas) {
		middle, angle := point{c.w * .54, c.h * .55}, c.about(.3)
		for row := -3; row < 3; row++ {
			for column := -4; column < 4; column++ {
				x, y := float64(column)*132, float64(row)*118
				far := math.Hypot(x+56, (y+47)*1.3) + c.about(70)
				if far > 500 {
					continue
				}
				block := box(x, y, 112, 94).placed(middle, angle, 1)
				c.tint(c.pick(mapWashes...), .85, block)
				c.line(mapInk, 1.3, block.closed())
				for lot := range 8 {
					left, top := x+float64(lot%4)*28, y+float64(lot/4)*47
					c.tint(mapInk, .3, box(left, top, 28, 47).placed(middle, angle, 1).closed().stroke(.8, .8)...)
					if c.between(0, 560) > far {
						c.fill(mapInk, box(left+7, top+5+float64(lot/4)*22, c.between(10, 17), c.between(9, 16)).placed(middle, angle, 1))
					}
				}
			}
		}
		for i, name := range names {
			c.fill(mapInk, capitals.set(name, middle.step(angle-up, float64(i*2-2)*118-7).step(angle, 40), 16, angle)...)
		}
		c.railway(c.route(.93, .62, 30))
		c.waterway(c.route(.74, .26, 70), 22, "Tamarack Canal")
	}
}

// farmLots is a township's numbered lots, with their owners.
func farmLots(owners ...string) func(*canvas) {
	return func(c *canvas) {
		number := 0
		for y := -30.0; y < c.h+60; y += 150 {
			for x := -40.0; x < c.w; number++ {
				width := c.between(130, 230)
				lot := box(x, y, width, 150).placed(point{}, -.05, 1)
				wash, centre := hex(mapWashes[number%len(mapWashes)]), lot[0].to(lot[2], .5)
				c.tint(wash, .5, lot)
				c.line(wash, 9, box(x+5, y+5, width-10, 140).placed(point{}, -.05, 1).closed())
				c.line(mapInk, 1.2, lot.closed())
				c.fill(mapInk, slab.set(strconv.Itoa(number+1), centre, 22, -.05)...)
				if number%2 == 0 {
					c.fill(mapInk, italic.set(owners[number/2%len(owners)], centre.plus(point{0, 26}), 17, -.05)...)
				}
				x += width
			}
		}
		c.waterway(c.route(.42, .8, 210), 8, "Alder Creek")
	}
}
