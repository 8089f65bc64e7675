package vocabulary

import (
	"slices"
	"strings"
	"unicode"
)

var (
	zero = Statement{"CC0 1.0", "CC0 1.0 Universal", "http://creativecommons.org/publicdomain/zero/1.0/"}
	mark = Statement{"PDM 1.0", "Public Domain Mark 1.0", "http://creativecommons.org/publicdomain/mark/1.0/"}
)

// conditions are what a licence adds to Attribution, in the order of its address.
var conditions = []struct {
	code, name string
	spellings  []string
}{
	{"nc", "NonCommercial", []string{"nc", "noncommercial"}},
	{"nd", "NoDerivatives", []string{"nd", "noderivatives", "noderivs", "noderivativeworks", "noderivative"}},
	{"sa", "ShareAlike", []string{"sa", "sharealike"}},
}

// ports names the commoner national versions of the licences before 4.0.
var ports = map[string]string{
	"us": "United States", "uk": "UK: England & Wales", "scotland": "UK: Scotland", "ca": "Canada", "au": "Australia",
	"nz": "New Zealand", "ie": "Ireland", "de": "Germany", "fr": "France", "es": "Spain", "it": "Italy", "nl": "Netherlands", "igo": "IGO",
}

// licenceCode is "by-nc-sa" for its conditions in any order, and false for a set that no licence has.
func licenceCode(codes []string) (code, name string, ok bool) {
	code, name = "by", "Attribution"
	known := 0
	for _, condition := range conditions {
		if slices.Contains(codes, condition.code) {
			code, name, known = code+"-"+condition.code, name+"-"+condition.name, known+1
		}
	}
	return code, name, known == len(codes) && !strings.HasSuffix(code, "nd-sa")
}

func licence(codes []string, version, port string) (Statement, bool) {
	code, name, ok := licenceCode(codes)
	if !ok || !slices.Contains([]string{"1.0", "2.0", "2.1", "2.5", "3.0", "4.0"}, version) {
		return Statement{}, false
	}
	s := Statement{ID: "CC " + strings.ToUpper(code) + " " + version}
	if version == "1.0" && code == "by-nc-nd" {
		code = "by-nd-nc"
	}
	s.URI = "http://creativecommons.org/licenses/" + code + "/" + version + "/"
	if version == "4.0" {
		s.Label = "Creative Commons " + name + " 4.0 International"
		return s, true
	}
	s.Label = "Creative Commons " + strings.Replace(name, "NoDerivatives", "NoDerivs", 1) + " " + version
	if port != "" {
		place, named := ports[port]
		if !named {
			place = strings.ToUpper(port)
		}
		s.ID, s.Label, s.URI = s.ID+" "+strings.ToUpper(port), s.Label+" "+place, s.URI+port+"/"
	}
	return s, true
}

// licenceByPath reads what follows creativecommons.org in an address.
func licenceByPath(path []string) (Statement, bool) {
	switch {
	case path[0] == "publicdomain" && path[1] == "zero":
		return zero, true
	case path[0] == "publicdomain" && path[1] == "mark":
		return mark, true
	case path[0] != "licenses" || len(path) < 3:
		return Statement{}, false
	}
	port := ""
	if len(path) > 3 && (len(path[3]) == 2 || ports[path[3]] != "") && lettersAndFigures(path[3]) == path[3] {
		port = path[3]
	}
	codes := strings.Split(path[1], "-")
	if codes[0] != "by" {
		return Statement{}, false
	}
	return licence(codes[1:], path[2], port)
}

// licenceAt reads a Creative Commons name that begins at the first of words.
// A name with no version has an ID, but no URI.
func licenceAt(text string, words []word) (mention, bool) {
	at := 0
	take := func(phrases ...string) bool {
		n := matchAnyPhrase(words[at:], phrases...)
		at += n
		return n > 0
	}
	found := func(s Statement) (mention, bool) {
		take("license", "licence", "publiclicense")
		return mention{Statement: s, start: words[0].start, end: words[at-1].end}, !isNegated(strings.TrimSpace(text[:words[0].start]))
	}
	branded := take("creativecommons", "creativecommonslicense", "creativecommonslicence")
	switch {
	case take("cc0", "cczero") || branded && take("zero"):
		take("10", "10universal", "universal")
		take("publicdomaindedication")
		return found(zero)
	case take("publicdomainmark", "pdm10"):
		take("10", "10universal")
		return found(mark)
	}
	short := take("ccby")
	if !short && !take("attribution", "ccattribution") && (!branded || !take("by")) {
		return mention{}, false
	}
	var codes []string
	for more := true; more; {
		more = false
		for _, condition := range conditions {
			if take(condition.spellings...) {
				codes, more = append(codes, condition.code), true
			}
		}
	}
	take("v", "version", "license", "licence", "international", "internationallicense")
	if at+1 >= len(words) || words[at+1].end-words[at].start != len("4.0") || !unicode.IsDigit(rune(words[at].text[0])) {
		code, _, ok := licenceCode(codes)
		m, affirmed := found(Statement{ID: "CC " + strings.ToUpper(code)})
		return m, ok && affirmed && (short || branded)
	}
	version := text[words[at].start:words[at+1].end]
	at += 2
	port, certain := "", true
	if !take("international", "intl", "unported", "generic") && version != "4.0" && at < len(words) && text[words[at-1].end:words[at].start] == " " {
		var length int
		port, length, certain = portAt(text, words[at:])
		at += length
	}
	if s, ok := licence(codes, version, port); ok && certain {
		return found(s)
	}
	return mention{}, false
}

// portAt reads the country after a version. A capitalised word that it does not
// know may be a country too, and then the licence is not certain.
func portAt(text string, words []word) (port string, length int, certain bool) {
	for code, name := range ports {
		if n := matchPhrase(words, lettersAndFigures(name)); n > 0 {
			return code, n, true
		}
	}
	typed := text[words[0].start:words[0].end]
	if len(typed) == 2 && typed == strings.ToUpper(typed) {
		return words[0].text, 1, true
	}
	return "", 0, typed == words[0].text || matchAnyPhrase(words, "license", "licence") > 0
}
