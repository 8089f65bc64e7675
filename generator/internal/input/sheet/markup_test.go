package sheet

import (
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

func TestWebPageNamedXLS(t *testing.T) {
	const header = "<table><tr><th>Title<th>Link<th>Date"
	for name, c := range map[string]struct{ page, want string }{
		"closed":         {"<html><style>td{}</style><h1>Export</h1>" + header + "</th></tr>\n<tr><td>\n Old\n <b>mill</b> &amp; race</td><td>&nbsp;</td><td>1907</td></tr></table>", "2:Old mill & race||1907"},
		"open":           {header + "<tr><td>Mill<tr><tr><td>Lock</body>", "2:Mill / 4:Lock"},
		"lines":          {header + "<tr><td><p>A</p> <p>B<br>C<script>x</script></table>", "2:A\nB\nC"},
		"spans":          {header + "<tr><td rowspan=2>Mill<td>a<td>1<tr><td>b<td>2<tr><td colspan=2>Lock<td>3</table>", "2:Mill|a|1 / 3:Mill|b|2 / 4:Lock||3"},
		"link":           {header + `<tr><td>="007"<td><a href="https://example.org/">View</a></table>`, "2:007|https://example.org/"},
		"hidden":         {header + `<tr style="display: none"><td>Mill</table>`, "2:Mill / hidden-rows@2"},
		"comments":       {header + `<tr><td><comment>Ask<br>Ada</comment>Mill<a class=msocomanchor href="#1">[1]</a></table>`, "2:Mill"},
		"layout":         {"<table><tr><td>" + header + "<tr><td>Mill</table></table>", "2:Mill"},
		"nested":         {header + "<tr><td><table><tr><td>A<td>B<tr><td>C</table><td><td>1907</table>", "2:A B\nC||1907"},
		"page in a cell": {header + "<tr><td><html><body><p>Mill</p></body></html></td><td>a<tr><td>Lock</table>", "2:Mill|a / 3:Lock"},
		"two":            {header + "<tr><td>Mill</table><table><tr><td>Title<tr><td>Lock</table>", "2:Mill / 1:Title / 2:Lock"},
		"declared":       {`<meta charset="koi8-r">` + header + "<tr><td>" + encode(t, charmap.KOI8R, "Мост") + "</table>", "2:Мост"},
		"misstated":      {`<meta charset="windows-1252">` + header + "<tr><td>Café</table>", "2:Café"},
		"guessed":        {header + "<tr><td>Caf\xe9</table>", "2:Café / encoding-guessed"},
		"UTF-16":         {encode(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), header+"<tr><td>水車</table>"), "2:水車"},
	} {
		t.Run(name, func(t *testing.T) { expect(t, "a.xls", c.page, hinted, "1:Title|Link|Date / "+c.want) })
	}
	expect(t, "a.xls", header+"<tr><td>Mi", hinted, "unreadable-sheet@2")
	expect(t, "a.xls", header+"<tr><td><body>Mill</body><tr><td>Lo", hinted, "unreadable-sheet@3")
	expect(t, "a.xls", "<html><p>Please log in.</html>", hinted, "unsupported-format")
	expect(t, "a.csv", header+"</table>", hinted, "unsupported-format")
}

func TestBracketsTypedInAWebPageStay(t *testing.T) {
	for _, text := range []string{
		"Letter to <Ada Quill> about a<b", "in the <style> of Turner", "the <title> is lost", "a <script>", "no <comment>", "<plaintext>",
		"to <a friend>", "<I think> so", "<Ada O'Quill>", "<ada@example.org>", "<https://example.org/?a=b>", "Quill <?>", "1 < 2 > 0",
	} {
		page := "<table><tr><th>Title<th>Date<tr><td>" + text + `</td><td nowrap>1907<tr><td><style>p{}</style><a name="a<b">Lock</a><o:p></o:p></table>`
		expect(t, "a.xls", page, hinted, "1:Title|Date / 2:"+text+"|1907 / 3:Lock")
	}
}

func xmlCell(attributes, kind, value string) string {
	return "<Cell " + attributes + `><Data ss:Type="` + kind + `">` + value + "</Data></Cell>"
}

func xmlFile(rows string) string {
	return `<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Styles>` +
		`<Style ss:ID="month"><NumberFormat ss:Format="mmm\-yy"/></Style><Style ss:ID="child" ss:Parent="month"/>` +
		`<Style ss:ID="percent"><NumberFormat ss:Format="Percent"/></Style><Style ss:ID="day"><NumberFormat ss:Format="Short Date"/></Style>` +
		`</Styles><Worksheet ss:Name="Items"><Table><Column ss:Index="3" ss:StyleID="child"/><Row>` +
		xmlCell("", "String", "Title") + xmlCell("", "String", "Link") + xmlCell("", "String", "Date") + "</Row>" + rows +
		"</Table><WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet></Workbook>"
}

func TestXMLSpreadsheet(t *testing.T) {
	const july = "1913-07-01T00:00:00.000"
	for cell, want := range map[string]string{
		`<Cell><ss:Data ss:Type="String"><B>Old</B> mill&#10;race</ss:Data><Comment><Data>Ask Ada</Data></Comment></Cell>`: "|Old mill\nrace",
		xmlCell(`ss:StyleID="day"`, "DateTime", july):               "|1913-07-01",
		xmlCell(`ss:Index="3"`, "DateTime", july):                   "||1913-07",
		xmlCell("", "DateTime", "1899-12-31T00:45:30.000"):          "|00:45:30",
		xmlCell(`ss:StyleID="percent"`, "Number", "0.4"):            "|40%",
		xmlCell("", "Number", "46.732391000000007"):                 "|46.732391",
		xmlCell("", "Boolean", "1"):                                 "|TRUE",
		xmlCell(`ss:HRef="https://example.org/"`, "String", "View"): "|https://example.org/",
		xmlCell("", "Error", "#N/A"):                                " / formula-error@B2",
		`<Cell ss:Formula="=RC[-1]"/>`:                              " / formula-unsaved@B2",
	} {
		expect(t, "a.xls", xmlFile("<Row>"+xmlCell("", "String", "Mill")+cell+"</Row>"), hinted, "1:Title|Link|Date / 2:Mill"+want)
	}
	merged := xmlFile(`<Row ss:Index="4">` + xmlCell(`ss:MergeDown="1" ss:MergeAcross="1"`, "String", "Mill") + xmlCell("", "String", "a") +
		`</Row><Row ss:Hidden="1">` + xmlCell(`ss:Index="3"`, "String", "b") + "</Row>")
	expect(t, "a.xls", merged, hinted, "1:Title|Link|Date / 4:Mill||a / 5:Mill||b / hidden-rows@5")
	expect(t, "a.xls", merged[:len(merged)-5], hinted, "unreadable-sheet")
	if tables, _ := Read(write(t, "a.xls", merged), "a.xls", hinted); tables[0].Name != "Items" || !tables[0].Hidden {
		t.Errorf("want the hidden tab Items, got %+v", tables[0])
	}
}
