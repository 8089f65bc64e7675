package dspace

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/site/export/dataset"
)

// Handle is that of the DSpace collection that the items go into, or "" if the owner has given none.
func Handle(collection *catalog.Collection, options dataset.Options) string {
	for _, own := range []string{collection.ID, collection.Slug, collection.Title} {
		for _, name := range slices.Sorted(maps.Keys(options.DSpaceHandles)) {
			if strings.EqualFold(name, own) {
				return options.DSpaceHandles[name]
			}
		}
	}
	return ""
}

// Review warns of each file that DSpace would refuse for want of a handle.
func Review(c *catalog.Catalog, options dataset.Options) []problem.Problem {
	var problems []problem.Problem
	for _, collection := range c.Collections {
		if Wanted(collection, options) && Handle(collection, options) == "" {
			problems = append(problems, problem.Problem{
				Place: problem.Place{File: "site.yaml"}, Severity: problem.Warning, Code: problem.DSpaceHandle, Value: collection.Title,
				Message: fmt.Sprintf("DSpace will refuse the file for %q, because it does not say which DSpace collection the items go into.", collection.Title),
				Fix:     fmt.Sprintf("Give that collection's handle, as in: dspace: {collections: {%q: 123456789/42}}", cmp.Or(collection.ID, collection.Slug)),
			})
		}
	}
	return problems
}
