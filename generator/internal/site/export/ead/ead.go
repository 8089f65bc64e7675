// Package ead writes a collection as a finding aid in EAD 2002.
package ead

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/language/display"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/site/export/dataset"
	"vitrine/generator/internal/site/export/stream"
	"vitrine/generator/internal/values/dates"
	"vitrine/generator/internal/values/prose"
	"vitrine/generator/internal/values/vocabulary"
)

const namespaces = ` xmlns="urn:isbn:1-931666-22-9"` + stream.XLinkNamespace + stream.XSINamespace +
	` xsi:schemaLocation="urn:isbn:1-931666-22-9 http://www.loc.gov/ead/ead.xsd"`

// Write writes the collection's context, then its items.
func Write(out *stream.Writer, from *dataset.Collection) error {
	out.Raw(stream.XMLDeclaration)
	out.Open("ead", namespaces)
	writeHeader(out, from)
	out.Open("archdesc", ` level="collection"`)
	writeSummary(out, from)
	writeSection(out, "bioghist", "Historical Context", prose.Paragraphs(from.HistoricalContext, prose.KeepAddresses))
	writeSection(out, "scopecontent", "Scope and Content", prose.Paragraphs(from.ScopeAndContent, prose.KeepAddresses))
	writeSection(out, "originalsloc", "Scope and Content of Source Collection", prose.Paragraphs(from.SourceScopeAndContent, prose.KeepAddresses))
	writeSection(out, "processinfo", "Publisher of Digital Collection", prose.Paragraphs(from.Publisher, prose.KeepAddresses))
	if address := dataset.CleanURI(from.FindingAidURL); address != "" {
		out.Open("otherfindaid", "")
		out.Element("extref", ` xlink:type="simple"`+stream.Attribute("xlink:href", address), from.FindingAidURL)
		out.Close("otherfindaid")
	} else {
		writeSection(out, "otherfindaid", "", prose.Paragraphs(from.FindingAidURL, prose.KeepAddresses))
	}
	writeHeadings(out, from.Collection)
	if len(from.Items) > 0 {
		if err := writeComponents(out, from); err != nil {
			return err
		}
	}
	out.Close("archdesc")
	out.Close("ead")
	return nil
}

func writeHeader(out *stream.Writer, from *dataset.Collection) {
	out.Open("eadheader", "")
	address := from.Options.Absolute(dataset.FileURL(from.Collection, "ead.xml"))
	if !fits(address, longestTerm) {
		address = ""
	}
	out.Element("eadid", stream.Attribute("url", address), from.Slug)
	out.Open("filedesc", "")
	out.Open("titlestmt", "")
	out.Element("titleproper", "", shorten(from.Title, longestTitle))
	out.Element("author", "", from.MetadataAuthor)
	out.Close("titlestmt")
	if publisher := cmp.Or(dataset.NameOf(from.Institution), from.Options.Title); publisher != "" {
		out.Open("publicationstmt", "")
		out.Element("publisher", "", publisher)
		out.Close("publicationstmt")
	}
	out.Close("filedesc")
	if tag, err := language.Parse(from.Options.Language); err == nil {
		base, _ := tag.Base()
		out.Open("profiledesc", "")
		out.Open("langusage", "")
		script, _ := tag.Script()
		known, _ := vocabulary.ParseLanguage(base.String())
		out.Element("language", languageCode(known.Code)+stream.Attribute("scriptcode", script.String()), display.English.Languages().Name(base))
		out.Close("langusage")
		out.Close("profiledesc")
	}
	out.Close("eadheader")
}

