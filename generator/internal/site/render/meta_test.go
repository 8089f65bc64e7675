package render

import (
	"strings"
	"testing"

	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/media"
)

const describedItems = `
-- mill.csv --
Identifier,Title,Description,Creator,Subject,Date,Rights,Institution,Latitude,Longitude
m1,"The ""Zoë"" </script>",A barge.,"Wren, Ida; Harwick Mills",Canals; Locks,1907-09-04,In Copyright,Ash Library,43.1,-75.2
m2,Weir,,,,1900-1910,,,,
`

func TestMetaTags(t *testing.T) {
	s := renderSheets(t, describedItems)
	const page, title = "items/mill/m1.html", `The "Zoë" </script>`
	s.is(page, "head title", title+" · Valley Heritage")
	s.is(page, "link[rel=canonical]@href", baseURL+page)
	for name, want := range map[string][]string{
		"description": {"A barge."}, "og:title": {title}, "og:url": {baseURL + page}, "og:site_name": {"Valley Heritage"}, "og:image": nil,
		"DC.title": {title}, "DC.date": {"1907-09-04"}, "DC.creator": {"Wren, Ida", "Harwick Mills"}, "DC.subject": {"Canals", "Locks"},
		"DC.rights": {"In Copyright"}, "DC.identifier": {"m1"}, "DC.publisher": {"Ash Library"}, "robots": nil,
	} {
		s.is(page, `meta[name="`+name+`"], meta[property="`+name+`"]@content`, want...)
	}
	s.is("index.html", "head title", "Valley Heritage")
	s.is("404.html", "meta[name=robots]@content", "noindex")
	// The only collection's page is the home page.
	s.is("collections/mill.html", "link[rel=canonical]@href", baseURL+"index.html")

	s = renderSheets(t, describedItems, func(_ *Content, config *settings.Settings) { config.BaseURL = "" })
	s.is(page, `link[rel=canonical], meta[property="og:url"]`)
}

func TestSchemaOrgData(t *testing.T) {
	s := renderSheets(t, describedItems)
	const script = `script[type="application/ld+json"]`
	const holders = `"isPartOf":{"@type":"Collection","name":"Mill","url":"` + baseURL + `collections/mill.html"},` +
		`"provider":{"@type":"ArchiveOrganization","name":"Ash Library","url":"` + baseURL + `institutions/ash-library.html"}}`
	s.is("items/mill/m1.html", script, `{"@context":"https://schema.org","@type":"ArchiveComponent","name":"The \"Zoë\" \u003c/script\u003e",`+
		`"description":"A barge.","url":"`+baseURL+`items/mill/m1.html","identifier":"m1",`+
		`"creator":[{"@type":"Person","name":"Wren, Ida"},{"name":"Harwick Mills"}],`+
		`"dateCreated":"1907-09-04","keywords":["Canals","Locks"],`+
		`"contentLocation":[{"@type":"Place","geo":{"@type":"GeoCoordinates","latitude":43.1,"longitude":-75.2}}],`+
		`"license":"http://rightsstatements.org/vocab/InC/1.0/",`+holders)
	s.is("items/mill/m2.html", script, `{"@context":"https://schema.org","@type":"ArchiveComponent","name":"Weir",`+
		`"url":"`+baseURL+`items/mill/m2.html","identifier":"m2","dateCreated":"1900/1910",`+holders)
}

func TestAColumnSaysWhoseNamesItHas(t *testing.T) {
	s := renderSheets(t, `
-- profile.yaml --
extends: dcmny
-- mill.csv --
Identifier,Title,Personal Name,Corporate Name
m1,Weir,Ida Wren,"Reed, Marsh"
`)
	s.hasData("items/mill/m1.html", `{"@type":"Person","name":"Ida Wren"}`, `{"@type":"Organization","name":"Reed, Marsh"}`)
}

func (s *testSite) hasData(page string, wanted ...string) string {
	s.t.Helper()
	data := s.texts(page, `script[type="application/ld+json"]`)[0]
	for _, want := range wanted {
		if !strings.Contains(data, want) {
			s.t.Errorf("%s lacks %s in %s", page, want, data)
		}
	}
	return data
}

