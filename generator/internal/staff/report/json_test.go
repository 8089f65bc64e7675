package report

import (
	"bytes"
	"encoding/json"
	"testing"

	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/record"
)

func TestJSON(t *testing.T) {
	s := newSheet("items/canal.xlsx", "Items")
	s.LeftOut = true
	s.Skipped = []sheet.Skip{{Row: sheet.Row{Number: 2}, Reason: "It holds instructions."}}
	setting := problem.Problem{Place: problem.Place{File: "site.yaml", Line: 3}, Severity: problem.Fatal, Code: "setting", Value: "<\x1b>"}
	for want, f := range map[string]*Findings{
		`{"rows":0,"items":0,"pages":0,"withheld":0,"skipped":0,"sheets":[],"problems":[],"skipped_rows":[]}`: {},

		`{"rows":10,"items":4,"pages":3,"withheld":2,"skipped":1,` +
			`"sheets":[{"file":"items/canal.xlsx","sheet":"Items","profile":"","columns":[],"notes":[]}],"problems":[` +
			`{"severity":"error","code":"required","file":"items/canal.xlsx","sheet":"Items","row":14,"column":"Rights","value":"","message":"Rights is empty.","fix":"Choose a statement."},` +
			`{"severity":"fatal","code":"setting","file":"site.yaml","sheet":"","row":0,"line":3,"column":"","value":"<\u001b>","message":"","fix":""}],` +
			`"skipped_rows":[{"file":"items/canal.xlsx","sheet":"Items","row":2,"reason":"It holds instructions."}]}`: {
			Rows: 10, Items: 4, Pages: 3, Withheld: 2, Skipped: 1, Sheets: []*record.Sheet{s}, Problems: append(emptyRights(s, 14), setting),
		},
	} {
		var out, got bytes.Buffer
		if err := JSON(&out, f); err != nil {
			t.Fatal(err)
		}
		if err := json.Compact(&got, out.Bytes()); err != nil || got.String() != want {
			t.Errorf("got %s (%v)\nwant %s", &out, err, want)
		}
	}
}
