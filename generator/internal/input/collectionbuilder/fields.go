package collectionbuilder

import (
	"encoding/csv"
	"slices"
	"strings"

	"vitrine/generator/internal/input/jekyll"
	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/values/celltext"
)

// configFile finds one of the small sheets of settings, under its name or its earlier one.
func configFile(site *jekyll.Site, topic string) string {
	return site.First(site.InData("config-"+topic+".csv"), site.InData(topic+"-config.csv"))
}

func fieldsFile(site *jekyll.Site) string { return configFile(site, "metadata") }

// readConfig gives the cells under the named headers, whose hyphens and underscores have changed between versions.
// The first must be there.
func readConfig(site *jekyll.Site, file string, headers ...string) (rows [][]string, err error) {
	text, err := site.Text(file)
	if err != nil {
		return nil, err
	}
	reader := csv.NewReader(strings.NewReader(text))
	reader.FieldsPerRecord, reader.LazyQuotes = -1, true
	records, err := reader.ReadAll()
	column := func(header string) int {
		return 1 + slices.IndexFunc(records[0], func(typed string) bool { return celltext.Key(typed) == celltext.Key(header) })
	}
	if err != nil || len(records) == 0 || column(headers[0]) == 0 {
		return nil, problem.Problem{
			Place: problem.Place{File: file, Line: 1}, Severity: problem.Fatal, Code: problem.ProjectSettings,
			Message: "This has no column named " + headers[0] + ", so Vitrine cannot tell what the old site showed.",
			Fix:     "Save it as CSV, with this as its first line: " + strings.Join(headers, ","),
		}
	}
	for _, record := range records[1:] {
		row := make([]string, len(headers))
		for i, header := range headers {
			row[i] = strings.TrimSpace(grid.Cell(record, column(header)))
		}
		rows = append(rows, row)
	}
	return rows, nil
}

// shownFields lists the fields of an item's page. One with no display name was only for meta tags.
func shownFields(site *jekyll.Site) (shown []jekyll.Field, file string, err error) {
	if file = fieldsFile(site); file == "" {
		return nil, "", nil
	}
	rows, err := readConfig(site, file, "field", "display_name", "browse_link")
	for _, row := range rows {
		field := jekyll.Field{Name: row[0], Label: strings.TrimSuffix(jekyll.Plain(row[1]), ":")}
		if strings.EqualFold(row[2], "true") {
			field.Separator = ";"
		}
		if field.Name != "" && field.Label != "" {
			shown = append(shown, field)
		}
	}
	// The rights stand in a box of their own, whatever the list says.
	if site.First("_includes/item/rights-box.html") != "" {
		shown = append(shown, jekyll.Field{Name: "rights"}, jekyll.Field{Name: "rightsstatement"})
	}
	return shown, file, err
}

// views goes by the menu, since people take the map out of it and leave its page behind.
func views(site *jekyll.Site) (hasTimeline, hasMap bool, err error) {
	file := configFile(site, "nav")
	if file == "" {
		return site.FindPage("timeline") != "", site.FindPage("map") != "" || configFile(site, "map") != "", nil
	}
	rows, err := readConfig(site, file, "stub")
	offers := func(page string) bool {
		return slices.ContainsFunc(rows, func(row []string) bool {
			return !celltext.IsAddress(row[0]) && strings.Contains(strings.ReplaceAll(strings.ToLower(row[0]), "sitemap", ""), page)
		})
	}
	return offers("timeline"), offers("map"), err
}
