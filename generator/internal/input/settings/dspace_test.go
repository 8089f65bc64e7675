package settings

import "testing"

func TestDSpaceSettings(t *testing.T) {
	if Default().Exports.DSpace {
		t.Error("dspace.csv is on by default")
	}
	for _, typed := range []string{"1721.3/42", "hdl:1721.3/42", "https://hdl.handle.net/1721.3/42", "https://dome.example.org/xmlui/handle/1721.3/42/"} {
		if settings, problems := Parse(File, "dspace:\n  collections:\n    12: "+typed); problems != nil || settings.DSpace.Collections["12"] != "1721.3/42" {
			t.Errorf("%s gives %+v and %v", typed, settings, problems)
		}
	}
	for _, text := range []string{"collections: {mill: Mill papers}", "collections: {mill: 'https://example.org/collections/0a1b'}", "added_fields: [rights.access]"} {
		if _, problems := Parse(File, "dspace:\n  "+text); len(problems) != 1 || problems[0].Line != 2 {
			t.Errorf("%s gives %v", text, problems)
		}
	}
}
