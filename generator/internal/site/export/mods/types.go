package mods

import (
	"cmp"
	"slices"
	"strings"

	"vitrine/generator/internal/records/metadata"
)

// resourceTypes maps MODS's own types, DCMI's and a few plain words, by their
// letters alone, to the closed list of MODS 3.6. Later schemas accept any text,
// but hubs still look for these.
var resourceTypes = map[string]string{
	"text":                     "text",
	"cartographic":             "cartographic",
	"notatedmusic":             "notated music",
	"soundrecording":           "sound recording",
	"soundrecordingmusical":    "sound recording-musical",
	"soundrecordingnonmusical": "sound recording-nonmusical",
	"stillimage":               "still image",
	"movingimage":              "moving image",
	"threedimensionalobject":   "three dimensional object",
	"softwaremultimedia":       "software, multimedia",
	"mixedmaterial":            "mixed material",
	"mixedmaterials":           "mixed material",

	"collection":          "mixed material",
	"dataset":             "software, multimedia",
	"image":               "still image",
	"interactiveresource": "software, multimedia",
	"physicalobject":      "three dimensional object",
	"service":             "software, multimedia",
	"software":            "software, multimedia",
	"sound":               "sound recording",

	"audio": "sound recording",
	"video": "moving image",
}

// typeKey is the letters of a type, or of the last part of its address.
func typeKey(value metadata.Value) string {
	text := cmp.Or(value.Term, value.Text)
	if _, name, found := strings.Cut(text, "/dcmitype/"); found {
		text = name
	}
	return strings.Map(func(r rune) rune {
		if r |= 0x20; 'a' <= r && r <= 'z' {
			return r
		}
		return -1
	}, text)
}

// putTypes writes each type once. One that MODS does not have becomes a genre.
func (w *writer) putTypes(f *mapping, cell metadata.Cell) {
	var room [4]string
	written := room[:0]
	for _, value := range cell.Values {
		key := typeKey(value)
		term := resourceTypes[key]
		switch {
		case term == "":
			w.putPlain(w.parent, w.genre.inLanguage(value.Language), value.Text)
		case slices.Contains(written, term):
		case key == "image" && slices.ContainsFunc(cell.Values, isMovingImage): // DCMI's Image covers both
		case key == "collection":
			w.put(w.parent, f.path, f.fixed+` collection="yes"`, term)
		default:
			w.putPlain(w.parent, f.path, term)
			written = append(written, term)
		}
	}
}

func isMovingImage(value metadata.Value) bool { return typeKey(value) == "movingimage" }
