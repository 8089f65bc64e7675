package records

import (
	"fmt"
	"strings"
	"testing"

	"vitrine/generator/internal/records/record"
)

// nesting is as shape, with "<row" after each member of a group.
func (r result) nesting() string {
	var shapes []string
	for _, s := range r.sheets {
		for _, item := range s.Records {
			one := result{sheets: []*record.Sheet{{Records: []*record.Record{item}}}}
			if shapes = append(shapes, one.shape()); item.Group != nil {
				shapes[len(shapes)-1] += fmt.Sprint("<", item.Group.Row)
			}
		}
	}
	return strings.Join(shapes, " ")
}

func TestLevels(t *testing.T) {
	const named, plain, deep, coded = "id¦title¦Parent ID¦Level¦Publish", "id¦title¦Parent ID¦date", "title¦hierarchy¦level¦Publish", "Identifier¦Title¦Level¦Publish"
	for name, test := range map[string]struct{ header, rows, nesting, found string }{
		"a newspaper": {"id¦field_model¦parent_id¦title", "1¦Collection¦¦Papers / 2¦Newspaper¦1¦Bugle / 3¦Publication Issue¦2¦May / 4¦Page¦3¦A / 5¦Publication Issue¦2¦June",
			"2 3<2 4(5)<3 6<3", ""},
		"one issue that is called a newspaper": {named, "a¦Bugle¦¦Newspaper / b¦Front¦a / c¦Scan two¦a¦Page", "2(3 4)", ""},
		"newspaper as the kind of object":      {"id¦title¦Parent ID¦Genre", "a¦Bugle¦¦Newspaper / b¦News¦a¦Newspaper / c¦Sport¦a¦Clipping", "2(3 4)", ""},
		"items in a file":                      {named, "a¦Mills¦¦Sous-série / b¦Deeds¦a¦Dossier / c¦Deed¦b¦Pièce / d¦Seal¦c¦Part", "2 3<2 4(5)<3", ""},
		"members before their group":           {named, "c¦Deed¦b / b¦Deeds¦a¦Box 4 / a¦Mills¦¦Bestand", "2<3 3<4 4", ""},
		"a system's own numbers":               {"legacyId¦parentId¦identifier¦title¦levelOfDescription", "71¦¦F1¦Mills¦Fonds / 72¦71¦S1¦Deeds¦Series / 73¦72¦D1¦Deed¦File", "2 3<2 4<3", ""},
		"children with pages":                  {plain, "a¦Bugle / b¦May¦a / c¦Page 1¦b / d¦June¦a / e¦Page 1¦d / f¦July¦a", "2 3(4)<2 5(6)<2 7<2", "warning guessed-groups 2"},
		"dated issues, paged as one volume":    {plain, "a¦Bugle / b¦May¦a¦1921-05 / c¦Page 1¦b / d¦June¦a¦1921-06 / e¦Page 2¦d", "2 3(4)<2 5(6)<2", "warning guessed-groups 2"},
		"chapters by name":                     {plain, "a¦Tales / b¦Chapter I: Mills¦a / c¦Page 1¦b", "2(3 4)", "warning nested-page Parent ID 4"},
		"chapters by their pages' numbers":     {plain, "a¦Tales / b¦Mills¦a / c¦Page 1¦b / d¦Locks¦a / e¦Page 2¦d", "2(3 4 5 6)", "warning nested-page Parent ID 4; warning nested-page Parent ID 6"},
		"chapters by the owner's word":         {named, "a¦Tales¦¦Book / b¦Mills¦a / c¦Page 1¦b", "2(3 4)", "warning nested-page Parent ID 4"},
		"a loop of series":                     {named, "a¦A¦b¦Series / b¦B¦a¦Series / c¦C¦b", "2 3<2 4<3", "error parent-loop Parent ID 2"},
		"a withheld row in a loop":             {named, "a¦A¦b¦Series / b¦B¦a¦Series¦no / c¦C¦a", "-2 -3<2 -4<2", ""},
		"an orphan":                            {named, "a¦A¦¦Series / b¦B¦a¦File / c¦C¦z¦File", "2 3<2 4", "error unknown-parent Parent ID 4"},

		"depths":                    {deep, "A¦1¦Series / B¦2¦File / C¦3¦Item / D¦4¦Page / E¦2¦File / F¦1¦Series / G¦2", "2 3<2 4(5)<3 6<2 7 8<7", ""},
		"depths, withheld":          {deep, "A¦1¦Series¦no / B¦2¦File / C¦3¦Item¦yes / D¦1¦Series", "-2 -3<2 -4<3 5", ""},
		"a depth that skips":        {deep, "A¦1 / B¦3 / C¦3", "2 3<2 4<2", "warning unclear-depth hierarchy 3"},
		"a missing depth":           {deep, "A¦1 / B¦ / C¦2", "2 3<2 4<2", "warning unclear-depth hierarchy 3"},
		"depths all alike":          {deep, "A¦1¦Series / B¦1¦File", "2 3", ""},
		"numbers under Level":       {"title¦Level", "A¦1 / B¦2 / C¦2", "2 3<2 4<2", ""},
		"depth as a measure":        {"title¦Height¦Depth", "A¦4¦1 / B¦5¦2 / C¦6¦2", "2 3 4", ""},
		"order":                     {"Título¦Nivel de descripción", "A¦Fondo / B¦Caja con carpetas / C¦Carpeta / D¦Foto / E¦Caja / F¦Fondo / G¦Tomo", "2 3<2 4<3 5<4 6<2 7 8<7", "warning guessed-groups Nivel de descripción 0"},
		"volumes beside boxes":      {coded, "a¦A¦Fonds / b¦B¦Volume / c¦C¦Box / d¦D¦Volume", "2 3<2 4<2 5<2", "warning guessed-groups Level 0"},
		"volumes in a box":          {coded, "a¦A¦Fonds / c¦C¦Box / d¦D¦Volume", "2 3<2 4<3", "warning guessed-groups Level 0"},
		"depth under a long header": {"title¦Hierarchy of the new row", "A¦1 / B¦2", "2 3<2", ""},
		"order, in two collections": {"Title¦Level¦Collection", "A¦Series¦Mills / B¦File¦Boats / C¦File¦Boats; Mills / D¦File", "2 3 4<2 5<2", "warning guessed-groups Level 0"},
		"order, withheld":           {coded, "x¦A¦Series¦no / y¦B¦File / z¦C¦Series / w¦D¦File", "-2 -3<2 4 5<4", "warning guessed-groups Level 0"},
		"sorted by level":           {coded, "a¦A¦Series / b¦B¦Series / c¦C¦Series / d¦D¦Item", "2 3 4 5", "warning guessed-groups Level 0"},
		"files beside items":        {coded, "a¦A¦File / b¦B¦Item", "2 3", ""},
		"the owner says no":         {"Title¦Level (plain)", "A¦Series / B¦File", "2 3", ""},
		"codes":                     {coded, "MS1/2/3¦A¦Item / MS1¦B¦Fonds / MS1/2¦C¦Series / MS1/20¦D¦Series / MS1/2/4/1¦E¦Item", "2<4 3 4<3 5<3 6<4", "warning guessed-groups Level 0"},
		"codes, withheld":           {coded, "MS.1¦A¦Series¦no / MS.2¦B¦Series / MS.1.1¦C¦File / MS.2.1¦D¦File / MS.3¦E¦File", "-2 3 -4<2 5<3 6", "warning guessed-groups Level 0"},
		"codes of plain items":      {coded, "12¦A¦Item / 12.1¦B¦Item / 13¦C¦File", "2 3 4", ""},
	} {
		got := read(t, "", typed("a.csv", append([]string{test.header}, strings.Split(test.rows, " / ")...)...))
		same(t, name, got.nesting()+" | "+got.found(), test.nesting+" | "+test.found)
	}
}

func TestAThousandLevelsAreCutShort(t *testing.T) {
	lines := []string{"id¦title¦Parent ID¦Level¦Publish", "r0¦Top¦¦Series"}
	for i := 1; i < 1000; i++ {
		lines = append(lines, fmt.Sprintf("r%d¦Row %[1]d¦r%d¦Series", i, i-1))
	}
	lines[900] += "¦no"
	got := read(t, "", typed("a.csv", lines...))
	same(t, "problems", got.found(), "warning too-deep 52")
	same(t, "the last row's group", got.Records[999].Group, got.Records[48])
	same(t, "withheld above and below", [2]bool{got.Records[898].Withheld, got.Records[999].Withheld}, [2]bool{false, true})
}
