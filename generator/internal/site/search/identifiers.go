package search

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/records/profile"
)

// identifierPairs lead from each searched identifier, present or former, and from
// coordinates, to their items and parts.
func identifierPairs(all documentSet) []pair {
	pairs := make([]pair, 0, len(all.Items))
	for n, item := range all.Items {
		add := func(entry *catalog.Entry, part int, _ []media.Part) {
			lead := func(key string) {
				pairs = append(pairs, pair{key: identifierKey + key, value: appendNumber(appendNumber(nil, n), part)})
			}
			for _, point := range shownPoints(entry) {
				lead(lastNoughts.ReplaceAllString(looseKey(point), "$1"))
			}
			for _, cell := range entry.Cells {
				if role := cell.Field.Role; (role == profile.RoleIdentifier || role == profile.RoleFormerIdentifier) && cell.Field.Search {
					for _, value := range cell.Values {
						lead(looseKey(value.Text))
					}
				}
			}
		}
		add(&item.Entry, 0, nil)
		eachPage(item, all.mediaSet.Of(item), add)
	}
	slices.SortStableFunc(pairs, comparePairs)
	joined := pairs[:0]
	for _, p := range pairs {
		if last := len(joined) - 1; last >= 0 && joined[last].key == p.key {
			joined[last].value = append(joined[last].value, p.value...)
		} else {
			joined = append(joined, p)
		}
	}
	return joined
}

// lastNoughts make no difference to a coordinate, and a spreadsheet often pads with them.
var lastNoughts = regexp.MustCompile(`(\.\d+?)0+\b`)

// shownPoints are the coordinates on an entry's page, as "43.1,-75.2". They are found
// whole, because as words their digits would pass for years and numbers.
func shownPoints(entry *catalog.Entry) (points []string) {
	shown := func(role profile.Role) (texts []string) {
		if cell := entry.Cells.First(role); cell != nil && cell.Field.IsShown() {
			for _, value := range cell.Values {
				texts = append(texts, value.Text)
			}
		}
		return texts
	}
	latitudes, longitudes := shown(profile.RoleLatitude), shown(profile.RoleLongitude)
	for i := range min(len(latitudes), len(longitudes)) {
		points = append(points, latitudes[i]+","+longitudes[i])
	}
	return append(points, shown(profile.RoleCoordinates)...)
}

// looseKey is a value without its case, spaces, Unicode form or closing full stop.
func looseKey(value string) string {
	if !strings.ContainsFunc(value, func(r rune) bool { return r <= ' ' || r >= utf8.RuneSelf }) {
		return strings.TrimRight(strings.ToLower(value), ".") // as most identifiers are
	}
	value = strings.Join(strings.Fields(strings.ToLower(norm.NFKD.String(value))), "")
	return strings.TrimRight(caseVariants.Replace(value), ".")
}

// caseVariants are the lower-case letters that share their capital with another.
var caseVariants = strings.NewReplacer("ß", "ss", "ς", "σ", "ı", "i", "i\u0307", "i")

// firstCharacters are the ASCII ones with which sorted keys begin, after their kind. A query that
// begins with another is no identifier, which spares most searches a file.
func firstCharacters(pairs []pair) string {
	var found []byte
	for _, p := range pairs {
		if len(p.key) > 1 && p.key[1] < utf8.RuneSelf {
			found = append(found, p.key[1])
		}
	}
	return string(slices.Compact(found))
}
