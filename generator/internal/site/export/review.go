package export

import (
	"slices"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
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
		func(item *catalog.Item) bool { return !hasRights(item.Cells) }},
	{problem.DPLARightsConflict, "two different standard rights statements",
		"Keep the one that applies. Until then, oai.xml gives the address of the first only.",
		func(item *catalog.Item) bool { _, conflict := rightsURI(item.Cells); return conflict }},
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

// Review warns of what would keep the records from a hub. A site that writes
// no file for hubs hears nothing of them.
func Review(c *catalog.Catalog, options Options) []problem.Problem {
	var problems []problem.Problem
	if options.OAI && options.BaseURL != "" {
		problems = reviewContacts(c, options)
	}
	if options.OAI || options.MODS {
		sizes := map[problem.Place]int{}
		for _, item := range c.Items {
			sizes[item.Place.WholeSheet()]++
		}
		for _, reason := range rejections {
			problems = append(problems, reason.review(c.Items, sizes)...)
		}
	}
	if options.MODS {
		problems = append(problems, reviewPaths(c)...)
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

// reviewPaths finds the mappings in a site's own profiles that MODS does not allow.
func reviewPaths(c *catalog.Catalog) []problem.Problem {
	var problems []problem.Problem
	seen := map[*profile.Profile]bool{}
	for _, item := range c.Items {
		if seen[item.Profile] {
			continue
		}
		seen[item.Profile] = true
		for _, field := range slices.Concat(item.Profile.Fields, item.Profile.OtherFields) {
			path, sound := parsePath(field.MODS)
			if field.MODS == "" || sound {
				continue
			}
			outcome := "an attribute that MODS does not allow there, so mods.xml leaves the attribute out"
			if path == nil {
				outcome = "no element that MODS allows there, so mods.xml has its values as notes"
			}
			problems = append(problems, problem.Problem{
				Place: problem.Place{File: item.Profile.File}, Severity: problem.Warning, Code: problem.MODSPath, Value: field.MODS,
				Message: "The mods line of " + field.Label + " names " + outcome + ".",
				Fix:     `Correct the line in the profile. It should look like "subject[authority=lcsh]/topic".`,
			})
		}
	}
	return problems
}

func reviewContacts(c *catalog.Catalog, options Options) []problem.Problem {
	var without []string
	for _, collection := range c.Collections {
		if len(collection.Items) > 0 && contactEmail(collection, options) == "" {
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
