package collectionbuilder

import (
	"cmp"
	"strings"

	"vitrine/generator/internal/input/contentdm"
	"vitrine/generator/internal/input/jekyll"
)

// streamed are the endings of the formats that a CONTENTdm server gives as files, and not as pictures.
var streamed = map[string]string{"application/pdf": ".pdf", "audio/mp3": ".mp3", "audio/mpeg": ".mp3", "video/mp4": ".mp4"}

// addServer gives each row of the CONTENTdm form the address of its file. There a filename column is only a note.
func addServer(site *jekyll.Site, sheet *jekyll.Sheet) {
	server := strings.TrimRight(site.Config.Text("cdm-url"), "/")
	if server == "" {
		return
	}
	sheet.Jobs["filename"] = jekyll.Unused
	sheet.Added = append(sheet.Added, jekyll.Added{Header: "CONTENTdm Item", Role: "file", Cell: func(row func(string) string) string {
		alias := strings.Trim(cmp.Or(row("collectionid"), site.Config.Text("cdm-collection-id")), "/")
		if row("cdmid") == "" || alias == "" || row("object_location")+row("youtubeid")+row("vimeoid") != "" {
			return ""
		}
		if extension := streamed[strings.ToLower(row("format"))]; extension != "" {
			return contentdm.FileAddress(server, alias, row("cdmid"), extension)
		}
		return contentdm.PageAddress(server, alias, row("cdmid"))
	}})
}
