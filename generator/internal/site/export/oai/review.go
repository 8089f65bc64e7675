package oai

import (
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/site/export/dataset"
)

// Review warns of the collections that get no oai.xml for lack of an email address.
func Review(c *catalog.Catalog, options dataset.Options) []problem.Problem {
	var without []string
	for _, collection := range c.Collections {
		if len(collection.Own()) > 0 && contactEmail(collection, options) == "" {
			without = append(without, collection.Title)
		}
	}
	if len(without) == 0 {
		return nil
	}
	return []problem.Problem{{
		Place: problem.Place{File: "site.yaml"}, Severity: problem.Warning, Code: problem.OAIContact,
		Value:   strings.Join(without, "; "),
		Message: "The file for harvesters, oai.xml, is left out where there is no email address to contact.",
		Fix:     "Set contact_email in site.yaml, or fill in Contact Email in the institutions sheet. If no hub will harvest the site, put oai: false under exports in site.yaml.",
	}}
}
