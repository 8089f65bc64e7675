package theme

import (
	"fmt"
	"math"

	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/problem"
)

// leastContrast is what WCAG asks of text at level AA.
const leastContrast = 4.5

// rgb has channels from 0 to 255.
type rgb [3]float64

// The backgrounds on which site.css gives accent-coloured text the least contrast: --mat in each scheme.
var (
	lightBackground = rgb{0xec, 0xe5, 0xd8}
	darkBackground  = rgb{0x2a, 0x26, 0x21}
)

// accentRule is the CSS for the site's colour. It is darkened or lightened until
// it can be read in each scheme.
func accentRule(config *settings.Settings) (string, []problem.Problem) {
	var r, g, b int
	if _, err := fmt.Sscanf(config.Colour, "#%02x%02x%02x", &r, &g, &b); err != nil {
		return "", nil // none is set
	}
	asked := rgb{float64(r), float64(g), float64(b)}
	light := asked.readableOn(lightBackground, rgb{}, leastContrast)
	dark := asked.readableOn(darkBackground, rgb{255, 255, 255}, 6.5)
	rule := fmt.Sprintf(":root{--accent:%s}@media screen and (prefers-color-scheme:dark){:root{--accent:%s}}", light, dark)
	if light == asked {
		return rule, nil
	}
	return rule, []problem.Problem{{
		Place: config.Place("colour"), Severity: problem.Warning, Code: problem.ColourContrast, Value: config.Colour,
		Message: fmt.Sprintf("The colour %s is too pale to read as text: its contrast is %.1f to 1, and %.1f is needed. The site uses the darker %s.",
			config.Colour, math.Floor(contrast(asked, lightBackground)*10)/10, leastContrast, light),
		Fix: fmt.Sprintf("Set colour to \"%s\", or to another dark colour.", light),
	}}
}

func (c rgb) readableOn(background, towards rgb, least float64) rgb {
	mixed := c
	for step := 1.0; step <= 100 && contrast(mixed, background) < least; step++ {
		for i := range mixed {
			mixed[i] = math.Round(c[i] + (towards[i]-c[i])*step/100)
		}
	}
	return mixed
}

func contrast(a, b rgb) float64 {
	x, y := a.luminance()+0.05, b.luminance()+0.05
	return max(x, y) / min(x, y)
}

func (c rgb) luminance() float64 {
	linear := func(channel float64) float64 {
		if channel /= 255; channel <= 0.04045 {
			return channel / 12.92
		}
		return math.Pow((channel+0.055)/1.055, 2.4)
	}
	return 0.2126*linear(c[0]) + 0.7152*linear(c[1]) + 0.0722*linear(c[2])
}

func (c rgb) String() string { return fmt.Sprintf("#%02x%02x%02x", int(c[0]), int(c[1]), int(c[2])) }
