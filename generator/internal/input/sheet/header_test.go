package sheet

import "testing"

func TestHeaderIsFoundWithAndWithoutHints(t *testing.T) {
	const table = "ID,Title,Date,Type\na1,Mill,1907,Map\n"
	for _, c := range []struct{ name, content, want string }{
		{"title", "Canal photographs\n" + table, "2:ID|Title|Date|Type / 3:a1|Mill|1907|Map / rows-above-header"},
		{"titles and a gap", "Canal photographs,,,\nMade 2020,,,\n,,,\n" + table, "4:ID|Title|Date|Type / 5:a1|Mill|1907|Map / rows-above-header"},
		{"captions", "Collection:,Canal,Date:,May\n" + table, "2:ID|Title|Date|Type / 3:a1|Mill|1907|Map / rows-above-header"},
		{"groups", "Naming,,History,\n" + table, "2:ID|Title|Date|Type / 3:a1|Mill|1907|Map / rows-above-header"},
		{"title over semicolons", "Canal photographs, 1907\nID;Title;Date\na1;Mill;1907\n", "2:ID|Title|Date / 3:a1|Mill|1907 / rows-above-header"},
		{"empty rows and columns", "\n\n,Title,Date\n,Mill,1907\n", "3:|Title|Date / 4:|Mill|1907"},
		{"header alone", "ID,Title\n", "1:ID|Title"},
		{"numbered names", "subject_1,subject_2,245\nMills,Locks,Troy\n", "1:subject_1|subject_2|245 / 2:Mills|Locks|Troy"},
		{"data that uses column names", "Nummer,Name,Art,Form\na1,Mill,Image,Text\n", "1:Nummer|Name|Art|Form / 2:a1|Mill|Image|Text"},
		{"no header", "a1,Mill,1907\na2,Lock,1908\n", "0:|| / 1:a1|Mill|1907 / 2:a2|Lock|1908 / no-header"},
		{"title and no header", "Canal\na1,Mill,1907\na2,Lock,1908\n", "0:|| / 2:a1|Mill|1907 / 3:a2|Lock|1908 / rows-above-header / no-header"},
		{"CONTENTdm with no header", "Mill\t\t2014-02-06\t2014-02-07\thttp://cdm.example.org/u?/canal,0\t0\t1.jp2\t/canal/image/1.jp2\n",
			"0:|OCLC number|Date created|Date modified|Reference URL|CONTENTdm number|CONTENTdm file name|CONTENTdm file path / " +
				"1:Mill||2014-02-06|2014-02-07|http://cdm.example.org/u?/canal,0|0|1.jp2|/canal/image/1.jp2 / no-header"},
	} {
		t.Run(c.name, func(t *testing.T) {
			expect(t, "a.csv", c.content, hinted, c.want)
			expect(t, "a.csv", c.content, Options{}, c.want)
		})
	}
}

func TestHintsFindAHeaderUnderFullRows(t *testing.T) {
	expect(t, "a.csv", "Required,Required,Optional\nID,Title,Date\na1,Mill,1907\n", hinted, "2:ID|Title|Date / 3:a1|Mill|1907 / rows-above-header")
}

func TestRowsThatAreNotData(t *testing.T) {
	const header, mill = "ID,Title,Date,Description\n", "a1,Mill,1907,Stone\n"
	for name, row := range map[string]string{
		"obligations":   "Required,Required,Optional,Recommended if known",
		"advice":        "Enter a unique identifier,The title of the item,YYYY-MM-DD,Describe what is shown",
		"examples":      "e.g. a001,e.g. Main Street,e.g. 1907,",
		"explanations":  "Your own number for it,A short title. Required.,When it was made,Use whole sentences",
		"notice":        "Instructions: one item per row.",
		"example":       "EXAMPLE,Main Street,1907,Shops",
		"units":         "-,-,(year),[text]",
		"rule":          "---,-----,----,---",
		"header again":  "id,title,date,description",
		"second header": "Collection,Title,Date,Text",
	} {
		t.Run(name, func(t *testing.T) {
			expect(t, "a.csv", header+row+"\n"+mill, hinted, "1:ID|Title|Date|Description / 3:a1|Mill|1907|Stone / skip 2")
		})
	}
	expect(t, "a.csv", header+mill+header+mill+"Total,-2.5\n", hinted,
		"1:ID|Title|Date|Description / 2:a1|Mill|1907|Stone / 4:a1|Mill|1907|Stone / skip 3 / skip 5")
	expect(t, "a.csv", header+mill+"Title,ID,Date,Notes\nLock,a2,1908\n", hinted,
		"1:ID|Title|Date|Description / 2:a1|Mill|1907|Stone / 4:Lock|a2|1908 / skip 3 / second-table@3")
}

