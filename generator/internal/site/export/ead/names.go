package ead

import (
	"cmp"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/names"
)

// Without this, ArchivesSpace leaves a name unpublished.
const publicName = ` audience="external"`

// nameElement never gives EAD's plain name, which ArchivesSpace drops. A short
// name that nothing marks is likelier a person's than an organization's.
func nameElement(text string, stated names.Kind) string {
	switch kind := names.Parse(text, stated).Kind; {
	case kind == names.Family:
		return "famname"
	case kind == names.Person, kind == names.Unknown && strings.Count(text, " ") < 4:
		return "persname"
	}
	return "corpname"
}

// statedKinds has the kind of each creator whose column states one.
func statedKinds(collection *catalog.Collection) map[string]names.Kind {
	kinds := map[string]names.Kind{}
	for _, item := range collection.Items {
		for cell := range item.Shown() {
			if cell.Field.Role == profile.RoleCreator && cell.Field.NameKind() != names.Unknown {
				for _, value := range cell.Values {
					kinds[value.Term] = cell.Field.NameKind()
				}
			}
		}
	}
	return kinds
}

// relatorCode is MARC's code for a common role, by which ArchivesSpace knows it. It adds any other to its list.
func relatorCode(role string) string { return cmp.Or(relatorCodes[strings.ToLower(role)], role) }

var relatorCodes = map[string]string{
	"addressee": "rcp", "architect": "arc", "artist": "art", "author": "aut", "cartographer": "ctg", "collector": "col",
	"compiler": "com", "composer": "cmp", "contributor": "ctb", "correspondent": "crp", "creator": "cre", "director": "drt",
	"donor": "dnr", "editor": "edt", "engraver": "egr", "illustrator": "ill", "interviewee": "ive", "interviewer": "ivr",
	"lithographer": "ltg", "narrator": "nrt", "performer": "prf", "photographer": "pht", "printer": "prt", "producer": "pro",
	"publisher": "pbl", "speaker": "spk", "surveyor": "srv", "transcriber": "trc", "translator": "trl",
}
