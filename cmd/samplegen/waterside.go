package main

// scene fills a canvas with a view, in natural colours.
type scene func(c *canvas)

// landmark is what a waterside view is of.
type landmark int

const (
	village landmark = iota
	mill
	lock
	aqueduct
	bridge
	hotel
	lighthouse
	openLake
)

// waterside looks across a canal or a lake, with a craft on it unless that is nil.
func waterside(weather light, subject landmark, craft *vessel) scene {
	return func(c *canvas) {
		s := &stage{c, weather, point{c.w / 2, c.h * .54}, min(c.h*1.5, c.w*1.7), 4.2}
		s.sky()
		shore := s.farShore(subject)
		x := s.about(4)
		if subject == lock {
			x = 8 // clear of the gates
		}
		s.water(shore, func(mirrored bool) {
			if subject >= hotel && c.w > c.h {
				sloop.draw(s.sprite(s.across(.86, shore*.9), shore*.9).mirrored(mirrored))
			}
			if craft != nil {
				craft.draw(s.sprite(x, 33).mirrored(mirrored))
			}
		})
		if subject < hotel {
			s.bank(.91, .88, true)
			if craft == barge {
				s.towingTeam()
			}
		} else {
			s.bank(.86, 1.12, false)
		}
		if c.seed%3 != 0 {
			near := s.focal * s.eye / (s.h*1.04 - s.vanishing.y)
			s.tree(s.across(.025, near), near, 11.5)
		}
	}
}

// farShore draws the land beyond the water, and says how far away it begins.
func (s *stage) farShore(subject landmark) (shore float64) {
	if subject == openLake {
		s.hills(.26)
		s.treeline(240, 7)
		return 230
	}
	s.hills(.17)
	s.ground()
	s.treeline(190, 9)
	switch subject {
	case aqueduct, bridge:
		s.house(s.across(.78, 110), 110)
		s.church(s.across(.12, 130), 130)
		s.fill(s.air.mix(s.zenith, .3), shape{s.project(-8, 0, 180), s.project(8, 0, 180), s.project(24, 0, 54), s.project(-24, 0, 54)})
		s.tree(s.across(.95, 70), 70, 19)
		if subject == bridge {
			s.trussBridge(55)
		} else {
			s.aqueduct(55)
		}
		return 55
	case lock:
		s.treeline(100, 16)
		s.building(building{x: 9, z: 56, width: 10, depth: 8, floors: 3, roof: 3, gabled: true, wall: hex(0xeee6d2)})
		s.tree(-16, 56, 18)
		s.lock(44)
		return 44
	case village:
		s.church(s.across(s.between(.35, .65), 96), 96)
		s.treeline(90, 22)
		for x := s.across(0, 74); x < s.across(1, 74); x += s.between(11, 16) {
			s.house(x, s.between(72, 80))
		}
	case mill:
		s.treeline(110, 14)
		s.house(-32, 84)
		s.mill(-9, 76)
	case hotel:
		s.treeline(100, 8)
		s.hall(0, 76, hex(0xf0e6cc))
	default:
		s.tree(22, 88, 14)
		s.lighthouse(2, 72)
	}
	s.tree(s.across(.93, 69), 69, 16)
	for range 5 {
		s.sprite(s.about(22), 67).person()
	}
	s.sprite(0, 65).masonry(box(-110, 0, 220, .8))
	return 65
}

func (s *stage) towingTeam() {
	z := s.focal * s.eye / (s.h*.965 - s.vanishing.y)
	team := s.sprite(s.across(.8, z), z)
	team.scale *= .72
	s.line(s.hazed(hex(0x2a2826), z), 1.2, shape{s.project(4, 1.3, 33), team.at(point{-2, 1.9}), team.at(point{-.6, 1.1})}.smooth())
	team.moved(.7).raised(.12).horse()
	team.horse()
	team.moved(-2).man()
}
