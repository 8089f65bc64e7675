package render

import (
	"cmp"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/records/profile"
)

// thing is a schema.org description.
type thing struct {
	Context          string    `json:"@context,omitempty"`
	Type             string    `json:"@type"`
	Name             string    `json:"name,omitempty"`
	Description      string    `json:"description,omitempty"`
	URL              string    `json:"url,omitempty"`
	SameAs           string    `json:"sameAs,omitempty"`
	Image            string    `json:"image,omitempty"`
	ContentURL       string    `json:"contentUrl,omitempty"`
	Identifier       string    `json:"identifier,omitempty"`
	Creator          []mention `json:"creator,omitempty"`
	DateCreated      string    `json:"dateCreated,omitempty"`
	TemporalCoverage string    `json:"temporalCoverage,omitempty"`
	Keywords         []string  `json:"keywords,omitempty"`
	ContentLocation  []mention `json:"contentLocation,omitempty"`
	License          string    `json:"license,omitempty"`
	CollectionSize   int       `json:"collectionSize,omitempty"`
	IsPartOf         *mention  `json:"isPartOf,omitempty"`
	Provider         *mention  `json:"provider,omitempty"`
	Telephone        string    `json:"telephone,omitempty"`
	Address          string    `json:"address,omitempty"`
}

// mention is something that a thing refers to.
type mention struct {
	Type string `json:"@type"`
	Name string `json:"name,omitempty"`
	URL  string `json:"url,omitempty"`
	Geo  *geo   `json:"geo,omitempty"`
}

type geo struct {
	Type      string  `json:"@type"`
	Latitude  float64 `json:"latitude"`
	Longitude float64 `json:"longitude"`
}

var schemaTypes = map[media.Kind]string{
	media.Image: "ImageObject", media.Audio: "AudioObject", media.Video: "VideoObject", media.Document: "DigitalDocument",
}

func (s *site) describeItem(item *catalog.Item) *thing {
	date := statedDate(item)
	described := &thing{
		Type: "ArchiveComponent", DateCreated: isoDate(date),
		IsPartOf: &mention{Type: "Collection", Name: item.Collection.Title, URL: s.absolute(item.Collection.URL)},
		Provider: s.describeInstitution(item.Holder),
	}
	if parts := s.Media.Of(item).Parts; len(parts) == 1 && schemaTypes[parts[0].Kind] != "" {
		described.Type, described.ContentURL = schemaTypes[parts[0].Kind], s.absolute(mainFile(parts[0]))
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
			creator := mention{Type: "Organization", Name: term.Label}
			if parseName(term.Label).given != "" {
				creator.Type = "Person"
			}
			described.Creator = append(described.Creator, creator)
		case catalog.FacetSubject:
			described.Keywords = append(described.Keywords, term.Label)
		case catalog.FacetLocation:
			described.ContentLocation = append(described.ContentLocation, mention{Type: "Place", Name: term.Label})
		}
	}
	if at := item.Position; at != nil {
		described.ContentLocation = append(described.ContentLocation, mention{Type: "Place", Geo: &geo{"GeoCoordinates", at.Latitude, at.Longitude}})
	}
	for _, cell := range item.Cells {
		switch {
		case cell.Field.Visibility != profile.Shown:
		case cell.Field.Role == profile.RoleRights:
			described.License = cmp.Or(described.License, cell.Values[0].URL)
		case cell.Field.Role == profile.RoleIdentifier:
			described.Identifier = item.ID
		}
	}
	return described
}

func (s *site) describeInstitution(institution *catalog.Institution) *mention {
	if institution == nil {
		return nil
	}
	return &mention{Type: "ArchiveOrganization", Name: institution.Name, URL: s.absolute(institution.URL)}
}
