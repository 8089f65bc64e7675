package export

import (
	"context"
	"hash/crc32"
	"io"
	"slices"
	"strconv"

	"vitrine/generator/internal/output"
	"vitrine/generator/internal/site/export/dataset"
	"vitrine/generator/internal/site/export/stream"
)

const (
	sitemapNamespace = ` xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"`

	// The protocol's limits for one file.
	sitemapAddresses = 50_000
	sitemapBytes     = 50_000_000
	longestAddress   = 2048

	// Parts of this size, on average, are within both limits by a wide margin.
	addressesPerPart = 10_000
	entryBytes       = len("<url><loc></loc></url>\n")
)

// Sitemap writes sitemap.xml, which needs a base URL, and robots.txt. Pages are
// relative to the site's root, and in any order.
func Sitemap(pages []string, options Options, site output.Writer) error {
	robots := "User-agent: *\nAllow: /\n"
	address := options.Absolute("sitemap.xml")
	pages = slices.DeleteFunc(slices.Clone(pages), func(page string) bool {
		return page == "404.html" || len(address)+len(page) > longestAddress
	})
	if options.Sitemap && address != "" && len(pages) > 0 {
		slices.Sort(pages)
		if err := writeSitemaps(slices.Compact(pages), options, site); err != nil {
			return err
		}
		robots += "\nSitemap: " + address + "\n"
	}
	if !options.Robots {
		return nil
	}
	return site.Write("robots.txt", []byte(robots))
}

func writeSitemaps(pages []string, options Options, site output.Writer) error {
	base := dataset.CleanURI(options.BaseURL)
	size := len(pages) * (len(base) + entryBytes)
	for _, page := range pages {
		size += len(page)
	}
	if len(pages) <= sitemapAddresses && size < sitemapBytes {
		return writeAddresses(site, "sitemap.xml", "urlset", "url", base, pages)
	}
	// A sitemap covers only its own folder and those below, so the parts lie at the root.
	var names []string
	for i, part := range splitPages(pages) {
		if len(part) == 0 {
			continue
		}
		name := "sitemap-" + strconv.Itoa(i+1) + ".xml"
		names = append(names, name)
		if err := writeAddresses(site, name, "urlset", "url", base, part); err != nil {
			return err
		}
	}
	return writeAddresses(site, "sitemap.xml", "sitemapindex", "sitemap", base, names)
}

// splitPages picks each page's part by a hash of its address, so that a page
// that comes or goes changes one part. The parts double when the site does.
func splitPages(pages []string) [][]string {
	count := 2
	for count*addressesPerPart < len(pages) {
		count *= 2
	}
	parts := make([][]string, count)
	for _, page := range pages {
		i := crc32.ChecksumIEEE([]byte(page)) % uint32(count)
		parts[i] = append(parts[i], page)
	}
	return parts
}

func writeAddresses(site output.Writer, path, root, entry, base string, urls []string) error {
	var key output.KeyMaker
	key.Text(root, base)
	key.Text(urls...)
	return site.Produce(path, key.Key(), func(w io.Writer) error {
		out := stream.New(context.Background(), w)
		start, end := "<"+entry+"><loc>", "</loc></"+entry+">\n"
		out.Raw(stream.XMLDeclaration)
		out.Open(root, sitemapNamespace)
		for _, url := range urls {
			out.Raw(start)
			out.Text(base)
			out.Text(dataset.PercentEncode(url))
			out.Raw(end)
			if err := out.FlushIfFull(); err != nil {
				return err
			}
		}
		out.Close(root)
		return out.Flush()
	})
}
