package main

import (
	"hash/fnv"
	"image"
	"image/draw"
	"math"
	"math/rand/v2"

	"golang.org/x/image/vector"
)

// rgb is a colour whose parts run from 0 to 1.
type rgb struct{ r, g, b float64 }

func hex(n int) rgb { return rgb{float64(n>>16) / 255, float64(n>>8&255) / 255, float64(n&255) / 255} }

func (c rgb) mix(d rgb, t float64) rgb {
	t = clamp(t)
	return rgb{c.r + (d.r-c.r)*t, c.g + (d.g-c.g)*t, c.b + (d.b-c.b)*t}
}

func (c rgb) times(k float64) rgb { return rgb{c.r * k, c.g * k, c.b * k} }
func (c rgb) grey() float64       { return .3*c.r + .55*c.g + .15*c.b }
func clamp(t float64) float64     { return max(0, min(1, t)) }

// ease rises smoothly from 0 to 1 as t goes from low to high.
func ease(low, high, t float64) float64 {
	t = clamp((t - low) / (high - low))
	return t * t * (3 - 2*t)
}

// shader gives a pixel's new colour.
type shader func(x, y float64, under rgb) rgb

// canvas is a picture being drawn. All its chance comes from its name.
type canvas struct {
	w, h   float64
	pixels []rgb
	random *rand.Rand
	seed   uint32
	raster vector.Rasterizer
}

func newCanvas(name string, w, h float64) *canvas {
	hash := fnv.New32a()
	hash.Write([]byte(name))
	w, h = math.Round(w), math.Round(h)
	return &canvas{w: w, h: h, pixels: make([]rgb, int(w*h)), seed: hash.Sum32(), random: rand.New(rand.NewPCG(uint64(hash.Sum32()), 1))}
}

func (c *canvas) between(low, high float64) float64 { return low + (high-low)*c.random.Float64() }
func (c *canvas) about(spread float64) float64      { return c.between(-spread, spread) }
func (c *canvas) pick(colours ...int) rgb           { return hex(colours[c.random.IntN(len(colours))]) }

func (c *canvas) at(x, y float64) rgb {
	return c.pixels[int(max(0, min(c.h-1, y)))*int(c.w)+int(max(0, min(c.w-1, x)))]
}

func (c *canvas) snapshot() *canvas {
	return &canvas{w: c.w, h: c.h, pixels: append([]rgb(nil), c.pixels...)}
}

// wash shades every pixel.
func (c *canvas) wash(paint shader) {
	w := int(c.w)
	for i, under := range c.pixels {
		c.pixels[i] = paint(float64(i%w), float64(i/w), under)
	}
}

// shade paints the inside of the shapes.
func (c *canvas) shade(paint shader, shapes ...shape) {
	var box image.Rectangle
	for _, s := range shapes {
		for _, p := range s {
			x, y := int(math.Floor(p.x)), int(math.Floor(p.y))
			box = box.Union(image.Rect(x, y, x+1, y+1))
		}
	}
	if box = box.Intersect(image.Rect(0, 0, int(c.w), int(c.h))); box.Empty() {
		return
	}
	c.raster.Reset(box.Dx(), box.Dy())
	c.raster.DrawOp = draw.Src
	for _, s := range shapes {
		for i, p := range s {
			x, y := float32(p.x)-float32(box.Min.X), float32(p.y)-float32(box.Min.Y)
			if i == 0 {
				c.raster.MoveTo(x, y)
			} else {
				c.raster.LineTo(x, y)
			}
		}
		c.raster.ClosePath()
	}
	mask := image.NewAlpha(c.raster.Bounds())
	c.raster.Draw(mask, mask.Rect, image.Opaque, image.Point{})
	for i, cover := range mask.Pix {
		if cover > 0 {
			x, y := box.Min.X+i%mask.Stride, box.Min.Y+i/mask.Stride
			pixel := &c.pixels[y*int(c.w)+x]
			*pixel = pixel.mix(paint(float64(x), float64(y), *pixel), float64(cover)/255)
		}
	}
}

func (c *canvas) fill(colour rgb, shapes ...shape) { c.tint(colour, 1, shapes...) }

func (c *canvas) tint(colour rgb, strength float64, shapes ...shape) {
	c.shade(func(_, _ float64, under rgb) rgb { return under.mix(colour, strength) }, shapes...)
}

func (c *canvas) line(colour rgb, width float64, path shape) {
	c.fill(colour, path.stroke(width, width)...)
}

// paste shows another picture, with its corner at a point, through a window.
func (c *canvas) paste(picture *canvas, corner point, window shape) {
	c.shade(func(x, y float64, _ rgb) rgb { return picture.at(x-corner.x, y-corner.y) }, window)
}

// soften blurs by about a pixel, as a lens or wet ink does.
func (c *canvas) soften(amount float64) {
	sharp := c.snapshot()
	c.wash(func(x, y float64, under rgb) rgb {
		across, down := sharp.at(x-1, y).mix(sharp.at(x+1, y), .5), sharp.at(x, y-1).mix(sharp.at(x, y+1), .5)
		return under.mix(across.mix(down, .5), amount)
	})
}

// noise is smooth chance between -1 and 1, which changes over a distance of about 1.
func (c *canvas) noise(x, y float64) float64 {
	left, top := math.Floor(x), math.Floor(y)
	corner := func(dx, dy float64) float64 {
		n := uint32(int32(left+dx))*374761393 + uint32(int32(top+dy))*668265263 + c.seed
		n = (n ^ n>>13) * 1274126177
		return float64(n^n>>16)/(1<<31) - 1
	}
	u, v := ease(0, 1, x-left), ease(0, 1, y-top)
	return (corner(0, 0)*(1-u)+corner(1, 0)*u)*(1-v) + (corner(0, 1)*(1-u)+corner(1, 1)*u)*v
}

// billow is noise with finer noise on it, like a cloud or a coast.
func (c *canvas) billow(x, y float64, layers int) float64 {
	sum, weight := 0.0, .55
	for range layers {
		sum += weight * c.noise(x, y)
		x, y, weight = 1.7*x+1.1*y+17, 1.7*y-1.1*x+5, weight/2
	}
	return sum
}
