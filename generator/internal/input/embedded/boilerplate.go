package embedded

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"vitrine/generator/internal/values/celltext"
)

// maxLength is the most letters of a tag that are kept. A cell of a workbook holds a little more.
const maxLength = 15_000

// machineWords are those of which cameras, scanners and programs make their captions.
var machineWords = strings.Fields(`
	agfa apple benq brother canon casio dji epson fujifilm fujitsu gopro hp huawei kenox kodak konica kyocera leica lg lumix
	minolta nikon olympus panasonic pentax polaroid ricoh samsung sanyo sony toshiba vivitar xerox co ltd inc corp corporation
	adobe camscanner gimp lead technologies microsoft photoshop picasa scansnap vuescan silverfast mediatek
	camera cameras digital still dsc dscf dscn dcim csc img image picture pictures pic photo jpeg jpg exif video pdf file
	scan scanned scanner document doc print screenshot created processed written generated with by v
	beautiful default untitled unknown none null title caption description comment artist author name owner user admin administrator my new
	track audio recording no copyright c ascii binary rbsl cof dav sdr hdr mde ptr rhdr nor oplus smart`)

var (
	// programText is a file's name or path, a program's own data, or a signature.
	programText = regexp.MustCompile(`(?i)^([{<]|[a-z]:\\|/\w+/|dcim[\\/]|microsoft \w+ - |\w+=|(scanned|created|processed|generated) (with|by|using) (\S+ )?\S*(scan|vsco|gimp))|\.(jpe?g|tiff?|png|pdf|docx?|indd|qxd|psd|rtf|wav|mp3|dng|cr2|nef)$`)
	// withheldText has a position or a serial number, which some programs write among the captions and keywords.
	withheldText = regexp.MustCompile(`(?i)\bgeo:|^geotagged$|\b(gps|lat|latitude|lon|longitude)\W{1,3}\d+[.°]|\d\.\d{4,}°? ?[NS]?[,; ]+-?\d+\.\d{4,}|\b(camera|body|lens) (serial|s/n)|^(serial|s/n)\b.*\d`)
)

// IsBoilerplate reports whether a caption or title is a machine's, such as "OLYMPUS DIGITAL CAMERA".
func IsBoilerplate(text string) bool {
	return programText.MatchString(text) || withheldText.MatchString(text) || hasOnly(text, nil)
}

// deviceWords are those in the name of the file's camera or program, which a caption may only repeat.
func (t tags) deviceWords() map[string]bool {
	words := map[string]bool{}
	for _, value := range t[device] {
		for _, word := range celltext.Words(value.Text) {
			words[word] = true
		}
	}
	return words
}

// hasOnly reports whether a text has nothing but codes, machine words and the other words.
func hasOnly(text string, others map[string]bool) bool {
	return !slices.ContainsFunc(celltext.Words(text), func(word string) bool {
		isCode := strings.ContainsAny(word, "0123456789") && !strings.ContainsFunc(word, func(r rune) bool { return r > unicode.MaxASCII })
		return !isCode && !slices.Contains(machineWords, word) && !others[word]
	})
}

// tidy drops what a cell cannot hold.
func tidy(text string) string {
	letters := []rune(strings.Map(func(r rune) rune {
		switch {
		case r == '\r':
			return '\n'
		case r != '\n' && unicode.IsControl(r), r == 0xfffe, r == 0xffff:
			return ' '
		}
		return r
	}, strings.ReplaceAll(text, "\r\n", "\n")))
	return strings.TrimSpace(string(letters[:min(len(letters), maxLength)]))
}
