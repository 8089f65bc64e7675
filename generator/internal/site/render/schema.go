package render

import (
	"cmp"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/records/profile"
)

// schemaThing is a schema.org description.
type schemaThing struct {
	Context          string      `json:"@context,omitempty"`
	Type             string      `json:"@type"`
	Name             string      `json:"name,omitempty"`
	Description      string      `json:"description,omitempty"`
	URL              string      `json:"url,omitempty"`
	SameAs           string      `json:"sameAs,omitempty"`
	Image            string      `json:"image,omitempty"`
	ContentURL       string      `json:"contentUrl,omitempty"`
	Identifier       string      `json:"identifier,omitempty"`
	Creator          []schemaRef `json:"creator,omitempty"`
	DateCreated      string      `json:"dateCreated,omitempty"`
	TemporalCoverage string      `json:"temporalCoverage,omitempty"`
	Keywords         []string    `json:"keywords,omitempty"`
	ContentLocation  []schemaRef `json:"contentLocation,omitempty"`
	License          string      `json:"license,omitempty"`
	CollectionSize   int         `json:"collectionSize,omitempty"`
	IsPartOf         *schemaRef  `json:"isPartOf,omitempty"`
	Provider         *schemaRef  `json:"provider,omitempty"`
	Telephone        string      `json:"telephone,omitempty"`
	Address          string      `json:"address,omitempty"`
}

// schemaRef is something that a description refers to.
type schemaRef struct {
	Type string     `json:"@type"`
	Name string     `json:"name,omitempty"`
	URL  string     `json:"url,omitempty"`
	Geo  *schemaGeo `json:"geo,omitempty"`
}

type schemaGeo struct {
	Type      string  `json:"@type"`
	Latitude  float64 `json:"latitude"`
	Longitude float64 `json:"longitude"`
}

var schemaTypes = map[media.Kind]string{
	media.Image: "ImageObject", media.Audio: "AudioObject", media.Video: "VideoObject", media.Document: "DigitalDocument",
}

func (s *site) describeItem(item *catalog.Item) *schemaThing {
	date := statedDate(item)
	described := &schemaThing{
		Type: "ArchiveComponent", DateCreated: isoDate(date),
		IsPartOf: &schemaRef{Type: "Collection", Name: item.Collection.Title, URL: s.absolute(item.Collection.URL)},
		Provider: s.describeInstitution(item.Holder),
	}
	if parts := s.Media.Of(item).Parts; len(parts) == 1 && schemaTypes[parts[0].Kind] != "" {
		described.Type = schemaTypes[parts[0].Kind]
		if len(parts[0].Warnings) == 0 { // a search engine would show it with no notice
			described.ContentURL = s.absolute(mainFile(parts[0]))
		}
	}
	if described.DateCreated == "" && date.Known() {
		end := func(open bool, text string) string {
			if open {
				return ".."
			}
			return text
		}
		first, last := date.First(), date.Last()
		described.TemporalCoverage = end(first.Open(), first.String()) + "/" + end(last.Open(), last.String())
	}
	for _, term := range item.Terms {
		switch term.Facet.Name {
		case catalog.FacetCreator:
			creator := schemaRef{Type: "Organization", Name: term.Label}
			if parseName(term.Label).given != "" {
				creator.Type = "Person"
			}
			described.Creator = append(described.Creator, creator)
		case catalog.FacetSubject:
			described.Keywords = append(described.Keywords, term.Label)
		case catalog.FacetLocation:
			described.ContentLocation = append(described.ContentLocation, schemaRef{Type: "Place", Name: term.Label})
		}
	}
	if position := item.Position; position != nil {
		described.ContentLocation = append(described.ContentLocation, schemaRef{Type: "Place", Geo: &schemaGeo{"GeoCoordinates", position.Latitude, position.Longitude}})
	}
	for cell := range item.Shown() {
		switch cell.Field.Role {
		case profile.RoleRights:
			described.License = cmp.Or(described.License, cell.Values[0].URL)
		case profile.RoleIdentifier:
			described.Identifier = item.ID
		}
	}
	return described
}

func (s *site) describeInstitution(institution *catalog.Institution) *schemaRef {
	if institution == nil {
		return nil
	}
	return &schemaRef{Type: "ArchiveOrganization", Name: institution.Name, URL: s.absolute(institution.URL)}
}
