package main

import (
	"strconv"
	"strings"
	"unicode"
)

// penStrokes are the letters of a running hand: a width, then strokes of x and y
// above the line, where a small letter is 10 high. A small letter's first stroke
// joins its neighbours'.
var penStrokes = map[rune]string{
	'a': "12| 7 9 4 10 1 6 1 1 4 1 7 6 8 10 7 4 8 0",
	'b': "11| 2 8 5 19 4 24 2 19 1 4 3 0 7 3 7 9 6 9 9 8",
	'c': "9| 4 9 6 9 4 10 1 7 1 2 4 0",
	'd': "12| 7 9 4 10 1 6 1 1 4 1 7 7 8 21 7 6 8 0",
	'e': "8| 3 5 5 8 4 10 1 7 1 2 4 0",
	'f': "8| 3 9 6 20 5 24 3 19 2 0 2 -11 4 -9 4 -2 2 2 5 2",
	'g': "12| 7 9 4 10 1 6 1 1 4 1 7 6 8 10 7 -4 5 -12 2 -11 4 -5 8 0",
	'h': "13| 2 9 5 20 4 24 2 19 1 0 2 4 6 10 8 8 8 2 10 0",
	'i': "6| 2 7 2 10 1 3 3 0| 2 15 2.6 15.6",
	'j': "7| 3 7 3 10 2 -5 0 -12 -3 -11 -1 -5 3 0| 3 15 3.6 15.6",
	'k': "12| 2 9 5 20 4 24 2 19 1 0 2 5 6 10 8 8 3 5 6 3 9 0",
	'l': "8| 3 9 5 20 4 24 2 19 1 4 4 0",
	'm': "18| 1 9 3 9 2 0 3 5 6 10 8 8 7 0 8 5 11 10 13 8 13 2 15 0",
	'n': "13| 1 9 3 9 2 0 3 5 6 10 8 8 8 2 10 0",
	'o': "11| 5 10 2 8 1 3 3 0 7 3 7 8 4 10 6 8 9 8",
	'p': "12| 2 8 2 12 1 -11 2 2 6 10 8 7 7 2 3 0 8 0",
	'q': "12| 7 9 4 10 1 6 1 1 4 1 7 6 8 10 6 -10 8 -10 8 -1",
	'r': "9| 2 9 2 12 3 9 6 9 5 3 7 0",
	's': "9| 3 9 3 12 4 8 6 3 4 0 1 1 6 0",
	't': "7| 2 8 3 18 2 4 4 0| -1 12 8 13",
	'u': "12| 2 10 1 3 3 0 6 4 8 10 7 3 9 0",
	'v': "11| 1 9 3 9 2 3 4 0 7 5 7 10 7 8 10 8",
	'w': "16| 2 10 1 3 3 0 6 4 7 9 7 2 9 0 12 5 12 10 12 8 15 8",
	'x': "11| 2 9 4 9 6 1 8 0| 2 0 8 10",
	'y': "12| 2 10 1 3 3 0 6 4 8 10 7 -4 5 -12 2 -11 4 -5 8 0",
	'z': "10| 2 9 6 9 3 2 6 0 4 -10 1 -11 3 -4 7 0",
	'A': "19| -1 2 2 0 7 11 12 23 13 10 15 0| 4 8 16 9",
	'B': "17| 5 21 3 0| 0 17 7 23 13 20 7 12 14 8 12 1 5 1",
	'C': "15| 11 16 13 20 9 23 3 16 1 6 6 0 13 4",
	'D': "19| 6 21 4 0| 0 18 7 23 15 17 14 5 7 0 0 1",
	'E': "15| 12 19 9 23 4 19 8 13 2 8 3 1 8 0 13 3",
	'F': "15| 0 18 4 22 17 23| 9 22 7 5 3 0 0 2| 4 11 13 12",
	'G': "17| 13 19 9 23 3 16 1 6 5 1 11 5 13 11 11 -3 7 -9 4 -7",
	'H': "19| 0 19 5 23 4 8 2 0| 16 23 14 8 15 0| 2 10 16 12",
	'I': "11| 2 16 5 21 9 23 7 8 4 0 0 2",
	'J': "12| 2 16 5 21 10 23 8 2 4 -10 0 -8 9 3",
	'K': "18| 0 19 5 23 4 8 2 0| 16 23 10 15 5 12 10 8 15 0",
	'L': "16| 3 13 10 17 11 22 7 21 5 6 1 0 0 2 7 1 14 0",
	'M': "24| -1 2 2 0 7 23 10 1 18 23 18 6 21 0",
	'N': "20| -1 2 2 0 6 23 13 0 16 18 20 23",
	'O': "17| 9 23 3 17 1 6 6 0 13 6 14 17 9 23 7 18",
	'P': "15| 6 21 3 0| 0 17 7 23 14 20 12 13 6 11",
	'Q': "18| 9 23 3 17 1 6 6 0 13 6 14 17 9 23| 6 4 11 0 17 -3",
	'R': "18| 6 21 3 0| 0 17 7 23 13 20 11 14 6 12 11 7 15 0",
	'S': "15| 12 18 11 23 5 21 5 15 11 7 8 0 2 1 1 5",
	'T': "15| 0 18 4 22 18 23| 10 22 8 5 4 0 1 2",
	'U': "18| 0 19 4 23 2 6 6 0 12 7 14 23 13 5 16 0",
	'V': "16| 0 19 4 23 6 0 13 17 17 23",
	'W': "23| 0 19 4 23 5 0 12 19 14 0 20 17 24 23",
	'Y': "17| 0 19 4 23 3 12 7 9 12 14 14 23 11 -2 6 -10 3 -7",
	'0': "11| 5 16 1 10 2 1 6 1 9 9 5 16", '1': "7| 1 12 4 16 3 0", '2': "11| 1 12 5 16 8 12 1 0 9 1",
	'3': "11| 2 14 7 15 4 9 8 5 5 0 1 1", '4': "12| 5 16 1 5 10 5| 8 12 7 -1", '5': "11| 9 16 3 15 2 9 7 8 7 2 1 0",
	'6': "11| 8 16 3 11 1 3 5 0 8 5 3 7", '7': "10| 1 15 9 16 3 -2", '8': "11| 8 15 3 15 3 11 8 4 4 0 1 4 8 14",
	'9': "11| 8 14 4 16 1 11 4 8 8 14 6 -2",
	'.': "5| 1 0 1.8 .6", ',': "5| 2 1 2 -1 0 -4", '\'': "4| 2 20 1 15", '-': "8| 1 5 6 6", ':': "5| 1 0 1.8 .6| 2 8 2.8 8.6",
}

