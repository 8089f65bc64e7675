package media

import (
	"slices"

	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/media/match"
)

// numbered gives each part its number, and leaves out those that only keep one unused. A browser
// or a harvester may have kept what stood at an address, so no other page is ever given it.
func numbered(parts []pendingPart) []pendingPart {
	for i := range parts {
		parts[i].Number = i + 1
	}
	return slices.DeleteFunc(parts, func(part pendingPart) bool { return part.unused })
}

func unusedNumbers(count int) []pendingPart {
	return slices.Repeat([]pendingPart{{unused: true}}, count)
}

// withSkipped keeps a number for each page of the files that were held back from among a row's parts.
func (a assembler) withSkipped(skipped []match.Skipped, parts []pendingPart) ([]pendingPart, error) {
	if len(parts) == 0 {
		return nil, nil
	}
	for _, held := range skipped {
		count := 1
		if held.File.MediaType == "image/tiff" && held.File.Path != "" {
			derived := a.derived(held.File)
			if err := a.processor.Load(a.ctx, derived); err != nil {
				return nil, err
			}
			count = max(len(derived.Pictures), 1)
		}
		at := slices.IndexFunc(parts, func(part pendingPart) bool {
			return slices.ContainsFunc(held.Later, func(later files.Found) bool { return later.File == part.request.File })
		})
		// A file that was named in a cell of its own is followed by those of the later cells.
		if at < 0 {
			at = slices.IndexFunc(parts, func(part pendingPart) bool { return slices.Contains(held.LaterCells, part.request.Ref) })
		}
		if at < 0 {
			at = len(parts)
		}
		parts = slices.Insert(parts, at, unusedNumbers(count)...)
	}
	return parts, nil
}
