package celltext

import (
	"cmp"
	"encoding/json"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// StructuredValue is one value of a cell that a program wrote as JSON.
type StructuredValue struct {
	Text, URL string
	Position  string // "latitude,longitude", or ""
	Language  string // its tag as typed, or ""
}

// The keys under which systems give a term's label and address, the best first.
var (
	labelKeys   = []string{"label", "preflabel", "displayname", "display_name", "name", "title", "term", "value", "@value", "text"}
	addressKeys = []string{"uri", "url", "@id", "id"}
)

// mostKeys tells a term from a whole record, which may have private parts.
const mostKeys = 12

var pythonList = regexp.MustCompile(`^\[\s*u?'.*'\s*\]$`)

// StructuredValues reads a JSON list or object of terms, or a list of texts as Python prints it.
// It gives nil for any other text, and an empty list for an empty one.
func StructuredValues(text string) []StructuredValue {
	if len(text) < 2 || text[0] != '[' && text[0] != '{' || !strings.ContainsAny(text, `"'`) && text != "[]" {
		return nil
	}
	if pythonList.MatchString(text) && !strings.ContainsAny(text, `"\`) {
		text = strings.NewReplacer("[u'", `["`, ", u'", `, "`, "'", `"`).Replace(text)
	}
	var decoded any
	if json.Unmarshal([]byte(text), &decoded) != nil {
		return nil
	}
	list, isList := decoded.([]any)
	if !isList {
		list = []any{decoded}
	}
	values := []StructuredValue{}
	for _, entry := range list {
		var value StructuredValue
		switch entry := entry.(type) {
		case string:
			value.Text = entry
		case map[string]any:
			if value = termOf(entry); value.Text == "" || len(entry) > mostKeys {
				return nil
			}
		default:
			return nil
		}
		if value.Text = strings.TrimSpace(value.Text); value.Text != "" {
			values = append(values, value)
		}
	}
	return values
}

func termOf(object map[string]any) StructuredValue {
	first := func(keys ...string) string {
		for _, wanted := range keys {
			for _, key := range slices.Sorted(maps.Keys(object)) {
				if strings.EqualFold(key, wanted) {
					switch value := object[key].(type) {
					case string:
						if value != "" {
							return value
						}
					case float64:
						return strconv.FormatFloat(value, 'f', -1, 64)
					}
				}
			}
		}
		return ""
	}
	term := StructuredValue{Text: first(labelKeys...), Language: first("@language", "xml:lang", "lang")}
	if address := first(addressKeys...); IsAddress(address) {
		term.URL = address
	}
	if latitude, longitude := first("lat", "latitude"), first("lng", "lon", "long", "longitude"); latitude != "" && longitude != "" {
		term.Position = latitude + "," + longitude
	}
	term.Text = cmp.Or(term.Text, term.Position)
	return term
}