func penLetter(r rune) (width float64, strokes []shape) {
	text, known := penStrokes[r]
	if !known {
		return 9, nil
	}
	for part := range strings.SplitSeq(text, "|") {
		var numbers []float64
		for field := range strings.FieldsSeq(part) {
			n, _ := strconv.ParseFloat(field, 64)
			numbers = append(numbers, n)
		}
		if len(numbers) == 1 {
			width = numbers[0]
		} else {
			strokes = append(strokes, path(numbers...))
		}
	}
	return width, strokes
}

// penWidth is the length of a handwritten line whose small letters are 10 high.
func penWidth(text string) (total float64) {
	for _, r := range text {
		width, _ := penLetter(r)
		total += width
	}
	return total
}

// handwrite writes one line with a dip pen, which swells on the way down.
func (c *canvas) handwrite(ink rgb, text string, start point, scale float64) {
	var strokes []shape
	x, joined := 0.0, -1
	for _, r := range text {
		width, parts := penLetter(r)
		tall := 1 + c.about(.07)
		for i, part := range parts {
			part = part.mapped(func(p point) point {
				drift := 2 * c.noise((x+p.x)/90, start.y)
				return point{start.x + scale*(x+p.x+.42*p.y+c.about(.25)), start.y - scale*(p.y*tall*.9+drift)}
			})
			switch {
			case i > 0 || !unicode.IsLower(r):
				strokes = append(strokes, part)
			case joined < 0:
				joined, strokes = len(strokes), append(strokes, part)
			default:
				strokes[joined] = append(append(strokes[joined], point{start.x + scale*(x+1), start.y - scale*3.5}.to(part[0], .25)), part...)
			}
		}
		if x += width; !unicode.IsLower(r) {
			joined = -1
		}
	}
	var marks []shape
	for _, stroke := range strokes {
		curve := stroke.smooth()
		for i := 1; i < len(curve); i++ {
			a, b := curve[i-1], curve[i]
			marks = append(marks, dash(a, b, scale*(.42+.42*clamp((b.y-a.y)/(a.distance(b)+.001)))))
		}
	}
	c.shade(func(x, y float64, under rgb) rgb { return under.mix(ink, .85+.2*c.noise(x/110, y/30)) }, marks...)
}
