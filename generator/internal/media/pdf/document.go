package pdf

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"image"
	"io"
	"math"
	"slices"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/enums"
	pdfiumerrors "github.com/klippa-app/go-pdfium/errors"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"

	"vitrine/generator/internal/media/pagetext"
	"vitrine/generator/internal/parallel"
)

// ErrLocked is given for a document that needs a password.
var ErrLocked = errors.New("the document needs a password")

var errNoPage = errors.New("the document has no page to draw")

// A long document is read in runs of pages, each by a PDFium of its own. That uses every core, and frees the scans, which
// PDFium holds until it closes. The runs are few, since each must open the file again.
const (
	leastRun = 20
	mostRuns = 24
)

// Document is what a site shows and searches of a PDF.
type Document struct {
	FirstPage *image.RGBA
	Pages     []pagetext.Source
}

// Read draws the first page with its longer side at longest, and reads the text of every page.
func (e *Engine) Read(ctx context.Context, file *io.SectionReader, longest int) (*Document, error) {
	// What is plainly no PDF is refused without the wait for PDFium.
	head := make([]byte, 1024)
	if n, _ := file.ReadAt(head, 0); !bytes.Contains(head[:n], []byte("%PDF-")) {
		return nil, errNoPage
	}
	read := &Document{}
	err := e.open(ctx, file, func(reader pdfium.Pdfium, document references.FPDF_DOCUMENT) error {
		count, err := reader.FPDF_GetPageCount(&requests.FPDF_GetPageCount{Document: document})
		if err == nil {
			read.Pages = make([]pagetext.Source, count.PageCount)
		}
		return err
	})
	if err != nil || len(read.Pages) == 0 {
		return nil, cmp.Or(err, errNoPage)
	}
	length := max(leastRun, (len(read.Pages)+mostRuns-1)/mostRuns)
	runs := slices.Collect(slices.Chunk(read.Pages, length))
	err = parallel.Each(ctx, len(runs), func(run int) error {
		return e.open(ctx, file, func(reader pdfium.Pdfium, document references.FPDF_DOCUMENT) (err error) {
			form := openForm(reader, document)
			if form != nil {
				defer reader.FPDFDOC_ExitFormFillEnvironment(&requests.FPDFDOC_ExitFormFillEnvironment{FormHandle: *form}) //nolint:errcheck // this PDFium is thrown away
			}
			if run == 0 {
				if read.FirstPage, err = drawPage(reader, pageOf(document, 0), form, func(float64) int { return longest }); err != nil {
					return err
				}
			}
			readWords(reader, document, form, run*length, runs[run])
			return nil
		})
	})
	if err != nil {
		return nil, err
	}
	dropExcess(read.Pages)
	return read, nil
}

// Draw draws one page, with as many pixels on its longer side as longest gives for that side's inches.
func (e *Engine) Draw(ctx context.Context, file *io.SectionReader, index int, longest func(inches float64) int) (drawn *image.RGBA, err error) {
	err = e.open(ctx, file, func(reader pdfium.Pdfium, document references.FPDF_DOCUMENT) (err error) {
		drawn, err = drawPage(reader, pageOf(document, index), nil, longest)
		return err
	})
	return drawn, err
}

func drawPage(reader pdfium.Pdfium, page requests.Page, form *references.FPDF_FORMHANDLE, longest func(inches float64) int) (*image.RGBA, error) {
	size, err := reader.GetPageSize(&requests.GetPageSize{Page: page})
	if err != nil {
		return nil, err
	}
	const pointsPerInch, white = 72, 0xffffffff
	side := max(size.Width, size.Height)
	scale := float64(longest(side/pointsPerInch)) / side
	if !(scale > 0) || math.IsInf(scale, 0) {
		return nil, errNoPage
	}
	return draw(reader, page, form, image.Pt(max(1, int(math.Round(size.Width*scale))), max(1, int(math.Round(size.Height*scale)))), white)
}

func (e *Engine) open(ctx context.Context, file *io.SectionReader, work func(pdfium.Pdfium, references.FPDF_DOCUMENT) error) error {
	return e.use(ctx, func(reader pdfium.Pdfium) error {
		// Each PDFium seeks in a reader of its own.
		opened, err := reader.OpenDocument(&requests.OpenDocument{FileReader: io.NewSectionReader(file, 0, file.Size()), FileReaderSize: file.Size()})
		if errors.Is(err, pdfiumerrors.ErrPassword) {
			return ErrLocked
		} else if err != nil {
			return err
		}
		return work(reader, opened.Document)
	})
}

func pageOf(document references.FPDF_DOCUMENT, index int) requests.Page {
	return requests.Page{ByIndex: &requests.PageByIndex{Document: document, Index: index}}
}

// draw paints a page over a background, given as ARGB. The form may be nil.
func draw(reader pdfium.Pdfium, page requests.Page, form *references.FPDF_FORMHANDLE, size image.Point, background uint64) (*image.RGBA, error) {
	made, err := reader.FPDFBitmap_Create(&requests.FPDFBitmap_Create{Width: size.X, Height: size.Y, Alpha: 1})
	if err != nil {
		return nil, err
	}
	_, err = reader.FPDFBitmap_FillRect(&requests.FPDFBitmap_FillRect{Bitmap: made.Bitmap, Width: size.X, Height: size.Y, Color: background})
	if err != nil {
		return nil, err
	}
	const flags = enums.FPDF_RENDER_FLAG_REVERSE_BYTE_ORDER | enums.FPDF_RENDER_FLAG_ANNOT
	_, err = reader.FPDF_RenderPageBitmap(&requests.FPDF_RenderPageBitmap{Bitmap: made.Bitmap, Page: page, SizeX: size.X, SizeY: size.Y, Flags: flags})
	if err == nil && form != nil {
		_, err = reader.FPDF_FFLDraw(&requests.FPDF_FFLDraw{FormHandle: *form, Bitmap: made.Bitmap, Page: page, SizeX: size.X, SizeY: size.Y, Flags: flags})
	}
	if err != nil {
		return nil, err
	}
	buffer, err := reader.FPDFBitmap_GetBuffer(&requests.FPDFBitmap_GetBuffer{Bitmap: made.Bitmap})
	if err != nil {
		return nil, err
	}
	if len(buffer.Buffer) != 4*size.X*size.Y {
		return nil, errNoPage
	}
	// The buffer is PDFium's own memory.
	return &image.RGBA{Pix: bytes.Clone(buffer.Buffer), Stride: 4 * size.X, Rect: image.Rectangle{Max: size}}, nil
}
