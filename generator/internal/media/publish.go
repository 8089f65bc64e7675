package media

import (
	"context"
	"fmt"
	"io"
	"strconv"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/media/files"
	"vitrine/generator/internal/output"
)

// publisher gives one item's files their addresses, and writes them. An address
// holds a part's number and never a file's own name, which may be private.
type publisher struct {
	*drafter
	item    *catalog.Item
	masters map[*files.File]string
}

func (p *publisher) path(top, name string) string {
	return top + "/" + p.item.Collection.Slug + "/" + p.item.Slug + "/" + name
}

func (p *publisher) publish(d *draft, number int) (part Part, err error) {
	part, name := d.Part, strconv.Itoa(number)
	if part.Picture, err = p.picture(d, name, part.Kind == Image || part.Kind == Document); err != nil {
		return part, err
	}
	if d.want.file != nil && part.Kind != Image {
		part.URL = p.path("media", name+d.want.file.Extension)
		if err := p.copy(part.URL, d.want.file); err != nil {
			return part, err
		}
	}
	if d.captions != "" {
		part.Captions = p.path("media", name+".vtt")
		if err := p.write(part.Captions, []byte(d.captions)); err != nil {
			return part, err
		}
	}
	if master := d.want.master; p.options.Masters && master != nil && (part.Kind == Image || master != d.want.file) {
		part.MasterURL, err = p.master(d, name)
	}
	return part, err
}

// master publishes a file once, however many pages it has.
func (p *publisher) master(d *draft, name string) (string, error) {
	file := d.want.master
	if url, done := p.masters[file]; done {
		return url, nil
	}
	if p.masters == nil {
		p.masters = map[*files.File]string{}
	}
	source := p.studio.source(file, asCopy)
	if err := p.studio.study(p.ctx, source); err != nil || source.Fault != "" {
		p.addFault(source.Fault, d.want.ref, file)
		return "", err
	}
	if d.want.source.Located {
		p.add(locatedMaster, catalog.FileRef{Name: file.Label, Place: d.want.ref.Place})
	}
	p.masters[file] = p.path("media", name+"-master"+file.Extension)
	return p.masters[file], p.copy(p.masters[file], file)
}

// picture writes a draft's sizes. In a service they lie where IIIF expects them, and
// pages use the same files; the thumbnail keeps one address, since harvesters store it.
func (p *publisher) picture(d *draft, name string, mayServe bool) (*Picture, error) {
	source := d.shot.source
	if source == nil {
		return d.Picture, nil
	}
	made, picture := source.Pictures[d.shot.page], &Picture{}
	if mayServe && (p.options.BaseURL != "" || made.Tiles != nil) {
		picture.Service, picture.Tiles = p.path("iiif", name), made.Tiles
	}
	last := len(made.Sizes) - 1
	for i, size := range made.Sizes {
		url := p.path("media", sizeName(name, i, made))
		switch {
		case picture.Service == "":
		case i == last:
			url = picture.Service + imagePath("full", "max")
		case i > 0:
			url = picture.Service + imagePath("full", fmt.Sprintf("%d,%d", size.Width, size.Height))
		}
		picture.Sizes = append(picture.Sizes, Size{url, size.Width, size.Height})
		if err := p.produce(p.ctx, url, source, size.Blob); err != nil {
			return nil, err
		}
	}
	if picture.Tiles != nil {
		blob := made.FirstTile
		for tile := range picture.Tiles.all() {
			if err := p.produce(p.ctx, picture.Service+tile.path, source, blob); err != nil {
				return nil, err
			}
			blob++
		}
	}
	return picture, nil
}

func sizeName(name string, size int, made madePicture) string {
	return name + "-" + [...]string{"thumbnail", "medium", "large", "zoom"}[size] + made.Extension
}

func (j *job) produce(ctx context.Context, path string, source *source, blob int) error {
	if j.site == nil {
		return nil
	}
	var key output.KeyMaker
	key.Text(source.bundle)
	key.Number(blob)
	return j.site.Produce(path, key.Key(), func(w io.Writer) error {
		data, err := j.studio.read(ctx, source, blob)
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
	return j.site.Copy(path, file.Path)
}

func (j *job) write(path string, data []byte) error {
	if j.site == nil {
		return nil
	}
	return j.site.Write(path, data)
}
