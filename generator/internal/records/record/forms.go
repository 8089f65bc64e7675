package record

import (
	"cmp"
	"fmt"
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/language"

	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/problem/phrase"
	"vitrine/generator/internal/records/columns"
	"vitrine/generator/internal/records/metadata"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/dates"
	"vitrine/generator/internal/values/geo"
	"vitrine/generator/internal/values/vocabulary"
)

func (r *cellReader) readDate(g *reading, c *columns.Column, text string) {
	f := c.Field
	date, remark := dates.Parse(text, dates.Options{DayFirst: c.DateOrder == dates.DayFirst})
	g.date = &date
	switch {
	case remark != nil:
		// The grammar's reason says more than a rule about the form.
		g.findings = slices.DeleteFunc(g.findings, func(other *problem.Finding) bool { return other.Value == text && !date.Known() })
		g.add(ValueWarning(f, remark.Code, text, remark.Message, remark.Fix))
	case (c.DateOrder == dates.UnknownOrder || c.DateOrder == dates.Mixed) && dates.Ambiguous(text):
		why := "nothing in the column shows whether the day or the month comes first"
		if c.DateOrder == dates.Mixed {
			why = "the column has some dates with the day first and some with the month first"
		}
		g.add(ValueWarning(f, problem.DateOrder, text, fmt.Sprintf("was read as %s, with the month first: %s.", date.First(), why),
			`Put the year first, as in "1912-07-04".`))
	}
}

// withYearsListed puts each year of a range such as 1934-1939 in the range's place.
func withYearsListed(pieces []string) []string {
	listed := make([]string, 0, len(pieces))
	for _, piece := range pieces {
		from, to, _ := strings.Cut(piece, "-")
		first, _ := strconv.Atoi(from)
		last, _ := strconv.Atoi(to)
		// Any other range is left for the grammar of dates to judge.
		if first < 1000 || last <= first || last-first > longestListedRange {
			listed = append(listed, piece)
			continue
		}
		for year := first; year <= last; year++ {
			listed = append(listed, strconv.Itoa(year))
		}
	}
	return listed
}

// longestListedRange is in years.
const longestListedRange = 500

// readRights gives a value for each statement, and one for whatever else the cell says.
func (r *cellReader) readRights(g *reading, f *profile.Field, text string) {
	for _, separator := range r.Profile.Breaks {
		text = strings.ReplaceAll(text, separator, "; ")
	}
	statements, rest := vocabulary.Rights(text)
	for _, wording := range slices.Sorted(maps.Keys(f.Aliases)) {
		if len(statements) == 0 && strings.Contains(celltext.Spaced(text), celltext.Spaced(wording)) {
			statements, _ = vocabulary.Rights(f.Aliases[wording])
		}
	}
	for _, s := range statements {
		r.values = append(r.values, metadata.Value{Text: s.Label, Term: s.Label, URL: s.URI})
		if f.TermList != nil && f.TermList.Spelling[celltext.Key(s.Label)] == "" {
			g.add(ValueWarning(f, problem.NotInList, s.Label, fmt.Sprintf("is not one of the statements that %s allows.", r.Profile.Title), chooseFrom(f.Terms)).As(severityOf(f)))
		}
	}
	if rest != "" {
		v := metadata.Value{Text: rest}
		if celltext.IsAddress(rest) {
			v.URL = rest
		}
		r.values = append(r.values, v)
	}
	switch {
	case len(statements) > 1 && f.TermList != nil && !f.Repeats:
		g.add(problem.Warn(problem.TooMany, text, fmt.Sprintf("%s names both %s and %s.", f.Label, phrase.Quoted(statements[0].Label), phrase.Quoted(statements[1].Label)),
			"Keep one statement, and check that the address is its own.").As(severityOf(f)))
	case len(statements) == 1 && rest != "" && f.Exact:
		g.add(ValueWarning(f, problem.RightsStatement, text, "says more than its statement.",
			fmt.Sprintf(`Write only "%s; %s", and move the rest to another column.`, statements[0].Label, statements[0].URI)))
	case text == "" || len(statements) > 0:
	case f.TermList != nil && f.TermList.Spelling[celltext.Key(text)] == "":
		fix := fmt.Sprintf(`Choose a statement, such as "%s".`, cmp.Or(f.Example, f.Terms[0]))
		if nearest, ok := celltext.Nearest(text, f.Terms); ok {
			fix = fmt.Sprintf(`Did you mean "%s"?`, nearest)
		}
		g.add(ValueWarning(f, problem.NotInList, text, fmt.Sprintf("is not one of the statements that %s allows.", r.Profile.Title), fix).As(severityOf(f)))
	case f.Vocabulary == profile.RightsStatements:
		g.add(ValueWarning(f, problem.RightsStatement, text, "names no standard rights statement.", `Start with one from RightsStatements.org, such as "In Copyright".`))
	}
}

