package scans

import (
	"cmp"
	"context"
	"io"
	"os"

	"vitrine/generator/internal/input/embedded"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/media/pdf"
	"vitrine/generator/internal/parallel"
)

// readTags reads every copy of each page, since a master often has the captions that its small copy lost.
func readTags(ctx context.Context, pages []*page) (damaged []string, err error) {
	engine := &pdf.Engine{}
	defer engine.Close()
	failed := make([][]string, len(pages))
	err = parallel.Each(ctx, len(pages), func(i int) error {
		for _, file := range pages[i].Copies {
			read, err := describe(ctx, engine, file)
			if err != nil {
				failed[i] = append(failed[i], file.Label)
			}
			pages[i].tags = merged(pages[i].tags, read)
		}
		return nil
	})
	for _, labels := range failed {
		damaged = append(damaged, labels...)
	}
	return damaged, err
}

func describe(ctx context.Context, engine *pdf.Engine, file *files.File) (d embedded.Description, err error) {
	if file.Family != files.Document {
		return embedded.Read(file.Path, file.MediaType)
	}
	opened, err := os.Open(file.Path)
	if err != nil {
		return d, err
	}
	defer opened.Close()
	info, err := opened.Stat()
	if err != nil {
		return d, err
	}
	title, err := engine.Title(ctx, io.NewSectionReader(opened, 0, info.Size()))
	if !embedded.IsBoilerplate(title) {
		d.Title = embedded.Value{Text: title, Source: fromPDF}
	}
	return d, err
}

// merged fills what a lacks from b.
func merged(a, b embedded.Description) embedded.Description {
	return embedded.Description{
		Title: cmp.Or(a.Title, b.Title), Caption: cmp.Or(a.Caption, b.Caption), Creator: cmp.Or(a.Creator, b.Creator),
		Keywords: cmp.Or(a.Keywords, b.Keywords), Rights: cmp.Or(a.Rights, b.Rights),
		Date: cmp.Or(a.Date, b.Date), Timestamp: cmp.Or(a.Timestamp, b.Timestamp),
	}
}
