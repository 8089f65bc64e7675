package main

import "math"

// street looks down a row of shops to a church.
func street(weather light, trolley, bunting bool) scene {
	return func(c *canvas) {
		s := &stage{c, weather, point{c.w * c.between(.42, .58), c.h * .63}, c.h * 1.2, 2.6}
		s.sky()
		s.hills(.14)
		s.roadway(trolley)
		s.treeline(170, 9)
		s.church(-4, 125)
		for z := 94.0; z > 10; z -= 9 {
			for _, side := range []float64{-1, 1} {
				s.shopfront(side, z)
			}
			if bunting && int(z)%2 == 0 && z < 60 {
				s.bunting(z)
			}
			s.sprite(s.about(1)+math.Copysign(8.3, s.about(1)), z).person()
			switch {
			case z == 22 && trolley:
				s.sprite(0, z).trolley()
			case z == 40, z == 22:
				s.sprite(s.between(-5, 1), z).wagon()
			case bunting && z < 70:
				for range 7 {
					s.sprite(s.about(7), z+s.about(2)).person()
				}
			}
		}
		for i, z := range []float64{17, 14.5, 14.2} {
			walker := s.sprite([]float64{-4.5, 3.6, 4.3}[i], z)
			walker.shadow(.5)
			walker.person()
		}
	}
}

func (s *stage) roadway(rails bool) {
	strip := func(left, right float64) shape {
		return shape{s.project(left, 0, 160), s.project(right, 0, 160), s.project(right, 0, 4), s.project(left, 0, 4)}
	}
	s.ground()
	if !s.snow {
		s.shade(s.earth(hex(0xd6ccb6)), strip(-11, 11))
		s.shade(s.earth(hex(0xbfa984)), strip(-7.4, 7.4))
	}
	for range 16 {
		x := s.about(6)
		s.tint(hex(0x40342a), .08, strip(x, x+s.between(.05, .3)))
	}
	s.tint(hex(0x30281f), .4, strip(-7.6, -7.4), strip(7.4, 7.6))
	if rails {
		s.tint(hex(0x30281f), .7, strip(-.78, -.7), strip(.7, .78))
	}
}

func (s *stage) shopfront(side, z float64) {
	b := building{x: side*16 - 6, z: z, width: 12, depth: 9, floors: 2 + s.random.IntN(2), shop: true,
		wall: s.pick(0xa85c46, 0xb9775a, 0xdccfae, 0x96705a, 0xc9b58e)}
	if side < 0 {
		reach := -10 + 2.3*float64(b.floors)
		s.tint(hex(0x20242e), .26, shape{s.project(-10, 0, z), s.project(reach, 0, z-1), s.project(reach, 0, z+8), s.project(-10, 0, z+9)})
	}
	s.building(b)
	if s.between(0, 1) < .65 {
		s.awning(side*10, z+1, 7)
	}
	switch post := s.sprite(side*7.8, z); {
	case int(z)%2 == 0:
		post.line(0x2a2826, .11, path(0, 0, 0, 3.8))
		s.fill(hex(0xfff2c8), post.shape(oval(point{0, 4}, .24, .28)))
	case z > 25 && s.between(0, 1) < .6:
		s.tree(side*7.8, z, 11)
	}
}

func (s *stage) bunting(z float64) {
	p := s.sprite(0, z)
	rope := trace(24, func(t float64) point { return point{20*t - 10, 6.2 + 5*(t-.5)*(t-.5)} })
	p.line(0x2a2826, .03, rope)
	for i := range 24 {
		p.fill([]int{0xb03a34, 0xf6f1e2, 0x34507e}[i%3], shape{rope[i], rope[i+1], rope[i].plus(point{.4, -.9})})
	}
}
