package main

import "math"

// plant draws itself about the middle of a canvas, in a space 600 wide and 700 high.
type plant func(c *canvas, middle point)

var (
	engraving = hex(0x33301f)
	leafGreen = hex(0x5c8248)
)

// blade is the form of a leaf or a petal.
type blade struct {
	width  float64 // as a share of its length
	belly  float64 // below 1 it is widest near the stalk, above 1 near the tip
	teeth  float64
	veined bool
}

var (
	broadLeaf = blade{.27, .75, .07, true}
	strapLeaf = blade{.09, .8, 0, false}
	rayPetal  = blade{.15, 1.3, 0, false}
	widePetal = blade{.5, 1.9, .02, false}
)

func (c *canvas) blade(form blade, colour rgb, base point, angle, length, bend float64) {
	rib := func(t float64) point { return base.step(angle+bend*t, length*t) }
	edge := func(t, side float64) point {
		half := form.width * length * math.Pow(math.Abs(math.Sin(math.Pi*math.Pow(t, form.belly))), .75)
		return rib(t).step(angle+2*bend*t+side*up, half*(1+form.teeth*math.Sin(t*52)))
	}
	outline := trace(120, func(t float64) point { return edge(1-math.Abs(2*t-1), math.Copysign(1, t-.5)) })
	c.shade(func(x, y float64, _ rgb) rgb {
		far := base.distance(point{x, y}) / length
		return colour.times(.72+.34*far+.1*c.noise(x/24, y/24)).mix(hex(0xf6eab8), .16*far*far)
	}, outline)
	if form.width < .4 {
		c.tint(engraving, .15, append(trace(60, func(t float64) point { return edge(t, 1) }), trace(30, func(t float64) point { return rib(1 - t) })...))
	}
	if form.veined {
		pale := colour.mix(hex(0xf0eab8), .45)
		c.fill(pale, trace(20, rib).stroke(length/55, .6)...)
		for t := .1; t < .8; t += .13 {
			for _, side := range []float64{-1, 1} {
				c.tint(pale, .6, shape{rib(t), rib(t+.12).to(edge(t+.12, side), .85)}.stroke(1.3, 1.3)...)
			}
		}
	}
	c.tint(engraving, .6, outline.stroke(1.2, 1.2)...)
}

func (c *canvas) stalk(colour rgb, width float64, through ...point) shape {
	curve := shape(through).smooth().smooth()
	c.fill(colour.mix(engraving, .65), curve.stroke(width+2, width*.6+2)...)
	c.fill(colour, curve.stroke(width, width*.6)...)
	return curve
}

// swell shades an outline as a round body with a highlight.
func (c *canvas) swell(colour, blush rgb, outline shape, centre point, radius float64) {
	shine := centre.plus(point{-.35 * radius, -.35 * radius})
	c.shade(func(x, y float64, _ rgb) rgb {
		far := shine.distance(point{x, y}) / radius
		return colour.mix(blush, far*.7+.3*c.noise(x/12, y/70)).times(1.1-.42*ease(.3, 1.6, far)).mix(hex(0xfff8e4), .6*ease(.42, 0, far))
	}, outline)
	c.tint(engraving, .7, outline.closed().stroke(1.4, 1.4)...)
}

// bloom draws a flower's head.
type bloom func(c *canvas, centre point, radius float64)

// rosette is a flower with rings of petals about an eye.
func rosette(form blade, petals, rings int, colour, eye int, eyeSize float64) bloom {
	return func(c *canvas, centre point, radius float64) {
		for ring := range rings {
			turn := c.about(3)
			for i := range petals {
				c.blade(form, hex(colour).times(.94+.06*float64(ring)+c.about(.05)), centre, turn+2*math.Pi*float64(i)/float64(petals),
					radius*(1-.17*float64(ring))*c.between(.93, 1.04), c.about(.1))
			}
		}
		size := radius * eyeSize
		c.fill(hex(eye).times(.6), oval(centre, size, size))
		for seed := range 110 {
			far := math.Sqrt(float64(seed) / 110)
			c.fill(hex(eye).times(.9+.6*far), oval(centre.step(float64(seed)*2.39996, size*far), size/17, size/17))
		}
	}
}

func cup(colour int) bloom {
	return func(c *canvas, centre point, radius float64) {
		for i, lean := range []float64{-.16, .2, -.42, .42, 0} {
			c.blade(blade{.27, 1, 0, false}, hex(colour).times(.8+.07*float64(i)), centre.plus(point{0, radius * .4}), up+lean*1.3, radius*1.5, -lean*.6)
		}
	}
}

// posy is three flowering stems.
func posy(leaf blade, head bloom) plant {
	return func(c *canvas, middle point) {
		foot := middle.plus(point{0, 340})
		heads := shape{{-165, -40 + c.about(30)}, {165, 10 + c.about(30)}, {c.about(30), -205}}.placed(middle, 0, 1)
		for i, top := range heads {
			stem := c.stalk(leafGreen, 8, foot.plus(point{float64(i%2)*-24 + 12, 0}), point{middle.x + (top.x-middle.x)*.4 + c.about(16), (foot.y + top.y) / 2}, top)
			for n, t := range []float64{.2, .42} {
				side := float64((n+i)%2*2 - 1)
				if leaf.veined {
					c.blade(leaf, leafGreen.times(c.between(.85, 1.15)), stem.along(t), up+side*c.between(.7, 1.1), c.between(150, 195), side*.4)
				} else {
					c.blade(leaf, leafGreen.mix(hex(0x7fa08c), .5), stem.along(t/4), up+side*c.between(.1, .4), c.between(290, 380), side*.4)
				}
			}
		}
		for i, top := range heads {
			head(c, top, []float64{108, 98, 132}[i])
		}
	}
}

