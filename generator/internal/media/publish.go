package media

import (
	"cmp"
	"io"
	"slices"
	"strconv"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media/derive"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/media/message"
	"vitrine/generator/internal/output"
)

// publisher gives one item's files their addresses, and writes them. An address
// holds a part's number and never a file's own name, which may be private.
type publisher struct {
	assembler
	item    *catalog.Item
	masters map[*files.File]string
}

func (p *publisher) path(top, name string) string {
	return top + "/" + p.item.Collection.Slug + "/" + p.item.Slug + "/" + name
}

func (p *publisher) publish(pending *pendingPart) (part Part, err error) {
	part, name := pending.Part, strconv.Itoa(pending.Number)
	if local := cmp.Or(pending.local.derived, pending.derived); local != nil {
		part.Local, part.Digest = true, local.Digest
	}
	if part.Picture, err = p.picture(pending, name, part.Kind == Image || part.Kind == Document); err != nil {
		return part, err
	}
	if pending.request.File != nil && part.Kind != Image {
		part.URL = p.path("media", name+pending.request.File.Extension)
		if err := p.copy(part.URL, pending.request.File); err != nil {
			return part, err
		}
	}
	if pending.captions != "" {
		part.Captions = p.path("media", name+".vtt")
		if err := p.write(part.Captions, []byte(pending.captions)); err != nil {
			return part, err
		}
	}
	if master := pending.request.Master; p.options.Masters && master != nil && (part.Kind == Image || master != pending.request.File) {
		part.MasterURL, err = p.master(pending, name)
	}
	return part, err
}

// master publishes a file once, however many pages it has.
func (p *publisher) master(pending *pendingPart, name string) (string, error) {
	file := pending.request.Master
	if url, done := p.masters[file]; done {
		return url, nil
	}
	if p.masters == nil {
		p.masters = map[*files.File]string{}
	}
	derived := p.processor.Add(file, derive.AsCopy)
	if err := p.processor.Load(p.ctx, derived); err != nil || derived.Fault != "" {
		p.addFault(derived.Fault, pending.request.Ref, file)
		return "", err
	}
	if pending.derived.Located {
		p.problems.Add(message.MasterLocation, p.matcher.Label(file, pending.request.Ref))
	}
	p.masters[file] = p.path("media", name+"-master"+file.Extension)
	return p.masters[file], p.copy(p.masters[file], file)
}

// picture writes a part's picture in each size. In a service they lie where IIIF expects them, and
// pages use the same files; the thumbnail keeps one address, since harvesters store it.
func (p *publisher) picture(pending *pendingPart, name string, mayBeService bool) (*Picture, error) {
	derived := pending.local.derived
	if derived == nil {
		return pending.Picture, nil
	}
	made, picture := derived.Pictures[pending.local.page], &Picture{}
	if mayBeService && (p.options.BaseURL != "" || made.Tiles != nil) {
		picture.Service, picture.Tiles = p.path("iiif", name), made.Tiles
	}
	last := len(made.Sizes) - 1
	for i, size := range made.Sizes {
		url := p.path("media", sizeName(name, i, made))
		switch {
		case picture.Service == "":
		case i == last:
			url = picture.Service + derive.ImagePath("full", "max")
		case i > 0:
			url = picture.Service + size.Path()
		}
		picture.Sizes = append(picture.Sizes, Size{url, size.Width, size.Height})
		if err := p.writeBlob(url, derived, size.Blob); err != nil {
			return nil, err
		}
	}
	if picture.Service == "" {
		return picture, nil
	}
	unlisted := made.Former
	if p.options.BaseURL != "" {
		unlisted = slices.Concat(unlisted, made.ByWidth)
	}
	for _, size := range unlisted {
		if err := p.writeBlob(picture.Service+size.Path(), derived, size.Blob); err != nil {
			return nil, err
		}
	}
	if picture.Tiles != nil {
		blob := made.FirstTile
		for tile := range picture.Tiles.All() {
			if err := p.writeBlob(picture.Service+tile.Path, derived, blob); err != nil {
				return nil, err
			}
			blob++
		}
	}
	return picture, nil
}

func sizeName(name string, size int, made derive.Picture) string {
	return name + "-" + [...]string{"thumbnail", "medium", "large", "zoom"}[size] + made.Extension
}

func (j *job) writeBlob(path string, derived *derive.Result, blob int) error {
	if j.site == nil {
		return nil
	}
	var key output.KeyMaker
	key.Text(derived.Key)
	key.Number(blob)
	return j.site.Produce(path, key.Key(), func(w io.Writer) error {
		data, err := j.processor.ReadBlob(j.ctx, derived, blob)
		if err == nil {
			_, err = w.Write(data)
		}
		return err
	})
}

func (j *job) copy(path string, file *files.File) error {
	if j.site == nil {
		return nil
	}
	return j.site.Copy(j.ctx, path, file.Path)
}

func (j *job) write(path string, data []byte) error {
	if j.site == nil {
		return nil
	}
	return j.site.Write(path, data)
}