func writeSummary(out *stream.Writer, from *dataset.Collection) {
	out.Open("did", "")
	out.Element("unittitle", "", shorten(from.Title, longestTitle))
	out.Element("unitid", "", shorten(cmp.Or(from.ID, from.Slug), longestTerm))
	span, _ := dates.Parse(from.DatesOfOriginal, dates.Options{})
	out.Element("unitdate", ` type="inclusive"`+normalDate(span), shorten(cmp.Or(from.DatesOfOriginal, "undated"), longestTerm))
	extent := strconv.Itoa(len(from.Items)) + " items"
	if len(from.Items) == 1 {
		extent = "1 item"
	}
	writeWrapped(out, "physdesc", "", "extent", "", extent)
	kinds := statedKinds(from.Collection)
	for _, creator := range fitting(dataset.Labels(from.Creators)) {
		writeWrapped(out, "origination", ` label="Creator"`, nameElement(creator, kinds[creator]), publicName, creator)
	}
	if holder := from.Institution; holder != nil {
		out.Open("repository", "")
		out.Element("corpname", "", holder.Name)
		out.Element("subarea", "", holder.Department)
		writeAddress(out, holder)
		out.Close("repository")
	}
	for _, abstract := range splitNote(prose.Paragraphs(from.Abstract, prose.KeepAddresses)) {
		out.Element("abstract", "", strings.Join(abstract, " "))
	}
	writeDigitalObject(out, from.Options.Absolute(from.URL), from.Title, "")
	out.Close("did")
}

func writeAddress(out *stream.Writer, holder *catalog.Institution) {
	town := strings.Trim(holder.City+", "+strings.TrimSpace(holder.State+" "+holder.Zip), ", ")
	lines := []string{holder.Address1, holder.Address2, town, holder.Phone, holder.ContactEmail, holder.Website}
	if cmp.Or(lines...) == "" {
		return
	}
	out.Open("address", "")
	for _, line := range lines {
		out.Element("addressline", "", line)
	}
	out.Close("address")
}

func writeHeadings(out *stream.Writer, c *catalog.Collection) {
	subjects, topics, places, types := fitting(dataset.Labels(c.Subjects)), fitting(c.Topics), fitting(dataset.Labels(c.Locations)), fitting(c.Types)
	if len(subjects)+len(topics)+len(places)+len(types) == 0 {
		return
	}
	out.Open("controlaccess", "")
	for _, group := range []struct {
		element, attributes string
		terms               []string
	}{
		{"subject", "", subjects},
		{"subject", ` source="local"`, topics},
		{"geogname", "", places},
		{"genreform", "", types},
	} {
		for _, term := range group.terms {
			out.Element(group.element, group.attributes, term)
		}
	}
	out.Close("controlaccess")
}

// fitting leaves out the terms that are too long for headings. Their items have them as notes.
func fitting(terms []string) []string {
	return slices.DeleteFunc(slices.Clone(terms), func(term string) bool { return !fits(term, longestTerm) })
}

// languageCode is the attribute for a code of ISO 639-2. ArchivesSpace refuses any other.
func languageCode(code string) string {
	if !vocabulary.IsISO6392(code) {
		return ""
	}
	return stream.Attribute("langcode", code)
}

// writeSection writes a headed run of paragraphs, or nothing when there are none.
func writeSection(out *stream.Writer, name, head string, paragraphs []string) {
	for _, note := range splitNote(paragraphs) {
		out.Open(name, "")
		out.Element("head", "", head)
		for _, paragraph := range note {
			out.Element("p", "", paragraph)
		}
		out.Close(name)
	}
}

// writeWrapped writes one element inside another.
func writeWrapped(out *stream.Writer, outer, outerAttributes, inner, innerAttributes, text string) {
	out.Open(outer, outerAttributes)
	out.Element(inner, innerAttributes, text)
	out.Close(outer)
}

// writeDigitalObject gives the link a title, which ArchivesSpace requires.
func writeDigitalObject(out *stream.Writer, address, title, role string) {
	if address != "" {
		out.Empty("dao", ` xlink:type="simple"`+stream.Attribute("xlink:href", address)+
			stream.Attribute("xlink:title", shorten(title, longestTitle))+stream.Attribute("xlink:role", role))
	}
}

// normalDate is the attribute for a date's whole span, where EAD can hold it:
// both ends known, in years of four digits below 3000.
func normalDate(date dates.Date) string {
	span := dates.Span{Start: date.First(), End: date.Last()}
	if span.Start.Open() || span.End.Open() || span.Start.Year <= -3000 || span.End.Year >= 3000 || span.Start.Year > span.End.Year {
		return ""
	}
	return stream.Attribute("normal", dataset.ISOSpan(span))
}
