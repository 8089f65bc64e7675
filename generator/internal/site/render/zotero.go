package render

import (
	"strings"
	"unicode"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media"
	"vitrine/generator/internal/media/remote"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/values/names"
)

// workType is one of Zotero's item types, with the start of the tag for its creators:
// Zotero reads DC.creator only for the types that have authors.
type workType struct{ name, creatorTag string }

var (
	manuscript = workType{"manuscript", `<meta name="bib:authors" content="`}
	letter     = workType{"letter", manuscript.creatorTag}
	book       = workType{"book", manuscript.creatorTag}
	artwork    = workType{"artwork", `<meta name="z:artists" content="`}
	mapWork    = workType{"map", `<meta name="z:cartographers" content="`}
	audioWork  = workType{"audioRecording", `<meta name="z:performers" content="`}
	videoWork  = workType{"videoRecording", `<meta name="z:directors" content="`}
)

// workTypeByWord has words of DCMI's and MODS's types, and of common formats, in the singular.
var workTypeByWord = map[string]workType{
	"text": manuscript, "manuscript": manuscript, "document": manuscript, "letter": letter, "correspondence": letter,
	"book": book, "yearbook": book, "map": mapWork, "cartographic": mapWork,
	"image": artwork, "stillimage": artwork, "photograph": artwork, "postcard": artwork, "object": artwork, "physicalobject": artwork,
	"sound": audioWork, "audio": audioWork, "moving": videoWork, "movingimage": videoWork, "video": videoWork,
}

var workTypeByKind = map[media.Kind]workType{media.Image: artwork, media.Audio: audioWork, media.Video: videoWork}

// workTypeOf goes by the item's type, which its format may narrow, or else by its only file.
func (s *site) workTypeOf(item *catalog.Item) workType {
	stated, format := workTypeIn(item, profile.RoleType), workTypeIn(item, profile.RoleFormat)
	switch parts := s.Media.Of(item).Parts; {
	case format.name != "" && (stated.name == "" || stated == manuscript && format != artwork || stated == artwork && format == mapWork):
		return format
	case stated.name != "":
		return stated
	case len(parts) == 1 && workTypeByKind[kindOfWork(item, parts[0])].name != "":
		return workTypeByKind[kindOfWork(item, parts[0])]
	}
	return manuscript
}

// kindOfWork is the part's kind, or what another site's player plays, where that is known.
func kindOfWork(item *catalog.Item, part media.Part) media.Kind {
	if part.Kind != media.Embed {
		return part.Kind
	}
	switch stated := workTypeIn(item, profile.RoleType); {
	case stated == audioWork:
		return media.Audio
	case stated == videoWork, part.Provider == remote.YouTube, part.Provider == remote.Vimeo:
		return media.Video
	}
	return part.Kind
}

func workTypeIn(item *catalog.Item, role profile.Role) workType {
	if cell := item.FirstShown(role); cell != nil {
		for word := range strings.FieldsFuncSeq(strings.ToLower(cell.Values[0].Text), func(r rune) bool { return !unicode.IsLetter(r) }) {
			if found, known := workTypeByWord[strings.TrimSuffix(word, "s")]; known {
				return found
			}
		}
	}
	return workType{}
}

// zotero writes what Zotero cannot take from Dublin Core. Its own type outranks og:type, which
// makes a web page of everything. The theme's reference.js makes RIS and BibTeX of the same tags.
func (t *headTags) zotero(item *catalog.Item, kind workType, creators []names.Name) {
	t.add(`<meta name="z:itemType" content="`, kind.name)
	t.addNames(kind.creatorTag, creators)
	t.addNames(`<meta name="bib:contributors" content="`, namesAs(profile.RoleContributor, item))
	if item.Holder != nil {
		t.add(`<meta name="z:archive" content="`, item.Holder.Name)
	}
	t.add(`<meta name="z:archiveLocation" content="`, item.CitedCollection())
	if format := item.FirstShown(profile.RoleFormat); format != nil {
		t.add(`<meta name="dcterms.medium" content="`, format.Values[0].Term)
	}
}

// addNames ends a name that has no forename with a comma, so that its last word is not taken for a surname.
func (t *headTags) addNames(opening string, list []names.Name) {
	for _, name := range list {
		if name.Given == "" {
			t.add(opening, name.Family+",")
		} else {
			t.add(opening, name.Inverted())
		}
	}
}
