// Package iis makes the web.config with which Microsoft's web server serves a site.
package iis

import (
	"fmt"
	"html"
	"maps"
	"net/url"
	"path"
	"slices"
	"strings"
	"time"

	"vitrine/generator/internal/values/mediatype"
)

// ConfigName is the file from which IIS takes a folder's settings.
const ConfigName = "web.config"

var (
	// stock are the endings in IIS 10's applicationHost.config that a site is at all likely to have.
	stock = strings.Fields(`.3gp .aac .ai .aif .aiff .au .avi .bin .bmp .css .csv .doc .docx .dtd .eml .eot .eps .flv .gif .glb .gz .htm .html
		.ico .ics .jfif .jpe .jpeg .jpg .js .json .jsonld .m3u .m4a .m4v .map .mdb .mid .midi .mov .mp3 .mp4 .mpeg .mpg .ods .oga .ogg .ogv .otf
		.pdf .pfb .png .ppt .pptx .ps .psd .pub .rar .rtf .stl .svg .tar .tgz .tif .tiff .tsv .ttf .txt .vcf .wasm .wav .webm .wma .wmv
		.woff .woff2 .xhtml .xls .xlsx .xml .xsd .xsl .xslt .zip`)
	// restated are in that list too, but older versions lack them, or it gives them a wrong type.
	restated = []string{".csv", ".json", ".jsonld", ".ogg", ".wasm", ".woff", ".woff2"}
	// serversOwn get no type, which would have IIS hand out a program that it cannot run.
	serversOwn = []string{".asp", ".aspx", ".cgi", ".config", ".inc", ".php"}
)

// endings are those of the files, in lower case. A name that starts with a full stop is not for visitors.
func endings(paths []string) []string {
	found := map[string]bool{}
	for _, name := range paths {
		if ending := strings.ToLower(path.Ext(name)); len(ending) > 1 && path.Base(name)[0] != '.' && !slices.Contains(serversOwn, ending) {
			found[ending] = true
		}
	}
	return slices.Sorted(maps.Keys(found))
}

// Unserved lists the endings of those files that IIS answers with "not found" until it is told their types.
func Unserved(paths []string) []string {
	return slices.DeleteFunc(endings(paths), func(ending string) bool { return slices.Contains(stock, ending) })
}

// config uses only sections that IIS lets a folder set, and no module that must be installed. So
// its cache headers can follow those that are set on S3 only by folder, and not by type.
const config = `<?xml version="1.0" encoding="utf-8"?>
<!-- Every build writes this file again. To change it, save a copy as static/web.config in the content folder. -->
<configuration>
  <system.webServer>
    <staticContent>
      <clientCache cacheControlMode="DisableCache" />
%s    </staticContent>
    <httpErrors>
      <remove statusCode="404" subStatusCode="-1" />
      <error statusCode="404" prefixLanguageFilePath="" path="%s" responseMode="File" />
    </httpErrors>
  </system.webServer>
%s</configuration>
`

// A type that is given twice makes IIS refuse every request, so the server's own is removed first.
const mimeMap = `      <remove fileExtension="%[1]s" />
      <mimeMap fileExtension="%[1]s" mimeType="%[2]s" />
`

const cachedFolder = `  <location path="%s">
    <system.webServer>
      <staticContent>
        <clientCache cacheControlMode="UseMaxAge" cacheControlMaxAge="%s" cacheControlCustom="%s" />
      </staticContent>
    </system.webServer>
  </location>
`

// Config is the web.config for a site that has the given files. BaseURL may be empty.
func Config(paths []string, baseURL string) []byte {
	var types strings.Builder
	for _, ending := range endings(paths) {
		if !slices.Contains(stock, ending) || slices.Contains(restated, ending) {
			fmt.Fprintf(&types, mimeMap, html.EscapeString(ending), mediatype.Of(ending))
		}
	}
	// The page is named from the top of the server's site. As a file it keeps the status 404, which as an address it would lose.
	notFound := "404.html"
	if base, err := url.Parse(baseURL); err == nil {
		notFound = strings.ReplaceAll(strings.TrimPrefix(base.Path, "/")+notFound, "/", `\`)
	}
	index, media := timeSpan(mediatype.IndexLifetime), timeSpan(mediatype.MediaLifetime)
	folders := fmt.Sprintf(cachedFolder, "search-index", index, "public, immutable") +
		fmt.Sprintf(cachedFolder, "media", media, "public") + fmt.Sprintf(cachedFolder, "iiif", media, "public")
	return fmt.Appendf(nil, config, types.String(), html.EscapeString(notFound), folders)
}

// timeSpan writes a length of time as IIS does: days, if any, and then hours, minutes and seconds.
func timeSpan(d time.Duration) string {
	const day = 24 * time.Hour
	return strings.TrimPrefix(fmt.Sprintf("%d.%s", d/day, time.Time{}.Add(d%day).Format(time.TimeOnly)), "0.")
}
