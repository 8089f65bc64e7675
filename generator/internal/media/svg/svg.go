// Package svg checks that a drawing is safe to publish as it is.
package svg

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"vitrine/generator/internal/media/picture"
)

const namespace = "http://www.w3.org/2000/svg"

// drawingElements are those that can only draw. Filters, whose names start with "fe", can too.
var drawingElements = strings.Fields(`svg g defs symbol use title desc metadata style switch path rect circle ellipse line
	polyline polygon text tspan textPath image linearGradient radialGradient stop pattern clipPath mask marker filter`)

// Inspect reports whether a drawing can neither run a script nor fetch another file, and
// gives its size, which is 0 where it states none.
func Inspect(data []byte) (width, height int, safe bool) {
	decoder := xml.NewDecoder(bytes.NewReader(data))
	// Drawing programs declare encodings that they do not use. Bytes that are not UTF-8 are still refused.
	decoder.CharsetReader = func(name string, r io.Reader) (io.Reader, error) {
		if !slices.Contains([]string{"iso-8859-1", "us-ascii", "windows-1252"}, strings.ToLower(name)) {
			return nil, errors.ErrUnsupported
		}
		return r, nil
	}
	var text strings.Builder
	rooted := false
	for {
		token, err := decoder.Token()
		if err != nil {
			return width, height, errors.Is(err, io.EOF) && rooted && !fetches(text.String())
		}
		safe = true
		switch token := token.(type) {
		case xml.StartElement:
			safe = onlyDraws(token) && (rooted || token.Name == xml.Name{Space: namespace, Local: "svg"})
			if !rooted {
				width, height = statedSize(token)
			}
			rooted = true
		case xml.CharData:
			text.Write(token)
		case xml.ProcInst:
			safe = token.Target == "xml" || token.Target == "xpacket"
		case xml.Directive:
			safe = !bytes.ContainsAny(token, "[<")
		}
		if !safe {
			return 0, 0, false
		}
	}
}

func onlyDraws(element xml.StartElement) bool {
	switch name := element.Name; name.Space {
	case namespace:
		if !slices.Contains(drawingElements, name.Local) && !strings.HasPrefix(name.Local, "fe") {
			return false
		}
	case "http://www.w3.org/1999/xhtml", "http://www.w3.org/1998/Math/MathML", "http://www.w3.org/1999/XSL/Transform":
		return false
	} // Browsers ignore the other namespaces, in which editors keep their notes.
	return !slices.ContainsFunc(element.Attr, func(attribute xml.Attr) bool {
		name, value := strings.ToLower(attribute.Name.Local), strings.TrimSpace(attribute.Value)
		if name == "href" {
			return !strings.HasPrefix(value, "#") && !strings.HasPrefix(value, "data:image/png") && !strings.HasPrefix(value, "data:image/jpeg")
		}
		return strings.HasPrefix(name, "on") || name == "base" || attribute.Name.Space == "" && fetches(value)
	})
}

// fetches reports whether a style could load a file. A backslash could disguise one that does.
func fetches(style string) bool {
	style = strings.ToLower(style)
	for _, after := range strings.Split(style, "url(")[1:] {
		if !strings.HasPrefix(strings.TrimLeft(after, ` "'`), "#") {
			return true
		}
	}
	return strings.Contains(style, `\`) || strings.Contains(style, "@import") || strings.Contains(style, "image-set(")
}

func statedSize(root xml.StartElement) (width, height int) {
	pixels := func(text string) int {
		number, _ := strconv.ParseFloat(strings.TrimSuffix(text, "px"), 64)
		if !(number > 0 && number < picture.MaxSide) {
			return 0
		}
		return int(math.Ceil(number))
	}
	var box []string
	for _, attribute := range root.Attr {
		switch attribute.Name.Local {
		case "width":
			width = pixels(attribute.Value)
		case "height":
			height = pixels(attribute.Value)
		case "viewBox":
			box = strings.Fields(strings.ReplaceAll(attribute.Value, ",", " "))
		}
	}
	if (width == 0 || height == 0) && len(box) == 4 {
		width, height = pixels(box[2]), pixels(box[3])
	}
	if width == 0 || height == 0 {
		return 0, 0
	}
	return width, height
}
