package files

import (
	"cmp"
	"path"
	"slices"
	"strings"
)

// What vendors call the folders of a book's words and of its scans. These may also end a name, as in "book_alto".
var (
	wordKinds = []string{"alto", "hocr", "ocr", "altoxml", "xml", "html", "text", "fulltext"}
	scanKinds = []string{"images", "image", "img", "scans", "scan", "pages", "jp2", "jp2s", "png", "jpg", "jpeg", "tif", "tiff", "pdf"}
)

// MayBeOCR is set for the extensions that hOCR and ALTO files have. Only its content tells whether a file is one.
func (f Format) MayBeOCR() bool {
	switch f.Extension {
	case ".hocr", ".alto", ".xml", ".html", ".htm", ".xhtml":
		return true
	}
	return false
}

// withoutKind gives "p1" for "p1.alto", "p1_hocr" and "p1.tif.ocr", and "" for "alto".
func withoutKind(name string, kinds ...[]string) string {
	for {
		cut := strings.LastIndexAny(name, "_-.")
		if !slices.ContainsFunc(kinds, func(kind []string) bool { return slices.Contains(kind, strings.ToLower(name[cut+1:])) }) {
			return name
		}
		name = name[:max(cut, 0)]
	}
}

func isWordFolder(key string) bool { return withoutKind(key, wordKinds) != key }

// ocrKey is alike for a scan and for its words, whether they lie together or in sibling folders.
type ocrKey struct{ name, folders string }

func ocrKeyOf(name string, folders []string) ocrKey {
	key := ocrKey{name: withoutKind(name, wordKinds, scanKinds)}
	for _, folder := range folders {
		if folder = withoutKind(folder, wordKinds, scanKinds); folder != "" {
			key.folders += folder + "/"
		}
	}
	return key
}

// groupOCRFiles puts each file that may be hOCR or ALTO with the pictures and documents that it could be for.
func (x *Index) groupOCRFiles() {
	for _, file := range x.all {
		if file.MayBeOCR() && file.Path != "" {
			key := ocrKeyOf(file.commonName, file.folders)
			x.ocrGroups[key] = append(x.ocrGroups[key], file)
		}
	}
	for _, file := range x.all {
		if len(x.ocrGroups) > 0 && (file.Family == Picture || file.Family == Document) {
			if key := ocrKeyOf(file.commonName, file.folders); x.ocrGroups[key] != nil {
				x.ocrGroups[key] = append(x.ocrGroups[key], file)
			}
		}
	}
}

// FindOCRFiles lists the files that may hold the words of a scan or document, the likeliest first.
func (x *Index) FindOCRFiles(of *File, by Claimant) []*File {
	if of.Location != nil {
		return x.ocrFilesAt(ocrKeyOf(of.commonName, of.folders), of, by)
	}
	var found []*File // its folder was not listed
	for _, ending := range []string{".hocr", ".alto.xml", ".xml", ".html"} {
		if file := x.atPath(strings.TrimSuffix(of.Label, path.Ext(of.Label)) + ending); file != nil && file.Path != "" {
			found = append(found, file)
		}
	}
	return found
}

// FindBookOCRFiles lists the files that may hold the words of all an item's scans, given the first of those.
// Such a file is named like the scans without their numbers, like their folder, or like the identifier.
func (x *Index) FindBookOCRFiles(first *File, by Claimant) (found []*File) {
	if len(x.ocrGroups) == 0 || first.Location == nil {
		return nil
	}
	here := ocrKeyOf("", first.folders).folders
	above, folder := path.Split(strings.TrimSuffix(here, "/"))
	for _, name := range []string{first.pageOf, identifierKey(by.ID), folder} {
		if name != "" {
			found = append(found, x.ocrFilesAt(ocrKey{name, here}, first, by)...)
		}
		if name != "" && name == folder {
			found = append(found, x.ocrFilesAt(ocrKey{name, above}, first, by)...)
		}
	}
	return found
}

// ocrFilesAt never guesses: words that are given to the wrong scan may be those of a withheld one.
func (x *Index) ocrFilesAt(key ocrKey, of *File, by Claimant) []*File {
	group := x.ocrGroups[key]
	if group == nil {
		return nil
	}
	liesWith := func(file *File) bool {
		return slices.Equal(file.folders, of.folders) && file.Location.beside == of.Location.beside
	}
	hasRival := slices.ContainsFunc(group, func(file *File) bool {
		return file.Family == of.Family && (!liesWith(file) || file.commonName != of.commonName)
	})
	s := x.newSearch(by, typedPath{})
	found := filter(group, func(file *File) bool {
		switch {
		case !file.MayBeOCR() || file.withheld:
			return false
		case liesWith(file) && (!hasRival || file.commonName == of.commonName):
			return true
		}
		return !hasRival && s.judge(file) == own
	})
	slices.SortStableFunc(found, func(a, b *File) int { return cmp.Compare(a.rank, b.rank) })
	return found
}
