package oai

import (
	"slices"
	"testing"

	"vitrine/generator/internal/records/profile"
)

func TestEveryBuiltInMappingIsValid(t *testing.T) {
	library, _ := profile.Load("")
	for _, p := range library.All() {
		for _, field := range slices.Concat(p.Fields, p.OtherFields) {
			if field.DC != "" && !slices.Contains(dcElements, field.DC) {
				t.Errorf("%s, %s: Dublin Core has no %s", p.Name, field.Label, field.DC)
			}
		}
	}
}
