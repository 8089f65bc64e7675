package pdf

import (
	"math"
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/structs"

	"vitrine/generator/internal/media/pagetext"
)

// maxText is how many bytes of a document's words are kept: about 8,000 printed pages.
const maxText = 20 << 20

// stampWords is the most words that a page number and a library's stamp put on a scan.
const stampWords = 25

// readWords fills in the pages that start at first. It leaves one that cannot be read empty, since the rest are still worth searching.
func readWords(reader pdfium.Pdfium, document references.FPDF_DOCUMENT, form *references.FPDF_FORMHANDLE, first int, pages []pagetext.Source) {
	// Acrobat's OCR may draw its words in place of the scan's, so that only its name tells.
	producer, err := reader.FPDF_GetMetaText(&requests.FPDF_GetMetaText{Document: document, Tag: "Producer"})
	hasHadOCR := err == nil && strings.Contains(producer.Value, "Paper Capture")
	for i, length := 0, 0; i < len(pages) && length < maxText; i++ {
		r := pageReader{Pdfium: reader, page: pageOf(document, first+i), hasHadOCR: hasHadOCR}
		if page, err := r.read(form); err == nil {
			pages[i], length = page, length+len(page.Text)
		}
	}
}

// dropExcess empties the pages that come after maxText is reached.
func dropExcess(pages []pagetext.Source) {
	for length := 0; len(pages) > 0 && length < maxText; pages = pages[1:] {
		length += len(pages[0].Text)
	}
	clear(pages)
}

// pageReader reads the words of one page.
type pageReader struct {
	pdfium.Pdfium
	page      requests.Page
	hasHadOCR bool // the whole document
	text      references.FPDF_TEXTPAGE

	origin, perX, perY [2]float64 // where the page's own coordinates fall, as it is shown
	words              pagetext.Builder
	count              int
	samples, invisible int                   // of the words
	last               structs.FPDF_FS_RECTF // the place of the last word
	startsLine         bool
}

func (r *pageReader) read(form *references.FPDF_FORMHANDLE) (source pagetext.Source, err error) {
	size, err := r.GetPageSize(&requests.GetPageSize{Page: r.page})
	if err != nil {
		return source, err
	}
	if err := r.findCorners(); err != nil {
		return source, err
	}
	if err := r.readText(); err != nil {
		return source, err
	}
	if form != nil {
		for _, answer := range answersOn(r.Pdfium, *form, r.page) {
			r.words.EndParagraph()
			r.words.Add(answer.text, r.shown(answer.place))
		}
	}
	source = pagetext.Source{Page: r.words.Page(1, 1), Shape: size.Width / size.Height}
	// OCR programs lay their words over the scan in no ink, or else hide them under it.
	source.MachineRead = r.invisible*2 > r.samples || r.count > 0 && r.isScan(!r.hasHadOCR)
	source.Unread = source.Text == "" || !source.MachineRead && r.count <= stampWords && r.isScan(false)
	return source, nil
}

// findCorners asks PDFium where it draws three points, which accounts for the page's rotation and crop box.
func (r *pageReader) findCorners() error {
	const pixels, step = 1 << 20, 100
	var at [3][2]float64
	for i, point := range [][2]float64{{0, 0}, {step, 0}, {0, step}} {
		drawn, err := r.FPDF_PageToDevice(&requests.FPDF_PageToDevice{Page: r.page, SizeX: pixels, SizeY: pixels, PageX: point[0], PageY: point[1]})
		if err != nil {
			return err
		}
		at[i] = [2]float64{float64(int32(drawn.DeviceX)) / pixels, float64(int32(drawn.DeviceY)) / pixels}
	}
	r.origin = at[0]
	for axis := range 2 {
		r.perX[axis], r.perY[axis] = (at[1][axis]-at[0][axis])/step, (at[2][axis]-at[0][axis])/step
	}
	return nil
}

// shown is a place on a page that is 1 wide and 1 high.
func (r *pageReader) shown(place structs.FPDF_FS_RECTF) pagetext.Rect {
	span := func(axis int) (float64, float64) {
		from := r.origin[axis] + float64(place.Left)*r.perX[axis] + float64(place.Top)*r.perY[axis]
		to := r.origin[axis] + float64(place.Right)*r.perX[axis] + float64(place.Bottom)*r.perY[axis]
		return min(from, to), max(from, to)
	}
	var at pagetext.Rect
	at.Left, at.Right = span(0)
	at.Top, at.Bottom = span(1)
	return at
}

