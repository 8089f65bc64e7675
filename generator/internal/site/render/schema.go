package render

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/media/remote"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/dates"
	"vitrine/generator/internal/values/names"
)

// schemaThing is a schema.org description.
type schemaThing struct {
	Context         string      `json:"@context,omitempty"`
	Type            string      `json:"@type"`
	Name            string      `json:"name,omitempty"`
	Description     string      `json:"description,omitempty"`
	URL             string      `json:"url,omitempty"`
	SameAs          string      `json:"sameAs,omitempty"`
	Image           string      `json:"image,omitempty"`
	ContentURL      string      `json:"contentUrl,omitempty"`
	EmbedURL        string      `json:"embedUrl,omitempty"`
	ThumbnailURL    string      `json:"thumbnailUrl,omitempty"`
	UploadDate      string      `json:"uploadDate,omitempty"`
	Duration        string      `json:"duration,omitempty"`
	Identifier      string      `json:"identifier,omitempty"`
	Creator         []schemaRef `json:"creator,omitempty"`
	DateCreated     string      `json:"dateCreated,omitempty"`
	Keywords        []string    `json:"keywords,omitempty"`
	ContentLocation []schemaRef `json:"contentLocation,omitempty"`
	License         string      `json:"license,omitempty"`
	CollectionSize  int         `json:"collectionSize,omitempty"`
	IsPartOf        *schemaRef  `json:"isPartOf,omitempty"`
	Provider        *schemaRef  `json:"provider,omitempty"`
	Telephone       string      `json:"telephone,omitempty"`
	Address         string      `json:"address,omitempty"`
}

// schemaRef is something that a description refers to.
type schemaRef struct {
	Type string     `json:"@type,omitempty"`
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

// schemaAgents has no type for a name that could be anyone's.
var schemaAgents = map[names.Kind]string{names.Person: "Person", names.Organization: "Organization", names.Family: "Organization"}

func (s *site) describeItem(item *catalog.Item) *schemaThing {
	date := statedDate(item)
	described := &schemaThing{
		Type: "ArchiveComponent", DateCreated: isoSpan(date),
		IsPartOf: &schemaRef{Type: "Collection", Name: item.Collection.Title, URL: s.absolute(item.Collection.URL)},
		Provider: s.describeInstitution(item.Holder),
	}
	if parts := s.Media.Of(item).Parts; len(parts) == 1 && schemaTypes[kindOfWork(item, parts[0])] != "" {
		s.describeFile(described, item, parts[0])
	}
	for _, term := range item.Terms {
		switch term.Facet.Name {
		case catalog.FacetCreator:
			described.Creator = append(described.Creator, schemaRef{Type: schemaAgents[nameKind(item, term.Label)], Name: term.Label})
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

// describeFile is for an item that is one picture, recording or document.
func (s *site) describeFile(described *schemaThing, item *catalog.Item, part media.Part) {
	part.Kind = kindOfWork(item, part)
	described.Type = schemaTypes[part.Kind]
	if part.Seconds >= 1 {
		described.Duration = "PT" + strconv.Itoa(int(part.Seconds)) + "S"
	}
	if part.Kind == media.Video {
		described.UploadDate = uploadDate(item)
	}
	if len(part.Warnings) > 0 { // a search engine would show it with no notice
		return
	}
	// The address of a recording on another site is that of a page, and not of the file.
	if described.EmbedURL = part.EmbedURL; part.EmbedURL == "" {
		described.ContentURL = s.absolute(part.URL)
		if part.Kind == media.Image && part.Picture != nil {
			described.ContentURL = s.absolute(remote.Unscaled(part.Picture.Largest().URL))
		}
	}
	if poster := cmp.Or(part.Picture, s.Media.Of(item).Cover); poster != nil && part.Kind == media.Video {
		described.ThumbnailURL = s.absolute(linker{}.image(poster).URL)
	}
}

// uploadDate is when the item was digitized, or else its own date. Search engines list no
// video without one, and the day of the build would change with each build.
func uploadDate(item *catalog.Item) string {
	for cell := range item.Shown() {
		if strings.HasSuffix(cell.Field.MODS, "dateCaptured") {
			typed, _ := dates.Parse(cell.Values[0].Text, dates.Options{})
			if day := isoDate(*cmp.Or(cell.Date, &typed)); day != "" {
				return day
			}
		}
	}
	return statedDate(item).Last().String()
}

// isoSpan is one year, month or day, or else an ISO 8601 interval, whose open end is "..".
func isoSpan(date dates.Date) string {
	if single := isoDate(date); single != "" || !date.Known() {
		return single
	}
	return cmp.Or(date.First().String(), "..") + "/" + cmp.Or(date.Last().String(), "..")
}

// nameKind is what the item's columns, or else the form of the name, say of a creator.
func nameKind(item *catalog.Item, name string) names.Kind {
	for cell := range item.Shown() {
		if stated := cell.Field.NameKind(); stated != names.Unknown &&
			slices.ContainsFunc(cell.Values, func(value metadata.Value) bool { return strings.EqualFold(value.Term, name) }) {
			return stated
		}
	}
	return names.Parse(name, names.Unknown).Kind
}

func (s *site) describeInstitution(institution *catalog.Institution) *schemaRef {
	if institution == nil {
		return nil
	}
	return &schemaRef{Type: "ArchiveOrganization", Name: institution.Name, URL: s.absolute(institution.URL)}
}
