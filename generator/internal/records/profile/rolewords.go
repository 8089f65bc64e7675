package profile

import "vitrine/generator/internal/values/celltext"

// RoleWords holds profiles/shared/roles.yaml, which explains each list.
type RoleWords struct {
	ShortStems     celltext.Phrases `yaml:"short_stems"`
	AboutTheRecord celltext.Phrases `yaml:"about_the_record"`
	Roles          []HeaderWords    `yaml:"roles"`
	Surnames       celltext.Phrases `yaml:"surnames"`
	Forenames      celltext.Phrases `yaml:"forenames"`
	Starts         celltext.Phrases `yaml:"starts"`
}

// HeaderWords are the words by which a header suggests one role.
type HeaderWords struct {
	Role       Role             `yaml:"role"`
	Sure       celltext.Phrases `yaml:"sure"`
	Likely     celltext.Phrases `yaml:"likely"`
	Better     celltext.Phrases `yaml:"better"`
	Worse      celltext.Phrases `yaml:"worse"`
	UnlessSure celltext.Phrases `yaml:"unless_sure"`
	Never      celltext.Phrases `yaml:"never"`
}
