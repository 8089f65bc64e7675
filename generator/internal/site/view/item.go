package view

import "html/template"

// ItemView is given to item.html.
type ItemView struct {
	Page
	Trail      template.HTML // parts/trail.html, filled in
	LongTitle  bool
	Byline     string // creators and date
	Parts      []Part
	Compound   bool // the parts are shown as pages
	Searchable bool // it has several pages, and words on them
	// MorePages are those of a long item that Parts leaves out. A site with its own item.html or parts/viewer.html has none.
	MorePages  []PageRun
	Restricted bool
	Warning    *Warning // of an item that has no parts to stand before
	Fields     []Field
	Transcript template.HTML
	Related    []Link        // those that the sheet names; past 60, the last leads to them all
	Similar    template.HTML // parts/similar-card.html, filled in for each of a few items like this one
	Members    *Members      // of a series or another group; nil for any other item
	Rights     []Field
	Holder     template.HTML // parts/holder.html, filled in
	Citations  []Citation
	Manifest   string // the IIIF manifest

	Previous, Next *Link

	TitleLanguage, BylineLanguage *Language // nil for the site's
	TranslatedTitles              []Translation
}

// PageRun is some of a long item's pages, which have an HTML page of their own.
type PageRun struct {
	Text, URL string
	Numbers   []int
}

// PagesView is given to pages.html, for a run of a long item's pages, or of a long document's text.
type PagesView struct {
	Page
	Trail         []Link
	TitleLanguage *Language // nil for the site's
	Range         string    // "Pages 51–100"
	Parts         []Part
	Last          int // the number of the item's last page
	MachineText   *MachineText
	Warning       *Warning // holds the text, where that waits behind one
	Pager         *Pager
}

// MachineText is given to parts/machine-text.html: the words that a program read in a scan or a document.
type MachineText struct {
	Pages []TextPage
	Range string    // "Pages 1–8", where there is More
	More  []PageRun // the rest of a long document's
	Open  bool      // it is all that its page shows
}

// TextPage is the machine-read words of one page.
type TextPage struct {
	Title  string // empty for a scan
	Anchor string // its address in the document's reader, which needs scripts
	Text   template.HTML
}

// Translation is a text in another language than the site's.
type Translation struct {
	Text     string
	Language *Language
}

// Members is given to parts/members.html: one page of the list of a group's members, or of an item's many related items.
type Members struct {
	Heading             string
	Items               []Card
	First, Last, Extent int
	Pager               *Pager
}

// MembersView is given to members.html, for the pages of that list after the first.
type MembersView struct {
	Page
	Trail   []Link
	Members *Members
}

// Part is one page, document or recording of an item.
type Part struct {
	Number        int // in its address, #page-3; those of withheld pages are passed over
	Title         string
	TitleLanguage *Language // nil for the site's
	// Kind is image, document, audio, video, embed, download or link, or empty
	// for a page with no file.
	Kind                      string
	Whole                     bool // a document of all the pages, which is offered beside them
	Image                     *Image
	Thumbnail                 *Image
	URL                       string // the largest picture, or the document, recording or page elsewhere
	Note                      string // "PDF, 12 pages, 3 MB"
	EmbedURL                  string
	Provider                  string
	Captions                  string
	MasterURL                 string
	DownloadURL, DownloadName string // a picture to keep, and its file's name; empty where downloads are off
	ZoomSource                string // JSON for the viewer
	Fields                    []Field
	Transcript                template.HTML
	MachineText               *MachineText // nil where there is none
	// Reader is set for a document that can be read in the page.
	Reader *Reader
	// Timed is set for a recording whose words have times. They are then not in Transcript, here or in the item.
	Timed *Timed
	// Warning is set for a part that waits behind a content warning, and holds the part as it really is.
	// The fields above then describe a link, so a template that knows nothing of warnings shows no picture.
	Warning *Warning
}

// Reader is what the script that shows a PDF needs to know.
type Reader struct {
	Bytes int64 // 0 for a file on another server
	Alone bool  // it is the item's only part, so its pages are #page-1, #page-2 and so on
}

// Timed is given to parts/timed-transcript.html.
type Timed struct {
	Passages     []Passage
	FromCaptions bool
	Language     *Language // nil for the site's
}

// Passage is what is said from one time in a recording until the next.
type Passage struct {
	Time    string // "1:05"; empty for what comes before the first time
	Seconds string // "65.5"; empty, as URL is, for a time that is not in the recording
	URL     string // the recording, from that time
	InOrder bool   // the times around it bear it out
	Text    template.HTML
}

// Warning is given to parts/warning.html.
type Warning struct {
	Notices []string
	Part    *Part // what waits for a click; nil where there is nothing
}

// Citation is the item cited in one style.
type Citation struct {
	Style     string
	Preferred bool // the holder's own wording
	Text      template.HTML
}

// HolderView is given to parts/holder.html: whom to ask about an item.
type HolderView struct {
	Institution *Link
	Contact     []template.HTML // lines
}

// ExhibitView is given to parts/exhibit.html, for an item on a Markdown page.
type ExhibitView struct {
	Card
	Caption    string
	Collection string
}
