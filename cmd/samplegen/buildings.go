package main

import "math"

// building stands with its near left corner at x and z.
type building struct {
	x, z, width, depth float64
	floors             int
	roof               float64 // the height of its ridge above the eaves; 0 for a flat roof with a cornice
	gabled             bool    // the gable faces the camera
	shop, barn         bool
	wall               rgb
}

const storey = 3.2

// wall maps metres along and up a wall to the picture.
type wall func(along, height float64) point

func (w wall) panel(along, height, width, tall float64) shape {
	return box(along, height, width, tall).mapped(func(p point) point { return w(p.x, p.y) })
}

func (s *stage) building(b building) {
	eaves := float64(b.floors)*storey + .6
	near, far := b.x, b.x+b.width // the side that can be seen, and the other
	if b.x+b.width/2 < 0 {
		near, far = far, near
	}
	side := func(along, height float64) point { return s.project(near, height, b.z+along) }
	front := func(along, height float64) point { return s.project(b.x+along, height, b.z) }
	shadow := .62
	if near > 0 {
		shadow = .9
	}
	if near*far > 0 {
		s.facade(b, side, b.depth, eaves, b.wall.times(shadow), !b.gabled)
	}
	s.facade(b, front, b.width, eaves, b.wall.times(1.62-shadow*.9), b.gabled)
	if b.roof == 0 {
		return
	}
	slate, ridge := s.hazed(s.pick(0x4a4648, 0x5c4a40, 0x545c60), b.z), eaves+b.roof
	if s.snow {
		slate = s.cloud
	}
	middle, back := b.x+b.width/2, b.z+b.depth
	if b.gabled {
		if near*far > 0 && math.Abs(near)*b.roof > (eaves-s.eye)*b.width/2 { // the near slope is in sight
			s.fill(slate, shape{side(-.4, eaves), s.project(middle, ridge, b.z-.4), s.project(middle, ridge, back), side(b.depth, eaves)})
		}
		s.line(slate, .4*s.focal/b.z, shape{front(-.4, eaves-.2), front(b.width/2, ridge), front(b.width+.4, eaves-.2)})
	} else {
		top := b.z + b.depth/2
		s.shade(s.weathered(slate), shape{front(-.4, eaves), s.project(b.x-.3, ridge, top), s.project(b.x+b.width+.3, ridge, top), front(b.width+.4, eaves)})
		s.fill(s.hazed(hex(0x7a4636), b.z), s.sprite(b.x+b.width*.25, top).shape(box(0, ridge-.5, .8, 1.9)))
	}
}

func (s *stage) weathered(colour rgb) shader {
	return func(x, y float64, _ rgb) rgb { return colour.times(1 + .11*s.billow(x/26, y/40, 3)) }
}

func (s *stage) facade(b building, w wall, width, eaves float64, colour rgb, peaked bool) {
	paint := func(colour rgb, shapes ...shape) { s.fill(s.hazed(colour, b.z), shapes...) }
	outline := shape{w(0, 0), w(width, 0), w(width, eaves), w(0, eaves)}
	if peaked && b.roof > 0 {
		outline = append(outline[:3:3], w(width/2, eaves+b.roof), w(0, eaves))
	} else {
		defer s.tint(rgb{}, .28, w.panel(0, eaves-.6, width, .6))
	}
	s.shade(s.weathered(s.hazed(colour, b.z)), outline)
	trim := colour.mix(hex(0xf4eedd), .6)
	if b.roof == 0 {
		paint(trim, w.panel(-.2, eaves, width+.4, .55))
		for along := .2; along < width; along += .9 {
			paint(trim, w.panel(along, eaves-.5, .25, .5))
		}
	}
	if b.barn {
		paint(trim, w.panel(width/2-2, 0, 4, 4), w.panel(width/2-.6, eaves-1.4, 1.2, 1.2))
		paint(hex(0x2a2220), w.panel(width/2-1.75, 0, 3.5, 3.75), w.panel(width/2-.4, eaves-1.2, .8, .8))
		return
	}
	bays := math.Floor(width / 2.4)
	for floor := range b.floors {
		for bay := range int(bays) {
			along, sill := (float64(bay)+.5)*width/bays, float64(floor)*storey+1.1
			if floor == 0 && b.shop {
				paint(hex(0x2b2c2e), w.panel(along-.95, .5, 1.9, 2.3))
				continue
			}
			paint(trim, w.panel(along-.62, sill-.15, 1.24, 2.1))
			glass := s.hazed(hex(0x262c33).times(s.between(.8, 1.7)), b.z)
			if s.night && s.between(0, 1) < .55 {
				glass = hex(0xfad57e)
			}
			s.fill(glass, w.panel(along-.46, sill, .92, .8), w.panel(along-.46, sill+.88, .92, .8))
		}
	}
}