func (r *cellReader) readLanguages(g *reading, f *profile.Field, text string) {
	named := languagesIn(text)
	for _, known := range named {
		r.values = append(r.values, metadata.Value{Text: known.Name, Term: known.Name, Code: known.Code})
	}
	if len(named) == 0 {
		v := metadata.Value{Text: text}
		if celltext.IsAddress(text) {
			v.URL = text
		} else if !r.Words.NamesNothing(text) {
			v.Term = text
		}
		r.values = append(r.values, v)
	}
	_, err := language.ParseBase(text)
	isCode := len(text) == 3 && strings.Trim(text, "abcdefghijklmnopqrstuvwxyz") == "" && err == nil
	var says, right string
	switch {
	case f.Vocabulary == profile.ISO6392 && !vocabulary.IsISO6392(text):
		says, right = "is not an ISO 639-2 code.", "eng"
		if len(named) == 1 {
			right = named[0].Code
		}
	case f.Vocabulary == profile.ISO6393 && (!isCode || len(named) == 1 && terminologyCode(named[0]) != text && named[0].Code == text):
		says, right = "is not an ISO 639-3 code.", "eng"
		if len(named) == 1 {
			right = terminologyCode(named[0])
		}
	case f.Vocabulary == profile.LanguageNames && len(named) == 1 && len(text) <= 3 && !strings.EqualFold(text, named[0].Name):
		says, right = "is a code, where the dictionary asks for the language's name.", named[0].Name
	default:
		return
	}
	fix := fmt.Sprintf(`Write "%s".`, right)
	if len(named) != 1 {
		fix = `Give each language's three-letter code, with semicolons between them, as in "eng; spa".`
	}
	g.add(ValueWarning(f, problem.Language, text, says, fix).As(severityOf(f)))
}

// terminologyCode is the ISO 639-3 code, which differs from the bibliographic one for twenty languages.
func terminologyCode(known vocabulary.Language) string {
	if base, err := language.ParseBase(known.Tag); err == nil {
		return base.ISO3()
	}
	return known.Code
}

// languagesIn also reads "English, French" and "eng-English", if every part is a language.
func languagesIn(text string) []vocabulary.Language {
	if known, ok := vocabulary.ParseLanguage(text); ok {
		return []vocabulary.Language{known}
	}
	var named []vocabulary.Language
	for part := range strings.FieldsFuncSeq(strings.ReplaceAll(text, " and ", ","), func(r rune) bool { return strings.ContainsRune(",/&-()", r) }) {
		if part = strings.TrimSpace(part); part == "" {
			continue
		}
		known, ok := vocabulary.ParseLanguage(part)
		if !ok {
			return nil
		}
		if !slices.Contains(named, known) {
			named = append(named, known)
		}
	}
	return named
}

// readLink reads "name: address", and an address that follows its name as a value of its own.
func (r *cellReader) readLink(f *profile.Field, text string) {
	v := metadata.Value{Text: text}
	last := text[strings.LastIndexAny(text, " \n")+1:]
	if i := strings.Index(last, "http"); i >= 0 {
		name, address := text[:len(text)-len(last)+i], last[i:]
		if strings.HasSuffix(name, "(") {
			name, address = name[:len(name)-1], strings.TrimSuffix(address, ")")
		}
		if name = strings.TrimRight(name, ":; \n"); celltext.IsAddress(address) {
			if n := len(r.values); name == "" && n > 0 && r.values[n-1].URL == "" {
				r.values[n-1].URL = address
				return
			}
			v = metadata.Value{Text: cmp.Or(name, address), URL: address}
		}
	}
	if f.Facet != "" && v.Text != v.URL {
		v.Term = v.Text
	}
	r.values = append(r.values, v)
}

