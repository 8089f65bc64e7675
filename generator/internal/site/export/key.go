package export

import (
	"slices"
	"strconv"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/output"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/site/export/dataset"
	"vitrine/generator/internal/site/export/dspace"
)

// keyOf sums up what the collection's files depend on. Today is left out: it
// reaches a file only when something else has changed.
func keyOf(from *dataset.Collection) output.Key {
	var key output.KeyMaker
	o := from.Options
	key.Text(o.BaseURL, o.Host, o.Title, o.Language, o.ContactEmail, o.Gateway)
	key.Text(dspace.Handle(from.Collection, o))
	key.Text(o.DSpaceFields...)
	addCollection(&key, from.Collection)
	// Their order depends on which rows share a sheet, which no item's digest says.
	for _, field := range from.Fields {
		key.Text(field.Label)
	}
	// The outline puts groups first, but most files list the items in the collection's order.
	for i, item := range from.Items {
		if item.Group != nil || len(item.Members) > 0 {
			key.Number(i)
			key.Text(item.URL)
		}
	}
	profiles := map[*profile.Profile]bool{}
	for item, depth := range from.Outline() {
		key.Number(depth)
		key.Number(len(item.Members))
		key.Text(item.Level)
		if len(item.AlsoIn) > 0 {
			for _, in := range item.Collections() {
				key.Text(in.ID, in.URL, in.Title)
			}
		}
		for group := item.Group; group != nil; group = group.Group {
			key.Text("group", group.URL, group.ID, group.Title)
		}
		if !profiles[item.Profile] {
			profiles[item.Profile] = true
			addProfile(&key, item.Profile)
		}
		key.Digest(item.Digest)
		key.Text(dataset.NameOf(item.Holder))
		addRow(&key, from.ItemRow(item))
		for _, page := range from.PageRows(item) {
			addRow(&key, page)
		}
	}
	return key.Key()
}

// addRow adds what an item's digest leaves out.
func addRow(key *output.KeyMaker, r dataset.Row) {
	key.Text(r.URL, r.Thumbnail, r.Cells.Text(profile.RoleTranscript))
}

// addProfile adds what items.csv takes from a profile for the columns that no row fills.
func addProfile(key *output.KeyMaker, p *profile.Profile) {
	key.Text(strconv.FormatBool(p.Open))
	key.Text(p.Detect.Sure...)
	for _, field := range slices.Concat(p.Fields, p.OtherFields) {
		key.Text(field.Label, string(field.Role), string(field.Visibility), strconv.FormatBool(field.Export))
	}
}

func addCollection(key *output.KeyMaker, c *catalog.Collection) {
	key.Text(c.ID, c.Slug, c.URL, c.Title, c.Abstract, c.HistoricalContext, c.ScopeAndContent, c.Publisher,
		c.SourceScopeAndContent, c.FindingAidURL, c.MetadataAuthor, c.DatesOfOriginal)
	for _, list := range [][]string{c.Topics, c.Types, dataset.Labels(c.Creators), dataset.Labels(c.Subjects), dataset.Labels(c.Locations)} {
		key.Number(len(list))
		key.Text(list...)
	}
	if i := c.Institution; i != nil {
		key.Text(i.ID, i.Name, i.Department, i.ContactEmail, i.Address1, i.Address2, i.City, i.State, i.Zip, i.Phone, i.Website)
	}
}
