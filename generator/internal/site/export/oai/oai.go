// Package oai writes a collection as an OAI Static Repository of Dublin Core records.
package oai

import (
	"cmp"
	"net/mail"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"sync"

	"vitrine/generator/internal/catalog"
	"vitrine/generator/internal/records/profile"
	"vitrine/generator/internal/site/export/dataset"
	"vitrine/generator/internal/site/export/stream"
)

const (
	staticRepository = "http://www.openarchives.org/OAI/2.0/static-repository"
	oaiDC            = "http://www.openarchives.org/OAI/2.0/oai_dc/"
	oaiDCSchema      = "http://www.openarchives.org/OAI/2.0/oai_dc.xsd"
	oaiIdentifier    = "http://www.openarchives.org/OAI/2.0/oai-identifier"

	repositoryNamespaces = ` xmlns="` + staticRepository + `" xmlns:oai="http://www.openarchives.org/OAI/2.0/"` + stream.XSINamespace +
		` xsi:schemaLocation="` + staticRepository + ` ` + staticRepository + `.xsd"`
	// A gateway lifts each record out of the file, so each declares its own.
	recordNamespaces = ` xmlns:oai_dc="` + oaiDC + `" xmlns:dc="http://purl.org/dc/elements/1.1/"` + stream.XSINamespace +
		` xsi:schemaLocation="` + oaiDC + ` ` + oaiDCSchema + `"`
)

var (
	dcElements = []string{
		"title", "creator", "contributor", "subject", "description", "publisher", "date", "type",
		"format", "identifier", "source", "language", "relation", "coverage", "rights",
	}
	repositoryName = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^[a-z][a-z0-9-]*(\.[a-z][a-z0-9-]*)+$`)
	})
)

// Wanted reports whether the collection gets a file, which needs items, a base URL and an email address.
func Wanted(collection *catalog.Collection, options dataset.Options) bool {
	return options.OAI && len(collection.Own()) > 0 && dataset.CleanURI(options.BaseURL) != "" && contactEmail(collection, options) != ""
}

// Write writes an OAI Static Repository of the items, without their pages.
func Write(out *stream.Writer, from *dataset.Collection) error {
	items := from.Own() // a hub that gathers both of an item's collections must get it once
	stamps := readDatestamps(from)
	host, prefix := identifierPrefix(from)
	elements := map[*profile.Field]string{}
	for _, field := range from.Fields {
		if field.Export && slices.Contains(dcElements, field.DC) {
			elements[field] = "dc:" + field.DC
		} else if dataset.IsRights(field) { // no hub takes a record without them
			elements[field] = "dc:rights"
		}
	}
	out.Raw(stream.XMLDeclaration)
	out.Open("Repository", repositoryNamespaces)
	writeIdentify(out, from, stamps.earliest, host, prefix+dataset.PercentEncode(items[0].Slug))
	out.Open("ListRecords", ` metadataPrefix="oai_dc"`)
	for _, item := range items {
		start := len(out.Buffered())
		out.Open("oai:record", "")
		out.Open("oai:header", "")
		out.Element("oai:identifier", "", prefix+dataset.PercentEncode(item.Slug))
		out.Element("oai:datestamp", "", stamps.today)
		out.Close("oai:header")
		out.Open("oai:metadata", "")
		out.Open("oai_dc:dc", recordNamespaces)
		writeDublinCore(out, from, item, elements)
		out.Close("oai_dc:dc")
		out.Close("oai:metadata")
		out.Close("oai:record")
		stamps.restore(out.Buffered()[start:])
		if err := out.FlushIfFull(); err != nil {
			return err
		}
	}
	out.Close("ListRecords")
	out.Close("Repository")
	return nil
}

// identifierPrefix makes identifiers that no other site has, even on the same host.
func identifierPrefix(from *dataset.Collection) (host, prefix string) {
	folder := ""
	if base, err := url.Parse(dataset.CleanURI(from.Options.BaseURL)); err == nil {
		host, folder = dataset.PercentEncode(strings.ToLower(base.Hostname())), strings.TrimPrefix(base.EscapedPath(), "/")
	}
	return host, "oai:" + host + ":" + folder + dataset.PercentEncode(from.Slug) + "/"
}

func writeIdentify(out *stream.Writer, from *dataset.Collection, earliest, host, sample string) {
	name := from.Title
	if holder := cmp.Or(dataset.NameOf(from.Institution), from.Options.Title); holder != "" && holder != name {
		name += " (" + holder + ")"
	}
	out.Open("Identify", "")
	out.Element("oai:repositoryName", "", name)
	out.Element("oai:baseURL", "", harvestURL(from))
	out.Element("oai:protocolVersion", "", "2.0")
	out.Element("oai:adminEmail", "", contactEmail(from.Collection, from.Options))
	out.Element("oai:earliestDatestamp", "", earliest)
	out.Element("oai:deletedRecord", "", "no")
	out.Element("oai:granularity", "", "YYYY-MM-DD")
	if repositoryName().MatchString(host) { // the scheme allows only a domain name
		out.Open("oai:description", "")
		out.Open("oai-identifier", ` xmlns="`+oaiIdentifier+`" xsi:schemaLocation="`+oaiIdentifier+` `+oaiIdentifier+`.xsd"`)
		out.Element("scheme", "", "oai")
		out.Element("repositoryIdentifier", "", host)
		out.Element("delimiter", "", ":")
		out.Element("sampleIdentifier", "", sample)
		out.Close("oai-identifier")
		out.Close("oai:description")
	}
	out.Close("Identify")
	out.Open("ListMetadataFormats", "")
	out.Open("oai:metadataFormat", "")
	out.Element("oai:metadataPrefix", "", "oai_dc")
	out.Element("oai:schema", "", oaiDCSchema)
	out.Element("oai:metadataNamespace", "", oaiDC)
	out.Close("oai:metadataFormat")
	out.Close("ListMetadataFormats")
}

// harvestURL is the file's address at the gateway. With no gateway named, it is the file's own.
func harvestURL(from *dataset.Collection) string {
	file, gateway := from.Options.Absolute(dataset.FileURL(from.Collection, "oai.xml")), dataset.CleanURI(from.Options.Gateway)
	if gateway == "" {
		return file
	}
	_, file, _ = strings.Cut(file, "://")
	return dataset.CleanURI(strings.TrimSuffix(gateway, "/") + "/" + strings.ReplaceAll(file, ":", "%3A"))
}

// contactEmail is the site's address, else the institution's, or "" when neither has one that OAI accepts.
func contactEmail(collection *catalog.Collection, options dataset.Options) string {
	cells := options.ContactEmail
	if collection.Institution != nil {
		cells += " " + collection.Institution.ContactEmail
	}
	for word := range strings.FieldsFuncSeq(cells, func(r rune) bool { return r <= ' ' || strings.ContainsRune(",;:<>()", r) }) {
		word = strings.TrimRight(word, ".")
		_, domain, _ := strings.Cut(word, "@")
		if _, err := mail.ParseAddress(word); err == nil && strings.Contains(domain, ".") {
			return word
		}
	}
	return ""
}
