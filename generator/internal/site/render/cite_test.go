package render

import "testing"

func TestCitations(t *testing.T) {
	s := renderSheets(t, `
-- mill.csv --
Identifier,Title,Creator,Date,Format,Institution,Citation
day,Lock <3>,"Wren, Ida May, 1870-1950",1907-09-04,Postcards,Ash Library,
two,Why here?,"Wren, Ida; Reed, Tom",1907-09,,,
three,Weir,"Wren, Ida; Reed, Tom; Harwick Mills",circa 1907,,,
none,Race,,,,,"Race, Ash Library. [URL]"
`)
	const url = baseURL + "items/mill/"
	s.is("items/mill/day.html", "[data-citation]",
		"Wren, Ida May. “Lock <3>.” September 4, 1907. Mill. Ash Library. "+url+"day.html.",
		"Wren, Ida May. “Lock <3>.” 4 Sept. 1907. Mill, Ash Library, "+url+"day.html.",
		"Wren, I. M. (1907, September 4). Lock <3> [Postcards]. Mill, Ash Library. "+url+"day.html")
	s.is("items/mill/day.html", "[data-citation] i", "Mill", "Lock <3>")
	s.is("items/mill/two.html", "[data-citation]",
		"Wren, Ida, and Tom Reed. “Why here?” September 1907. Mill. Ash Library. "+url+"two.html.",
		"Wren, Ida, and Tom Reed. “Why here?” Sept. 1907. Mill, Ash Library, "+url+"two.html.",
		"Wren, I., & Reed, T. (1907, September). Why here? Mill, Ash Library. "+url+"two.html")
	s.is("items/mill/three.html", "[data-citation]",
		"Wren, Ida, Tom Reed, and Harwick Mills. “Weir.” circa 1907. Mill. Ash Library. "+url+"three.html.",
		"Wren, Ida, et al. “Weir.” circa 1907. Mill, Ash Library, "+url+"three.html.",
		"Wren, I., Reed, T., & Harwick Mills. (circa 1907). Weir. Mill, Ash Library. "+url+"three.html")
	s.is("items/mill/none.html", "details[name=citation] summary", "Preferred citation", "Chicago", "MLA", "APA")
	s.is("items/mill/none.html", "[data-citation]",
		"Race, Ash Library. "+url+"none.html",
		"“Race.” n.d. Mill. Ash Library. "+url+"none.html.",
		"“Race.” Mill, Ash Library, "+url+"none.html.",
		"Race. (n.d.). Mill, Ash Library. "+url+"none.html")
}
