package export

import (
	"cmp"
	"strconv"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/language/display"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/values/dates"
	"vitrine/generator/internal/values/prose"
)

const eadNamespaces = ` xmlns="urn:isbn:1-931666-22-9"` + xlinkNamespace + xsiNamespace +
	` xsi:schemaLocation="urn:isbn:1-931666-22-9 http://www.loc.gov/ead/ead.xsd"`

// writeEAD writes a finding aid in EAD 2002: the collection's context, then its items.
func writeEAD(out *stream, from *source) error {
	out.raw(xmlDeclaration)
	out.open("ead", eadNamespaces)
	writeEADHeader(out, from)
	out.open("archdesc", ` level="collection"`)
	writeSummary(out, from)
	out.section("bioghist", "Historical Context", prose.Paragraphs(from.HistoricalContext, prose.KeepAddresses))
	out.section("scopecontent", "Scope and Content", prose.Paragraphs(from.ScopeAndContent, prose.KeepAddresses))
	out.section("originalsloc", "Scope and Content of Source Collection", prose.Paragraphs(from.SourceScopeAndContent, prose.KeepAddresses))
	out.section("processinfo", "Publisher of Digital Collection", prose.Paragraphs(from.Publisher, prose.KeepAddresses))
	if address := cleanURI(from.FindingAidURL); address != "" {
		out.open("otherfindaid", "")
		out.element("extref", ` xlink:type="simple"`+attribute("xlink:href", address), from.FindingAidURL)
		out.close("otherfindaid")
	} else {
		out.section("otherfindaid", "", prose.Paragraphs(from.FindingAidURL, prose.KeepAddresses))
	}
	writeHeadings(out, from.Collection)
	if len(from.Items) > 0 {
		if err := writeComponents(out, from); err != nil {
			return err
		}
	}
	out.close("archdesc")
	out.close("ead")
	return nil
}

func writeEADHeader(out *stream, from *source) {
	out.open("eadheader", "")
	out.element("eadid", attribute("url", from.options.absolute(dataURL(from.Collection, "ead.xml"))), from.Slug)
	out.open("filedesc", "")
	out.open("titlestmt", "")
	out.element("titleproper", "", from.Title)
	out.element("author", "", from.MetadataAuthor)
	out.close("titlestmt")
	if publisher := cmp.Or(nameOf(from.Institution), from.options.Title); publisher != "" {
		out.open("publicationstmt", "")
		out.element("publisher", "", publisher)
		out.close("publicationstmt")
	}
	out.close("filedesc")
	if tag, err := language.Parse(from.options.Language); err == nil {
		base, _ := tag.Base()
		out.open("profiledesc", "")
		out.open("langusage", "")
		out.element("language", "", display.English.Languages().Name(base))
		out.close("langusage")
		out.close("profiledesc")
	}
	out.close("eadheader")
}

func writeSummary(out *stream, from *source) {
	out.open("did", "")
	out.element("unittitle", "", from.Title)
	out.element("unitid", "", cmp.Or(from.ID, from.Slug))
	span, _ := dates.Parse(from.DatesOfOriginal, dates.Options{})
	out.element("unitdate", ` type="inclusive"`+normalDate(span), from.DatesOfOriginal)
	extent := strconv.Itoa(len(from.Items)) + " items"
	if len(from.Items) == 1 {
		extent = "1 item"
	}
	out.wrapped("physdesc", "", "extent", "", extent)
	for _, creator := range labels(from.Creators) {
		out.wrapped("origination", ` label="Creator"`, "name", "", creator)
	}
	if holder := from.Institution; holder != nil {
		out.open("repository", "")
		out.element("corpname", "", holder.Name)
		out.element("subarea", "", holder.Department)
		writeAddress(out, holder)
		out.close("repository")
	}
	out.element("abstract", "", strings.Join(prose.Paragraphs(from.Abstract, prose.KeepAddresses), " "))
	out.digitalObject(from.options.absolute(from.URL), "")
	out.close("did")
}

func writeAddress(out *stream, holder *catalog.Institution) {
	town := strings.Trim(holder.City+", "+strings.TrimSpace(holder.State+" "+holder.Zip), ", ")
	lines := []string{holder.Address1, holder.Address2, town, holder.Phone, holder.ContactEmail, holder.Website}
	if cmp.Or(lines...) == "" {
		return
	}
	out.open("address", "")
	for _, line := range lines {
		out.element("addressline", "", line)
	}
	out.close("address")
}

func writeHeadings(out *stream, c *catalog.Collection) {
	if len(c.Subjects)+len(c.Topics)+len(c.Locations)+len(c.Types) == 0 {
		return
	}
	out.open("controlaccess", "")
	for _, group := range []struct {
		element, attributes string
		terms               []string
	}{
		{"subject", "", labels(c.Subjects)},
		{"subject", ` source="local"`, c.Topics},
		{"geogname", "", labels(c.Locations)},
		{"genreform", "", c.Types},
	} {
		for _, term := range group.terms {
			out.element(group.element, group.attributes, term)
		}
	}
	out.close("controlaccess")
}

// section writes a headed run of paragraphs, or nothing when there are none.
func (s *stream) section(name, head string, paragraphs []string) {
	if len(paragraphs) == 0 {
		return
	}
	s.open(name, "")
	s.element("head", "", head)
	for _, paragraph := range paragraphs {
		s.element("p", "", paragraph)
	}
	s.close(name)
}

// wrapped writes one element inside another.
func (s *stream) wrapped(outer, outerAttributes, inner, innerAttributes, text string) {
	s.open(outer, outerAttributes)
	s.element(inner, innerAttributes, text)
	s.close(outer)
}

func (s *stream) digitalObject(address, role string) {
	if address != "" {
		s.empty("dao", ` xlink:type="simple"`+attribute("xlink:href", address)+attribute("xlink:role", role))
	}
}

// normalDate is the attribute for a date's whole span, where EAD can hold it:
// both ends known, in years of four digits below 3000.
func normalDate(date dates.Date) string {
	span := dates.Span{Start: date.First(), End: date.Last()}
	if span.Start.Open() || span.End.Open() || span.Start.Year <= -3000 || span.End.Year >= 3000 || span.Start.Year > span.End.Year {
		return ""
	}
	return attribute("normal", isoSpan(span))
}
