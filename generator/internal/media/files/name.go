package files

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Key is the form in which names are compared: without regard to letter case,
// Unicode form, or spaces, except for one that keeps two numbers apart.
func Key(name string) string {
	if !strings.ContainsFunc(name, func(r rune) bool { return r <= ' ' || r >= utf8.RuneSelf }) {
		return strings.ToLower(name)
	}
	var key strings.Builder
	var last rune
	spaced := false
	for _, r := range norm.NFC.String(name) {
		if unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) {
			spaced = true
			continue
		}
		if spaced && isDigit(last) && isDigit(r) {
			key.WriteByte(' ')
		}
		key.WriteRune(unicode.ToLower(unicode.ToUpper(r)))
		last, spaced = r, false
	}
	return key.String()
}

// name is a file's name, taken apart. Its strings are keys.
type name struct {
	Format
	stem       string // without the extension
	commonName string // and without an ending that tells copies apart, as in "_master"
	pageOf     string // and without a page number; empty if it has none
	page       numbering
}

// copyEndings are what archives add to a name to tell its copies apart.
var copyEndings = map[string]int{
	"access": rankForUse, "use": rankForUse, "web": rankForUse, "service": rankForUse,
	"full": rankPlain, "screen": rankPlain + 5, "transcript": rankPlain, "captions": rankPlain,
	"master": rankMaster, "pres": rankMaster, "preservation": rankMaster,
	"sm": rankSmall, "small": rankSmall, "th": rankSmallest, "thumb": rankSmallest, "thumbnail": rankSmallest,
}

// copyFolders hold one kind of copy, and say nothing of which item a file belongs to.
var copyFolders = map[string]int{
	"access": rankForUse, "use": rankForUse, "web": rankForUse, "service": rankForUse, "derivatives": rankForUse,
	"master": rankMaster, "masters": rankMaster, "preservation": rankMaster, "originals": rankMaster,
	"small": rankSmall, "thumbs": rankSmallest, "thumbnails": rankSmallest,
	"jpg": rankPlain, "jpgs": rankPlain, "jpeg": rankPlain, "tif": rankPlain, "tifs": rankPlain, "tiff": rankPlain,
	"tiffs": rankPlain, "pdf": rankPlain, "pdfs": rankPlain, "media": rankPlain, "objects": rankPlain,
	"transcripts": rankPlain, "captions": rankPlain,
}

func parseName(text string) name {
	stem, format := splitExtension(text)
	stem = strings.TrimSpace(stem)
	parsed := name{Format: format, stem: Key(stem)}
	if format.MayBeOCR() {
		stem = cmp.Or(withoutKind(stem, wordKinds, scanKinds), stem)
	}
	if cut := strings.LastIndexAny(stem, "_-."); cut > 0 {
		ending := strings.ToLower(stem[cut+1:])
		if rank, known := copyEndings[ending]; known {
			stem = stem[:cut]
			parsed.rerank(rank)
		} else if isBitrate(ending) && (format.Family == Audio || format.Family == Video) || format.Family == Captions && isLanguage(stem[cut:]) {
			stem = stem[:cut]
			parsed.rank++
		}
	}
	parsed.commonName = Key(stem)
	if base := PageOf(stem); base != "" {
		parsed.pageOf, parsed.page = Key(base), numberingOf(stem[len(base):])
	}
	return parsed
}

// rerank moves a copy to another rank, keeping its format's place among its equals.
func (n *name) rerank(rank int) { n.rank += (rank - rankPlain) * 2 }

func isBitrate(ending string) bool {
	unit := strings.TrimLeftFunc(ending, isDigit)
	return unit != ending && (unit == "k" || unit == "kb" || unit == "kbps")
}

// isLanguage knows the ".en" of "talk.en.vtt".
func isLanguage(ending string) bool {
	return ending[0] == '.' && (len(ending) == 3 || len(ending) == 4) && !strings.ContainsFunc(ending, isDigit)
}

// PageOf gives "id" for "id_001", "id-2" and "id p3", and "" for other names.
// A number after a full stop is no page number, because accession numbers are written that way.
func PageOf(stem string) string {
	rest := strings.TrimRightFunc(stem, isDigit)
	if digits := len(stem) - len(rest); digits == 0 || digits > 5 {
		return ""
	}
	const separators = "_- "
	bare := strings.TrimRight(rest, separators)
	for _, word := range []string{"page", "pg", "p"} {
		if cut := len(bare) - len(word); cut > 0 && strings.EqualFold(bare[cut:], word) && strings.ContainsRune(separators+"0123456789", rune(bare[cut-1])) {
			return strings.TrimRight(bare[:cut], separators)
		}
	}
	if bare == rest {
		return ""
	}
	return bare
}

func isDigit(r rune) bool { return r >= '0' && r <= '9' }

// CommonName is what the name at the end of a path or address has in common with its other copies.
func CommonName(path string) string {
	return parseName(path[strings.LastIndexAny(path, `/\`)+1:]).commonName
}
