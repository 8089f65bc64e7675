package mods

import (
	"slices"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
)

// Review finds the mappings in a site's own profiles that MODS does not allow.
func Review(c *catalog.Catalog) []problem.Problem {
	var problems []problem.Problem
	seen := map[*profile.Profile]bool{}
	for _, item := range c.Items {
		if seen[item.Profile] {
			continue
		}
		seen[item.Profile] = true
		for _, field := range slices.Concat(item.Profile.Fields, item.Profile.OtherFields) {
			path, valid := ParsePath(field.MODS)
			if field.MODS == "" || valid {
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
