// Package geo reads coordinates as people type them.
package geo

import (
	"math"
	"strconv"
	"strings"
	"unicode"
)

// angle is one coordinate, with the hemisphere's letter if it was given.
type angle struct {
	degrees    float64
	hemisphere byte
}

func (a angle) isLatitude() bool {
	return math.Abs(a.degrees) <= 90 && a.hemisphere != 'E' && a.hemisphere != 'W'
}

func (a angle) isLongitude() bool {
	return math.Abs(a.degrees) <= 180 && a.hemisphere != 'N' && a.hemisphere != 'S'
}

// Latitude reads decimal degrees, or degrees, minutes and seconds.
func Latitude(text string) (float64, bool) {
	if a, ok := readAngle(normalise(text)); ok && a.isLatitude() {
		return a.degrees, true
	}
	return 0, false
}

// Longitude reads the same forms as Latitude.
func Longitude(text string) (float64, bool) {
	if a, ok := readAngle(normalise(text)); ok && a.isLongitude() {
		return a.degrees, true
	}
	return 0, false
}

// longestPair bounds the search for the place where a pair divides.
const longestPair = 120

// Pair reads both coordinates from one cell. Latitude comes first, unless
// hemispheres or a WKT point say otherwise. Text that can be divided in two
// ways with different results is refused, and so is "42,65", which is one number.
func Pair(text string) (lat, lon float64, ok bool) {
	if len(text) > longestPair {
		return 0, 0, false
	}
	text, lonFirst := strings.CutPrefix(normalise(text), "POINT")
	text = strings.Trim(strings.TrimPrefix(text, "GEO:"), "()[] ")
	if _, single := readAngle(text); single && !strings.Contains(text, " ") {
		return 0, 0, false
	}
	for _, separators := range []string{";|/", ",", " ", "NSEW"} {
		for i := range len(text) {
			if !strings.Contains(separators, text[i:i+1]) {
				continue
			}
			left := text[:i]
			if separators == "NSEW" {
				left = text[:i+1]
			}
			a, okA := readAngle(left)
			b, okB := readAngle(text[i+1:])
			if lonFirst || a.hemisphere == 'E' || a.hemisphere == 'W' {
				a, b = b, a
			}
			if !okA || !okB || !a.isLatitude() || !b.isLongitude() || (a.hemisphere == 0) != (b.hemisphere == 0) {
				continue
			}
			if ok && (a.degrees != lat || b.degrees != lon) {
				return 0, 0, false
			}
			lat, lon, ok = a.degrees, b.degrees, true
		}
		if ok {
			break
		}
	}
	return lat, lon, ok
}

var spellings = strings.NewReplacer(
	"NORTH", "N", "SOUTH", "S", "EAST", "E", "WEST", "W", "DEGREES", "°", "DEG", "°",
	"LATITUDE", "", "LONGITUDE", "", "LAT", "", "LONG", "", "LON", "", "LNG", "", "=", "",
	"−", "-", "–", "-", "—", "-", "‐", "-", "‑", "-", "\u00a0", " ",
	"º", "°", "˚", "°", "⁰", "°", "′′", `"`, "''", `"`, "’’", `"`, "′", "'", "’", "'", "ʹ", "'", "´", "'", "″", `"`, "”", `"`, "ʺ", `"`,
)

func normalise(text string) string {
	if strings.ContainsFunc(text, func(r rune) bool { return r > '9' || r == '\'' }) {
		text = spellings.Replace(strings.ToUpper(text))
	}
	return strings.TrimFunc(text, func(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) })
}

func readAngle(text string) (a angle, ok bool) {
	text = strings.Trim(strings.TrimPrefix(text, "'"), " :") // Excel's mark for text
	if text == "" {
		return a, false
	}
	if last := len(text) - 1; strings.Contains("NSEW", text[:1]) {
		a.hemisphere, text = text[0], text[1:]
	} else if strings.Contains("NSEW", text[last:]) {
		a.hemisphere, text = text[last], text[:last]
	}
	text, negative := strings.CutPrefix(strings.TrimSpace(text), "-")
	if negative && (a.hemisphere == 'N' || a.hemisphere == 'E') {
		return a, false
	}
	if a.degrees, ok = readSexagesimal(strings.TrimLeft(text, "+ ")); !ok {
		return a, false
	}
	if a.degrees != 0 && (negative || a.hemisphere == 'S' || a.hemisphere == 'W') {
		a.degrees = -a.degrees
	}
	// With neither signs nor a hemisphere, "42 39" may as well be a pair.
	return a, a.hemisphere != 0 || strings.Count(text, " ") != 1 || strings.ContainsAny(text, `°'`) || text[0] == ' '
}

// readSexagesimal reads degrees and any minutes and seconds. Only the last may have a fraction.
func readSexagesimal(text string) (degrees float64, ok bool) {
	for i, sign := range [...]string{"°", "'", `"`} {
		length := len(text) - len(strings.TrimLeft(text, "0123456789.,"))
		figures := strings.Replace(text[:length], ",", ".", 1)
		value, err := strconv.ParseFloat(figures, 64)
		if err != nil || i > 0 && value >= 60 {
			return 0, false
		}
		degrees += value / [...]float64{1, 60, 3600}[i]
		text = strings.TrimLeft(strings.TrimPrefix(strings.TrimLeft(text[length:], " "), sign), " :")
		switch {
		case text == "" && i == 0:
			return degrees, true
		case text == "":
			return math.Round(degrees*1e6) / 1e6, true // a tenth of a metre
		case strings.Contains(figures, "."):
			return 0, false
		}
	}
	return 0, false
}
