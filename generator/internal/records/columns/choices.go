package columns

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
)

// Plain is the owner's word for a column that is only text: it has no role, and is no flag.
const Plain = "plain"

// cutMark parts a header from the owner's word in brackets at its end, as in "Price paid (private)".
func cutMark(typed string) (name string, said settings.Column) {
	inside, closed := strings.CutSuffix(typed, ")")
	if open := strings.LastIndexByte(inside, '('); closed && open > 0 {
		if said = settings.ColumnAs(strings.TrimSpace(inside[open+1:])); said.Visibility != "" || said.Role == Plain {
			return strings.TrimSpace(typed[:open]), said
		}
	}
	return typed, settings.Column{}
}

// applyChoices gives the headers what site.yaml says of them, and reports the lines that cannot be followed.
// Where a header and site.yaml differ, private wins, and otherwise the header.
func applyChoices(config *settings.Settings, tabs []*tab) (problems []problem.Problem) {
	if config == nil {
		return nil
	}
	var all []string
	byKey := map[string][]*header{}
	for _, t := range tabs {
		for i := range t.headers {
			h := &t.headers[i]
			all = append(all, h.name)
			for _, key := range slices.Compact([]string{celltext.Key(t.table.Header[i]), celltext.Key(h.name), h.keys[1]}) {
				byKey[key] = append(byKey[key], h)
			}
		}
	}
	for _, name := range slices.Sorted(maps.Keys(config.Columns)) {
		said, place := config.Columns[name], config.Place("columns."+name)
		if found := checkChoice(name, said); found != nil {
			problems = append(problems, found.As(problem.Fatal).At(place))
			continue
		}
		headers, isPrivate := byKey[celltext.Key(name)], said.Visibility == string(profile.Private)
		if headers == nil {
			found := problem.Warn(problem.UnknownColumnSetting, name, fmt.Sprintf("columns names %q, which is not a column of any sheet.", name), "Write the name as it stands in the sheet's header, or delete the line.")
			if nearest, near := celltext.Nearest(name, all); near && isPrivate {
				headers = byKey[celltext.Key(nearest)]
				found.As(problem.Error).Message += fmt.Sprintf(" It was taken to mean %q, which is kept off the site.", nearest)
			} else if near {
				found.Fix = fmt.Sprintf("Did you mean %q?", nearest)
			}
			problems = append(problems, found.At(place))
		}
		for _, h := range headers {
			h.said.Role = cmp.Or(h.said.Role, said.Role)
			if h.said.Visibility == "" || isPrivate {
				h.said.Visibility = said.Visibility
			}
		}
	}
	return problems
}

func checkChoice(name string, said settings.Column) *problem.Finding {
	words, wrong := append(slices.Clone(settings.Visibilities), Plain), ""
	switch {
	case said.Role != "" && said.Role != Plain:
		wrong = said.Role
	case said.Visibility != "" && !slices.Contains(settings.Visibilities, said.Visibility):
		wrong = said.Visibility
	case said != settings.Column{}:
		return nil
	}
	fix := "Write one of these: " + strings.Join(words, ", ") + "."
	if nearest, near := celltext.Nearest(wrong, words); near {
		fix = fmt.Sprintf("Did you mean %q?", nearest)
	}
	return problem.Warn(problem.SettingValue, wrong, fmt.Sprintf("%q is not something that the column %q can be.", wrong, name), fix)
}

// Name is the column's header, without the owner's word at its end.
func (c *Column) Name() string { return c.header.name }

// Said is the owner's word on the column, from its header or from site.yaml.
func (c *Column) Said() settings.Column { return c.header.said }

// HowToSay tells the owner the one line by which she says a word of the column.
func (c *Column) HowToSay(word string) string {
	name := strings.Join(strings.Fields(c.Name()), " ")
	if name == "" {
		return fmt.Sprintf(`give it a header that ends in "(%s)".`, word)
	}
	key := name
	if strings.ContainsAny(name, `:#,[]{}&*!|>'"%@?`+"`") {
		key = "'" + strings.ReplaceAll(name, "'", "''") + "'"
	}
	return fmt.Sprintf(`change its header to "%s (%s)", or put "%s: %[2]s" under columns in site.yaml.`, name, word, key)
}
