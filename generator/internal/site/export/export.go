// Package export writes a catalog as data files: for scripts and spreadsheets,
// for a hub that gathers records, and for search engines. It writes the JSON, CSV and
// sitemap files itself, and the packages mods, oai, ead and dspace below it write the others.
package export

import (
	"context"
	"io"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/parallel"
	"vitrine/generator/internal/site/export/dataset"
	"vitrine/generator/internal/site/export/dspace"
	"vitrine/generator/internal/site/export/ead"
	"vitrine/generator/internal/site/export/mods"
	"vitrine/generator/internal/site/export/oai"
	"vitrine/generator/internal/site/export/stream"
)

// Options are the site's settings that the files depend on.
type Options = dataset.Options

// File is one of a collection's data files.
type File struct {
	Format string // json, csv, mods, oai, ead, dspace or geojson
	URL    string
}

type format struct {
	name, file string
	wanted     func(*catalog.Collection, Options) bool
	write      func(*stream.Writer, *dataset.Collection) error
}

var formats = []format{
	{"json", "items.json", func(*catalog.Collection, Options) bool { return true }, writeItems},
	{"csv", "items.csv", func(c *catalog.Collection, o Options) bool { return o.CSV && len(c.Items) > 0 }, writeCSV},
	{"mods", "mods.xml", func(c *catalog.Collection, o Options) bool { return o.MODS && len(c.Own()) > 0 }, mods.Write},
	{"oai", "oai.xml", oai.Wanted, oai.Write},
	{"ead", "ead.xml", func(_ *catalog.Collection, o Options) bool { return o.EAD }, ead.Write},
	{"dspace", "dspace.csv", dspace.Wanted, dspace.Write},
	{"geojson", "items.geojson", wantsGeoJSON, writeGeoJSON},
}

// Files lists what [Write] writes for the collection.
func Files(collection *catalog.Collection, options Options) []File {
	var files []File
	for _, format := range formats {
		if format.wanted(collection, options) {
			files = append(files, File{format.name, dataset.FileURL(collection, format.file)})
		}
	}
	return files
}

// Write writes the data folder. The media set may be nil.
func Write(ctx context.Context, c *catalog.Catalog, mediaSet *media.Set, options Options, site output.Writer) error {
	if err := writeCollections(c, options, site); err != nil {
		return err
	}
	if err := writeInstitutions(c, site); err != nil {
		return err
	}
	collections, keys := make([]*dataset.Collection, len(c.Collections)), make([]output.Key, len(c.Collections))
	err := parallel.Each(ctx, len(collections), func(i int) error {
		collections[i] = dataset.New(c.Collections[i], mediaSet, options, site)
		keys[i] = keyOf(collections[i])
		return nil
	})
	if err != nil {
		return err
	}
	// One job for each file, so that a site with one large collection uses every core.
	return parallel.Each(ctx, len(collections)*len(formats), func(i int) error {
		from, format := collections[i/len(formats)], formats[i%len(formats)]
		if !format.wanted(from.Collection, options) {
			return nil
		}
		return site.Produce(dataset.FileURL(from.Collection, format.file), keys[i/len(formats)], func(w io.Writer) error {
			out := stream.New(ctx, w)
			if err := format.write(out, from); err != nil {
				return err
			}
			return out.Flush()
		})
	})
}
