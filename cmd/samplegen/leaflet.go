package main

import (
	"bytes"
	"fmt"
	"strings"
)

// leaflet is a PDF with a page for each part of text between empty lines, and that part's first line as its heading.
func leaflet(text string) []byte {
	objects := []string{"<< /Type /Catalog /Pages 2 0 R >>", "",
		"<< /Type /Font /Subtype /Type1 /BaseFont /Courier-Bold >>", "<< /Type /Font /Subtype /Type1 /BaseFont /Times-Roman /Encoding /WinAnsiEncoding >>"}
	var pages []string
	for part := range strings.SplitSeq(text, "\n\n") {
		content := leafletPage(part)
		objects = append(objects, fmt.Sprintf("<< /Length %d >>\nstream\n%s\nendstream", len(content), content),
			fmt.Sprintf("<< /Type /Page /Parent 2 0 R /MediaBox [0 0 360 504] /Contents %d 0 R /Resources << /Font << /H 3 0 R /T 4 0 R >> >> >>", len(objects)+1))
		pages = append(pages, fmt.Sprint(len(objects), " 0 R"))
	}
	objects[1] = fmt.Sprintf("<< /Type /Pages /Kids [%s] /Count %d >>", strings.Join(pages, " "), len(pages))

	file := bytes.NewBufferString("%PDF-1.4\n")
	index := fmt.Sprintf("xref\n0 %d\n0000000000 65535 f \n", len(objects)+1)
	for i, object := range objects {
		index += fmt.Sprintf("%010d 00000 n \n", file.Len())
		fmt.Fprintf(file, "%d 0 obj\n%s\nendobj\n", i+1, object)
	}
	fmt.Fprintf(file, "%strailer\n<< /Size %d /Root 1 0 R >>\nstartxref\n%d\n%%%%EOF\n", index, len(objects)+1, file.Len())
	return file.Bytes()
}

func leafletPage(text string) string {
	const headingSize, courierWidth = 20, .6
	heading, body, _ := strings.Cut(strings.NewReplacer(`\`, `\\`, "(", `\(`, ")", `\)`).Replace(text), "\n")
	var page strings.Builder
	page.WriteString(".95 .91 .8 rg 0 0 360 504 re f .5 .2 .15 RG 2 w 22 22 316 460 re S .5 w 27 27 306 450 re S .5 .2 .15 rg\n")
	for _, leaf := range laurel(point{}) {
		for i, p := range leaf {
			fmt.Fprintf(&page, "%.1f %.1f %s ", 180+p.x/4, 410-p.y/4, map[bool]string{true: "m", false: "l"}[i == 0])
		}
		page.WriteString("f\n")
	}
	fmt.Fprintf(&page, "BT /H %d Tf %.1f 335 Td (%s) Tj ET\n", headingSize, 180-float64(len(heading))*headingSize*courierWidth/2, heading)
	page.WriteString(".17 .15 .13 rg BT /T 13 Tf 21 TL 54 318 Td\n")
	for _, line := range wrap(body, 46, func(line string) float64 { return float64(len(line)) }) {
		fmt.Fprintf(&page, "(%s) '\n", line)
	}
	return page.String() + "ET"
}
