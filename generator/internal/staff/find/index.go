package find

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"strconv"

	"github.com/blevesearch/bleve/v2"
	"github.com/blevesearch/bleve/v2/analysis"
	"github.com/blevesearch/bleve/v2/document"
	index "github.com/blevesearch/bleve_index_api"

	"vitrine/generator/internal/records/record"
	"vitrine/generator/internal/site/search/analyzer"
)

// Beside its numbered fields, each document has these.
const (
	rowField     = "row"    // the row, as JSON
	filledField  = "filled" // the numbers of the fields that it fills
	numberSuffix = "#"      // after a field's number, for its years or numbers
)

// A batch cannot be interrupted, so it is kept to a fraction of a second's work.
const batchRows, batchBytes = 2000, 1 << 20

// build writes a bleve index of the sheets, and says what it holds.
func build(ctx context.Context, path string, sheets []*record.Sheet, language string) (about contents, err error) {
	created, err := bleve.New(path, bleve.NewIndexMapping())
	if err != nil {
		return about, err
	}
	defer func() { err = errors.Join(err, created.Close()) }()

	words := &analysis.DefaultAnalyzer{
		Tokenizer:    analyzer.Tokenizer{},
		TokenFilters: []analysis.TokenFilter{stemsAndWords{analyzer.NewStemmer(language)}},
	}
	batch, rows := created.NewBatch(), newRowBuilder()
	size := 0
	flush := func() error {
		defer batch.Reset()
		size = 0
		return created.Batch(batch)
	}
	for _, sheet := range sheets {
		err := rows.each(sheet, func(r *row) error {
			if err := ctx.Err(); err != nil {
				return err
			}
			for _, v := range r.Values {
				size += len(v.Text)
			}
			doc, err := r.document(about.Rows, words)
			if err != nil {
				return err
			}
			if err := batch.IndexAdvanced(doc); err != nil {
				return err
			}
			about.Rows++
			if batch.Size() < batchRows && size < batchBytes {
				return nil
			}
			return flush()
		})
		if err != nil {
			return about, err
		}
	}
	about.Fields = rows.fields
	return about, flush()
}

// document is named so that rows which score alike come in the order of the sheets.
func (r *row) document(n int, words analysis.Analyzer) (*document.Document, error) {
	stored, err := json.Marshal(r)
	if err != nil {
		return nil, err
	}
	doc := document.NewDocument(fmt.Sprintf("%09d", n))
	doc.AddField(document.NewTextFieldCustom(rowField, nil, stored, index.StoreField, noWords{}))
	for i, v := range r.Values {
		// Each value has its own place, so that no phrase runs from one into the next.
		name, place := strconv.Itoa(v.Field), []uint64{uint64(i)}
		doc.AddField(document.NewTextFieldCustom(name, place, []byte(v.Text), index.IndexField|index.IncludeTermVectors, words))
		doc.AddField(document.NewTextFieldCustom(filledField, nil, []byte(name), index.IndexField, nil))
		for _, number := range v.numbers {
			doc.AddField(document.NewNumericFieldWithIndexingOptions(name+numberSuffix, nil, number, index.IndexField))
		}
	}
	return doc, nil
}

// stemsAndWords keeps each word beside its stem, for wildcards to match.
type stemsAndWords struct{ stemmer analyzer.Stemmer }

func (f stemsAndWords) Filter(tokens analysis.TokenStream) analysis.TokenStream {
	for _, token := range tokens {
		if stem := f.stemmer.Stem(string(token.Term)); stem != string(token.Term) {
			stemmed := *token
			stemmed.Term = []byte(stem)
			tokens = append(tokens, &stemmed)
		}
	}
	return tokens
}

type noWords struct{}

func (noWords) Analyze([]byte) analysis.TokenStream { return nil }
