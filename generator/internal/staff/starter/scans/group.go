package scans

import (
	"slices"
	"strconv"
	"strings"

	"vitrine/generator/internal/input/embedded"
	"vitrine/generator/internal/media/files"
)

// fewPages is the longest run of numbered files that is taken for one thing with no other evidence.
const fewPages = 12

// page is one original, with its name taken apart.
type page struct {
	*files.Original
	tags   embedded.Description
	name   string // without the ending of a copy
	whole  string // and without its number or side
	number int    // -1 if it has none
	digits int
	marked bool // its name says that it is a page, as in "p3" or "back"
}

// item is the pages of one row.
type item struct {
	name     string
	folders  []string
	pages    []*page
	joined   bool
	inSeries bool // its number is one of a run that are not all years
}

func newPages(originals []*files.Original) []*page {
	endings := map[string]int{}
	for _, original := range originals {
		endings[strings.ToLower(original.Ending)]++
	}
	var pages []*page
	for _, original := range originals {
		p := &page{Original: original, name: original.Name, number: -1}
		// Alone, "memorial-service" is a name, and no service copy.
		if len(original.Copies) > 1 || endings[strings.ToLower(original.Ending)] > 1 {
			p.name = strings.TrimSuffix(p.name, original.Ending)
		}
		p.findNumber()
		pages = append(pages, p)
	}
	return pages
}

func (p *page) findNumber() {
	if cut := strings.LastIndexAny(p.name, "_- "); cut > 0 {
		for i, words := range sides {
			if slices.Contains(words, strings.ToLower(p.name[cut+1:])) {
				p.whole, p.number, p.marked = strings.TrimRight(p.name[:cut], "_- "), i+1, true
				return
			}
		}
	}
	rest := strings.TrimRight(p.name, "0123456789")
	number, err := strconv.Atoi(p.name[len(rest):])
	if _, _, after := findDate(p.name); err != nil || after == "" && len(p.name)-len(rest) <= 2 && readName(p.name, false).date != "" {
		return // it has no number, or that is the end of a date
	}
	word := strings.ToLower(strings.Trim(rest, "_- "))
	switch whole := files.PageOf(p.name); {
	case word == "" || slices.Contains(machineWords, word) || word == "p":
		p.marked = word == "page" || word == "pg" || word == "p" && len(p.name) < len("p10000")
	case whole != "":
		p.whole, p.marked = whole, len(letterRuns(rest[len(whole):])) > 0
	default:
		return
	}
	p.number, p.digits = number, len(p.name)-len(rest)
}

// group makes items of pages, keeping their order. Files of one name, such as a recording and its picture, are always one item.
func group(pages []*page) (items []*item) {
	key := func(p *page, name string) string { return files.Key(strings.Join(p.Folders, "/") + "/" + name) }
	runs := map[string][]*page{}
	for _, p := range pages {
		if p.number >= 0 {
			runs[key(p, p.whole)] = append(runs[key(p, p.whole)], p)
		}
	}
	joined, series := map[string]bool{}, map[string]bool{}
	for k, run := range runs {
		slices.SortStableFunc(run, func(a, b *page) int { return a.number - b.number })
		joined[k] = arePages(run)
		series[k] = slices.ContainsFunc(run, func(p *page) bool { return p.digits > 2 && (p.number < 1500 || p.number > 2099) })
	}
	byKey := map[string]*item{}
	for _, p := range pages {
		run := key(p, p.whole)
		k, made := key(p, p.name), &item{name: p.name, folders: p.Folders, inSeries: p.number >= 0 && series[run]}
		isJoined := p.number >= 0 && joined[run]
		if isJoined {
			k, made = run, &item{name: p.whole, folders: p.Folders}
			if last := len(p.Folders) - 1; p.whole == "" {
				made.name, made.folders = p.Folders[last], p.Folders[:last]
			}
		}
		if byKey[k] == nil {
			byKey[k], items = made, append(items, made)
		}
		if it := byKey[k]; !isJoined {
			it.pages = append(it.pages, p)
		} else if !it.joined {
			it.pages, it.joined = append(it.pages, runs[run]...), true
		}
	}
	return items
}

// arePages tells the pages of one thing from a run of separate things. In doubt they are separate, so that none is buried.
func arePages(run []*page) bool {
	first, last := run[0], run[len(run)-1]
	name := first.whole
	if name == "" && len(first.Folders) > 0 {
		name = first.Folders[len(first.Folders)-1]
	}
	switch {
	case name == "" || first.number == last.number:
		return false
	case !slices.ContainsFunc(run, func(p *page) bool { return !p.marked }):
		return true
	case haveOwnCaptions(run) || hasWord(name, batchWords) && !hasWord(name, pagedWords):
		return false
	case first.whole == "" && hasWord(name, pagedWords):
		return true
	case first.whole == "" && len(letterRuns(first.name)) > 0, first.number > 1, last.number > 2*len(run):
		return false
	case hasWord(name, pagedWords):
		return true
	}
	read := readName(name, false)
	if read.timestamp != "" || read.title == "" && hasWord(name, machineWords) && !hasDigit(name) {
		return false
	}
	if first.whole == "" { // a folder with a code for its name, or few files
		return read.title == "" && read.date == "" && len(letterRuns(name)) > 0 || read.title != "" && last.number <= fewPages
	}
	return read.title == "" && hasDigit(name) && len(letterRuns(name)) > 0 || last.number <= fewPages && (read.title != "" && first.digits < 4 || hasDigit(name))
}

// haveOwnCaptions reports whether the files were described one by one, other than by their numbers.
func haveOwnCaptions(run []*page) bool {
	captions := map[string]bool{}
	for _, p := range run {
		if words := letterRuns(p.tags.Title.Text + " " + p.tags.Caption.Text); len(words) > 0 {
			captions[strings.Join(words, " ")] = true
		}
	}
	return len(captions) > 1
}
