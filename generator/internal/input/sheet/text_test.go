package sheet

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func TestDelimitedText(t *testing.T) {
	const mill = "1:Title|Date / 2:Mill|1907"
	for _, c := range []struct{ name, content, want string }{
		{"commas.csv", "Title,Date\nMill,1907", mill},
		{"tabs.csv", "Title\tDate\r\nMill\t1907\r\n", mill},
		{"semicolons.txt", "Title;Date\rMill;1907\r", mill},
		{"bars.tsv", "Title|Date\nMill|1907\n\x1a", mill},
		{"padded.csv", "\ufeff\"Title\" , Date ,,\n Mill\u00a0,\u200b1907\x00,,\n", mill},
		{"sep.csv", "\ufeffsep=;\r\nTitle;Date\r\nMill;1907\r\n", mill},
		{"quoted sep.csv", "\"sep=^\"\nTitle^Date\nMill^1907\n", mill},
		{"commas in semicolons.csv", "Titel;Ort\nA, b, c;42,5\nD, e, f;43,1\n", "1:Titel|Ort / 2:A, b, c|42,5 / 3:D, e, f|43,1"},
		{"semicolons in commas.csv", "Name,Tags\nA,x;y;z\nB,x;y;z\n", "1:Name|Tags / 2:A|x;y;z / 3:B|x;y;z"},
		{"one column.csv", "Title\nMill; race\nLock; gate\n", "1:Title / 2:Mill; race / 3:Lock; gate"},
		{"either.csv", "a,b;c\nd,e;f\n", "1:a|b;c / 2:d|e;f / delimiter-guessed"},
		{"prose.txt", "Notes\nOne, two, three.\nFour.\n", "1:Notes / 2:One, two, three. / 3:Four."},
		{"row numbers.csv", "Title,Date\n\n\"A\r\nB\",1\n,\nC,2\n", "1:Title|Date / 3:A\nB|1 / 5:C|2"},
		{"ragged.csv", "Title,Date,Type\nA\nB,1\nC,2,Map\n", "1:Title|Date|Type / 2:A / 3:B|1 / 4:C|2|Map"},
		{"extra.csv", "Title,Date\nA,1\nMill, Troy,2\nC,3\n", "1:Title|Date| / 2:A|1 / 3:Mill|Troy|2 / 4:C|3 / extra-cells@3"},
		{"split.tsv", "ID\tTitle\tDate\n1\tA\t1\n2\tOld\nmill\t2\n3\tC\t3\n", "1:ID|Title|Date / 2:1|A|1 / 3:2|Old / 4:mill|2 / 5:3|C|3 / split-row@B3"},
		{"formula text.csv", "ID,Title\n=\"007\",\"=\"\"08\"\"\"\n=\"a\"&\"b\",=1+1\n", `1:ID|Title / 2:007|08 / 3:="a"&"b"|=1+1`},
		{"guards.csv", "Title,Date\n'=A1,'-5\n''@x,'tis\n\"'=\"\"7\"\"\",'\n", `1:Title|Date / 2:=A1|-5 / 3:'@x|'tis / 4:="7"|'`},
		{"excel's damage.csv", "ID,Title\n3.12345E+13,#NAME?\n#1,1.5\n", "1:ID|Title / 2:3.12345E+13 / 3:#1|1.5 / rounded-number@A2 / formula-error@B2"},
		{"exponents.csv", "ID,Title\n4.30481E+01,-7.61474E+01\n", "1:ID|Title / 2:43.0481|-76.1474"},
		{"markup.csv", "Title,Date\n<b>A &amp; B</b>,1\n", "1:Title|Date / 2:<b>A &amp; B</b>|1"},
	} {
		t.Run(c.name, func(t *testing.T) { expect(t, c.name, c.content, hinted, c.want) })
	}
}

