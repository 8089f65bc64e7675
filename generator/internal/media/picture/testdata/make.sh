#!/bin/sh
# Draws the test pictures with ImageMagick, libvips and libtiff. Each is 70 by 46
# pixels: red and green above, blue and white below. Grey ones keep the brightness.
set -eu
cd "$(dirname "$0")"
convert -size 70x46 xc:white +antialias -fill '#c82828' -draw 'rectangle 0,0 34,22' -fill '#28a03c' -draw 'rectangle 35,0 69,22' \
	-fill '#1e3cb4' -draw 'rectangle 0,23 34,45' -depth 8 -strip PNG24:rgb.png
from() { out=$1; shift; convert rgb.png "$@" -strip "$out"; }
clear='-transparent white -background black -alpha background'
zip='-compress zip'

from PNG48:rgb-16.png
from PNG8:rgb-palette.png -interlace PNG
from PNG32:rgb-alpha.png $clear
from rgb.gif
from rgb.jpg -quality 95
from rgb-422.jpg -quality 95 -sampling-factor 2x1
vips copy rgb.png 'rgb-restarts.jpg[Q=95,strip,restart-interval=2,subsample-mode=on]'
from rgb-progressive.jpg -quality 95 -interlace JPEG -sampling-factor 2x1
from rgb-odd-sampling.jpg -quality 95 -sampling-factor 2x2,2x1,1x2
from rgb-cmyk.jpg -quality 95 -colorspace CMYK
from rgb.webp -quality 95
from rgb-alpha.webp $clear -quality 95
from rgb-lossless.webp -define webp:lossless=true
from rgb-animated.webp '(' +clone -negate ')' -quality 95
from BMP3:rgb.bmp -type Palette -compress none
from rgb.jp2
from rgb-16.jp2 -depth 16
from rgb-alpha.jp2 $clear
from rgb.j2k
from grey.jp2 -colorspace Gray
from grey.jpg -colorspace Gray -quality 95
from grey-16.png -colorspace Gray -define png:bit-depth=16 -define png:color-type=0

from rgb-plain.tif -type TrueColor -compress none
from rgb-lzw.tif -type TrueColor -compress lzw -define tiff:rows-per-strip=5
from rgb-packbits.tif -type TrueColor -compress rle
from rgb-16.tif -type TrueColor -depth 16 -compress lzw
from rgb-16-msb.tif -type TrueColor -depth 16 $zip -define tiff:endian=msb
from rgb-alpha.tif $clear -type TrueColorAlpha $zip
from rgb-palette.tif -type Palette -compress lzw
from rgb-cmyk.tif -colorspace CMYK -compress lzw
from rgb-cmyk-16.tif -colorspace CMYK -depth 16 $zip
from rgb-cmyk-jpeg.tif -colorspace CMYK -compress jpeg -quality 95
tiffcp -c jpeg:95 -r 16 rgb-plain.tif rgb-jpeg.tif
tiffcp -c jpeg:r:95 -r 16 rgb-plain.tif rgb-jpeg-rgb.tif
tiffcp -8 -c jpeg:95 -t -w 32 -l 32 rgb-plain.tif rgb-big-jpeg-tiles.tif
tiffcp -c lzw:2 -t -w 32 -l 16 rgb-plain.tif rgb-tiles.tif
tiffcp -c zip -p separate -r 7 rgb-plain.tif rgb-planes.tif
tiffcp -c zstd rgb-plain.tif rgb-zstd.tif
tiffcp -c lzw -f lsb2msb rgb-plain.tif rgb-fill-order.tif
from grey.tif -colorspace Gray -compress lzw
from grey-16.tif -colorspace Gray -depth 16 $zip
from grey-12.tif -colorspace Gray -depth 12 $zip -define tiff:predictor=1
from grey-alpha.tif $clear -colorspace Gray -type GrayscaleAlpha $zip
from grey-jpeg.tif -colorspace Gray -compress jpeg -quality 95
from ink-group4.tif -colorspace Gray -threshold 90% -compress group4
tiffcp -c g3 ink-group4.tif ink-group3.tif
tiffcp -c none ink-group4.tif ink-plain.tif
from ink-black-is-zero.tif -colorspace Gray -threshold 90% -depth 1 -compress lzw
tiffcp -c g4 ink-black-is-zero.tif ink-group4-black-is-zero.tif

# Two pages, with a preview between them that is not one.
from preview.tif -resize 10x7 $zip
tiffcp rgb-lzw.tif preview.tif ink-group4.tif pages.tif
tiffset -d 1 -s 254 1 pages.tif
rm preview.tif
# Enough grain for LZW to fill its table.
from grain.pgm -seed 1 -resize 200% -attenuate 0.5 +noise Gaussian -colorspace Gray -depth 8
convert grain.pgm -compress lzw -define tiff:predictor=1 grain-lzw.tif
convert grain.pgm $zip grain-zip.tif
rm grain.pgm
cp ink-group4.tif fax.tif
tiffset -s 282 204 fax.tif
tiffset -s 283 98 fax.tif
from float.tif -resize 8x8 -depth 32 -define quantum:format=floating-point $zip
