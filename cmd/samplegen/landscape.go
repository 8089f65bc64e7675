package main

import "math"

// light is the weather and the hour.
type light struct {
	zenith, air, cloud, leaf, grass rgb
	sun                             float64 // the height of its disc over the horizon, in picture heights; 0 for none
	snow, night                     bool
}

var (
	noon    = light{zenith: hex(0x5f9cc0), air: hex(0xf1ead6), cloud: hex(0xfffcf2), leaf: hex(0x4f7440), grass: hex(0x93a55c)}
	autumn  = light{zenith: hex(0x74a3b8), air: hex(0xf6e3c2), cloud: hex(0xfff8e8), leaf: hex(0xb5692a), grass: hex(0xb3a35a)}
	sunset  = light{zenith: hex(0x5d84a6), air: hex(0xfbc98a), cloud: hex(0xfbc3a2), leaf: hex(0x435a3a), grass: hex(0x7c8248), sun: .2}
	winter  = light{zenith: hex(0x8ea3b6), air: hex(0xeee8e0), cloud: hex(0xf6f2ec), leaf: hex(0x3c5048), grass: hex(0xf4f4f2), snow: true}
	moonlit = light{zenith: hex(0x12264a), air: hex(0x54809a), cloud: hex(0x8aa6b8), leaf: hex(0x1c3838), grass: hex(0x2c4a48), sun: .36, night: true}
)

// stage is a canvas seen through a camera. On it, x is metres to the right, y is
// metres up and z is metres away.
type stage struct {
	*canvas
	light
	vanishing  point
	focal, eye float64
}

func (s *stage) project(x, y, z float64) point {
	return point{s.vanishing.x + s.focal*x/z, s.vanishing.y + s.focal*(s.eye-y)/z}
}

// across is the x that appears at a fraction of the picture's width.
func (s *stage) across(fraction, z float64) float64 {
	return (fraction*s.w - s.vanishing.x) * z / s.focal
}

// hazed is a colour as it looks from z metres away.
func (s *stage) hazed(colour rgb, z float64) rgb {
	if s.night {
		colour = colour.mix(s.zenith, .62)
	}
	return colour.mix(s.air.mix(s.zenith, .25), 1-math.Exp(-z/520))
}

func (s *stage) sky() {
	sun := point{s.w * s.between(.42, .6), s.vanishing.y - s.sun*s.h}
	s.wash(func(x, y float64, _ rgb) rgb {
		height := clamp(1 - y/s.vanishing.y)
		colour := s.air.mix(s.zenith, math.Pow(height, 1.1))
		if height > 0 {
			u, v := (x-s.w/2)/s.h*2.2/(height+.7), 5/(height+.7)
			density := s.billow(u*1.5, v*1.5, 5)
			lit := s.cloud.mix(s.zenith.mix(s.air, .5), .3+2.6*(s.billow(u*1.5-.06, v*1.5-.16, 4)-density))
			colour = colour.mix(lit, ease(-.02, .24, density)*ease(0, .3, height)*.92)
		}
		if s.sun > 0 {
			far := sun.distance(point{x, y}) / s.h
			colour = colour.mix(hex(0xfff3cf), .75*math.Exp(-far*7)+ease(.034, .03, far))
		}
		return colour
	})
}

// hills draws ridges from the farthest, each with mist at its foot.
func (s *stage) hills(height float64) {
	for i, z := range []float64{1000, 560, 300} {
		rise := s.h * height * (1 - .3*float64(i))
		ridge := trace(300, func(t float64) point {
			return point{t * s.w, s.vanishing.y - rise*(.6+.8*s.billow(t*s.w/420, z, 3+2*i))}
		})
		colour := s.hazed(s.leaf.mix(hex(0x3f6478), .6), z*.8)
		s.shade(func(x, y float64, _ rgb) rgb {
			return colour.times(1+.07*s.billow(x/70, y/22+z, 3)).mix(s.air, .4*ease(s.vanishing.y-rise*.7, s.vanishing.y+10, y))
		}, append(ridge, point{s.w, s.h}, point{0, s.h}))
	}
}

// earth shades level ground, with patches that shrink into the distance.
func (s *stage) earth(colour rgb) shader {
	return func(x, y float64, _ rgb) rgb {
		z := s.focal * s.eye / max(y-s.vanishing.y, 2)
		patch := s.billow((x-s.vanishing.x)*z/s.focal/3, z/3.5, 4)
		if s.snow {
			return colour.mix(s.zenith, .15+patch*.5*ease(200, 20, z))
		}
		return s.hazed(colour.times(1+.26*patch*ease(200, 20, z)), z)
	}
}

func (s *stage) ground() { s.shade(s.earth(s.grass), box(0, s.vanishing.y+3, s.w, s.h)) }

// treeline fills the picture's width with trees about z away.
func (s *stage) treeline(z, gap float64) {
	if z > 150 && !s.snow { // a wood behind them
		for x := s.across(-.05, z); x < s.across(1.05, z); x += 2.5 {
			height := 3.6 + 2.6*s.noise(x/22, z)
			s.foliage(s.project(x, height*.6, z), height*1.2*s.focal/z, s.leaf.times(.8), z*1.25)
		}
	}
	for x := s.across(-.05, z); x < s.across(1.05, z); x += s.between(.3, 1.7) * gap {
		s.tree(x, z+s.about(8), s.between(8, 15))
	}
}

