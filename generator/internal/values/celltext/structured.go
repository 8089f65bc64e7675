package celltext

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// StructuredValue is one value of a cell that a program wrote as JSON.
type StructuredValue struct {
	Text, URL string
	Prose     []string // what the object says beside its label
	Role      string   // a name's, such as "Photographer"
	Position  string   // "latitude,longitude", or ""
	Language  string   // its tag as typed, or ""
}

// The keys under which systems give a term's label and address, the best first. Case and punctuation do not count.
var (
	labelKeys   = []string{"label", "preflabel", "namelabel", "displayname", "fullname", "name", "title", "term", "value", "text"}
	addressKeys = []string{"uri", "url", "nameuri", "id"}
	proseKeys   = []string{"value", "text", "content", "body", "description", "abstract", "summary", "caption", "note", "notes"}
	roleKeys    = []string{"rolelabel", "role", "relator"}
)

// mostKeys tells a term from a whole record, which may have private parts.
const mostKeys = 12

// pythonText is a text in a list or an object as Python prints it, and programData the start of either.
var (
	pythonText  = regexp.MustCompile(`\bu?'[^']*'|'[^']*'|"[^"]*"|\bNone\b`)
	programData = regexp.MustCompile(`^\[?\s*\{\s*(u?'[^']*'|"[^"]*")\s*:`)
)

// IsProgramData reports whether a cell holds objects that are not plain terms.
func IsProgramData(text string) bool {
	return programData.MatchString(text) && StructuredValues(text) == nil
}

func pythonAsJSON(text string) string {
	return pythonText.ReplaceAllStringFunc(text, func(part string) string {
		switch {
		case part == "None":
			return "null"
		case part[0] == '"':
			return part
		}
		return `"` + strings.ReplaceAll(strings.Trim(strings.TrimPrefix(part, "u"), "'"), `"`, `\"`) + `"`
	})
}

// StructuredValues reads a list or an object of terms, in JSON or as Python prints it.
// It gives nil for any other text, and an empty list for an empty one.
func StructuredValues(text string) []StructuredValue {
	if len(text) < 2 || text[0] != '[' && text[0] != '{' || !strings.ContainsAny(text, `"'`) && text != "[]" {
		return nil
	}
	var decoded any
	if json.Unmarshal([]byte(text), &decoded) != nil && json.Unmarshal([]byte(pythonAsJSON(text)), &decoded) != nil {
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
	texts := map[string]string{}
	for _, key := range slices.Sorted(maps.Keys(object)) {
		name := strings.TrimPrefix(Key(key), "@")
		switch value := object[key].(type) {
		case string:
			texts[name] = value
		case float64:
			texts[name] = strconv.FormatFloat(value, 'f', -1, 64)
		}
	}
	first := func(keys ...string) (text string) {
		for _, key := range keys {
			text = cmp.Or(text, texts[key])
		}
		return text
	}
	term := StructuredValue{Text: first(labelKeys...), Role: first(roleKeys...), Language: first("language", "xmllang", "lang")}
	for _, key := range proseKeys {
		if text := strings.TrimSpace(texts[key]); text != "" && texts[key] != term.Text && !slices.Contains(term.Prose, text) {
			term.Prose = append(term.Prose, text)
		}
	}
	if address := first(addressKeys...); IsAddress(address) {
		term.URL = address
	}
	if latitude, longitude := first("lat", "latitude"), first("lng", "lon", "long", "longitude"); latitude != "" && longitude != "" {
		term.Position = latitude + "," + longitude
	}
	// GeoJSON has the longitude first.
	if point, _ := object["coordinates"].([]any); len(point) >= 2 && texts["type"] == "Point" {
		term.Position = fmt.Sprint(point[1], ",", point[0])
	}
	term.Text = cmp.Or(term.Text, term.Position)
	return term
}
