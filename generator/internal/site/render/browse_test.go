package render

import (
	"fmt"
	"testing"

	"vitrine/generator/internal/input/settings"
)

func TestAShortIndexIsOnePage(t *testing.T) {
	const sheet = "-- mill.csv --\nTitle,Subject\nA,Écluses; Eels; 4-H clubs\nB,Eels; Ñandú; Nets\n"
	const page = "browse/subject/index.html"
	s := renderSheets(t, sheet)
	s.is(page, ".index h2", "#", "E", "N")
	s.is(page, "#letter-e a", "Écluses 1", "Eels 2")
	s.is(page, "#letter-other a@href", "../../search.html?subject=4-H+clubs")
	s.is(page, ".letters li:last-child a@href", "../../"+page+"#letter-n")

	s = renderSheets(t, sheet, func(_ *Content, config *settings.Settings) { config.Language = "es" })
	s.is(page, ".index h2", "#", "E", "N", "Ñ")
}

func TestALongIndexHasPagesForEachLetter(t *testing.T) {
	sheet := "-- mill.csv --\nTitle,Subject\nA,Weirs\n"
	for n := range entriesOnPage + 1 {
		sheet += fmt.Sprintf("View %d,Lock %04d\n", n, n)
	}
	s := renderSheets(t, sheet)
	s.is("browse/subject/index.html", ".index@id", "most-named")
	s.is("browse/subject/index.html", ".letters a@href", "../../browse/subject/l.html", "../../browse/subject/w.html")
	s.is("browse/subject/l.html", ".pager [rel=next]@href", "../../browse/subject/l/2.html")
	s.is("browse/subject/l/2.html", ".index a bdi", "Lock 1000")
	s.is("browse/subject/l/2.html", ".letters [aria-current]", "L")
	s.is("browse/subject/w.html", ".pager")
}
