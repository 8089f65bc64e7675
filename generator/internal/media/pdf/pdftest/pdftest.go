// Package pdftest writes small PDFs for tests.
package pdftest

import (
	"bytes"
	"fmt"
	"strings"
)

// Text is a page's content: a line of text on blue.
func Text(line string) string {
	return fmt.Sprintf("0 0 1 rg 0 0 200 100 re f 0 g BT /F 12 Tf 10 80 Td (%s) Tj ET", line)
}

// Document has a page of 200 by 100 points for each content. PDFium does without its table of offsets.
func Document(contents ...string) []byte {
	var kids, pages string
	for i, content := range contents {
		kids += fmt.Sprintf("%d 0 R ", 3+2*i)
		pages += fmt.Sprintf("%d 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 200 100]/Contents %d 0 R"+
			"/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>>endobj\n"+
			"%[2]d 0 obj<</Length %d>>stream\n%s\nendstream endobj\n", 3+2*i, 4+2*i, len(content), content)
	}
	return fmt.Appendf(nil, "%%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n"+
		"2 0 obj<</Type/Pages/Kids[%s]/Count %d>>endobj\n%strailer<</Root 1 0 R>>\n", kids, len(contents), pages)
}

// WithFields puts form fields on a document's first page. Each is given by the entries of its dictionary.
func WithFields(document []byte, fields ...string) []byte {
	var list, objects string
	for i, field := range fields {
		list += fmt.Sprintf("%d 0 R ", 100+i)
		objects += fmt.Sprintf("%d 0 obj<</Type/Annot/Subtype/Widget/T(field%[1]d)%s>>endobj\n", 100+i, field)
	}
	form := "/AcroForm<</Fields[" + list + "]/DA(/F 40 Tf 0 g)/DR<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>>"
	text := strings.Replace(string(document), "/MediaBox", "/Annots["+list+"]/MediaBox", 1)
	return []byte(strings.NewReplacer("/Type/Catalog", "/Type/Catalog"+form, "trailer", objects+"trailer").Replace(text))
}

// Locked makes a document ask for a password.
func Locked(document []byte) []byte {
	lock := fmt.Sprintf("trailer<</Encrypt<</Filter/Standard/V 1/R 2/P -4/O<%s>/U<%[1]s>>>/ID[<01><01>]", strings.Repeat("ab", 32))
	return bytes.Replace(document, []byte("trailer<<"), []byte(lock), 1)
}
