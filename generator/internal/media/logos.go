package media

import (
	"os"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media/derive"
	"vitrine/generator/internal/media/derive/cache"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/media/match"
	"vitrine/generator/internal/media/message"
	"vitrine/generator/internal/media/svg"
)

// Files in logoFolder are named by content, so that one logo is stored once and its own name stays private.
const logoFolder = "media/logos/"

const maxSVGBytes = 5 << 20

// matchLogos finds the logos and covers, and gives their pictures to the processor.
func (a assembler) matchLogos() []match.Request {
	var requests []match.Request
	for _, ref := range a.options.Named {
		if request, found := a.matcher.Logo(ref, a.problems); found {
			requests = append(requests, request)
			if request.File != nil && request.File.Family == files.Picture {
				a.processor.Add(request.File, derive.AsLogo)
			}
		}
	}
	return requests
}

func (a assembler) publishLogos(requests []match.Request, warned warnings) (map[string]*Picture, error) {
	named, written := map[string]*Picture{}, map[string]bool{}
	for _, request := range requests {
		if a.isWarned(request, warned) {
			a.problems.Add(message.WarnedCover, request.Ref)
			continue
		}
		sizes, write := a.logoSizes(request)
		for i, size := range sizes {
			if write != nil && !written[size.URL] {
				written[size.URL] = true
				if err := write(i); err != nil {
					return nil, err
				}
			}
		}
		if sizes != nil {
			named[request.Ref.Name] = &Picture{Sizes: sizes}
		}
	}
	return named, nil
}

// logoSizes gives no sizes for a logo that cannot be used. For a logo of our own, it also gives a function that writes one size.
func (a assembler) logoSizes(request match.Request) (sizes []Size, write func(size int) error) {
	switch {
	case request.Address != nil && len(request.Address.Pictures) > 0:
		return remotePart(request.Address).Picture.Sizes, nil
	case request.Address != nil:
		return []Size{{URL: request.Address.URL}}, nil
	case request.File.Family == files.Vector:
		data, size, usable := a.readSVG(request.Ref, request.File)
		if !usable {
			return nil, nil
		}
		return []Size{size}, func(int) error { return a.write(size.URL, data) }
	}
	derived := a.processor.Add(request.File, derive.AsLogo)
	a.addFault(derived.Fault, request.Ref, request.File)
	if len(derived.Pictures) == 0 {
		return nil, nil
	}
	made := derived.Pictures[0]
	// This was the cache's key in the first release. It is an address, so it must not follow the cache's version.
	name := cache.Key(2, derived.Digest, derive.AsLogo, false)[:12]
	for i, size := range made.Sizes {
		sizes = append(sizes, Size{logoFolder + sizeName(name, i, made), size.Width, size.Height})
	}
	return sizes, func(i int) error { return a.writeBlob(sizes[i].URL, derived, made.Sizes[i].Blob) }
}

func (a assembler) readSVG(ref catalog.FileRef, file *files.File) (data []byte, size Size, usable bool) {
	info, err := os.Stat(file.Path)
	if err == nil && info.Size() <= maxSVGBytes {
		data, err = os.ReadFile(file.Path)
	}
	if err != nil {
		a.addFault(derive.Unreadable, ref, file)
		return nil, size, false
	}
	if size.Width, size.Height, usable = svg.Inspect(data); !usable {
		a.problems.Add(message.UnsafeSVG, ref)
	}
	size.URL = logoFolder + cache.Key(string(data))[:12] + ".svg"
	return data, size, usable
}
