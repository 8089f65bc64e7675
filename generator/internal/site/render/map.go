package render

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"html/template"
	"math"
	"slices"
	"strconv"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/site/view"
)

const (
	// pointScale keeps five decimal places, which is about a metre.
	pointScale = 1e5
	// cardsInBlock is how many items' titles the map fetches at once.
	cardsInBlock = 250
)

// mapPoints is the one file that the map starts with. Titles come later, in blocks.
type mapPoints struct {
	// Steps holds each point's latitude and longitude, times pointScale, less those of the point before.
	Steps     []int    `json:"steps"`
	Scale     float64  `json:"scale"`
	BlockSize int      `json:"blockSize"`
	Blocks    []string `json:"blocks"`
}

func mapListURL(number int) string {
	if number == 1 {
		return "browse/map/index.html"
	}
	return "browse/map/" + strconv.Itoa(number) + ".html"
}

func (s *site) planMap() {
	if len(s.mapItems) == 0 {
		return
	}
	s.plan(pageSpec{url: mapURL, section: mapURL, title: s.words.Text("menu.map")}, "map.html", func(page view.Page, at linker) (any, error) {
		attribution := strings.TrimSpace(string(s.narrative(s.settings.Map.Attribution, at)))
		v := view.MapView{
			Page: page, Count: len(s.mapItems), Interactive: s.libraries, ListURL: mapListURL(1),
			Tiles: s.settings.Map.Tiles, Attribution: template.HTML(attribution),
		}
		var err error
		if s.libraries {
			v.PointsURL, err = s.writePoints()
		}
		return v, err
	})
	title := s.words.Text("map.list_title")
	for _, listed := range paginate(s.mapItems, entriesOnPage) {
		spec := pageSpec{url: mapListURL(listed.number), section: mapURL, title: s.numberedTitle(title, listed.number)}
		s.plan(spec, "index-a-z.html", func(page view.Page, at linker) (any, error) {
			page.Title = title
			v := view.IndexView{Page: page, Trail: []view.Link{at.link(s.words.Text("menu.map"), mapURL)}, Pager: listed.pager(at, mapListURL)}
			for i, item := range listed.entries {
				if i == 0 || item.Collection != listed.entries[i-1].Collection {
					v.Groups = append(v.Groups, view.IndexGroup{Heading: item.Collection.Title, Anchor: "in-" + item.Collection.Slug})
				}
				last := &v.Groups[len(v.Groups)-1]
				entry := at.link(catalog.Excerpt(item.Title, cardTitle)+" ("+locationName(item)+")", item.URL)
				entry.Language = titleLanguage(&item.Entry)
				last.Entries = append(last.Entries, entry)
			}
			return v, nil
		})
	}
}

func locationName(item *catalog.Item) string {
	for _, term := range item.Terms {
		if term.Facet.Name == catalog.FacetLocation {
			return term.Label
		}
	}
	return degrees(item.Position.Latitude) + ", " + degrees(item.Position.Longitude)
}

// writePoints orders the items by latitude, so that neighbours on the map share a block.
func (s *site) writePoints() (string, error) {
	items := slices.Clone(s.mapItems)
	slices.SortStableFunc(items, func(a, b *catalog.Item) int {
		return cmp.Or(cmp.Compare(a.Position.Latitude, b.Position.Latitude), cmp.Compare(a.Position.Longitude, b.Position.Longitude))
	})
	points := mapPoints{Scale: pointScale, BlockSize: cardsInBlock}
	north, east := 0, 0
	for block := range slices.Chunk(items, cardsInBlock) {
		cards := make([][4]string, len(block))
		for i, item := range block {
			latitude, longitude := int(math.Round(item.Position.Latitude*pointScale)), int(math.Round(item.Position.Longitude*pointScale))
			points.Steps = append(points.Steps, latitude-north, longitude-east)
			north, east = latitude, longitude
			cards[i] = [4]string{item.URL, catalog.Excerpt(item.Title, cardTitle), s.shownDate(item)}
			if cover := s.Media.Of(item).Cover; cover != nil {
				cards[i][3] = cover.Thumbnail().URL
			}
		}
		url, err := s.writeNamedByContent(cards)
		if err != nil {
			return "", err
		}
		points.Blocks = append(points.Blocks, url)
	}
	return s.writeNamedByContent(points)
}

// writeNamedByContent keeps a stale cache from mixing the files of two builds.
func (s *site) writeNamedByContent(value any) (string, error) {
	data, err := json.Marshal(value)
	if err != nil {
		return "", err
	}
	sum := sha256.Sum256(data)
	url := "assets/map-data/" + hex.EncodeToString(sum[:8]) + ".json"
	return url, s.out.Write(url, data)
}
