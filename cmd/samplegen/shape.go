package main

import "math"

type point struct{ x, y float64 }

func (p point) plus(q point) point          { return point{p.x + q.x, p.y + q.y} }
func (p point) to(q point, t float64) point { return point{p.x + (q.x-p.x)*t, p.y + (q.y-p.y)*t} }
func (p point) distance(q point) float64    { return math.Hypot(q.x-p.x, q.y-p.y) }
func (p point) bearing(q point) float64     { return math.Atan2(q.y-p.y, q.x-p.x) }
func (p point) step(angle, far float64) point {
	return point{p.x + far*math.Cos(angle), p.y + far*math.Sin(angle)}
}

// up is the angle towards the top of a picture.
const up = -math.Pi / 2

// shape is an outline or a path.
type shape []point

// path takes x and y in turn.
func path(numbers ...float64) shape {
	s := make(shape, len(numbers)/2)
	for i := range s {
		s[i] = point{numbers[2*i], numbers[2*i+1]}
	}
	return s
}

func box(x, y, w, h float64) shape { return path(x, y, x+w, y, x+w, y+h, x, y+h) }

// trace follows a curve as t goes from 0 to 1.
func trace(steps int, at func(t float64) point) shape {
	s := make(shape, steps+1)
	for i := range s {
		s[i] = at(float64(i) / float64(steps))
	}
	return s
}

func arc(centre point, rx, ry, from, to float64) shape {
	return trace(64, func(t float64) point {
		sin, cos := math.Sincos(from + (to-from)*t)
		return point{centre.x + rx*cos, centre.y + ry*sin}
	})
}

func oval(centre point, rx, ry float64) shape { return arc(centre, rx, ry, 0, 2*math.Pi) }

func roundBox(x, y, w, h, radius float64) shape {
	var s shape
	for i, corner := range box(x+radius, y+radius, w-2*radius, h-2*radius) {
		from := math.Pi * (1 + float64(i)/2)
		s = append(s, arc(corner, radius, radius, from, from+math.Pi/2)...)
	}
	return s
}

func (s shape) closed() shape { return append(s[:len(s):len(s)], s[0]) }

func (s shape) along(t float64) point { return s[int(clamp(t)*float64(len(s)-1))] }

func (s shape) mapped(move func(point) point) shape {
	moved := make(shape, len(s))
	for i, p := range s {
		moved[i] = move(p)
	}
	return moved
}

// placed turns and scales a shape about its origin, and puts that origin at a point.
func (s shape) placed(at point, angle, scale float64) shape {
	sin, cos := math.Sincos(angle)
	return s.mapped(func(p point) point { return point{at.x + scale*(p.x*cos-p.y*sin), at.y + scale*(p.x*sin+p.y*cos)} })
}

// smooth is the Catmull-Rom curve through the points.
func (s shape) smooth() shape {
	var curve shape
	for i := range len(s) - 1 {
		a, b, c, d := s[max(i-1, 0)], s[i], s[i+1], s[min(i+2, len(s)-1)]
		curve = append(curve, trace(8, func(t float64) point {
			blend := func(a, b, c, d float64) float64 {
				return b + t*(c-a+t*(2*a-5*b+4*c-d+t*(3*(b-c)+d-a)))/2
			}
			return point{blend(a.x, b.x, c.x, d.x), blend(a.y, b.y, c.y, d.y)}
		})[:8]...)
	}
	return append(curve, s[len(s)-1])
}

// stroke is the path drawn with a pen whose width goes from first to last.
func (s shape) stroke(first, last float64) []shape {
	pieces := make([]shape, 0, len(s))
	for i := 1; i < len(s); i++ {
		half := (first + (last-first)*float64(i)/float64(len(s)-1)) / 2
		pieces = append(pieces, dash(s[i-1], s[i], half))
	}
	return pieces
}

// dash is a short line with pointed ends, which close the gaps where a stroke bends.
func dash(a, b point, half float64) shape {
	angle := a.bearing(b)
	return shape{a.step(angle+up, half), b.step(angle+up, half), b.step(angle, half/2), b.step(angle-up, half), a.step(angle-up, half), a.step(angle, -half/2)}
}
