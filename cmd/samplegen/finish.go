package main

import "math"

// picture draws one file. Its name seeds it, and text is its transcript, if it has one.
type picture func(name, text string) *canvas

// toning is the colours of a photographic process, from shadow to highlight.
type toning [3]int

var (
	sepia  = toning{0x24160e, 0x96704a, 0xf6ead0}
	silver = toning{0x171615, 0x85807a, 0xf3efe6}
	cyan   = toning{0x08224a, 0x2f6c9e, 0xeef2ea}
)

func (c *canvas) tone(t toning) {
	c.wash(func(_, _ float64, under rgb) rgb {
		level := clamp((under.grey() - .1) / .84)
		if level < .5 {
			return hex(t[0]).mix(hex(t[1]), level*2)
		}
		return hex(t[1]).mix(hex(t[2]), level*2-1)
	})
}

// vignette darkens the corners.
func (c *canvas) vignette(strength float64) {
	c.wash(func(x, y float64, under rgb) rgb {
		return under.times(1 - strength*ease(.3, .78, math.Hypot(x/c.w-.5, y/c.h-.5)))
	})
}

func newSheet(name string, w, h float64, paper int) *canvas {
	c := newCanvas(name, w, h)
	c.wash(func(_, _ float64, _ rgb) rgb { return hex(paper) })
	return c
}

// aged adds grain, browned edges and a few spots of foxing.
func (c *canvas) aged() *canvas {
	stain := func(under rgb, amount float64) rgb {
		return rgb{under.r * (1 - .45*amount), under.g * (1 - .68*amount), under.b * (1 - amount)}
	}
	c.wash(func(x, y float64, under rgb) rgb {
		edge := math.Exp(-min(x, y, c.w-x, c.h-y) / 26)
		return stain(under, .03+.05*c.billow(x/210, y/210, 3)+.17*edge).times(1 + .012*c.noise(x/3.5, y/3.5))
	})
	for range 7 {
		centre, radius := point{c.between(0, c.w), c.between(0, c.h)}, c.between(4, 15)
		c.shade(func(x, y float64, under rgb) rgb {
			return stain(under, .13*ease(radius, 0, centre.distance(point{x, y})))
		}, oval(centre, radius, radius))
	}
	return c
}

func expose(name string, w, h float64, view scene) *canvas {
	c := newCanvas(name, w, h)
	view(c)
	c.soften(.75)
	return c
}

func photograph(name string, w, h float64, process toning, view scene) *canvas {
	c := expose(name, w, h, view)
	c.vignette(.26)
	c.tone(process)
	return c
}

// mounted is a print on a card, with a caption in ink.
func mounted(w, h float64, process toning, caption string, view scene) picture {
	return func(name, _ string) *canvas {
		card, ink := 0xe4d8bc, hex(0x4a3524)
		if process == silver {
			card, ink = 0x4a4843, hex(0xeee8d8)
		}
		c := newSheet(name, w, h, card)
		c.line(hex(card).mix(ink, .3), 1.5, box(36, 36, w-72, h-104).closed())
		c.paste(photograph(name, w-96, h-128, process, view), point{48, 48}, box(48, 48, w-96, h-128))
		c.handwrite(ink, caption, point{w/2 - penWidth(caption)*.55, h - 28}, 1.1)
		return c.aged()
	}
}

// cyanotype is a blue print whose coating was brushed on by hand.
func cyanotype(w, h float64, view scene) picture {
	return func(name, _ string) *canvas {
		c := newSheet(name, w, h, 0xf1eee2)
		c.shade(func(x, y float64, under rgb) rgb {
			inside := min(min(x, w-x)+13*c.billow(x/90, y/14, 3), min(y, h-y)+9*c.billow(x/130, y/9, 3))
			return under.mix(hex(cyan[0]).mix(hex(cyan[1]), .25), ease(20, 30, inside))
		}, box(0, 0, w, h))
		c.paste(photograph(name, w-96, h-96, cyan, view), point{48, 48}, box(48, 48, w-96, h-96))
		return c.aged()
	}
}

func stereograph(caption string, view scene) picture {
	return func(name, _ string) *canvas {
		c := newSheet(name, 1200, 608, 0xd9a856)
		exposure := photograph(name, 520, 496, sepia, view)
		for i, x := range []float64{96, 604} {
			window := append(arc(point{x + 250, 110}, 250, 76, math.Pi, 2*math.Pi), point{x + 500, 528}, point{x, 528})
			c.paste(exposure, point{x - 16*float64(i), 32}, window)
		}
		ink := hex(0x4a2c18)
		c.fill(ink, capitals.set("Penhallow, Wrenfield, N.Y.", point{58, 304}, 22, up)...)
		c.fill(ink, capitals.set("Tamarack Valley Views", point{1142, 304}, 22, -up)...)
		c.fill(ink, italic.centred(caption, 854, 572, 22, 480)...)
		return c.aged()
	}
}

func lanternSlide(view scene) picture {
	return func(name, _ string) *canvas {
		c := newSheet(name, 1008, 880, 0x181614)
		window := roundBox(80, 80, 848, 720, 64)
		c.line(hex(0xa88c4c), 2, roundBox(64, 64, 880, 752, 76).closed())
		c.paste(expose(name, 848, 720, view), point{80, 80}, window)
		c.fill(hex(0xa88c4c), capitals.centred("Penhallow · Wrenfield", 504, 856, 20, 600)...)
		return c.aged()
	}
}

// postcard is a view tinted by a lithographer, with its caption in red.
func postcard(w, h float64, caption string, view scene) picture {
	return func(name, _ string) *canvas {
		c := newSheet(name, w, h, 0xf4ecd8)
		tinted := expose(name, w-64, h-96, view)
		tinted.wash(func(_, _ float64, under rgb) rgb {
			grey := under.grey()
			return rgb{grey + (under.r-grey)*1.2, grey + (under.g-grey)*1.2, grey + (under.b-grey)*1.2}.mix(hex(0xf4e4c0), .07)
		})
		c.paste(tinted, point{32, 32}, box(32, 32, w-64, h-96))
		c.fill(hex(0x9c3228), capitals.centred(caption, w/2, h-25, 23, w-80)...)
		return c.aged()
	}
}
