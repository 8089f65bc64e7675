package main

// farm looks along rows of a crop, or of flowers in the given colours, to a barn.
func farm(weather light, flowers ...int) scene {
	return func(c *canvas) {
		s := &stage{c, weather, point{c.w * c.between(.35, .6), c.h * .5}, min(c.h*1.5, c.w*1.25), 4}
		s.sky()
		s.hills(.2)
		s.ground()
		s.treeline(180, 10)
		s.tree(-6, 96, 17)
		s.house(-24, 86)
		s.building(building{x: 5, z: 76, width: 14, depth: 22, floors: 2, roof: 5, gabled: true, barn: true, wall: hex(0x9c4434)})
		s.tree(s.across(.94, 70), 70, 17)
		s.sprite(-9, 62).wagon()
		s.shade(s.earth(hex(0xb39a68)), box(0, s.project(0, 0, 58).y, s.w, s.h))
		for z := 56.0; z > 10; z *= .965 {
			for row := -24; row <= 24; row++ {
				s.plant(float64(row)*1.9, z, flowers, row+24)
			}
			if z < 26 && z > 25 {
				s.sprite(-2.8, z).woman(0xeee6d6)
				s.sprite(4.7, z).man()
			}
		}
	}
}

func (s *stage) plant(x, z float64, flowers []int, row int) {
	p := s.sprite(x+s.about(.08), z)
	if p.foot.x < -50 || p.foot.x > s.w+50 {
		return
	}
	if len(flowers) == 0 {
		if row%3 == 0 && s.between(0, 1) < .13 { // a shock of corn
			p.shadow(1)
			p.fill(0xd2b56e, path(-.75, 0, -.2, 1.2, -.3, 1.7, .3, 1.7, .2, 1.2, .75, 0))
			p.fill(0x8f7442, path(.2, 0, .05, 1.2, .1, 1.7, .3, 1.7, .2, 1.2, .75, 0))
		}
		return
	}
	s.foliage(p.at(point{0, .15}), .5*p.scale, s.leaf, z)
	for range 5 {
		s.fill(p.colour(flowers[row/2%len(flowers)]), p.shape(oval(point{s.about(.4), s.between(.2, .5)}, .1, .075)))
	}
}

// school looks up a walk to the front door.
func school(weather light) scene {
	return func(c *canvas) {
		s := &stage{c, weather, point{c.w / 2, c.h * .68}, c.w * 1.1, 2.4}
		s.sky()
		s.ground()
		s.treeline(100, 8)
		s.shade(s.earth(hex(0xd6ccb6)), shape{s.project(-1.4, 0, 52), s.project(1.4, 0, 52), s.project(1.4, 0, 6), s.project(-1.4, 0, 6)})
		s.hall(0, 54, hex(0xa85c46))
		for z := 44.0; z > 20; z -= 4 {
			s.sprite(s.about(4), z).person()
		}
		s.tree(-15, 33, 15)
		s.tree(16, 35, 16)
	}
}
