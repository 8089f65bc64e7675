package main

import "math"

// vessel is a kind of boat.
type vessel struct{ draw func(sprite) }

var (
	barge   = &vessel{sprite.barge}
	steamer = &vessel{sprite.steamer}
	sloop   = &vessel{sprite.sloop}
	skiff   = &vessel{sprite.skiff}
)

func (p sprite) windows(from, to, sill float64) {
	for x := from; x < to; x += 1.1 {
		p.fill(0x2c343a, box(x, sill, .6, .55))
	}
}

func (p sprite) barge() {
	p.moved(-7.2).raised(1.1).man()
	p.fill(0xece4d0, box(-6.2, 1, 4.6, 1.3), box(4.6, 1, 2.4, 1))
	p.fill(0x4f6a5c, box(-6.4, 2.25, 5, .16), box(4.4, 1.95, 2.8, .15))
	p.windows(-5.8, -2, 1.5)
	for i := range 4 {
		p.fill(0xb79862+0x080808*(i%2), box(-1.1, 1.1+.26*float64(i), 5.2-.3*float64(i), .23))
	}
	p.fill(0x3a322c, path(-8, 0, -8.5, 1.4, -5, 1.15, 5, 1.15, 8.5, 1.5, 8.3, .6, 7.6, 0))
	p.line(0xe2d8c0, .14, path(-8.4, 1.25, -5, 1, 5, 1, 8.4, 1.35))
	p.line(0x2a2826, .16, path(-5, 2.3, -5, 3.1))
}

func (p sprite) steamer() {
	if p.sign < 0 {
		p.stage.smoke(p.at(point{1, 6.6}), 16*p.scale)
	}
	p.fill(0x2a2826, box(.55, 3, .9, 3.6))
	p.fill(0xa8443a, box(.55, 5.6, .9, .45), path(-8.2, 4.2, -9.6, 3.8, -8.1, 3.4))
	p.line(0x2a2826, .07, path(-7.8, 1, -8.2, 4.3))
	p.moved(-4).raised(2.7).woman(0xeee6d6)
	p.moved(-3).raised(2.7).man()
	p.fill(0xf3eee0, box(-6, 1, 10.5, 1.7), box(2.2, 2.7, 1.9, 1.7), path(-7.4, 0, -8.2, 1.2, 4, 1.15, 8.2, 1.7, 7.4, 0))
	p.fill(0x4f6a5c, box(-6.8, 2.6, 12, .2), box(2, 4.3, 2.3, .18), box(-7.4, 0, 14.8, .3), box(-7.8, 1.05, 13, .1))
	p.windows(-5.5, 4, 1.65)
	p.windows(2.35, 4, 3.5)
	p.railing(-6.5, 1.6, 2.6)
}

func (p sprite) sloop() {
	p.fill(0xf8f2e0, append(path(-.1, 1.3, -.1, 7.4, -2.8, 9.6), path(-2.8, 9.6, -4.2, 5, -4.9, 1.5).smooth()...))
	p.fill(0xddd4be, path(.2, 7.6, 4.2, 1, .5, 1.3))
	p.line(0x4a3a30, .11, path(-5, 1.4, 0, 1.2, 0, .5, 0, 8.8))
	p.moved(-2.4).raised(-.1).woman(0xa8443a)
	p.fill(0x5a3c2c, path(-3.2, 0, -4, .7, 1, .65, 4.2, 1, 2.8, 0))
}

func (p sprite) skiff() {
	seated := p.raised(-.35)
	seated.moved(.5).fill(0xeee6d6, roundBox(-.22, .6, .44, .88, .18))
	seated.moved(-1.1).fill(0x6c2c3c, roundBox(-.2, .6, .4, .84, .18))
	p.fill(0x6a5038, oval(point{.5, 1.24}, .12, .14), oval(point{-1.1, 1.2}, .11, .13))
	p.fill(0xf3e6d0, arc(point{-1.3, 1.45}, .6, .3, -.2, math.Pi-.2))
	p.fill(0x5a3c2c, path(-1.9, 0, -2.2, .55, 0, .42, 2.3, .62, 1.8, 0))
	p.line(0xb79862, .06, path(.4, .75, 1.5, -.1))
}
