package main

import (
	"math"
	"strings"
)

var printInk = hex(0x2c2824)

// emblem is the gold work on a cover.
type emblem func(centre point) []shape

func laurel(centre point) []shape {
	var gold []shape
	leaf := path(0, 0, .4, -.17, 1, 0, .4, .17, 0, 0).smooth()
	for _, side := range []float64{-1, 1} {
		for i := range 12 {
			angle := -up + side*(.12+.22*float64(i))
			for _, turn := range []float64{-.42, .62} {
				gold = append(gold, leaf.placed(centre.step(angle, 135), angle-side*up+side*turn, 46))
			}
		}
	}
	return gold
}

func sunburst(centre point) []shape {
	gold := oval(centre, 100, 100).stroke(5, 5)
	for i := range 40 {
		angle := float64(i) * math.Pi / 20
		gold = append(gold, shape{centre.step(angle-.045, 112), centre.step(angle, 200-44*float64(i%2)), centre.step(angle+.045, 112)})
	}
	return gold
}

func lozenges(centre point) []shape {
	var gold []shape
	for i, width := range []float64{7, 2, 2} {
		gold = append(gold, path(0, -1, .95, 0, 0, 1, -.95, 0, 0, -1).placed(centre, 0, 150+22*float64(i)).stroke(width, width)...)
	}
	return gold
}

// cover is a yearbook's cloth binding, stamped in gold.
func cover(title, year string, cloth int, device emblem) picture {
	return func(name, _ string) *canvas {
		c := newCanvas(name, 800, 1072)
		c.wash(func(x, y float64, _ rgb) rgb {
			hinge := .3*math.Exp(-math.Abs(x-58)/6) - .16*math.Exp(-math.Abs(x-26)/16)
			worn := math.Exp(-min(y, c.w-x, c.h-y)/7) * (.3 + .3*c.noise(x/20, y/20))
			return hex(cloth).times(1-hinge+.1*c.billow(x/170, y/170, 3)+.03*(c.noise(x/2.5, y/14)+c.noise(x/14, y/2.5))).mix(hex(0xc9b894), worn)
		})
		for _, gold := range [][]shape{
			box(104, 64, 640, 944).closed().stroke(5, 5), box(118, 78, 612, 916).closed().stroke(1.6, 1.6), device(point{424, 590}),
			capitals.centred("The", 424, 200, 42, 500), slab.centred(title, 424, 296, 92, 530), slab.centred(year, 424, 610, 58, 170),
			capitals.centred("Larkspur Falls High School", 424, 910, 29, 530),
		} {
			c.shade(func(x, y float64, _ rgb) rgb { return hex(0xdcb964).times(.92 + .22*c.billow((x+y)/130, y/200, 3)) }, gold...)
		}
		c.vignette(.25)
		return c
	}
}

// gutter shades the edge of a page where it runs into the binding.
func (c *canvas) gutter() *canvas {
	c.wash(func(x, _ float64, under rgb) rgb { return under.times(1 - .3*math.Exp(-x/20)) })
	return c
}

func newPrintedPage(name, heading string) *canvas {
	c := newSheet(name, 800, 1072, 0xf2ead6)
	c.fill(printInk, capitals.centred(heading, 410, 118, 40, 600)...)
	c.line(hex(0x8c3a2e), 2.5, path(110, 144, 710, 144))
	return c
}

// frontispiece has its transcript's first line as a heading, and the rest below a photograph.
func frontispiece(view scene) picture {
	return func(name, text string) *canvas {
		heading, body, _ := strings.Cut(text, "\n")
		c := newPrintedPage(name, heading)
		c.paste(photograph(name, 600, 496, silver, view), point{110, 184}, box(110, 184, 600, 496))
		for i, line := range wrap(body, 23, italic.width) {
			c.fill(printInk, italic.centred(line, 410, 752+40*float64(i), 24, 600)...)
		}
		return c.gutter().aged()
	}
}

// classPage has a silhouette for each "name: motto" line of its transcript.
func classPage(name, text string) *canvas {
	lines := strings.Split(text, "\n")
	c := newPrintedPage(name, lines[0])
	for i, line := range lines[1:] {
		pupil, motto, _ := strings.Cut(line, ": ")
		centre := point{260 + 300*float64(i%2), 330 + 420*float64(i/2)}
		c.fill(hex(0xe2d2ac), oval(centre, 108, 138))
		c.line(hex(0x8a7040), 3, oval(centre, 114, 144))
		c.silhouette(centre, i == 0 || i == 3, float64(1-i%2*2))
		c.fill(printInk, capitals.centred(pupil, centre.x, centre.y+186, 23, 280)...)
		c.fill(printInk, italic.centred(motto, centre.x, centre.y+218, 19, 280)...)
	}
	return c.gutter().aged()
}

func (c *canvas) silhouette(centre point, bun bool, facing float64) {
	nose := c.between(50, 56)
	parts := []shape{path(-58, 104, -44, 68, -24, 44, -25, 20, -46, -8, -50, -50, -22, -82, 16, -83, 38, -62, 42, -40, 41, -30, nose, -10,
		44, -4, 46, 4, 42, 8, 44, 13, 40, 18, 40, 30, 22, 35, 17, 46, 34, 72, 46, 106, 0, 100, -58, 104).smooth()}
	if bun {
		parts = append(parts, oval(point{-54, -14 + c.about(22)}, 23, 25), oval(point{-4, -58}, 49, 34))
	} else {
		parts = append(parts, oval(point{14, -74}, 30, 14), path(14, 44, 30, 48, 26, 64))
	}
	for _, part := range parts {
		c.fill(printInk, part.mapped(func(p point) point { return point{centre.x + p.x*facing, centre.y + p.y} }))
	}
}

// manuscript is its transcript in a running hand on ruled paper.
func manuscript(w, h float64, paper, ink int) picture {
	return func(name, text string) *canvas {
		const scale, leading = 1.7, 72
		c := newSheet(name, w, h, paper)
		for y := 130.0; y < h-40; y += leading {
			c.tint(hex(0x7c9cb0), .3, box(0, y+2, w, 1.3))
		}
		c.tint(hex(0xc06a60), .4, box(72, 0, 1.5, h))
		for i, line := range wrap(text, (w-140)/scale, penWidth) {
			c.handwrite(hex(ink), line, point{88 + c.about(4), 130 + leading*float64(i)}, scale)
		}
		c.soften(.4)
		return c.aged()
	}
}

// diaryPage has a fern pressed below its entry.
func diaryPage(name, text string) *canvas {
	c := manuscript(752, 1008, 0xf0e4c6, 0x43291a)(name, text)
	c.sprig(point{c.between(140, 300), c.h - c.between(80, 150)})
	return c.gutter()
}

func (c *canvas) sprig(foot point) {
	dried := hex(0x8a8a52)
	stem := c.stalk(dried, 3, foot, foot.plus(point{150, -66}), foot.plus(point{320, -96}))
	for i := range 14 {
		side := float64(i%2*2 - 1)
		c.blade(blade{.2, .8, .1, false}, dried.times(c.between(.9, 1.2)), stem.along(.2+.06*float64(i)), -.3+side*.8, 78-3*float64(i), -side*.2)
	}
}
