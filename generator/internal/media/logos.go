package media

import (
	"context"
	"os"
	"strings"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media/cache"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/media/picture"
	"vitrine/generator/internal/media/remote"
)

// logoFolder is named by content, so that one logo is stored once and its file's name stays private.
const logoFolder = "media/logos/"

const maxSVGBytes = 5 << 20

func (j *job) planLogos(r *report) []want {
	var wants []want
	for _, ref := range j.options.Named {
		if remote.Is(ref.Name) {
			if address, valid := r.parseAddress(ref); valid {
				wants = append(wants, want{ref: ref, address: address})
			}
			continue
		}
		match := j.findLogo(ref.Name)
		refused := r.addMatch(ref, match)
		switch {
		case len(match.Found) == 0:
			if !refused {
				r.add(missingFile, ref)
			}
		case match.Found[0].Family == files.Vector:
			wants = append(wants, want{ref: ref, file: match.Found[0].File})
		case match.Found[0].Family == files.Picture:
			wants = append(wants, want{ref: ref, file: match.Found[0].File, source: j.studio.source(match.Found[0].File, asLogo)})
		default:
			r.add(notAPicture, ref)
		}
	}
	return wants
}

// findLogo also looks where people keep a logo that is not in the media folder.
func (j *job) findLogo(name string) (match files.Match) {
	for _, path := range []string{name, "/" + name, "/static/" + strings.TrimLeft(name, "/")} {
		if match = j.index.Named(path, nil); match.Any() {
			break
		}
	}
	return match
}

func (j *job) publishLogos(ctx context.Context, wants []want, r *report) (map[string]*Picture, error) {
	named, written := map[string]*Picture{}, map[string]bool{}
	for _, w := range wants {
		logo := &Picture{}
		var write []func() error
		switch {
		case w.address != nil:
			logo.Sizes = []Size{{URL: w.address.URL}}
			if len(w.address.Pictures) > 0 {
				logo.Sizes = remoteDraft(w).Picture.Sizes
			}
		case w.source != nil:
			if r.addFault(w.source.Fault, w.ref, w.file); len(w.source.Pictures) == 0 {
				continue
			}
			made := w.source.Pictures[0]
			for i, size := range made.Sizes {
				url := logoFolder + sizeName(w.source.bundle[:12], i, made)
				logo.Sizes = append(logo.Sizes, Size{url, size.Width, size.Height})
				write = append(write, func() error { return j.produce(ctx, url, w.source, size.Blob) })
			}
		default:
			data, size, usable := readSVG(w.ref, w.file, r)
			if !usable {
				continue
			}
			logo.Sizes = []Size{size}
			write = append(write, func() error { return j.write(size.URL, data) })
		}
		for i, write := range write {
			if url := logo.Sizes[i].URL; !written[url] {
				written[url] = true
				if err := write(); err != nil {
					return nil, err
				}
			}
		}
		named[w.ref.Name] = logo
	}
	return named, nil
}

func readSVG(ref catalog.FileRef, file *files.File, r *report) (data []byte, size Size, usable bool) {
	info, err := os.Stat(file.Path)
	if err == nil && info.Size() <= maxSVGBytes {
		data, err = os.ReadFile(file.Path)
	}
	if err != nil {
		r.addFault(unreadable, ref, file)
		return nil, size, false
	}
	if size.Width, size.Height, usable = picture.InspectSVG(data); !usable {
		r.add(unsafeDrawing, ref)
	}
	size.URL = logoFolder + cache.Name(string(data))[:12] + ".svg"
	return data, size, usable
}
