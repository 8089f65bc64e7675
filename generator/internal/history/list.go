package history

import (
	"bufio"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

	"vitrine/generator/internal/blocks"
	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/values/slug"
)

// The address list is published with the site, so it holds only what the site shows. After
// its heading each line has cells with tabs between them, and ends with any old addresses:
//
//	institution  slug  plain  title
//	collection   slug  plain  title  holder
//	item         slug  id  title  untitled  holder  content  details  files  filesKey  restricted
//	withdrawn    collection  slug  content
//	end
//
// An item belongs to the collection above it. The last line shows that the list was not cut short.
const (
	listTitle   = "# Addresses published by Vitrine, format "
	listHeading = listTitle + "1"
)

var (
	errNewerList   = errors.New("the address list has a newer format")
	errDamagedList = errors.New("the address list is damaged")

	escaper   = strings.NewReplacer(`\`, `\\`, "\t", `\t`, "\n", `\n`, "\r", `\r`)
	unescaper = strings.NewReplacer(`\\`, `\`, `\t`, "\t", `\n`, "\n", `\r`, "\r")
)

// WriteList writes what the next build needs to know of this one.
func (h *History) WriteList(w io.Writer) error {
	out := bufio.NewWriterSize(w, 64<<10)
	line := func(old []string, cells ...string) {
		for i, cell := range append(cells, old...) {
			if i > 0 {
				_ = out.WriteByte('\t') // Flush reports any error
			}
			_, _ = escaper.WriteString(out, cell)
		}
		_ = out.WriteByte('\n')
	}
	line(nil, listHeading)
	for _, g := range h.now.institutions {
		line(g.old, "institution", g.slug, g.plain, g.title)
	}
	for _, g := range h.now.collections {
		line(g.old, "collection", g.slug, g.plain, g.title, slugOf(g.holder))
		for _, it := range g.items {
			untitled := 0
			if it.untitled {
				untitled = 1
			}
			line(it.old, "item", it.slug, it.id, it.title, hex(untitled), slugOf(it.holder), hex(it.content), hex(it.details), hex(it.files), hex(it.filesKey), hex(it.restricted))
		}
	}
	for _, it := range h.now.withdrawn {
		line(it.old, "withdrawn", it.in.slug, it.slug, hex(it.content))
	}
	line(nil, "end")
	return out.Flush()
}

func hex[N int | digest](n N) string { return strconv.FormatUint(uint64(n), 16) }

func slugOf(g *group) string {
	if g == nil {
		return ""
	}
	return g.slug
}

// listParser trusts nothing, since anyone may have edited the list.
type listParser struct {
	snapshot
	holders, collectionsBySlug map[string]*group
	itemSlugs                  map[string]bool // of the last collection
	cells                      []string        // the rest of the line
	damaged                    bool
	block                      blocks.Of[item]
}

func parseList(text string) (snapshot, error) {
	// Git and Notepad add carriage returns and a byte order mark on Windows.
	heading, rest, _ := strings.Cut(strings.TrimPrefix(text, "\uFEFF"), "\n")
	if heading = strings.TrimSuffix(heading, "\r"); heading != listHeading {
		if format, err := strconv.Atoi(strings.TrimPrefix(heading, listTitle)); err == nil && format > 1 && strings.HasPrefix(heading, listTitle) {
			return snapshot{}, errNewerList
		}
		return snapshot{}, errDamagedList
	}
	p := listParser{holders: map[string]*group{}, collectionsBySlug: map[string]*group{}}
	var cells []string
	for line := range strings.Lines(rest) {
		cells = slices.AppendSeq(cells[:0], strings.SplitSeq(strings.TrimRight(line, "\r\n"), "\t"))
		if p.cells = cells; cells[0] == "end" {
			return p.snapshot, nil
		}
		if p.readLine(); p.damaged {
			break
		}
	}
	return snapshot{}, errDamagedList
}

func (p *listParser) readLine() {
	switch kind := p.text(); {
	case kind == "institution":
		g := &group{slug: p.slug(), plain: p.slug(), title: p.text(), old: p.addresses(institutionAddress)}
		p.require(p.holders[g.slug] == nil)
		p.institutions, p.holders[g.slug] = append(p.institutions, g), g
	case kind == "collection":
		g := &group{slug: p.slug(), plain: p.slug(), title: p.text(), holder: p.holders[p.text()], old: p.addresses(collectionAddress)}
		p.require(p.collectionsBySlug[g.slug] == nil)
		p.collections, p.collectionsBySlug[g.slug], p.itemSlugs = append(p.collections, g), g, map[string]bool{}
	case kind == "item" && len(p.collections) > 0:
		it := p.block.New()
		it.in, it.slug = p.collections[len(p.collections)-1], p.slug()
		it.setNames(p.text(), p.text(), p.count() > 0)
		it.holder, it.content, it.details = p.holders[p.text()], p.digest(), p.digest()
		it.files, it.filesKey, it.restricted, it.old = p.count(), p.digest(), p.count(), p.addresses(itemAddress)
		p.require(!p.itemSlugs[it.slug])
		it.in.items, p.itemSlugs[it.slug] = append(it.in.items, it), true
	case kind == "withdrawn":
		p.withdrawn = append(p.withdrawn, &item{in: &group{slug: p.slug()}, slug: p.slug(), content: p.digest(), old: p.addresses(itemAddress)})
	default:
		p.damaged = true
	}
}

func (p *listParser) require(holds bool) { p.damaged = p.damaged || !holds }

func (p *listParser) text() (cell string) {
	if p.require(len(p.cells) > 0); len(p.cells) > 0 {
		cell, p.cells = p.cells[0], p.cells[1:]
	}
	if strings.Contains(cell, `\`) {
		return unescaper.Replace(cell)
	}
	return cell
}

func (p *listParser) slug() string {
	cell := p.text()
	p.require(slug.Valid(cell))
	return cell
}

func (p *listParser) number(bits int) uint64 {
	n, err := strconv.ParseUint(p.text(), 16, bits)
	p.require(err == nil)
	return n
}

func (p *listParser) count() int     { return int(p.number(24)) }
func (p *listParser) digest() digest { return digest(p.number(64)) }

func (p *listParser) addresses(isValid func(address string) bool) []string {
	if len(p.cells) == 0 {
		return nil
	}
	for _, address := range p.cells {
		p.require(isValid(address))
	}
	return slices.Clone(p.cells)
}

// slugsIn is the slug of an address's collection or institution, and what follows it, less ".html".
func slugsIn(address string) (owner, rest string) {
	_, address, _ = strings.Cut(strings.TrimSuffix(address, ".html"), "/")
	owner, rest, _ = strings.Cut(address, "/")
	return owner, rest
}

func institutionAddress(address string) bool {
	owner, _ := slugsIn(address)
	return slug.Valid(owner) && address == catalog.InstitutionURL(owner)
}

func collectionAddress(address string) bool {
	owner, _ := slugsIn(address)
	return slug.Valid(owner) && (address == catalog.CollectionURL(owner) || listNumber(address) > 0)
}

// listNumber is which page of a collection's items the address is, or 0 for any other address.
func listNumber(address string) int {
	owner, rest := slugsIn(address)
	number, err := strconv.Atoi(strings.TrimPrefix(rest, "page/"))
	if err != nil || number < 1 {
		number = 1
	}
	if address != catalog.ItemListURL(owner, number) {
		return 0
	}
	return number
}

func itemAddress(address string) bool {
	address = strings.TrimSuffix(address, pageMark)
	owner, rest := slugsIn(address)
	return slug.Valid(owner) && slug.Valid(rest) && address == catalog.ItemURL(owner, rest)
}
