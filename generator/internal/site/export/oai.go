package export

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
)

const (
	staticRepository = "http://www.openarchives.org/OAI/2.0/static-repository"
	oaiDC            = "http://www.openarchives.org/OAI/2.0/oai_dc/"
	oaiDCSchema      = "http://www.openarchives.org/OAI/2.0/oai_dc.xsd"
	oaiIdentifier    = "http://www.openarchives.org/OAI/2.0/oai-identifier"

	repositoryNamespaces = ` xmlns="` + staticRepository + `" xmlns:oai="http://www.openarchives.org/OAI/2.0/"` + xsiNamespace +
		` xsi:schemaLocation="` + staticRepository + ` ` + staticRepository + `.xsd"`
	// A gateway lifts each record out of the file, so each declares its own.
	recordNamespaces = ` xmlns:oai_dc="` + oaiDC + `" xmlns:dc="http://purl.org/dc/elements/1.1/"` + xsiNamespace +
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

func wantsOAI(collection *catalog.Collection, options Options) bool {
	return options.OAI && len(collection.Items) > 0 && cleanURI(options.BaseURL) != "" && contactEmail(collection, options) != ""
}

// writeOAI writes an OAI Static Repository of the items, without their pages.
func writeOAI(out *stream, from *source) error {
	stamps := readDatestamps(from)
	host, prefix := identifierPrefix(from)
	elements := map[*profile.Field]string{}
	for _, field := range from.fields {
		if isExported(field) && slices.Contains(dcElements, field.DC) {
			elements[field] = "dc:" + field.DC
		} else if isRights(field) { // no hub takes a record without them
			elements[field] = "dc:rights"
		}
	}
	out.raw(xmlDeclaration)
	out.open("Repository", repositoryNamespaces)
	writeIdentify(out, from, stamps.earliest, host, prefix+percentEncode(from.Items[0].Slug))
	out.open("ListRecords", ` metadataPrefix="oai_dc"`)
	for _, item := range from.Items {
		start := len(out.bytes)
		out.open("oai:record", "")
		out.open("oai:header", "")
		out.element("oai:identifier", "", prefix+percentEncode(item.Slug))
		out.element("oai:datestamp", "", stamps.today)
		out.close("oai:header")
		out.open("oai:metadata", "")
		out.open("oai_dc:dc", recordNamespaces)
		writeDublinCore(out, from, item, elements)
		out.close("oai_dc:dc")
		out.close("oai:metadata")
		out.close("oai:record")
		stamps.restore(out.bytes[start:])
		if err := out.endRecord(); err != nil {
			return err
		}
	}
	out.close("ListRecords")
	out.close("Repository")
	return nil
}

// identifierPrefix makes identifiers that no other site has, even on the same host.
func identifierPrefix(from *source) (host, prefix string) {
	folder := ""
	if base, err := url.Parse(cleanURI(from.options.BaseURL)); err == nil {
		host, folder = percentEncode(strings.ToLower(base.Hostname())), strings.TrimPrefix(base.EscapedPath(), "/")
	}
	return host, "oai:" + host + ":" + folder + percentEncode(from.Slug) + "/"
}

func writeIdentify(out *stream, from *source, earliest, host, sample string) {
	name := from.Title
	if holder := cmp.Or(nameOf(from.Institution), from.options.Title); holder != "" && holder != name {
		name += " (" + holder + ")"
	}
	out.open("Identify", "")
	out.element("oai:repositoryName", "", name)
	out.element("oai:baseURL", "", harvestURL(from))
	out.element("oai:protocolVersion", "", "2.0")
	out.element("oai:adminEmail", "", contactEmail(from.Collection, from.options))
	out.element("oai:earliestDatestamp", "", earliest)
	out.element("oai:deletedRecord", "", "no")
	out.element("oai:granularity", "", "YYYY-MM-DD")
	if repositoryName().MatchString(host) { // the scheme allows only a domain name
		out.open("oai:description", "")
		out.open("oai-identifier", ` xmlns="`+oaiIdentifier+`" xsi:schemaLocation="`+oaiIdentifier+` `+oaiIdentifier+`.xsd"`)
		out.element("scheme", "", "oai")
		out.element("repositoryIdentifier", "", host)
		out.element("delimiter", "", ":")
		out.element("sampleIdentifier", "", sample)
		out.close("oai-identifier")
		out.close("oai:description")
	}
	out.close("Identify")
	out.open("ListMetadataFormats", "")
	out.open("oai:metadataFormat", "")
	out.element("oai:metadataPrefix", "", "oai_dc")
	out.element("oai:schema", "", oaiDCSchema)
	out.element("oai:metadataNamespace", "", oaiDC)
	out.close("oai:metadataFormat")
	out.close("ListMetadataFormats")
}

// harvestURL is the file's address at the gateway. With no gateway named, it is the file's own.
func harvestURL(from *source) string {
	file, gateway := from.options.absolute(dataURL(from.Collection, "oai.xml")), cleanURI(from.options.Gateway)
	if gateway == "" {
		return file
	}
	_, file, _ = strings.Cut(file, "://")
	return cleanURI(strings.TrimSuffix(gateway, "/") + "/" + strings.ReplaceAll(file, ":", "%3A"))
}

// contactEmail is the site's address, else the institution's, or "" when neither has one that OAI accepts.
func contactEmail(collection *catalog.Collection, options Options) string {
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
