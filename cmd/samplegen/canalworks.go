package main

import "math"

// masonry fills a shape with courses of stone.
func (p sprite) masonry(outline shape) {
	origin, stone := p.at(point{}), p.stage.hazed(hex(0xaaa08c), p.z)
	p.stage.shade(func(x, y float64, _ rgb) rgb {
		course := (origin.y - y) / p.scale / .6
		block := (x-origin.x)/p.scale/1.5 + math.Floor(course)*.5
		shade := 1 + .13*p.stage.noise(math.Floor(block), math.Floor(course)) + .16*p.stage.billow(x/40, y/120, 3) - .3*ease(2.5, 0, course)
		if course-math.Floor(course) < .14 {
			shade *= .84
		}
		return stone.times(shade)
	}, p.shape(outline))
}

func (s *stage) aqueduct(z float64) {
	p := s.sprite(0, z)
	outline := path(70, 0, 70, 8, -70, 8, -70, 0)
	for x := -56.0; x <= 56; x += 14 {
		opening := arc(point{x, 0}, 5.6, 5.7, math.Pi, 0)
		p.line(0x4c473e, 1, opening.mapped(func(q point) point { return point{q.x - x*.02, q.y - .15} }))
		outline = append(outline, opening...)
	}
	p.masonry(outline)
	for x := -56.0; x <= 56; x += 14 {
		p.line(0xcfc6b0, .55, arc(point{x, 0}, 5.85, 5.95, math.Pi, 0))
		p.fill(0x857c6c, box(x+6.5, 0, 1, 7.6))
	}
	p.fill(0xd6cdb8, box(-70, 7.7, 140, .45))
	p.railing(-70, 70, 8.1)
}

func (s *stage) lock(z float64) {
	p := s.sprite(0, z)
	p.fill(0x3d332a, box(-4, 0, 8, 3.9))
	for x := -3.6; x < 4; x += .6 {
		p.line(0x5a4c3d, .12, path(x, 0, x, 3.9))
	}
	p.fill(0x6a5a48, box(-4, 2.9, 8, .22), box(-4, 1.6, 8, .22), box(-.12, 0, .24, 3.9))
	for range 60 { // water leaks between the planks
		x := s.about(3.7)
		s.tint(s.cloud, .3, p.shape(path(x, s.between(.2, 1.6), x+s.about(.1), 0)).stroke(2, 3)...)
	}
	for _, side := range []float64{-1, 1} {
		p.masonry(path(side*4, 0, side*4, 3.7, side*14, 3.7, side*20, 1, side*70, 1, side*70, 0))
		p.line(0xf0eadb, .4, path(side*.2, 4.1, side*10, 4.8))
		s.sprite(side*s.between(6, 12), z).raised(3.7).person()
	}
	p.railing(-4, 4, 3.9)
}

func (s *stage) trussBridge(z float64) {
	p := s.sprite(0, z)
	rise := func(x float64) float64 { return 4.2 + 5*(1-x*x/256) }
	p.line(0x2e3032, .42, trace(32, func(t float64) point { return point{32*t - 16, rise(32*t - 16)} }))
	for x := -12.0; x <= 12; x += 4 {
		p.line(0x2e3032, .14, path(x-4, 4.2, x, rise(x), x, 4.2))
		p.line(0x2e3032, .14, path(x, rise(x), x+4, 4.2))
	}
	s.sprite(-3, z).raised(4.4).wagon()
	p.fill(0x3a3632, box(-17, 3.8, 34, .6))
	for _, side := range []float64{-1, 1} {
		p.masonry(path(side*15, 0, side*15.5, 4.2, side*22, 4.2, side*40, 1, side*70, 1, side*70, 0))
	}
}
