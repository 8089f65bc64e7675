package columns

import (
	"cmp"
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"

	"vitrine/generator/internal/input/settings"
	"vitrine/generator/internal/input/sheet"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
)

// Plain is the owner's word for a column that is only text: it has no role, and is no flag.
const Plain = "plain"

// cutMark parts a header from the owner's words in brackets at its end, as in "Dated (date)" and "Shelf (plain, shown)".
func cutMark(typed string) (name string, said settings.Column) {
	inside, closed := strings.CutSuffix(typed, ")")
	open := strings.LastIndexByte(inside, '(')
	if !closed || open < 0 {
		return typed, said
	}
	for word := range strings.SplitSeq(inside[open+1:], ",") {
		word = strings.TrimSpace(word)
		one := settings.ColumnAs(word)
		// "Nationality (Creator)" is a system's header, which only says whose nationality it is.
		isRole := slices.Contains(profile.Roles(), one.Role) && (word == one.Role || typed == strings.ToUpper(typed))
		if one.Visibility == "" && one.Role != Plain && !isRole {
			return typed, settings.Column{}
		}
		said.Role, said.Visibility = cmp.Or(one.Role, said.Role), cmp.Or(one.Visibility, said.Visibility)
	}
	name = strings.TrimSpace(typed[:open])
	if before, earlier := cutMark(name); before != name {
		name, said = before, merged(said, earlier)
	}
	return name, said
}

// merged is the first of the owner's words, with what it leaves unsaid from the second. Private wins from either.
func merged(first, second settings.Column) settings.Column {
	if second.Visibility == string(profile.Private) {
		first.Visibility = second.Visibility
	}
	return first.Or(second)
}

// applyChoices gives the headers what site.yaml says of them, and reports the lines that cannot be followed.
// A header's own word comes first, then what is said of its sheet, then what is said of all.
func applyChoices(config *settings.Settings, tabs []*tab) (problems []problem.Problem) {
	if config == nil {
		return nil
	}
	for _, name := range slices.Sorted(maps.Keys(config.Sheets)) {
		named := slices.DeleteFunc(slices.Clone(tabs), func(t *tab) bool { return !t.table.IsNamed(name) })
		chosen := config.Sheets[name].Columns
		if len(named) == 0 {
			problems = append(problems, unknownSheet(name, chosen, tabs).At(config.Place("sheets."+name)))
			continue
		}
		problems = append(problems, applyColumns(config, "sheets."+name+".columns.", chosen, named)...)
	}
	problems = append(problems, applyColumns(config, "columns.", config.Columns, tabs)...)
	return slices.Concat(problems, applyChoices(config.Enclosing, tabs), applyNearby(config.Nearby, tabs))
}

// choiceKey is how a column's name is compared. One with no letter or digit, such as "$", is compared as it is.
func choiceKey(name string) string { return cmp.Or(celltext.Key(name), strings.TrimSpace(name)) }

// choiceKeys are those of the names by which site.yaml may call the column at an index.
func (h header) choiceKeys(typed string, index int) []string {
	keys := []string{choiceKey(typed), choiceKey(cmp.Or(h.name, sheet.UnnamedColumn(index+1))), h.keys[bareForm]}
	if h.language != "" {
		keys = append(keys, celltext.Key(h.untagged))
	}
	return slices.Compact(keys)
}

// unknownSheet is fatal if the sheet may only have been renamed, and would now show what it is to keep back.
func unknownSheet(name string, chosen map[string]settings.Column, tabs []*tab) *problem.Finding {
	var files []string
	severity := problem.Warning
	for _, t := range tabs {
		files = append(files, path.Base(t.table.File))
		for column, said := range chosen {
			if said.Visibility == string(profile.Private) && t.columnsNamed(column, false) != nil {
				severity = problem.Fatal
			}
		}
	}
	return problem.Warn(problem.UnknownColumnSetting, name, fmt.Sprintf("sheets names %s, which is not a sheet's file or tab, so what it says of its columns cannot be followed.", phrase.Path(name)),
		celltext.Suggest(name, files, "Write the file's name, or delete these lines.")).As(severity)
}

func applyColumns(config *settings.Settings, group string, chosen map[string]settings.Column, tabs []*tab) (problems []problem.Problem) {
	if len(chosen) == 0 {
		return nil
	}
	var all []string
	byKey := map[string][]*header{}
	for _, t := range tabs {
		for i := range t.headers {
			h := &t.headers[i]
			all = append(all, h.name)
			for _, key := range h.choiceKeys(t.table.Header[i], i) {
				byKey[key] = append(byKey[key], h)
			}
		}
	}
	// What is said of one language comes before what is said of all.
	isGeneral := func(name string) float64 {
		key := celltext.Key(name)
		return oneIf(!slices.ContainsFunc(byKey[key], func(h *header) bool { return h.language != "" && h.keys[bareForm] != key }))
	}
	for _, name := range slices.SortedFunc(maps.Keys(chosen), func(a, b string) int { return cmp.Or(cmp.Compare(isGeneral(a), isGeneral(b)), cmp.Compare(a, b)) }) {
		said, place := chosen[name], config.Place(group+name)
		if found := checkChoice(name, said); found != nil {
			problems = append(problems, found.As(problem.Fatal).At(place))
			continue
		}
		isPrivate := said.Visibility == string(profile.Private)
		if isPrivate {
			for _, t := range tabs {
				t.privateNames = append(t.privateNames, name)
			}
		}
		headers := byKey[choiceKey(name)]
		// A transcript may be in a file, and have no column.
		if headers == nil && (!isPrivate || celltext.Key(name) != string(profile.RoleTranscript)) {
			found := problem.Warn(problem.UnknownColumnSetting, name, fmt.Sprintf("columns names %q, which is not a column of any sheet.", name), "Write the name as it stands in the sheet's header, or delete the line.")
			if nearest, near := celltext.Nearest(name, all); near && isPrivate {
				headers, said = byKey[choiceKey(nearest)], settings.Column{Visibility: said.Visibility}
				found.As(problem.Error).Message += fmt.Sprintf(" It was taken to mean %q, which is kept off the site.", nearest)
			} else if near {
				found.Fix = fmt.Sprintf("Did you mean %q?", nearest)
			}
			problems = append(problems, found.At(place))
		}
		for _, h := range headers {
			h.said = merged(h.said, said)
		}
	}
	return problems
}

func checkChoice(name string, said settings.Column) *problem.Finding {
	roles, wrong := append([]string{Plain}, profile.Roles()...), ""
	switch {
	case said.Role != "" && !slices.Contains(roles, said.Role):
		wrong = said.Role
	case said.Visibility != "" && !slices.Contains(settings.Visibilities, said.Visibility):
		wrong = said.Visibility
	case said != settings.Column{}:
		return nil
	}
	fix := "Write private, hidden, shown or plain, or a role such as title, identifier, date, creator, subject, description, location or file."
	if nearest, near := celltext.Nearest(wrong, slices.Concat(settings.Visibilities, roles)); near {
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
		return fmt.Sprintf(`give it a header that ends in "(%s)", or put "%s: %[1]s" under columns in site.yaml.`, word, sheet.UnnamedColumn(c.Index+1))
	}
	key := name
	if strings.ContainsAny(name, `:#,[]{}&*!|>'"%@?`+"`") {
		key = "'" + strings.ReplaceAll(name, "'", "''") + "'"
	}
	return fmt.Sprintf(`change its header to "%s (%s)", or put "%s: %[2]s" under columns in site.yaml.`, name, word, key)
}