func TestQuotationMarks(t *testing.T) {
	for _, c := range []struct{ name, rows, want string }{
		{"doubled.csv", `1,"The ""Ada"", docked",1907`, `2:1|The "Ada", docked|1907`},
		{"after a space.csv", `1, "Mill, Troy", 1907`, `2:1|Mill, Troy|1907`},
		{"inches.csv", `1,Print 8" x 10",1907`, `2:1|Print 8" x 10"|1907`},
		{"opening words.csv", `1,"Ada" at Troy,"May, 1907"`, `2:1|"Ada" at Troy|May, 1907`},
		{"not doubled.csv", `1,"The "Ada", docked",1907`, `2:1|The "Ada", docked|1907 / stray-quote@B2`},
		{"backslashes.csv", `1,"The \"Ada\" at Troy, N.Y.",1907`, `2:1|The "Ada" at Troy, N.Y.|1907 / stray-quote@B2`},
		{"never closed.csv", "1,\"Mill,1907\n2,Lock,1908", `2:1|"Mill|1907 / 3:2|Lock|1908 / stray-quote@B2`},
		{"meets an opening.csv", "1,\"Mill,1907\n2,Lock,1908\n3,\"Dam, Troy\",1909", `2:1|"Mill|1907 / 3:2|Lock|1908 / 4:3|Dam, Troy|1909 / stray-quote@B2`},
		{"meets an inch mark.csv", "1,\"Mill,1907\n2,Lock,1908\n3,Print 8\",1909", `2:1|"Mill|1907 / 3:2|Lock|1908 / 4:3|Print 8"|1909 / stray-quote@B2`},
		{"meets another column.csv", "1,Mill,\"1907\n2,Print 8\",1909", `2:1|Mill|"1907 / 3:2|Print 8"|1909 / stray-quote@C2`},
		{"meets short rows.csv", "1,\"Mill,1907\n2,Lock\n3,Print 8\",1909", "2:1|Mill,1907\n2,Lock\n3,Print 8|1909 / quoted-rows@B2"},
		{"ditto marks.csv", "1,\",1907\n2,\",1908", `2:1|"|1907 / 3:2|"|1908 / stray-quote@B2 / stray-quote@B3`},
		{"true paragraphs.csv", "1,\"Mill, Troy\nLock, Cohoes\",1907", "2:1|Mill, Troy\nLock, Cohoes|1907"},
		{"paragraphs with marks.csv", "1,\"The \"\"Ada\"\",1907,May\nA lock,a dam,a barn,a mill\",1907", "2:1|The \"Ada\",1907,May\nA lock,a dam,a barn,a mill|1907"},
		{"raw.tsv", "1\t\"Ahoy!\"\t1907\n2\t\"Ahoy!\" he said\t1908", `2:1|"Ahoy!"|1907 / 3:2|"Ahoy!" he said|1908`},
		{"raw and unclosed.tsv", "1\t\"Mill\t1907\n2\tPrint 8\"\t1908", `2:1|"Mill|1907 / 3:2|Print 8"|1908 / quotes-kept`},
		{"raw with commas.tsv", "1\t\"Ahoy, there\"\tMay, 1907", `2:1|"Ahoy, there"|May, 1907 / quotes-kept`},
		{"saved by Excel.tsv", "1\t\"Mill, Troy\"\t1907", `2:1|Mill, Troy|1907`},
		{"saved with marks.tsv", "1\t\"\"\"Ahoy!\"\"\"\t1907\n2\t\"A\nB\"\t1908", "2:1|\"Ahoy!\"|1907 / 3:2|A\nB|1908"},
	} {
		t.Run(c.name, func(t *testing.T) {
			header := "ID,Title,Date\n"
			if strings.HasSuffix(c.name, ".tsv") {
				header = "ID\tTitle\tDate\n"
			}
			expect(t, c.name, header+c.rows+"\n", hinted, "1:ID|Title|Date / "+c.want)
		})
	}
}

func encode(t testing.TB, e encoding.Encoding, text string) string {
	t.Helper()
	encoded, err := e.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return encoded
}

func TestUnicodeEncodingsNeedNoWarning(t *testing.T) {
	for _, e := range []encoding.Encoding{
		unicode.UTF8BOM, utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		expect(t, "a.txt", encode(t, e, "Title\tDate\r\nCafé 運河 𝄞\t1907\r\n"), hinted, "1:Title|Date / 2:Café 運河 𝄞|1907")
	}
}

func TestCodePagesAreToldApart(t *testing.T) {
	for _, title := range []string{
		"Café", "Müller", "García", "Peña", "São Paulo", "Straße", "Émile", "MONTRÉAL", "Malmö", "Århus", "Tromsø", "façade", "Voyage à Paris",
		"Smith’s mill", "O’Neil", "l’été", "“Ahoy”", "1907–1915", "Troy — east", "42° north", "© Ada Finch", "£5", "Crème brûlée", "Bogotá",
	} {
		for _, page := range []*charmap.Charmap{charmap.Windows1252, charmap.Macintosh} {
			expect(t, "a.csv", encode(t, page, "Title,Date\nMill,1\n"+title+",2\n"), hinted,
				"1:Title|Date / 2:Mill|1 / 3:"+title+"|2 / encoding-guessed@3")
		}
	}
}

func TestMixedAndForeignEncodings(t *testing.T) {
	expect(t, "a.csv", "Title,Date\nCafé,1\nM\xfcller – Sohn,2\n", hinted, "1:Title|Date / 2:Café|1 / 3:Müller – Sohn|2 / encoding-guessed@3")

	tables, problems := Read(write(t, "a.csv", encode(t, charmap.Windows1251, "Title,Date\nСтарая мельница,1\n")), "a.csv", hinted)
	if got := outcome(tables, problems); got != "1:Title|Date / 2:Старая мельница|1 / encoding-guessed@2" || problems[0].Value != "Старая" {
		t.Errorf("Cyrillic in a code page gave %q, %+v", got, problems)
	}
	// The second bytes of these characters are a vertical bar and a backslash.
	expect(t, "a.csv", encode(t, japanese.ShiftJIS, "Title|Date\nポスターの表|1\n"), hinted, "1:Title|Date / 2:ポスターの表|1 / encoding-guessed@2")

	_, problems = Read(write(t, "a.csv", "Title,Date\n"+"\xf7\xb1\xff\xb6\xac\xf7\xff\xb1\xd7\xff\xac\xb6,1\n"), "a.csv", hinted)
	if got := outcome(nil, problems); got != "encoding-unknown@2" {
		t.Errorf("bytes of no code page gave %q", got)
	}
}