// awning hangs over the pavement before a shop that faces the street.
func (s *stage) awning(x, z, length float64) {
	out, stripe := x-math.Copysign(2.2, x), s.pick(0xa8443a, 0x3e6a58, 0x48607e)
	for i := range int(length / .7) {
		a, colour := z+length-float64(i+1)*.7, stripe
		if i%2 == 0 {
			colour = hex(0xf2ead6)
		}
		s.fill(s.hazed(colour, z), shape{s.project(x, 3.9, a), s.project(out, 2.7, a), s.project(out, 2.4, a),
			s.project(out, 2.4, a+.72), s.project(out, 2.7, a+.72), s.project(x, 3.9, a+.72)})
	}
	s.fill(s.hazed(hex(0xd9cfb8), z), shape{s.project(x, 3.9, z), s.project(out, 2.7, z), s.project(out, 2.4, z), s.project(x, 2.5, z)})
}

func (s *stage) house(x, z float64) {
	s.building(building{x: x, z: z, width: s.between(7.3, 11), depth: 9, floors: 1 + s.random.IntN(2), roof: 3, gabled: s.between(0, 1) < .5,
		wall: s.pick(0xeee6d2, 0xe2cf9e, 0xa85c46, 0xd8d4c6, 0xb9bfae)})
}

// tower is a steeple, or with a short spire a cupola.
func (s *stage) tower(x, z, base, spire float64) {
	p := s.sprite(x, z)
	p.fill(0xf0eadb, box(-1.7, base, 3.4, 4), box(-1.25, base+4, 2.5, 3.2), box(-2, base+3.8, 4, .35))
	p.fill(0xb9b4aa, box(.8, base, .9, 3.8), box(.6, base+4.15, .65, 3))
	p.fill(0x33363a, roundBox(-.6, base+4.5, 1, 2.2, .45), oval(point{-.2, base + 2.2}, .75, .75))
	p.fill(0xf0eadb, oval(point{-.2, base + 2.2}, .6, .6))
	p.fill(0x565c5e, path(-1.6, base+7.2, 1.6, base+7.2, 0, base+7.2+spire))
	p.line(0x33363a, .1, path(0, base+7+spire, 0, base+8.6+spire))
}

func (s *stage) church(x, z float64) {
	s.tower(x+5, z+1, 8.5, 8)
	s.building(building{x: x, z: z, width: 10, depth: 16, floors: 2, roof: 3.6, gabled: true, wall: hex(0xf0eadb)})
}

func (s *stage) mill(x, z float64) {
	p := s.sprite(x+25, z+6)
	p.fill(0x7d4836, path(-1.1, 0, 1.1, 0, .7, 23, -.7, 23), box(-.95, 22, 1.9, .6))
	s.smoke(p.at(point{0, 23.2}), s.w*.3)
	s.building(building{x: x, z: z, width: 22, depth: 12, floors: 4, roof: 3.5, wall: hex(0xa5624a)})
	s.building(building{x: x - 8, z: z - 2, width: 9, depth: 10, floors: 2, roof: 3, gabled: true, wall: hex(0xc9bea4)})
}

// hall is a hotel or a school, with a cupola and a porch.
func (s *stage) hall(x, z float64, colour rgb) {
	s.tower(x, z+4, 10.5, 2.6)
	s.building(building{x: x - 17, z: z + 1, width: 34, depth: 12, floors: 2, roof: 3.6, wall: colour})
	s.building(building{x: x - 5, z: z - 1, width: 10, depth: 2, floors: 3, roof: 2.8, gabled: true, wall: colour})
	p := s.sprite(x, z-3)
	for post := -16.0; post <= 16; post += 2 {
		p.fill(0xf6f1e2, box(post-.12, 0, .24, 3.3))
	}
	p.fill(0x4f6a5c, path(-16.8, 3.3, 16.8, 3.3, 16, 4, -16, 4))
}

func (s *stage) lighthouse(x, z float64) {
	s.house(x+2, z+3)
	p := s.sprite(x, z)
	p.fill(0xf3eee0, path(-2.5, 0, 2.5, 0, 1.5, 17, -1.5, 17))
	p.fill(0xbdb9b2, path(1.1, 0, 2.5, 0, 1.5, 17, .7, 17))
	p.fill(0x33363a, box(-2.2, 17, 4.4, .45), box(-1.3, 17, 2.6, 3), box(-.4, 6, .7, 1.3), box(-.4, 12, .7, 1.2))
	p.fill(0xa8443a, path(-1.8, 20, 1.8, 20, 0, 21.8))
	s.fill(hex(0xffe9a0), p.shape(box(-1, 18.1, 2, 1.6)))
}
