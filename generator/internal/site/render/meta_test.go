package render

import (
	"testing"

	"vitrine/generator/internal/input/settings"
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
		`"creator":[{"@type":"Person","name":"Wren, Ida"},{"@type":"Organization","name":"Harwick Mills"}],`+
		`"dateCreated":"1907-09-04","keywords":["Canals","Locks"],`+
		`"contentLocation":[{"@type":"Place","geo":{"@type":"GeoCoordinates","latitude":43.1,"longitude":-75.2}}],`+
		`"license":"http://rightsstatements.org/vocab/InC/1.0/",`+holders)
	s.is("items/mill/m2.html", script, `{"@context":"https://schema.org","@type":"ArchiveComponent","name":"Weir",`+
		`"url":"`+baseURL+`items/mill/m2.html","identifier":"m2","temporalCoverage":"1900/1910",`+holders)
}
