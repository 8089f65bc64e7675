package generator_test

import (
	"encoding/csv"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"vitrine/generator"
	"vitrine/generator/internal/records/profile"
)

// marker is a value of the field's own kind that stands nowhere else, and the pattern that finds it.
func marker(field *profile.Field) (value, pattern string) {
	switch {
	case field.Role == profile.RoleEndDate:
		return "1987", `\b198[07]s?\b`
	case field.Form == profile.FormDate:
		return "1431", `\b143[01]s?\b`
	case field.Role == profile.RoleCoordinates:
		return "12.34567,-23.45678", `12\.3456|23\.4567`
	case field.Role == profile.RoleLatitude, field.Role == profile.RoleLongitude:
		return "12.34567", `12\.3456`
	case field.Role == profile.RoleFile, field.Role == profile.RolePreview, field.Role == profile.RoleStoredPage:
		return "https://example.org/zqxkv.jpg", "qxkv"
	case field.Role == profile.RoleFormerAddress:
		return "old/zqxkv.html", "qxkv"
	case field.Role == profile.RoleApproximate:
		return "yes", `qualifier="approximate"`
	}
	return "Zqxkv", "qxkv"
}

// markedSheet has the profile's examples in two rows, and the marker in both rows of one column.
func markedSheet(p *profile.Profile, marked *profile.Field, header, institution string) string {
	rows := [][]string{{"Vitrine Institution"}, {institution}, {institution}}
	for _, field := range p.AllFields() {
		example := strings.TrimPrefix(field.Example, "circa ")
		label, first, second := field.Label, example, example
		switch {
		case field == marked:
			label = header
			first, _ = marker(field)
			second = first
		case field.Example == "" || field.Role == profile.RoleInstitution || field.Compound && field.Role != profile.RoleIdentifier:
			continue
		case field.Role == profile.RoleIdentifier:
			second += "b"
		}
		rows[0], rows[1], rows[2] = append(rows[0], label), append(rows[1], first), append(rows[2], second)
	}
	var text strings.Builder
	_ = csv.NewWriter(&text).WriteAll(rows) // a Builder cannot fail
	return text.String()
}

// Each column is made private in a sheet of its own, in each of the four ways in turn, and its marker is sought in every file.
func TestEachColumnOfEachProfileCanBePrivate(t *testing.T) {
	library, _ := profile.Load("")
	const settings = "-- site.yaml --\nbase_url: " + baseURL + "\ncontact_email: a@example.org\nexports: {dspace: true}\n"
	for _, p := range library.All() {
		t.Run(p.Name, func(t *testing.T) {
			t.Parallel()
			cache := t.TempDir()
			holders := func(archive string) func(string) []string {
				return build(t, generator.Options{Source: writeContent(t, archive), Profile: p.Name, CacheDir: cache}).searchEverything()
			}
			fields := slices.DeleteFunc(p.AllFields(), func(field *profile.Field) bool { return field.Label == "Vitrine Institution" })
			byHeader, byInstitution, byProfile, shown := settings, settings, settings, settings
			bySettings, sheetSettings := "", settings+"sheets:\n"
			institutions := "-- institutions.csv --\nInstitution ID,Institution Name,Private Fields\n"
			var patterns []string
			for i, field := range fields {
				_, pattern := marker(field)
				patterns = append(patterns, pattern)
				name, holder := fmt.Sprintf("-- items/m%d/s%[1]d.csv --\n", i), fmt.Sprintf("Holder %c%c", 'a'+i/26, 'a'+i%26)
				sheet := markedSheet(p, field, field.Label, holder)
				shown += name + sheet
				byHeader += name + markedSheet(p, field, field.Label+" (private)", holder)
				// A marker in place of the holder's name would hide whose row it is.
				if field.Role != profile.RoleInstitution {
					institutions += fmt.Sprintf("h%d,%s,%s\n", i, holder, field.Label)
					byInstitution += name + sheet
				}
				// Of the site's variants of its profile, a sheet takes the one that knows most of its headers.
				byProfile += fmt.Sprintf("-- profiles/own%d.yaml --\nextends: %s\nfields: [{label: %q, visibility: private}, {label: %s}]\n", i, p.Name, field.Label, holder)
				byProfile += name + strings.Replace(sheet, "\n", ","+holder+"\n", 1)
				bySettings += name + sheet
				sheetSettings += fmt.Sprintf("  s%d.csv: {columns: {%q: private}}\n", i, field.Label)
			}
			slices.Sort(patterns)
			anyMarker := strings.Join(slices.Compact(patterns), "|")
			for how, archive := range map[string]string{
				"its header": byHeader, "Private Fields": byInstitution + institutions, "its profile": byProfile, "site.yaml": sheetSettings + bySettings,
			} {
				if found := holders(archive)(anyMarker); len(found) > 0 {
					t.Errorf("a column that is private by %s is in %q", how, found)
				}
			}
			if found := strings.Join(holders(shown)(anyMarker), " "); !strings.Contains(found, "search-index/") || !strings.Contains(found, "mods.xml") || !strings.Contains(found, "dspace.csv") {
				t.Errorf("the markers of columns that are not private are only in %s", found)
			}
		})
	}
}

func TestAServersColumnsCanBePrivate(t *testing.T) {
	const sheet = "-- a.csv --\nTitle,Reference URL,CONTENTdm number,CONTENTdm file name\nA mill,https://example.org/cdm/ref/collection/zqxkv/id/7,987654,8.jp2\n"
	for column, pattern := range map[string]string{"CONTENTdm number": "987654", "Reference URL": "zqxkv"} {
		for how, files := range map[string]string{
			"":            "",
			"site.yaml":   fmt.Sprintf("-- site.yaml --\ncolumns: {%s: private}\n", column),
			"its profile": fmt.Sprintf("-- site.yaml --\nprofile: own\n-- profiles/own.yaml --\nextends: dublin-core\nfields: [{label: %s, visibility: private}]\n", column),
		} {
			if found := buildArchive(t, files+sheet).searchEverything()(pattern); (len(found) > 0) != (how == "") {
				t.Errorf("%s, private by %q, is in %q", column, how, found)
			}
		}
	}
}

func TestARenamedSheetWithAPrivateColumnStopsTheBuild(t *testing.T) {
	for _, said := range []string{"Giver: private", "Giver: {visibility: Private}", "Column C: private"} {
		source := writeContent(t, "-- site.yaml --\nsheets: {old.csv: {columns: {"+said+"}}}\n-- new.csv --\nTitle,Giver,,Date\nA mill,Ada Quill,Bo Reed,1920\n")
		if _, err := generator.Build(t.Context(), generator.Options{Source: source, Out: t.TempDir()}); !errors.Is(err, generator.ErrStopped) {
			t.Errorf("%s: got %v", said, err)
		}
	}
}

func TestAProfileInWindowsLettersKeepsItsColumnPrivate(t *testing.T) {
	s := buildArchive(t, "-- site.yaml --\nprofile: own\n-- profiles/own.yaml --\nextends: dublin-core\nfields: [{label: Donaci\xf3n, visibility: private}]\n-- a.csv --\nTitle,Donación\nA mill,Zqxkv\n")
	equal(t, "the files that have it", s.searchEverything()("qxkv"), nil)
}
