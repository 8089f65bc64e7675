package render

import (
	"bytes"
	"path"
	"testing"
)

func TestFieldsOfAnItem(t *testing.T) {
	s := renderSheets(t, `
-- mill.csv --
Identifier,Title,Creator,Subject,Description,Date,Notes,Rights,Rights Statement
m1,Barge,"Wren, Ida",Canals & locks,Lock <3> & a barge.,1907,See https://example.org/a.,In Copyright,http://rightsstatements.org/vocab/InC/1.0/
`)
	const page, about = "items/mill/m1.html", ".columns > :first-child "
	s.is(page, ".byline", "Wren, Ida · 1907")
	s.is(page, about+"dt", "Description", "Identifier", "Creator", "Subject", "Date", "Notes", "Decade")
	s.is(page, about+".prose dd", "Lock <3> & a barge.")
	s.is(page, about+"dd a@href", "../../search.html?creator=Wren%2C+Ida", "../../search.html?subject=Canals+%26+locks",
		"https://example.org/a", "../../search.html?decade=1900s")
	s.is(page, ".aside dd a@href", "http://rightsstatements.org/vocab/InC/1.0/")
}

func TestAPageShowsOnlyWhatDiffersFromItsItem(t *testing.T) {
	s := renderSheets(t, `
-- mill.csv --
Identifier,Parent ID,Title,Creator,Notes
m1,,Diary,"Wren, Ida",Bound
,m1,Cover,"Wren, Ida",Torn
`, withPictures)
	s.is("items/mill/m1.html", "#page-1 dd", "Torn")
}

// A hidden field is exported and searched, so it reaches this package, which must never print it.
func TestHiddenFieldsAreOnNoPage(t *testing.T) {
	s := renderSheets(t, `
-- profile.yaml --
name: own
fields:
  - {label: Title, role: title}
  - {label: Code, role: identifier, visibility: hidden}
  - {label: Maker, role: creator, form: name, visibility: hidden}
  - {label: Helper, role: contributor, form: name, visibility: hidden}
  - {label: Topic, role: subject, visibility: hidden}
  - {label: Summary, role: description, visibility: hidden}
  - {label: Medium, role: format, visibility: hidden}
  - {label: Cite as, role: citation, visibility: hidden}
  - {label: Ask, role: contact, visibility: hidden}
  - {label: Words, role: transcript, visibility: hidden}
  - {label: Terms, role: rights, form: rights, visibility: hidden}
  - {label: Day, role: date, form: date, visibility: hidden}
  - {label: Remark, visibility: hidden}
-- mill.csv --
Title,Code,Maker,Helper,Topic,Summary,Medium,Cite as,Ask,Words,Terms,Day,Remark
Barge,m1,"Unseen, Ida","Unseen, Tom",Unseen topic,Unseen summary,Unseen medium,Unseen citation,Unseen desk,Unseen words,In Copyright,1907-09-04,Unseen remark
`)
	const page = "items/mill/m1.html"
	s.is(page, "details[name=citation]:first-of-type p", "“Barge.” n.d. Mill. "+baseURL+page+".")
	s.is(page, `meta[name^="DC."]@name`, "DC.title")
	s.is(page, "main dt", "Decade") // a hidden date still groups its item
	for name, data := range s.Files {
		for _, hidden := range []string{"Unseen", "In Copyright", "/InC/", "1907-09", `"m1"`} {
			if path.Ext(name) == ".html" && bytes.Contains(data, []byte(hidden)) {
				t.Errorf("%s shows %s", name, hidden)
			}
		}
	}
}