func readType(v *metadata.Value) {
	label, ok := vocabulary.DCMIType(v.Text)
	switch {
	case ok && celltext.IsAddress(v.Text):
		*v = metadata.Value{Text: label, Term: label}
	case ok:
		v.Term = label
	case celltext.IsAddress(v.Text):
		v.URL = v.Text
	default:
		v.Term = v.Text
	}
}

func readMediaType(g *reading, f *profile.Field, v *metadata.Value) {
	canonical, ok := vocabulary.MediaType(v.Text)
	if f.WithExtension && strings.Count(v.Text, "/") == 2 && !celltext.IsAddress(v.Text) {
		mediaType, extension := path.Split(v.Text)
		canonical, ok = vocabulary.MediaType(strings.TrimSuffix(mediaType, "/"))
		if meant, _ := vocabulary.MediaType(extension); ok && meant != "" && meant != canonical {
			g.add(ValueWarning(f, problem.MediaType, v.Text, "ends in the extension of another kind of file.", "Correct the media type or the extension."))
		}
	}
	if canonical != "" && celltext.IsAddress(v.Text) {
		v.Text = canonical
	}
	v.Term = canonical
	if !ok && f.Vocabulary == profile.MediaTypes && f.Aliases[v.Text] == "" {
		fix := `Give the kind of file and its format, as in "image/jpeg".`
		if canonical != "" {
			fix = fmt.Sprintf(`Did you mean "%s"?`, canonical)
		}
		g.add(ValueWarning(f, problem.MediaType, v.Text, "is not a media type.", fix).As(severityOf(f)))
	}
}

func degrees(value float64) string { return strconv.FormatFloat(value, 'f', -1, 64) }

// decimal keeps a number as it was typed, closing zeros included, if it needs no translating.
func decimal(text string, value float64) string {
	if strings.Trim(text, "-.0123456789") == "" {
		if typed, err := strconv.ParseFloat(text, 64); err == nil && typed == value {
			return text
		}
	}
	return degrees(value)
}

func readCoordinate(g *reading, f *profile.Field, v *metadata.Value) {
	if f.Role == profile.RoleCoordinates {
		if latitude, longitude, ok := geo.Pair(v.Text); ok {
			v.Code = degrees(latitude) + "," + degrees(longitude)
		} else {
			g.add(ValueWarning(f, problem.Coordinate, v.Text, "is not a latitude and a longitude, so the item is not on the map.",
				`Give both in decimal degrees, as in "43.07861,-75.75139".`))
		}
		return
	}
	parse, says, fix := geo.Latitude, "is not a latitude", `Give decimal degrees from -90 to 90, as in "43.07861".`
	if f.Role == profile.RoleLongitude {
		parse, says, fix = geo.Longitude, "is not a longitude", `Give decimal degrees from -180 to 180, as in "-75.75139".`
	}
	if value, ok := parse(v.Text); ok {
		v.Text = decimal(v.Text, value)
		v.Code = v.Text
		return
	}
	if digits := strings.TrimPrefix(v.Text, "-"); len(digits) > 3 && celltext.IsNumber(strings.ReplaceAll(digits, ".", "")) && strings.Count(digits, ".") != 1 {
		g.add(problem.Warn(problem.Coordinate, v.Text, f.Label+" is out of range, so the item is not on the map.", "A spreadsheet program may have dropped or moved its decimal point. "+fix))
		return
	}
	if strings.Trim(v.Text, "-.0123456789") == "" && strings.ContainsAny(v.Text, "123456789") {
		says = "is out of range"
	}
	g.add(ValueWarning(f, problem.Coordinate, v.Text, says+", so the item is not on the map.", fix))
}