func (r *pageReader) readText() error {
	loaded, err := r.FPDFText_LoadPage(&requests.FPDFText_LoadPage{Page: r.page})
	if err != nil {
		return err
	}
	r.text = loaded.TextPage
	defer r.FPDFText_ClosePage(&requests.FPDFText_ClosePage{TextPage: r.text}) //nolint:errcheck // it only frees memory
	count, err := r.FPDFText_CountChars(&requests.FPDFText_CountChars{TextPage: r.text})
	if err != nil {
		return err
	}
	var word []uint16
	for index := range count.Count {
		found, err := r.FPDFText_GetUnicode(&requests.FPDFText_GetUnicode{TextPage: r.text, Index: index})
		if err != nil {
			return err
		}
		switch letter := rune(found.Unicode); {
		case letter == 2, letter == 0xfffe: // PDFium's mark for a hyphen that ends a line
			r.addWord(pagetext.Broken(string(utf16.Decode(word))), index-len(word), index)
			word, r.startsLine = word[:0], true
		case letter != 0 && (unicode.IsSpace(letter) || unicode.IsControl(letter)):
			r.addWord(string(utf16.Decode(word)), index-len(word), index-1)
			word, r.startsLine = word[:0], r.startsLine || letter == '\n'
		case letter == 0, letter > math.MaxUint16:
			word = append(word, unicode.ReplacementChar)
		default: // a rare letter comes in two halves
			word = append(word, uint16(letter))
		}
	}
	r.addWord(string(utf16.Decode(word)), count.Count-len(word), count.Count-1)
	return nil
}

// addWord places a word by its first and last letters, since each call into PDFium takes time.
func (r *pageReader) addWord(word string, first, last int) {
	if word == "" {
		return
	}
	from, to := r.placeOf(first), r.placeOf(last)
	place := structs.FPDF_FS_RECTF{Left: min(from.Left, to.Left), Right: max(from.Right, to.Right), Top: max(from.Top, to.Top), Bottom: min(from.Bottom, to.Bottom)}
	at := r.shown(place)
	if at.Right < 0 || at.Bottom < 0 || at.Left > 1 || at.Top > 1 {
		return // it was cropped away
	}
	if r.startsLine {
		r.words.EndLine()
		if height := place.Top - place.Bottom; r.last.Bottom-place.Top > height*0.7 || place.Bottom > r.last.Top+height {
			r.words.EndParagraph()
		}
	}
	// The first few words, and then one in many, tell whether the page's are seen.
	if r.count < 2*stampWords && r.count%3 == 0 || r.count%20 == 0 {
		if r.samples++; r.isInvisible(first) {
			r.invisible++
		}
	}
	if strings.HasSuffix(word, string(pagetext.SoftHyphen)) {
		word = pagetext.Broken(word)
	}
	r.words.Add(word, at)
	r.count, r.last, r.startsLine = r.count+1, place, false
}

// placeOf is as high as the letter's line. It is zero where PDFium cannot tell.
func (r *pageReader) placeOf(letter int) structs.FPDF_FS_RECTF {
	box, err := r.FPDFText_GetLooseCharBox(&requests.FPDFText_GetLooseCharBox{TextPage: r.text, Index: letter})
	if err != nil {
		return structs.FPDF_FS_RECTF{}
	}
	return box.Rect
}

func (r *pageReader) isInvisible(letter int) bool {
	object, err := r.FPDFText_GetTextObject(&requests.FPDFText_GetTextObject{TextPage: r.text, Index: letter})
	if err != nil {
		return false
	}
	mode, err := r.FPDFTextObj_GetTextRenderMode(&requests.FPDFTextObj_GetTextRenderMode{PageObject: object.TextObject})
	return err == nil && mode.TextRenderMode == enums.FPDF_TEXTRENDERMODE_INVISIBLE
}

// isScan reports whether a picture fills most of the page. With onTop, only one that is drawn last counts.
func (r *pageReader) isScan(onTop bool) bool {
	objects, err := r.FPDFPage_CountObjects(&requests.FPDFPage_CountObjects{Page: r.page})
	if err != nil {
		return false
	}
	first := 0
	if onTop {
		first = max(objects.Count-1, 0)
	}
	for index := first; index < min(objects.Count, first+4*stampWords); index++ {
		object, err := r.FPDFPage_GetObject(&requests.FPDFPage_GetObject{Page: r.page, Index: index})
		if err != nil {
			continue
		}
		// A program that stamps a page may wrap what was there in a form.
		kind, err := r.FPDFPageObj_GetType(&requests.FPDFPageObj_GetType{PageObject: object.PageObject})
		if err != nil || kind.Type != enums.FPDF_PAGEOBJ_IMAGE && (onTop || kind.Type != enums.FPDF_PAGEOBJ_FORM) {
			continue
		}
		if bounds, err := r.FPDFPageObj_GetBounds(&requests.FPDFPageObj_GetBounds{PageObject: object.PageObject}); err == nil {
			at := r.shown(structs.FPDF_FS_RECTF{Left: bounds.Left, Top: bounds.Top, Right: bounds.Right, Bottom: bounds.Bottom})
			if (at.Right-at.Left)*(at.Bottom-at.Top) > 0.7 {
				return true
			}
		}
	}
	return false
}