func TestRowsAreToldFromItemsInAnyLanguage(t *testing.T) {
	const header, items = "Kod,Namn,Gjord,Bild\n", "K.1,Kvarn,1907,1.jpg\nK.2,Sluss,1908,2.jpg\n"
	for name, row := range map[string]string{
		"translation":  "Tunnus,Nimi,Vuosi,Kuva",
		"codes":        "dc.identifier,dc.title,dc.date,local.file",
		"MARC":         "035 $a,245 10 $a,260 $c,856 $u",
		"instructions": "Varje rad ska ha en egen kod,,Skriv året med fyra siffror,",
		"obligations":  "Obligatorio,Obligatorio,Opcional,Opcional",
		"example":      "BEISPIEL,Kvarn,1900,0.jpg",
	} {
		t.Run(name, func(t *testing.T) {
			expect(t, "a.csv", header+row+"\n"+items, Options{}, "1:Kod|Namn|Gjord|Bild / 3:K.1|Kvarn|1907|1.jpg / 4:K.2|Sluss|1908|2.jpg / skip 2")
		})
	}
}

func TestTheMostTellingRowOfATemplateIsItsHeader(t *testing.T) {
	const items = ",a-01,Mill,1907,3\n,a-02,Lock,1908,4\n"
	const read = "5:|a-01|Mill|1907|3 / 6:|a-02|Lock|1908|4"
	const groups, codes, labels = "Section,Basics,Basics,Basics,Staff only\n", "Code,unit,name,when,box_1\n", "Label,ID,Title,Date,Box\n"
	const example = "Example,x-01,Barn,1900,1\n"
	expect(t, "a.csv", groups+codes+labels+example+items, hinted, "3:Label|ID|Title|Date|Box (Staff only) / "+read+" / skip 4 / rows-above-header")
	expect(t, "a.csv", labels+groups+codes+example+items, hinted, "1:Label|ID|Title|Date|Box / "+read+" / skip 2 / skip 3 / skip 4")
}

func TestDataIsNotTakenForInstructions(t *testing.T) {
	for _, content := range []string{
		"ID,Title,Description\na1,Enter the Dragon,Use of this item is by permission\n",
		"Title,Date,Description\nPlease Do Not Feed the Bears,1931,List of the rules\n",
		"Title,Description\nEnter the Dragon,Give us this day\n",
		"Title,Creator,Rights,Type\nRequired Reading,Ada Finch,Please ask before use,Text\n",
		"Title,Collection,Rights\nOld mill,The Finch Collection,Please ask about rights\n",
		"Title,Collection,Rights,Description\nList of voters,The Finch Collection,Please ask first,A ledger\n",
		"Title,Type\nInstructions for lock keepers,Text\n",
		"Title,Type,Date\nExample,Text,undated\n",
		"Title,Type\nMill,Image\nTotal,Image\n",
		"Title,Type\n-,Map\n",
		"Title,Creator,Date\n[Untitled],[Unknown],[n.d.]\n",
		"Title\nTitle\n",
		"Title,Creator,Description\n<p>Mill</p>,<p>Finch</p>,<p>Stone</p>\n",
		"ID,Title,Date,Pages\ncover,The old mill,undated,unknown\nb2,Lock,1907,3\nb3,Dam,1908,4\n",
		"Title,Creator,Date\nThe mill in flood,Ada Mary Finch,Some time before the war\nLock,Finch,1907\nDam,Finch,1908\n",
		"ID,Title,Date,Pages,Type\nalbum,The mill,various,many,Text\nb2,Lock,1907,3,Text\nb3,Dam,1908,4,Map\n",
		"Title,Date,Height,Width\nThe mill at Harwick,Victorian,not measured,not taken\nLock,1907,25,22\nDam,1908,35,32\n",
		"Title,Date,Height,Width\nMill,Victorian,Large,Wide\nLock,1907,25,22\nDam,1908,35,32\n",
		"Title,Date,Height\nThe mill at Harwick,Victorian,not yet measured\nLock,1907,25\nDam,1908,35\n",
		"Title,Date,Number,Height\nMill,Victorian,unnumbered,large\nLock,1907,P20,25\nDam,1908,P30,35\n",
		"Title,Date,Number,Height\nThe mill at Harwick,Victorian,Unnumbered,Large\nLock,1907,P20,25\nDam,1908,P30,35\n",
		"ID,Title,Date,Bought,Width\n,The mill,not recorded on print,before the war,not measured\nm2,Lock,1907,1925,22\nm3,Dam,1908,1935,32\n",
		"Note,Title,Date\nTorn at one edge,Mill,early 1900s\n,Lock,1907\n,Dam,1908\n",
	} {
		if tables, _ := Read(write(t, "a.csv", content), "a.csv", hinted); len(tables[0].Skipped) > 0 || tables[0].HeaderRow != 1 {
			t.Errorf("%q gave %s", content, outcome(tables, nil))
		}
	}
}
