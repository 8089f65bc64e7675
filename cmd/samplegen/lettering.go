package main

import (
	"strings"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goitalic"
	"golang.org/x/image/font/gofont/gomonobold"
	"golang.org/x/image/font/gofont/gosmallcaps"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// typeface is a font with its letter spacing, in ems.
type typeface struct {
	font    *sfnt.Font
	spacing float64
}

var (
	capitals = newTypeface(gosmallcaps.TTF, .14)
	italic   = newTypeface(goitalic.TTF, .02)
	heavy    = newTypeface(gobold.TTF, .1)
	slab     = newTypeface(gomonobold.TTF, .04)
)

func newTypeface(data []byte, spacing float64) typeface {
	parsed, err := sfnt.Parse(data)
	if err != nil {
		panic(err) // the fonts are compiled in
	}
	return typeface{parsed, spacing}
}

// outlines are the letters of text at a size of one em, and their width.
func (t typeface) outlines(text string) (shapes []shape, width float64) {
	const em = 1000
	ems := func(p fixed.Point26_6) point { return point{width + float64(p.X)/64/em, float64(p.Y) / 64 / em} }
	for _, r := range text {
		// A letter that the font lacks is drawn as its empty box.
		glyph, _ := t.font.GlyphIndex(nil, r)
		segments, _ := t.font.LoadGlyph(nil, glyph, fixed.I(em), nil)
		for _, segment := range segments {
			last, a := len(shapes)-1, ems(segment.Args[0])
			switch segment.Op {
			case sfnt.SegmentOpMoveTo:
				shapes = append(shapes, shape{a})
			case sfnt.SegmentOpQuadTo:
				from, to := shapes[last].along(1), ems(segment.Args[1])
				shapes[last] = append(shapes[last], trace(4, func(t float64) point { return from.to(a, t).to(a.to(to, t), t) })...)
			default:
				shapes[last] = append(shapes[last], a)
			}
		}
		advance, _ := t.font.GlyphAdvance(nil, glyph, fixed.I(em), font.HintingNone)
		width += float64(advance)/64/em + t.spacing
	}
	return shapes, width - t.spacing
}

// set lays text out about the middle of its baseline.
func (t typeface) set(text string, middle point, size, angle float64) []shape {
	shapes, width := t.outlines(text)
	for i, s := range shapes {
		shapes[i] = s.placed(middle.step(angle, -width*size/2), angle, size)
	}
	return shapes
}

// centred sets text as large as size, or smaller to fit in room.
func (t typeface) centred(text string, x, y, size, room float64) []shape {
	return t.set(text, point{x, y}, min(size, room/t.width(text)), 0)
}

// arched bends centred text over a circle.
func (t typeface) arched(text string, x, y, size, room, radius float64) []shape {
	shapes := t.centred(text, 0, 0, size, room)
	for i, s := range shapes {
		shapes[i] = s.mapped(func(p point) point { return point{x, y + radius}.step(up+p.x/radius, radius-p.y) })
	}
	return shapes
}

func (t typeface) width(text string) float64 {
	_, width := t.outlines(text)
	return width
}

// wrap breaks text into lines that measure no more than room.
func wrap(text string, room float64, measure func(string) float64) []string {
	var lines []string
	for paragraph := range strings.SplitSeq(text, "\n") {
		line := ""
		for word := range strings.FieldsSeq(paragraph) {
			if line != "" && measure(line+" "+word) > room {
				lines, line = append(lines, line), ""
			}
			line = strings.TrimSpace(line + " " + word)
		}
		lines = append(lines, line)
	}
	return lines
}
