package pdf

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image"
	"io"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/references"
)

var errNotDecoded = errors.New("the picture could not be decoded")

// DecodeJPEG2000 decodes a picture of the stored size at the wanted one, by
// making it the only page of a document.
func (e *Engine) DecodeJPEG2000(ctx context.Context, file *io.SectionReader, stored, wanted image.Point) (image.Image, error) {
	wrapped, err := wrapInPDF(file, stored)
	if err != nil {
		return nil, err
	}
	var drawn *image.RGBA
	err = e.open(ctx, wrapped, func(reader pdfium.Pdfium, document references.FPDF_DOCUMENT) (err error) {
		drawn, err = draw(reader, document, wanted, 0)
		return err
	})
	if err != nil {
		return nil, err
	}
	// PDFium reports no failure: it leaves the page as transparent as it was.
	for alpha := 3; alpha < len(drawn.Pix); alpha += 4 {
		if drawn.Pix[alpha] != 0 {
			return (*image.NRGBA)(drawn), nil
		}
	}
	return nil, errNotDecoded
}

func wrapInPDF(file *io.SectionReader, size image.Point) (*io.SectionReader, error) {
	document := bytes.NewBuffer(make([]byte, 0, file.Size()+2048))
	document.WriteString("%PDF-1.7\n")
	var offsets []int
	begin := func(format string, values ...any) {
		offsets = append(offsets, document.Len())
		fmt.Fprintf(document, "%d 0 obj\n", len(offsets))
		fmt.Fprintf(document, format, values...)
	}
	content := fmt.Sprintf("%d 0 0 %d 0 0 cm /Scan Do", size.X, size.Y)
	begin("<</Type/Catalog/Pages 2 0 R>>\nendobj\n")
	begin("<</Type/Pages/Kids[3 0 R]/Count 1>>\nendobj\n")
	begin("<</Type/Page/Parent 2 0 R/MediaBox[0 0 %d %d]/Contents 4 0 R/Resources<</XObject<</Scan 5 0 R>>>>>>\nendobj\n", size.X, size.Y)
	begin("<</Length %d>>\nstream\n%s\nendstream\nendobj\n", len(content), content)
	begin("<</Type/XObject/Subtype/Image/Width %d/Height %d/Filter/JPXDecode/SMaskInData 1/Length %d>>\nstream\n", size.X, size.Y, file.Size())
	if _, err := document.ReadFrom(io.NewSectionReader(file, 0, file.Size())); err != nil {
		return nil, err
	}
	document.WriteString("\nendstream\nendobj\n")
	table := document.Len()
	fmt.Fprintf(document, "xref\n0 %d\n0000000000 65535 f \n", len(offsets)+1)
	for _, offset := range offsets {
		fmt.Fprintf(document, "%010d 00000 n \n", offset)
	}
	fmt.Fprintf(document, "trailer\n<</Size %d/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF\n", len(offsets)+1, table)
	return io.NewSectionReader(bytes.NewReader(document.Bytes()), 0, int64(document.Len())), nil
}
