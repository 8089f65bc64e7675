package scans

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"vitrine/generator/internal/input/embedded"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/values/celltext"
	"vitrine/generator/internal/values/slug"
)

// longestTitle is the most letters of a caption that may stand as a title.
const longestTitle = 100

func valueOf(text, source string) embedded.Value {
	if text == "" {
		return embedded.Value{}
	}
	return embedded.Value{Text: text, Source: source}
}

func rowsOf(items []*item, collection string) []Row {
	readings := make([]reading, len(items))
	titles, typedTitles, names := map[string]int{}, map[string]int{}, map[string]int{}
	for i, it := range items {
		readings[i] = readName(it.name, it.inSeries)
		titles[readings[i].title]++
		typedTitles[it.pages[0].tags.Title.Text]++
		for _, p := range it.pages {
			for _, file := range p.Copies {
				names[files.Key(path.Base(file.Label))]++
			}
		}
	}
	rows := make([]Row, len(items))
	for i, id := range identifiers(items) {
		it, read := items[i], readings[i]
		if titles[read.title] > 1 { // only their dates tell them apart
			read.title = read.fullTitle
		}
		rows[i] = Row{Description: it.describe(read), Identifier: valueOf(id, fromName), Joined: it.joined}
		if typedTitles[rows[i].Title.Text] > 2 && read.title != "" { // one title was stamped on a whole batch
			rows[i].Title = valueOf(read.title, fromName)
		}
		rows[i].Collection = valueOf(cmp.Or(it.collection(), collection), fromFolder)
		if slices.ContainsFunc(it.pages[0].Folders, isPrivate) {
			rows[i].Publish = valueOf("no", fromFolder)
		}
		for _, p := range it.pages {
			label := p.Copies[0].Label
			if !strings.Contains(label, "/") && names[files.Key(label)] > 1 {
				label = "./" + label // a bare name would mean its namesakes too
			}
			rows[i].Files = append(rows[i].Files, label)
		}
	}
	return rows
}

func isPrivate(folder string) bool { return celltext.HasPhrase(folder, privatePhrases) }

// describe prefers what was typed inside the files to what their names say.
func (it *item) describe(read reading) (d embedded.Description) {
	for _, p := range it.pages {
		d = merged(d, p.tags)
	}
	if celltext.Key(d.Title.Text) == celltext.Key(it.pages[0].Name) && !strings.Contains(d.Title.Text, " ") {
		d.Title = embedded.Value{} // programs fill in the file's name
	}
	d = merged(d, embedded.Description{Title: valueOf(read.title, fromName), Date: valueOf(read.date, fromName), Timestamp: valueOf(read.timestamp, fromName)})
	if d.Title.Text == "" && utf8.RuneCountInString(d.Caption.Text) <= longestTitle && !strings.Contains(d.Caption.Text, "\n") {
		d.Title = d.Caption
	}
	if d.Caption.Text == d.Title.Text {
		d.Caption = embedded.Value{}
	}
	return d
}

// collection is the outermost folder whose name says something.
func (it *item) collection() string {
	for _, folder := range it.folders {
		if title := folderTitle(norm.NFC.String(folder)); title != "" {
			return title
		}
	}
	return ""
}

// identifiers are the items' names. Where two would have one address, their folders and then a number tell them apart.
func identifiers(items []*item) []string {
	asCode := func(parts ...string) string {
		words := strings.FieldsFunc(norm.NFC.String(strings.Join(parts, " ")), func(r rune) bool {
			return !unicode.In(r, unicode.Letter, unicode.Digit, unicode.Mark) && !strings.ContainsRune("_.-", r)
		})
		words = slices.DeleteFunc(words, func(word string) bool { return strings.Trim(word, "_.-") == "" })
		return cmp.Or(strings.Join(words, "-"), "item")
	}
	uses := map[string]int{}
	for _, it := range items {
		uses[slug.Make(asCode(it.name))]++
	}
	ids, taken := make([]string, len(items)), map[string]bool{}
	for i, it := range items {
		base := asCode(it.name)
		if uses[slug.Make(base)] > 1 {
			base = asCode(append(slices.Clone(it.folders), it.name)...)
		}
		ids[i] = base
		for n := 2; taken[slug.Make(ids[i])]; n++ {
			ids[i] = base + "-" + strconv.Itoa(n)
		}
		taken[slug.Make(ids[i])] = true
	}
	return ids
}
