package sheet

import "testing"

func odsFile(t testing.TB, rows string) string {
	return zipped(t,
		"styles.xml", `<styles><number:date-style style:name="N1"><number:month/><number:year/></number:date-style>`+
			`<style:style style:name="month" style:family="table-cell" style:data-style-name="N1"/></styles>`,
		"content.xml", `<content><style:style style:name="child" style:family="table-cell" style:parent-style-name="month"/>`+
			`<office:spreadsheet><table:table table:name="Items"><table:table-column table:number-columns-repeated="2"/>`+
			`<table:table-column table:default-cell-style-name="month" table:number-columns-repeated="16382"/>`+
			odsRow("", odsText("Title")+odsText("Link")+odsText("Date"))+rows+
			odsRow(`table:number-rows-repeated="1048000"`, `<table:table-cell table:number-columns-repeated="16384"/>`)+
			`</table:table></office:spreadsheet></content>`)
}

func odsRow(attributes, cells string) string {
	return "<table:table-row " + attributes + ">" + cells + "</table:table-row>"
}

func odsCellOf(attributes, shown string) string {
	return "<table:table-cell " + attributes + "><text:p>" + shown + "</text:p></table:table-cell>"
}

func odsText(text string) string { return odsCellOf(`office:value-type="string"`, text) }

func TestOpenDocumentCells(t *testing.T) {
	const date, float = `office:value-type="date" office:date-value=`, `office:value-type="float" office:value=`
	for cell, want := range map[string]string{
		odsText(`A<text:s text:c="2"/><text:span>B</text:span><text:line-break/>C</text:p> <text:p>D`):         "|A  B\nC\nD",
		`<table:table-cell><office:annotation><text:p>Ask Ada</text:p></office:annotation></table:table-cell>`: "",
		odsText(`<text:a xlink:href="https://example.org/">View</text:a>`):                                     "|https://example.org/",
		odsCellOf(date+`"1885-07-04"`, "07/04/85"):                                                             "|1885-07-04",
		odsCellOf(date+`"1913-07-01" table:style-name="child"`, "Jul 13"):                                      "|1913-07",
		`<table:table-cell/>` + odsCellOf(date+`"1913-07-01"`, "Jul 13"):                                       "||1913-07",
		odsCellOf(date+`"1905-03-27" table:style-name="month"`, "Mar 05"):                                      "|1913 / year-as-date@B2",
		odsCellOf(float+`"42"`, "00042"):                                                                       "|00042",
		odsCellOf(float+`"1948"`, "1.948,00"):                                                                  "|1948",
		odsCellOf(float+`"46.73239"`, "46,73"):                                                                 "|46.73239",
		odsCellOf(float+`"0.5"`, "0,5"):                                                                        "|0.5",
		odsCellOf(float+`"7" table:number-columns-repeated="2"`, "7"):                                          "|7|7",
		odsCellOf(`office:value-type="boolean" office:boolean-value="false"`, "FALSCH"):                        "|FALSE",
		odsCellOf(`office:value-type="time" office:time-value="PT00H45M30S"`, "45:30"):                         "|45:30",
		odsCellOf(`table:formula="of:=1/0" office:value-type="string" calcext:value-type="error"`, "#DIV/0!"):  " / formula-error@B2",
		`<table:table-cell table:formula="of:=1+1"/>`:                                                          " / formula-unsaved@B2",
	} {
		expect(t, "a.ods", odsFile(t, odsRow("", odsText("Mill")+cell)), hinted, "1:Title|Link|Date / 2:Mill"+want)
	}
}

func TestOpenDocumentRows(t *testing.T) {
	rows := odsRow(`table:number-rows-repeated="3"`, "<table:table-cell/>") +
		odsRow(`table:number-rows-repeated="2"`, odsText("Mill")) +
		odsRow("", odsCellOf(`table:number-rows-spanned="2"`, "Lock")+odsText("a")) +
		odsRow(`table:visibility="filter"`, "<table:covered-table-cell/>"+odsText("b"))
	expect(t, "a.ods", odsFile(t, rows), hinted, "1:Title|Link|Date / 5:Mill / 6:Mill / 7:Lock|a / 8:Lock|b / hidden-rows@8")
}