func TestAVideoHasWhatSearchEnginesRequire(t *testing.T) {
	s := renderSheets(t, `
-- mill.csv --
Identifier,Title,Date,Date Digitized
own,Parade,1950,2019-03-04
far,Flood,1951-05-06,
grim,Fire,after 1952,
`, func(shown *Content, _ *settings.Settings) {
		poster := &media.Picture{Sizes: []media.Size{{URL: "media/poster.jpg", Width: 400, Height: 300}}}
		parts := map[string]media.Part{
			"own":  {Kind: media.Video, URL: "media/own.mp4", Seconds: 75.4},
			"far":  {Kind: media.Embed, Provider: "Vimeo", URL: "https://video.example.org/1", EmbedURL: "https://video.example.org/embed/1"},
			"grim": {Kind: media.Video, URL: "media/grim.mp4", Warnings: []string{"Injury"}},
		}
		shown.Media = &media.Set{}
		for _, item := range shown.Catalog.Items {
			part := parts[item.ID]
			part.Number, part.Picture = 1, poster
			shown.Media.Objects = append(shown.Media.Objects, &media.Object{Parts: []media.Part{part}})
		}
	})
	const thumbnail = `"thumbnailUrl":"` + baseURL + `media/poster.jpg"`
	s.hasData("items/mill/own.html", `"VideoObject"`, thumbnail, `"uploadDate":"2019-03-04"`, `"duration":"PT75S"`, `"contentUrl":"`+baseURL+`media/own.mp4"`)
	s.hasData("items/mill/far.html", thumbnail, `"uploadDate":"1951-05-06"`, `"embedUrl":"https://video.example.org/embed/1"`)
	if data := s.hasData("items/mill/grim.html", `"dateCreated":"1952/.."`); strings.Contains(data, "media/") {
		t.Errorf("a video behind a warning is offered in %s", data)
	}
	s.is("items/mill/own.html", `meta[name="z:itemType"]@content`, "videoRecording")
}

func TestZoteroTags(t *testing.T) {
	s := renderSheets(t, `
-- mill.csv --
Identifier,Title,Type,Format,Creator,Contributor,Date,Institution
photo,Weir,Still Image,Postcards,"Wren, Ida, 1870-1950; Tamarack Rowing Club","Reed, Tom",circa 1907,Ash Library
map,Lots,Image,Maps,"Wren, Ida",,,
film,Parade,Moving Image,,"Wren, Ida",,,
song,Reel,sound recording,,"Wren, Ida",,,
note,To Tom,Text,Letters,"Wren, Ida",,,
card,To Ada,Text,Postcards,"Wren, Ida",,,
gift,Ledger,,,,"Reed, Tom",,
`)
	tag := func(item, name string, want ...string) {
		t.Helper()
		s.is("items/mill/"+item+".html", `meta[name="`+name+`"]@content`, want...)
	}
	for item, want := range map[string][2]string{
		"map": {"map", "z:cartographers"}, "film": {"videoRecording", "z:directors"}, "song": {"audioRecording", "z:performers"},
		"note": {"letter", "bib:authors"}, "card": {"manuscript", "bib:authors"},
	} {
		tag(item, "z:itemType", want[0])
		tag(item, want[1], "Wren, Ida")
	}
	tag("photo", "z:itemType", "artwork")
	tag("photo", "z:artists", "Wren, Ida", "Tamarack Rowing Club,")
	tag("photo", "z:archive", "Ash Library")
	tag("photo", "z:archiveLocation", "Mill")
	tag("photo", "dcterms.medium", "Postcards")
	tag("photo", "DC.date", "circa 1907")
	tag("photo", "DC.contributor", "Reed, Tom")
	tag("gift", "z:itemType", "manuscript")
	tag("gift", "DC.contributor", "Reed, Tom") // harvesters read it, whatever Zotero makes of it
	tag("gift", "bib:contributors", "Reed, Tom")
}
