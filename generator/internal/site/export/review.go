package export

import (
	"slices"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/site/export/dataset"
	"vitrine/generator/internal/site/export/dspace"
	"vitrine/generator/internal/site/export/mods"
	"vitrine/generator/internal/site/export/oai"
)

// A reason that holds for every item of a sheet with more items than this is
// given once, for the sheet: a list of all its rows would tell nobody anything.
const fewItems = 10

// rejection is one reason for which DPLA turns a record away.
type rejection struct {
	code      problem.Code
	lack, fix string
	applies   func(*catalog.Item) bool
}

var rejections = []rejection{
	{problem.DPLATitle, "no title of its own", "Give each item a title.",
		func(item *catalog.Item) bool { return item.Untitled }},
	{problem.DPLAIdentifier, "no identifier", "Give each item an identifier that will never change, and do not make it private.",
		func(item *catalog.Item) bool { return item.ID == "" }},
	{problem.DPLARights, "no rights statement", `In a Rights column, give each item a statement such as "No Copyright - United States".`,
		func(item *catalog.Item) bool { return !dataset.HasRights(item.Cells) }},
	{problem.DPLARightsConflict, "two different standard rights statements",
		"Keep the one that applies. Until then, oai.xml gives the address of the first only.",
		func(item *catalog.Item) bool { _, conflict := dataset.RightsURI(item.Cells); return conflict }},
	{problem.DPLAInstitution, "no institution",
		"Name the institution that holds the items, in a Holding Institution column or in the collections sheet.",
		func(item *catalog.Item) bool { return item.Holder == nil && !hasInstitutionCell(item) }},
	{problem.DPLAInstitution, "a web address in place of its institution's name",
		"Type the institution's name in place of the address, or name it in the collections sheet.",
		func(item *catalog.Item) bool { return item.Holder == nil && hasInstitutionCell(item) }},
}

func hasInstitutionCell(item *catalog.Item) bool {
	return slices.ContainsFunc(item.Cells, func(cell metadata.Cell) bool { return cell.Field.MeantAs(profile.RoleInstitution) })
}

// Review warns of what a hub or DSpace would refuse, and of MODS paths that are not valid.
// It speaks of hubs only to an owner who has said that she sends records to one.
func Review(c *catalog.Catalog, options Options) []problem.Problem {
	var problems []problem.Problem
	if options.Hub && options.OAI && options.BaseURL != "" {
		problems = oai.Review(c, options)
	}
	if options.Hub && (options.OAI || options.MODS) {
		sizes := map[problem.Place]int{}
		for _, item := range c.Items {
			sizes[item.Place.WholeSheet()]++
		}
		for _, reason := range rejections {
			problems = append(problems, reason.review(c.Items, sizes)...)
		}
	}
	problems = append(problems, dspace.Review(c, options)...)
	if options.MODS {
		problems = append(problems, mods.Review(c)...)
	}
	return problems
}

func (r rejection) review(items []*catalog.Item, sizes map[problem.Place]int) []problem.Problem {
	var rejected []*catalog.Item
	counts := map[problem.Place]int{}
	for _, item := range items {
		if r.applies(item) {
			rejected = append(rejected, item)
			counts[item.Place.WholeSheet()]++
		}
	}
	one := "A DPLA hub would reject an item that has " + r.lack + "."
	all := "A DPLA hub would reject every item in this sheet, because each has " + r.lack + "."
	var problems []problem.Problem
	told := map[problem.Place]bool{}
	for _, item := range rejected {
		warning := problem.Problem{Place: item.Place, Severity: problem.Warning, Code: r.code, Message: one, Fix: r.fix}
		if sheet := item.Place.WholeSheet(); counts[sheet] == sizes[sheet] && counts[sheet] > fewItems {
			if told[sheet] {
				continue
			}
			told[sheet] = true
			warning.Place, warning.Message = sheet, all
		}
		problems = append(problems, warning)
	}
	return problems
}
