package media

import (
	"slices"
	"strconv"

	"vitrine/generator/internal/media/match"
)

// sources names one page of a file, alike in each of the file's copies.
func (p pictureRef) sources() []string {
	if p.page == 0 {
		return []string{p.derived.File.CopyKey()}
	}
	return []string{p.derived.File.CopyKey() + "\n" + strconv.Itoa(p.page)}
}

// requestSources names the files and addresses that the requests show.
func requestSources(requests ...match.Request) (sources []string) {
	for _, request := range requests {
		if request.File != nil {
			sources = append(sources, request.File.CopyKey())
			continue
		}
		if request.Address.URL != "" {
			sources = append(sources, request.Address.URL)
		}
		sources = append(sources, request.Address.Pictures...)
	}
	return sources
}

func overlap(a, b []string) bool {
	return slices.ContainsFunc(a, func(source string) bool { return slices.Contains(b, source) })
}
