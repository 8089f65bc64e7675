package derive

import (
	"cmp"
	"context"
	"errors"
	"io"
	"os"

	"vitrine/generator/internal/media/derive/cache"
	"vitrine/generator/internal/media/pagetext"
	"vitrine/generator/internal/media/picture"
	"vitrine/generator/internal/media/tesseract"
	"vitrine/generator/internal/parallel"
)

// ocrVersion is apart from cacheVersion, since reading a library again takes days. For that reason, and
// so that a computer without Tesseract can use the cache, Tesseract's own version is no part of a key.
const ocrVersion = 1

// The longer side of what Tesseract is given, in pixels. It misreads small print in a
// picture below the least, and the most is a newspaper's page at 300 dots to the inch.
const (
	leastOCRSide = 2000
	mostOCRSide  = 7200
)

// OCRPage is one page for Tesseract to read.
type OCRPage struct {
	Of        *Result // a picture file or a document, loaded
	Number    int     // from 0
	Languages []tesseract.Language
}

// Key is the same for the same page in the same languages, whatever its file is called.
func (page OCRPage) Key() string {
	var codes []string
	for _, language := range page.Languages {
		codes = append(codes, language.Code)
	}
	return cache.Key("ocr", ocrVersion, page.Of.Digest, page.Number, codes)
}

// Recognised is what Tesseract made of a page.
type Recognised struct {
	Words pagetext.Page
	Codes []string // of the languages that it did read with
}

type ocrIndex struct {
	Blob  cache.Blob
	Codes []string
}

// Recognised is nil for a page that is not in the cache.
func (p *Processor) Recognised(page OCRPage) *Recognised {
	store, _ := p.store() // it was opened to load the page's file
	key, index := page.Key(), ocrIndex{}
	if !store.Load(key, &index) {
		return nil
	}
	data, err := store.Read(key, index.Blob)
	if pages, _ := pagetext.Decode(data); err == nil && len(pages) == 1 {
		return &Recognised{pages[0].Page, index.Codes}
	}
	return nil
}

// Recognise reads a page and keeps its words in the cache. Any error but a tesseract.Failure means that the build has failed.
func (p *Processor) Recognise(ctx context.Context, page OCRPage, program *tesseract.Program, codes []string) (*Recognised, error) {
	words, err := program.Read(ctx, codes, func(w io.Writer) error {
		var drawn *picture.Image
		err := parallel.Await(ctx, func() (err error) {
			defer catchPanic(&err)
			drawn, err = p.draw(ctx, page)
			return err
		})
		if err != nil {
			return cmp.Or[error](ctx.Err(), tesseract.Failure("the page could not be drawn for it"))
		}
		return drawn.WritePGM(w)
	})
	if err != nil {
		return nil, err
	}
	store, _ := p.store()
	bundle, err := store.Begin(page.Key())
	if err != nil {
		return nil, cacheFailure(err)
	}
	defer bundle.Discard()
	blob, err := bundle.Add(wordsWriter([]pagetext.Source{{Page: words}}))
	return &Recognised{words, codes}, cacheFailure(errors.Join(err, bundle.Commit(ocrIndex{blob, codes})))
}

// draw goes back to the file, since the site's copies are smaller. The page is upright, as they are.
func (p *Processor) draw(ctx context.Context, page OCRPage) (drawn *picture.Image, err error) {
	opened, err := os.Open(page.Of.File.Path)
	if err != nil {
		return nil, err
	}
	defer opened.Close()
	defer context.AfterFunc(ctx, func() { opened.Close() })()
	file := io.NewSectionReader(opened, 0, page.Of.Bytes)
	if page.Of.purpose == AsDocument {
		err = p.withMemory(ctx, documentMemory, func() error {
			const dotsPerInch = 300
			pixels, err := p.engine.Draw(ctx, file, page.Number, func(inches float64) int { return int(min(max(inches*dotsPerInch, leastOCRSide), mostOCRSide)) })
			if err == nil {
				drawn = picture.FromPage(pixels)
			}
			return err
		})
		return drawn, err
	}
	pages, err := p.openPicture(ctx, file)
	if err != nil {
		return nil, err
	}
	scan := pages[page.Number]
	err = p.withMemory(ctx, scan.Memory(mostOCRSide), func() error {
		drawn, err = scan.Read(mostOCRSide)
		return err
	})
	if err == nil && max(drawn.Width, drawn.Height) < leastOCRSide {
		drawn = drawn.Resize(2*drawn.Width, 2*drawn.Height)
	}
	return drawn, err
}
