package export

import (
	"bytes"
	"encoding/json"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/site/export/dataset"
)

type collectionListing struct {
	ID              string            `json:"id"`
	Title           string            `json:"title"`
	URL             string            `json:"url"`
	Institution     string            `json:"institution"`
	Extent          int               `json:"extent"`
	DatesOfOriginal string            `json:"dates_of_original"`
	TimePeriods     []string          `json:"time_periods"`
	Creators        []string          `json:"creators"`
	Subjects        []string          `json:"subjects"`
	Locations       []string          `json:"locations"`
	Topics          []string          `json:"topics"`
	Abstract        string            `json:"abstract"`
	Files           map[string]string `json:"files"`
}

type institutionListing struct {
	ID                 string   `json:"id"`
	Name               string   `json:"name"`
	URL                string   `json:"url"`
	ParentOrganization string   `json:"parent_organization"`
	City               string   `json:"city"`
	County             string   `json:"county"`
	State              string   `json:"state"`
	Council            string   `json:"council"`
	Website            string   `json:"website"`
	Extent             int      `json:"extent"`
	Collections        []string `json:"collections"`
}

func writeCollections(c *catalog.Catalog, options Options, site output.Writer) error {
	listings := make([]collectionListing, len(c.Collections))
	for i, collection := range c.Collections {
		files := map[string]string{}
		for _, file := range Files(collection, options) {
			files[file.Format] = file.URL
		}
		listings[i] = collectionListing{
			ID: collection.Slug, Title: collection.Title, URL: collection.URL,
			Institution: dataset.NameOf(collection.Institution), Extent: len(collection.Items),
			DatesOfOriginal: collection.DatesOfOriginal, TimePeriods: dataset.Labels(collection.TimePeriods),
			Creators: dataset.Labels(collection.Creators), Subjects: dataset.Labels(collection.Subjects), Locations: dataset.Labels(collection.Locations),
			Topics: append([]string{}, collection.Topics...), Abstract: collection.Abstract, Files: files,
		}
	}
	return writeListings(site, "data/collections.json", listings)
}

func writeInstitutions(c *catalog.Catalog, site output.Writer) error {
	listings := make([]institutionListing, len(c.Institutions))
	for i, holder := range c.Institutions {
		listing := institutionListing{
			ID: holder.Slug, Name: holder.Name, URL: holder.URL, ParentOrganization: holder.ParentOrganization,
			City: holder.City, County: holder.County, State: holder.State, Council: holder.Council,
			Website: holder.Website, Extent: holder.Items, Collections: []string{},
		}
		for _, collection := range holder.Collections {
			listing.Collections = append(listing.Collections, collection.Slug)
		}
		listings[i] = listing
	}
	return writeListings(site, "data/institutions.json", listings)
}

func writeListings(site output.Writer, path string, listings any) error {
	var buffer bytes.Buffer
	encoder := json.NewEncoder(&buffer)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", " ")
	if err := encoder.Encode(listings); err != nil {
		return err
	}
	return site.Write(path, buffer.Bytes())
}
