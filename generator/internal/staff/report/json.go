package report

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
)

type jsonSheet struct {
	File    string       `json:"file"`
	Sheet   string       `json:"sheet"`
	Profile string       `json:"profile"`
	Columns []jsonColumn `json:"columns"`
	Notes   []string     `json:"notes"`
}

type jsonColumn struct {
	Column     string             `json:"column"`
	Role       profile.Role       `json:"role"`
	Visibility profile.Visibility `json:"visibility"`
	Reason     string             `json:"reason"`
}

type jsonProblem struct {
	Severity string       `json:"severity"`
	Code     problem.Code `json:"code"`
	File     string       `json:"file"`
	Sheet    string       `json:"sheet"`
	Row      int          `json:"row"`
	Line     int          `json:"line,omitempty"`
	Column   string       `json:"column"`
	Value    string       `json:"value"`
	Message  string       `json:"message"`
	Fix      string       `json:"fix"`
}

type jsonSkip struct {
	File   string `json:"file"`
	Sheet  string `json:"sheet"`
	Row    int    `json:"row"`
	Reason string `json:"reason"`
}

// JSON writes the counts, the sheets, every problem and every skipped row, one to a line.
func JSON(w io.Writer, f *Findings) error {
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, `{"rows": %d, "items": %d, "pages": %d, "withheld": %d, "skipped": %d`,
		f.Rows, f.Items, f.Pages, f.Withheld, f.Skipped)

	jsonArray(out, "sheets", func(add func(any)) {
		for _, s := range f.Sheets {
			listed := jsonSheet{s.Table.File, s.Table.Name, profileName(s), []jsonColumn{}, append([]string{}, s.MissingRoles()...)}
			for _, r := range s.Readings() {
				listed.Columns = append(listed.Columns, jsonColumn{r.Column, r.Role, r.Visibility, r.Reason})
			}
			add(listed)
		}
	})
	jsonArray(out, "problems", func(add func(any)) {
		for _, p := range f.Problems {
			add(jsonProblem{p.Severity.String(), p.Code, p.File, p.Sheet, p.Row, p.Line, p.Column, p.Value, p.Message, p.Fix})
		}
	})
	jsonArray(out, "skipped_rows", func(add func(any)) {
		for _, s := range f.Sheets {
			for _, skip := range s.Skipped {
				add(jsonSkip{s.Table.File, s.Table.Name, skip.Number, skip.Reason})
			}
		}
	})
	fmt.Fprint(out, "}\n")
	return out.Flush()
}

// jsonArray encodes elements one by one, so that a huge report is never whole in memory.
func jsonArray(out *bufio.Writer, key string, elements func(add func(any))) {
	var line bytes.Buffer
	encoder := json.NewEncoder(&line)
	encoder.SetEscapeHTML(false)
	fmt.Fprintf(out, ",\n %q: [", key)
	separator := "\n  "
	elements(func(element any) {
		line.Reset()
		_ = encoder.Encode(element) // strings and whole numbers always encode
		fmt.Fprintf(out, "%s%s", separator, bytes.TrimSpace(line.Bytes()))
		separator = ",\n  "
	})
	fmt.Fprint(out, "]")
}
