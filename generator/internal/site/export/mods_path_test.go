package export

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
)

func TestEveryBuiltInMappingIsSound(t *testing.T) {
	library, _ := profile.Load("")
	for _, p := range library.All() {
		for _, field := range slices.Concat(p.Fields, p.OtherFields) {
			if _, sound := parsePath(field.MODS); !sound {
				t.Errorf("%s, %s: MODS has no %s", p.Name, field.Label, field.MODS)
			}
			if field.DC != "" && !slices.Contains(dcElements, field.DC) {
				t.Errorf("%s, %s: Dublin Core has no %s", p.Name, field.Label, field.DC)
			}
		}
	}
}

func TestASitesOwnPaths(t *testing.T) {
	own := save(t, "own.yaml", `name: own
extends: dublin-core
fields:
  - {label: Wheel, mods: physicalDescription/wheel}
  - {label: Miller, form: name, relator: Owner, mods: "name[type=miller][authority=local]/displayForm"}
  - {label: Stream, mods: "subject[authority='local'][displaylabel=Brooks, creeks]/Geographic"}
  - {label: Website, form: link, mods: location/url}
  - {label: Shelf, mods: location/shelfLocator}
  - {label: Subtitle, mods: titleInfo/subTitle}
`)
	c := oneRow(t, own, "Title", "Mill", "Subtitle", "a view", "Wheel", "12 ft", "Miller", "Reed, Tom", "Stream", "Alder Brook",
		"Website", "Trust: https://example.org/a", "Website 2", "ask at the desk", "Shelf", "B4")
	record, data := modsOf(t, c)
	expect(t, outline(record.Children[:6]),
		"titleInfo(title:Mill subTitle:a view)",
		"note[displayLabel=Wheel]:12 ft",
		"name[authority=local](displayForm:Reed, Tom namePart:Reed, Tom "+marcRole+"Owner))",
		"subject[authority=local][displayLabel=Brooks, creeks](geographic:Alder Brook)",
		"location(shelfLocator:B4 url[note=Trust]:https://example.org/a)",
		"note[displayLabel=Website]:ask at the desk")
	validate(t, map[string][]byte{"mods.xml": data})

	var flawed []string
	for _, p := range Review(c, everything) {
		if p.Code == "mods-path" {
			flawed = append(flawed, p.Value)
		}
	}
	expect(t, flawed, "physicalDescription/wheel", "name[type=miller][authority=local]/displayForm")
}

// everyPath lists the paths below an element, with no attribute and with each value of each one.
func everyPath(prefix, name string, element modsElement) []string {
	var paths []string
	for child := range strings.SplitSeq(element.children, ",") {
		_, below, found := element.child(name, child)
		if !found || strings.Count(prefix+child, "relatedItem") > 1 {
			continue
		}
		paths = append(paths, prefix+child)
		for attribute := range strings.SplitSeq(below.attributes, ",") {
			attribute, values, closed := strings.Cut(attribute, "=")
			if !closed {
				values = "https://example.org/x"
			}
			for value := range strings.SplitSeq(values, "|") {
				if attribute != "" {
					paths = append(paths, fmt.Sprintf("%s%s[%s=%s]", prefix, child, attribute, value))
				}
			}
		}
		paths = append(paths, everyPath(prefix+child+"/", child, below)...)
	}
	return paths
}

func TestEveryPathThatIsAcceptedGivesValidFiles(t *testing.T) {
	c := oneRow(t, "", "Title", "Mill", "Date", "circa 1900-1910")
	item := c.Items[0]
	date := item.Cells.First(profile.RoleDate).Date
	values := []metadata.Value{{Text: "1900", Code: "a b", URL: "https://example.org/a b"}, {Text: "other <words>"}}
	for _, path := range everyPath("", "mods", modsElements["mods"]) {
		if _, sound := parsePath(path); !sound {
			t.Errorf("%s is refused", path)
		}
		field := &profile.Field{Label: path, Visibility: profile.Hidden, Export: true, MODS: path}
		item.Cells = append(item.Cells, metadata.Cell{Field: field, Values: values, Date: date})
	}
	validate(t, exported(t, c, nil, Options{BaseURL: baseURL, MODS: true, EAD: true}))
}