func (s *stage) tree(x, z, height float64) {
	foot, size := s.project(x, 0, z), height*s.focal/z
	if z > 20 {
		s.tint(s.hazed(hex(0x1c2418), z), .25, oval(foot.plus(point{size * .1, 0}), size*.3, size*.25*s.eye/z))
	}
	depth := 4
	if s.snow {
		depth = 6
	}
	tips := s.bough(s.hazed(hex(0x30271f), z), foot, up+s.about(.06), size*.3, size*.036, depth)
	if s.snow {
		return
	}
	leaf := s.leaf.mix(s.pick(0x8a9440, 0x2f5238, 0x6f8238), s.between(0, .45))
	for _, tip := range tips {
		for range 2 {
			centre := tip.plus(point{s.about(size * .08), s.between(-.04, .14) * size})
			sunny := 1 + (foot.x-centre.x+foot.y-size*.65-centre.y)/size*.7
			s.foliage(centre, size*s.between(.07, .12), leaf.times(sunny), z)
		}
	}
}

// bough draws a limb and all that forks from it, and returns where leaves grow.
func (s *stage) bough(bark rgb, from point, angle, length, width float64, depth int) []point {
	tip := from.step(angle, length)
	s.fill(bark, shape{from, from.to(tip, .5).step(angle+up, s.about(length*.06)), tip}.smooth().stroke(width, width*.68)...)
	var tips []point
	if depth <= 2 {
		tips = append(tips, tip)
	}
	if depth > 0 {
		for _, side := range []float64{-1, 1} {
			tips = append(tips, s.bough(bark, tip, angle+side*s.between(.16, .55), length*s.between(.6, .82), width*.64, depth-1)...)
		}
	}
	return tips
}

// foliage is a clump of leaves, lit from the upper left.
func (s *stage) foliage(centre point, radius float64, leaf rgb, z float64) {
	size := max(1.6, min(radius*.2, 5.5))
	for layer, brightness := range []float64{.58, .88, 1.22} {
		lift := float64(layer) * radius * .17
		var dabs []shape
		for range int(radius*radius/size/size*.8)/(1+layer*layer) + 2 {
			angle, far := s.about(math.Pi), (radius-lift)*math.Sqrt(s.between(0, 1))
			at := point{centre.x - lift + far*math.Cos(angle), centre.y - lift + .7*far*math.Sin(angle)}
			dabs = append(dabs, dash(at, at.step(s.between(0, 2), size), size*.6))
		}
		s.fill(s.hazed(leaf.times(brightness), z), dabs...)
	}
}

// water mirrors all that stands behind the shore and the craft on it, and ripples the reflection.
func (s *stage) water(shore float64, afloat func(mirrored bool)) {
	top := s.project(0, 0, shore).y
	surface, deep := box(0, top, s.w, s.h), s.zenith.mix(s.leaf, .5).times(.7)
	s.shade(func(x, y float64, _ rgb) rgb { return s.at(x, 2*top-y-2).mix(deep, .16+.3*(y-top)/(s.h-top)) }, surface)
	afloat(true)
	still := s.snapshot()
	s.shade(func(x, y float64, _ rgb) rgb {
		near := (y - top) / (s.h - top)
		wave := s.noise(x/(40+50*near), 60*math.Sqrt(near+.04))
		var colour rgb
		for i := range 5 {
			colour = colour.mix(still.at(x+wave*(2+9*near)+float64(i-2), max(top+1, y+float64(i-2)*(1+3*near)+wave*4*near)), 1/float64(i+1))
		}
		return colour.mix(s.air, .22*ease(.2, .8, wave)*ease(-.1, .5, s.noise(x/400, y/30)))
	}, surface)
	afloat(false)
}

// bank is the near shore, which rises to one side, with reeds along it.
func (s *stage) bank(left, right float64, towpath bool) {
	edge := trace(80, func(t float64) point {
		return point{t * s.w, s.h*(left+(right-left)*ease(0, 1, t)) + 9*s.noise(t*7, 3)}
	})
	s.shade(s.earth(s.grass.times(.72)), append(edge, point{s.w, s.h + 300}, point{0, s.h + 300}))
	if towpath {
		verge := edge.mapped(func(p point) point { return point{p.x, p.y + s.h*.035} })
		s.shade(s.earth(s.grass.mix(hex(0xd6c4a0), .7)), append(verge, point{s.w, s.h + 300}, point{0, s.h + 300}))
	}
	for range 26 {
		root := edge.along(s.between(0, 1)).plus(point{0, s.between(3, 16)})
		for range 9 {
			tall, lean := s.between(.015, .075)*s.h, s.about(.5)
			blade := shape{root, root.step(up+lean/2, tall/2), root.step(up+lean, tall)}.smooth()
			s.fill(s.hazed(s.leaf.times(s.between(.45, 1)), 10), blade.stroke(2.6, .6)...)
			root.x += s.about(5)
		}
	}
}

// smoke drifts up and to the right.
func (s *stage) smoke(from point, size float64) {
	s.shade(func(x, y float64, under rgb) rgb {
		along := (x - from.x + 4) / size
		off := (from.y - y - size*.36*math.Sqrt(max(along, 0))) / (size*.13*along + 5)
		return under.mix(s.hazed(hex(0x625e5c), 90), math.Exp(-off*off)*ease(1, 0, along)*(.55+.7*s.billow(x/26, y/20, 3)))
	}, box(from.x-4, from.y-size*.7, size, size*.7+2))
}