// roots is a pair of root vegetables, from round at a taper of 0 to long at 1.
func roots(colour, blush int, taper float64) plant {
	return func(c *canvas, middle point) {
		for _, side := range []float64{1, -1} {
			crown, lean := middle.plus(point{side * 88, -10 - 50*taper + side*14}), -side*.1
			for _, spread := range []float64{-.5, .5, -.2, .15} {
				tip := crown.step(up+spread+lean, 95)
				c.stalk(hex(colour).mix(leafGreen, .3+.6*taper), 7, crown, crown.step(up+spread/2, 50), tip)
				c.blade(blade{.26 - .1*taper, 1.1, .08 + .3*taper, true}, leafGreen.times(c.between(.8, 1.15)), tip, up+spread+lean, c.between(170, 215), spread*.5)
			}
			wide, long := 104-56*taper, 300+90*taper
			outline := trace(100, func(t float64) point {
				down := 1 - math.Abs(2*t-1)
				round := math.Sqrt(max(0, down/.31*(2-down/.31)))
				half := max(round, .5*math.Exp(-(down-.56)*13)*ease(.5, .56, down))*(1-taper) + taper*math.Sqrt(clamp(down*14))*math.Pow(1-down, .65)
				return point{math.Copysign(wide*half+1, t-.5) + 16*math.Pow(down, 5)*side, long * down}
			}).placed(crown, lean, 1)
			c.swell(hex(colour), hex(blush), outline, crown.plus(point{0, 92}), 104+70*taper)
		}
	}
}

// fruiting is a bough with fruit on it. A neck of 0 is round, and 1 is a pear.
func fruiting(colour, blush int, radius, neck float64) plant {
	return func(c *canvas, middle point) {
		bark := hex(0x7a5c3c)
		middle.y += 130 - radius*(.7+.4*neck)
		bough := c.stalk(bark, 15, shape{{-270, -110}, {-90, -175}, {90, -165}, {210, -225}}.placed(middle, c.about(.16), 1)...)
		for i := range 9 {
			side := float64(i%2*2 - 1)
			c.blade(broadLeaf, leafGreen.times(c.between(.8, 1.2)), bough.along(.1+.1*float64(i)), -.25+side*c.between(.8, 1.4), c.between(140, 190), c.about(.4))
		}
		count := int(270 / radius)
		for i := range count {
			joint := bough.along(.18 + .7*(float64(i)+.5)/float64(count))
			centre := joint.plus(point{(joint.x - middle.x) * .25, 150 + radius*(.2+neck*.5) + float64(i%2)*(60+radius)})
			c.stalk(bark.mix(leafGreen, .5), 5, joint, joint.to(centre, .5).plus(point{9, 0}), centre)
			outline := trace(90, func(t float64) point {
				off := math.Abs(2*t-1) * math.Pi
				return centre.step(up+(2*t-1)*math.Pi, radius*(1+neck*.62*math.Exp(-off*off*3.2)-(1-neck)*.15*math.Exp(-off*off*14)))
			})
			c.swell(hex(colour), hex(blush), outline, centre, radius)
		}
	}
}

// plate is a page from a nurseryman's specimen book.
func plate(title, remark string, specimen plant) picture {
	return func(name, _ string) *canvas {
		c := newSheet(name, 800, 1072, 0xf5eedb)
		c.line(hex(0x9a8a68), 1.5, box(48, 48, 704, 976).closed())
		specimen(c, point{400, 470})
		c.fill(engraving, capitals.centred(title, 400, 924, 36, 620)...)
		c.fill(engraving, italic.centred(remark, 400, 966, 20, 620)...)
		c.soften(.5)
		return c.aged()
	}
}

func seedPacket(kind, variety string, colour int, specimen plant) picture {
	return func(name, _ string) *canvas {
		c := newSheet(name, 752, 1104, 0xf1e6c8)
		cream := hex(0xf8efd4)
		c.fill(hex(colour), box(32, 32, 688, 1040))
		c.line(hex(0xd9b45e), 3, box(48, 48, 656, 1008).closed())
		c.shade(func(x, y float64, _ rgb) rgb {
			return cream.mix(hex(0xe9cf8e), ease(150, 520, math.Hypot(x-376, y-540)))
		},
			append(arc(point{376, 330}, 308, 160, math.Pi, 2*math.Pi), point{684, 912}, point{68, 912}))
		specimen(c, point{376, 556})
		c.fill(cream, slab.arched("THISTLEWOOD'S", 376, 128, 60, 500, 760)...)
		c.fill(cream, slab.centred(kind, 376, 986, 70, 580)...)
		c.fill(hex(0xe9cf8e), capitals.centred(variety, 376, 1032, 27, 580)...)
		c.soften(.5)
		return c.aged()
	}
}
