package contentdm

import (
	"encoding/xml"
	"errors"
	"io"
	"os"
	"strconv"

	"golang.org/x/net/html/charset"
)

// Page is one entry in the list of a compound item's pages.
type Page struct {
	File    string `xml:"pagefile"`
	Pointer string `xml:"pageptr"` // the number of the page's own record
}

// ReadPageList finds the pages at any depth, since a book's are nested in its chapters.
func ReadPageList(path string) ([]Page, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	decoder := xml.NewDecoder(io.LimitReader(file, 64<<20))
	decoder.Strict, decoder.CharsetReader = false, charset.NewReaderLabel
	var pages []Page
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return pages, nil
		} else if err != nil {
			return nil, err
		}
		if start, ok := token.(xml.StartElement); ok && start.Name.Local == "page" {
			var page Page
			if err := decoder.DecodeElement(&page, &start); err != nil {
				return nil, err
			}
			pages = append(pages, page)
		}
	}
}

// Follows reports whether an item's number comes straight after a page's, as it does after its own last page.
func Follows(item, page string) bool {
	last, err := strconv.Atoi(page)
	return err == nil && item == strconv.Itoa(last+1)
}

// What to do about a compound item whose list of pages is not to hand.
const (
	FixGuessedPages = "If that is wrong, put the .cpd files beside the sheet, or add a Parent ID column that names each page's item."
	FixNoPages      = "Put its .cpd file beside the sheet, or add a Parent ID column that names it in its pages' rows."
)
