package stream

import (
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"io"
	"testing"
)

// Each benchmark writes one item of ordinary size.
var (
	labels = []string{"title", "creator", "date", "description", "subject", "coverage", "identifier", "rights"}
	values = []string{
		"Lock 23 & the towpath, looking east", "Wren, Ida May, 1870-1950", "circa 1907",
		"Two mules draw a barge past the lock-keeper's house. On the back, in pencil: \"Papa's boat, the Zoë\".\nOne corner is torn.",
		"Canals; Locks (Hydraulic engineering)", "Tamarack - Erie County - New York", "erie001",
		"http://rightsstatements.org/vocab/NoC-US/1.0/",
	}
)

func compare(b *testing.B, own func(*Writer), library func() error) {
	out := New(b.Context(), io.Discard)
	run := func(name string, write func() error) {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if err := write(); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
	run("own", func() error { own(out); return out.FlushIfFull() })
	run("library", library)
}

func BenchmarkXML(b *testing.B) {
	encoder := xml.NewEncoder(io.Discard)
	encoder.Indent("", " ")
	compare(b, func(out *Writer) {
		out.Open("item", "")
		for i, label := range labels {
			out.Element(label, "", values[i])
		}
		out.Close("item")
	}, func() error {
		// Tokens are the library's fastest way. Its encoder keeps an error, so the last call returns it.
		item := xml.StartElement{Name: xml.Name{Local: "item"}}
		_ = encoder.EncodeToken(item)
		for i, label := range labels {
			start := xml.StartElement{Name: xml.Name{Local: label}}
			_ = encoder.EncodeToken(start)
			_ = encoder.EncodeToken(xml.CharData(values[i]))
			_ = encoder.EncodeToken(start.End())
		}
		return encoder.EncodeToken(item.End())
	})
}

func BenchmarkJSON(b *testing.B) {
	encoder := json.NewEncoder(io.Discard)
	encoder.SetEscapeHTML(false)
	fields := map[string][]string{}
	compare(b, func(out *Writer) {
		out.Raw("{")
		for i, label := range labels {
			out.Comma(i)
			out.Quoted(label)
			out.Raw(":[")
			out.Quoted(values[i])
			out.Raw("]")
		}
		out.Raw("}\n")
	}, func() error {
		// An item's labels come from its sheet, so no struct can hold them.
		clear(fields)
		for i, label := range labels {
			fields[label] = values[i : i+1]
		}
		return encoder.Encode(fields)
	})
}

func BenchmarkCSV(b *testing.B) {
	encoder := csv.NewWriter(io.Discard)
	encoder.UseCRLF = true
	compare(b, func(out *Writer) { out.CSVRow(values) }, func() error { return encoder.Write(values) })
}
