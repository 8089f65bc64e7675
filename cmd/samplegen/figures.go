package main

import "math"

// sprite draws a flat figure, in metres from the point where it stands.
type sprite struct {
	stage          *stage
	foot           point
	z, scale, sign float64
}

func (s *stage) sprite(x, z float64) sprite { return sprite{s, s.project(x, 0, z), z, s.focal / z, -1} }

func (p sprite) raised(height float64) sprite {
	p.foot = p.at(point{0, height})
	return p
}

func (p sprite) moved(x float64) sprite {
	p.foot = p.at(point{x, 0})
	return p
}

func (p sprite) mirrored(is bool) sprite {
	if is {
		p.sign = 1
	}
	return p
}

func (p sprite) at(q point) point {
	return point{p.foot.x + q.x*p.scale, p.foot.y + q.y*p.scale*p.sign}
}
func (p sprite) shape(s shape) shape { return s.mapped(p.at) }

func (p sprite) colour(colour int) rgb {
	if p.sign > 0 {
		return p.stage.hazed(hex(colour), p.z).mix(p.stage.zenith.times(.6), .35)
	}
	return p.stage.hazed(hex(colour), p.z)
}

func (p sprite) fill(colour int, shapes ...shape) {
	for _, s := range shapes {
		p.stage.shade(p.stage.weathered(p.colour(colour)), p.shape(s))
	}
}

func (p sprite) line(colour int, width float64, s shape) {
	p.stage.line(p.colour(colour), width*p.scale, p.shape(s))
}

func (p sprite) shadow(width float64) {
	p.stage.tint(rgb{}, .22, p.shape(oval(point{width * .3, 0}, width, .09)))
}

func (p sprite) railing(from, to, height float64) {
	p.line(0x3a3632, .08, path(from, height+1, to, height+1))
	for x := from; x <= to; x += 2 {
		p.line(0x3a3632, .1, path(x, height, x, height+1))
	}
}

func (p sprite) man() {
	p.line(0x2a2826, .15, path(-.16, .03, -.03, .9, .1, .48, .15, .03))
	p.fill(0x35322f, path(-.21, .75, -.23, 1.3, -.08, 1.48, .12, 1.46, .23, 1.25, .2, .75).smooth())
	p.fill(0xc9a484, oval(point{.02, 1.58}, .09, .11))
	p.fill(0x2a2826, box(-.17, 1.64, .38, .04), box(-.09, 1.64, .22, .14))
}

func (p sprite) woman(dress int) {
	p.fill(0x3c3a44, path(-.36, .02, -.22, .6, -.1, 1.02, .1, 1.02, .2, .6, .3, .02).smooth())
	p.fill(dress, path(-.1, 1, -.2, 1.28, -.06, 1.42, .1, 1.4, .19, 1.24, .1, 1).smooth())
	p.fill(0xc9a484, oval(point{.01, 1.5}, .08, .1))
	p.fill(0x4a3a30, oval(point{0, 1.61}, .22, .055))
}

func (p sprite) person() {
	if p.stage.between(0, 1) < .5 {
		p.man()
	} else {
		p.woman(0xeee6d6)
	}
}

func (p sprite) horse() {
	const coat = 0x3d2e24
	p.shadow(1.1)
	for _, leg := range []shape{path(-.62, 1, -.8, .52, -.92, 0), path(-.5, 1, -.5, .52, -.42, 0), path(.45, 1, .42, .5, .3, 0), path(.52, 1, .7, .55, .72, 0)} {
		p.stage.fill(p.colour(coat), p.shape(leg.smooth()).stroke(.22*p.scale, .07*p.scale)...)
	}
	p.fill(coat, path(-.8, 1, -.76, 1.36, -.4, 1.44, .05, 1.37, .45, 1.46, .85, 1.78, 1.04, 1.82, 1.36, 1.42, 1.27, 1.33, .96, 1.5, .72, 1.12, .5, .84, -.1, .8, -.8, 1).smooth(),
		path(.93, 1.78, .9, 2.02, 1.04, 1.8))
	p.line(0x241c18, .09, path(-.74, 1.34, -.95, 1.15, -1, .65).smooth())
	p.line(0x8a7458, .08, path(.48, 1.52, .72, 1.1))
}

func (p sprite) wagon() {
	p.shadow(2)
	p.moved(3).horse()
	p.moved(.8).raised(.75).man()
	p.fill(0x4d5a48, box(-1.6, .9, 3, .62))
	p.line(0x2a2826, .05, path(1.3, 1, 3.5, 1.2))
	for _, hub := range []point{{-1, .62}, {.9, .62}} {
		p.line(0x2a2826, .07, oval(hub, .6, .6))
		for spoke := range 6 {
			angle := float64(spoke) * math.Pi / 6
			p.line(0x2a2826, .03, shape{hub.step(angle, -.6), hub.step(angle, .6)})
		}
	}
}

func (p sprite) trolley() {
	p.shadow(1.6)
	p.line(0x2a2826, .06, path(0, 3.4, .3, 6.3))
	p.fill(0x2a2826, box(-.95, 0, 1.9, .7), roundBox(-.8, 3, 1.6, .6, .2))
	p.fill(0xe9d9a6, roundBox(-1.2, .6, 2.4, 2.5, .12))
	p.fill(0x8c3a2e, box(-1.2, .55, 2.4, 1.15), roundBox(-1.32, 2.95, 2.64, .3, .14))
	p.fill(0x2c343a, box(-1.05, 1.85, .6, .95), box(-.33, 1.85, .66, .95), box(.45, 1.85, .6, .95))
	p.fill(0xfff6d8, oval(point{0, 1.15}, .17, .17))
}
