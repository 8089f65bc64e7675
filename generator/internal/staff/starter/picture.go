package starter

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"image/jpeg"
)

// drawMill draws the example's picture: a mill beside a canal, in sepia on a card.
// It uses whole numbers only, so every machine draws the same bytes.
func drawMill() ([]byte, error) {
	const width, height, border, bank = 1200, 800, 36, 520
	canvas := image.NewRGBA(image.Rect(0, 0, width, height))
	// fill paints a rectangle in a tone from 0, the darkest, to 100.
	fill := func(left, top, right, bottom, tone int) {
		ink := color.RGBA{uint8(52 + 196*tone/100), uint8(38 + 202*tone/100), uint8(28 + 192*tone/100), 255}
		draw.Draw(canvas, image.Rect(left, top, right, bottom), image.NewUniform(ink), image.Point{}, draw.Src)
	}
	gable := func(left, right, top, bottom, inset, tone int) {
		for y := top; y < bottom; y++ {
			step := inset * (bottom - y) / (bottom - top)
			fill(left+step, y, right-step, y+1, tone)
		}
	}

	for y := range bank {
		fill(0, y, width, y+1, 76+18*y/bank)
	}
	for x := range width {
		fill(x, 350+(x-980)*(x-980)/7000, x+1, bank, 70)
		fill(x, 400+(x-120)*(x-120)/4000, x+1, max(bank, 400+(x-120)*(x-120)/4000), 60)
	}
	fill(770, 130, 806, bank, 26)
	fill(762, 120, 814, 136, 18)
	fill(330, 260, 750, bank, 40)
	gable(312, 768, 190, 260, 70, 18)
	fill(750, 410, 930, bank, 48)
	gable(740, 944, 372, 410, 34, 24)
	for x := 362; x < 720; x += 64 {
		for y := 286; y < 480; y += 74 {
			fill(x, y, x+34, y+46, 86)
			fill(x+16, y, x+18, y+46, 40)
			fill(x, y+22, x+34, y+24, 40)
		}
	}
	fill(820, 448, 864, bank, 16)
	for _, x := range []int{130, 205, 1040} {
		gable(x-42, x+42, 350+x%50, 500, 42, 28)
		fill(x-5, 500, x+5, bank, 18)
	}

	// The water mirrors the bank, rippled and dimmed.
	for y := bank; y < height; y++ {
		ripple := (y*y/37)%9 - 4
		for x := range width {
			above := canvas.RGBAAt(min(max(x+ripple, 0), width-1), max(0, bank-1-(y-bank)*3/2))
			canvas.SetRGBA(x, y, color.RGBA{above.R/2 + 66, above.G/2 + 62, above.B/2 + 54, 255})
		}
	}
	fill(0, bank-4, width, bank+12, 22)
	for y := range 34 {
		fill(700+y, 650+y, 1040-y/2, 651+y, 14)
	}
	fill(800, 616, 980, 650, 72)
	fill(792, 608, 988, 618, 20)

	for _, edge := range [][4]int{{0, 0, width, border}, {0, height - border, width, height}, {0, 0, border, height}, {width - border, 0, width, height}} {
		fill(edge[0], edge[1], edge[2], edge[3], 100)
	}
	var out bytes.Buffer
	err := jpeg.Encode(&out, canvas, &jpeg.Options{Quality: 85})
	return out.Bytes(), err
}
