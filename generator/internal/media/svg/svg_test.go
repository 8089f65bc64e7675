package svg

import "testing"

func TestOnlyAPlainDrawingIsSafe(t *testing.T) {
	svg := func(attributes, body string) []byte {
		return []byte(`<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" ` + attributes + `>` + body + `</svg>`)
	}
	plain := svg(`viewBox="0 0 120 40.5"`, `<style>a{fill:url(#g)}</style><use href="#a"/><path d="M0 0h9"/>`)
	if width, height, safe := Inspect(plain); !safe || width != 120 || height != 41 {
		t.Errorf("a plain drawing gives %d by %d, %v", width, height, safe)
	}
	for _, data := range [][]byte{
		svg(`onload="go()"`, ``), svg(``, `<script>go()</script>`), svg(``, `<foreignObject/>`),
		svg(``, `<image href="https://example.org/a.png"/>`), svg(``, `<style>@import "a.css";</style>`),
		svg(``, `<path style="fill:url(a.svg#g)"/>`), svg(``, `<set attributeName="href"/>`),
		svg(``, `<b:script xmlns:b="http://www.w3.org/1999/xhtml"/>`), svg(``, `<g>`), []byte(`<html/>`), nil,
	} {
		if _, _, safe := Inspect(data); safe {
			t.Errorf("taken for safe: %s", data)
		}
	}
}
