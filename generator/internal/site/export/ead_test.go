package export

import (
	"testing"

	"vitrine/generator/internal/site/export/xmltest"
)

func TestEADTellsOfTheCollectionAndItsItems(t *testing.T) {
	c := readFiles(t, "mit-archives",
		table(t, "institutions.csv", "Institution ID|Institution Name|Address1|City|State|Zip", "TA|Tamarack Archives|1 Lock Street|Tamarack|NY|13000"),
		table(t, "collections.csv",
			"Collection ID|Institution ID|Collection Title|Abstract|Historical Context|Scope and Content|Finding Aid URL|Author of Metadata",
			"MILL|TA|Mill papers|Papers of *a mill*.|Built in **1880**.\n\nBurned in 1912.|Letters.|https://example.org/aid|Ada Quill"),
		table(t, "items.csv",
			"Identifier|Parent ID|Collection ID|Title|Creator|Date|Description|History/Biography|Subject|Format|Language|Rights Statement|Access Rights|Citation",
			"m1||MILL|Diary|Reed, Tom (Author)|circa 1890|A diary.|Kept daily.\nLost once.|Mills|ink|fre|In Copyright|Open to all.|Reed diary.",
			"|m1"))
	files := exported(t, c, nil, everything)
	xmltest.Validate(t, files)
	root := parseXML(t, files["data/mill/ead.xml"])
	expect(t, outline(root.find("eadheader/filedesc/titlestmt")), "titlestmt(titleproper:Mill papers author:Ada Quill)")
	whole := root.find("archdesc")[0].Children
	expect(t, outline(whole[0].Children),
		"unittitle:Mill papers", "unitid:MILL", "unitdate[normal=1890][type=inclusive]:1890", "physdesc(extent:1 item)",
		"origination[label=Creator](name:Reed, Tom)",
		"repository(corpname:Tamarack Archives address(addressline:1 Lock Street addressline:Tamarack, NY 13000))",
		"abstract:Papers of a mill.", "dao[href="+baseURL+"collections/mill.html][type=simple]:")
	expect(t, outline(whole[1:5]),
		"bioghist(head:Historical Context p:Built in 1880. p:Burned in 1912.)", "scopecontent(head:Scope and Content p:Letters.)",
		"otherfindaid(extref[href=https://example.org/aid][type=simple]:https://example.org/aid)", "controlaccess(subject:Mills)")
	item, link := root.find("archdesc/dsc/c")[0].Children, "dao[href="+baseURL+"items/mill/m1.html][type=simple]:"
	expect(t, outline(item[0].Children),
		"unittitle:Diary", "unitid:m1", "origination[label=Creator](name[role=Author]:Reed, Tom)",
		"unitdate[certainty=approximate][label=Date][normal=1890]:circa 1890", "abstract[label=Description]:A diary.",
		"materialspec[label=Format]:ink", "langmaterial(language[langcode=fre]:French)", link)
	expect(t, outline(item[1:]),
		"controlaccess(subject:Mills)", "bioghist(head:History/Biography p:Kept daily. p:Lost once.)",
		"userestrict(head:Rights Statement p:In Copyright p:http://rightsstatements.org/vocab/InC/1.0/)",
		"accessrestrict(head:Access Rights p:Open to all.)", "prefercite(head:Citation p:Reed diary.)",
		"c[level=otherlevel][otherlevel=page](did(unittitle: "+link+"))")
}

func TestEADDatesTakeTheirNormalFormFromTheMachineDate(t *testing.T) {
	c := mill(t, "nyheritage", "Identifier|Date of Original|Hidden Date", "m1|about 1907|1905/1909", "m2|after 1950|", "m3||1960-05")
	files := exported(t, c, nil, everything)
	expect(t, outline(parseXML(t, files["data/mill/ead.xml"]).find("archdesc/dsc/c/did/unitdate")),
		"unitdate[certainty=approximate][label=Date of Original][normal=1905/1909]:about 1907",
		"unitdate[label=Date of Original]:after 1950", "unitdate[label=Hidden Date][normal=1960-05]:1960-05")
	xmltest.Validate(t, files)
}
