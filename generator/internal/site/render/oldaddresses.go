package render

import (
	"cmp"
	"fmt"
	"html"
	"io"

	"vitrine/generator/internal/history"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/site/view"
)

func (s *site) planWithdrawals() {
	for _, withdrawal := range s.Withdrawals {
		spec := pageSpec{url: withdrawal.URL, section: withdrawnSection, title: s.words.Text("withdrawn.title"), unlisted: true, noIndex: true}
		s.plan(spec, "page.html", func(page view.Page, _ linker) (any, error) {
			return view.TextView{Page: page, Body: paragraphs(withdrawal.Notice)}, nil
		})
	}
}

// withdrawnSection is no entry of the menu, so that none is marked as current.
const withdrawnSection = "withdrawn"

// forwardingPage has no frame, because it is seen only for a moment and there may be one for every item.
const forwardingPage = `<!doctype html><html lang="%[1]s" dir="%[2]s"><head><meta charset="utf-8">` +
	`<meta name="viewport" content="width=device-width,initial-scale=1"><title>%[3]s</title>` +
	`<link rel="canonical" href="%[4]s"><meta http-equiv="refresh" content="0; url=%[5]s">` +
	`<script type="module" src="%[6]sassets/forward.js"></script></head>` +
	"<body><main><h1>%[3]s</h1><p>%[7]s</p></main></body></html>\n"

// WriteForward writes the page that leads from an old address to today's.
func (r *Renderer) WriteForward(forward history.Forward, out output.Writer) error {
	at := linkerFor(forward.From)
	served := r.settings.Served(forward.To)
	target := cmp.Or(at.to(served), at.root, "./") // the home page may be served with no name
	canonical := target
	if r.settings.BaseURL != "" {
		canonical = r.settings.BaseURL + served
	}
	link := anchor(target, cmp.Or(forward.Title, r.words.Text("withdrawn.title")))
	page := fmt.Sprintf(forwardingPage, html.EscapeString(r.settings.Language), r.words.Direction(), html.EscapeString(r.words.Text("moved.title")),
		html.EscapeString(canonical), target, at.root, r.words.HTML("moved.text", "link", link))
	var key output.KeyMaker
	key.Text(page)
	return out.Produce(forward.From, key.Key(), func(w io.Writer) error {
		_, err := io.WriteString(w, page)
		return err
	})
}
