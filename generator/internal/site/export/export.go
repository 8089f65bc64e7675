// Package export writes a catalog as data files: for scripts and spreadsheets,
// for a hub that gathers records, and for search engines.
package export

import (
	"context"
	"io"
	"time"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/parallel"
)

// Options are the site's settings that the files depend on.
type Options struct {
	BaseURL                       string // ends in "/", or is empty
	Title, Language, ContactEmail string
	Today                         time.Time // the datestamp of new and changed OAI records

	// Gateway is the address of the OAI gateway that serves oai.xml, if there is one.
	Gateway string

	MODS, OAI, EAD, CSV, GeoJSON, Sitemap, Robots bool
}

// File is one of a collection's data files.
type File struct {
	Format string // json, csv, mods, oai, ead or geojson
	URL    string
}

type format struct {
	name, file string
	wanted     func(*catalog.Collection, Options) bool
	write      func(*stream, *source) error
}

var formats = []format{
	{"json", "items.json", func(*catalog.Collection, Options) bool { return true }, writeItems},
	{"csv", "items.csv", func(c *catalog.Collection, o Options) bool { return o.CSV && len(c.Items) > 0 }, writeCSV},
	{"mods", "mods.xml", func(c *catalog.Collection, o Options) bool { return o.MODS && len(c.Items) > 0 }, writeMODS},
	{"oai", "oai.xml", wantsOAI, writeOAI},
	{"ead", "ead.xml", func(_ *catalog.Collection, o Options) bool { return o.EAD }, writeEAD},
	{"geojson", "items.geojson", wantsGeoJSON, writeGeoJSON},
}

// Files lists what [Write] writes for the collection.
func Files(collection *catalog.Collection, options Options) []File {
	var files []File
	for _, format := range formats {
		if format.wanted(collection, options) {
			files = append(files, File{format.name, dataURL(collection, format.file)})
		}
	}
	return files
}

func dataURL(collection *catalog.Collection, file string) string {
	return "data/" + collection.Slug + "/" + file
}

// Write writes the data folder. The media set may be nil.
func Write(ctx context.Context, c *catalog.Catalog, mediaSet *media.Set, options Options, site output.Writer) error {
	if err := writeCollections(c, options, site); err != nil {
		return err
	}
	if err := writeInstitutions(c, site); err != nil {
		return err
	}
	sources := make([]*source, len(c.Collections))
	err := parallel.Each(ctx, len(sources), func(i int) error {
		sources[i] = newSource(c.Collections[i], mediaSet, options, site)
		return nil
	})
	if err != nil {
		return err
	}
	// One job for each file, so that a site with one large collection uses every core.
	return parallel.Each(ctx, len(sources)*len(formats), func(i int) error {
		from, format := sources[i/len(formats)], formats[i%len(formats)]
		if !format.wanted(from.Collection, options) {
			return nil
		}
		return site.Produce(dataURL(from.Collection, format.file), from.key, func(w io.Writer) error {
			out := newStream(ctx, w)
			if err := format.write(out, from); err != nil {
				return err
			}
			return out.finish()
		})
	})
}
