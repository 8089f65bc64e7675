package mods

import (
	"slices"
	"strings"
)

// elementRule is what MODS 3.8 allows in one element, as far as a profile's
// path can use it. The lists are separated by commas.
type elementRule struct {
	// children are in the schema's order. A path that stops here goes on to the first.
	children string
	// attributes are names, each with its closed list of values where it has one.
	attributes string
	values     string // the closed list for the element's text
	joining    joining
}

// joining says when the values of several fields share one element.
type joining int

const (
	apart         joining = iota
	always                // a record has one originInfo
	untilRepeated         // a title and an identifier are of one host; a second title is of another
)

const (
	withLanguage  = "lang,script,transliteration,"
	withAuthority = withLanguage + "authority,authorityURI,valueURI,"
	withLabel     = withLanguage + "displayLabel,"
	withLink      = "xlink:href,"
	withUsage     = "usage=primary,"
	withDate      = withLanguage + "encoding=w3cdtf|iso8601|marc|temper|edtf,qualifier=approximate|inferred|questionable,point=start|end,calendar,"
	withTermType  = withAuthority + "type=code|text"
	withNameType  = withAuthority + "displayLabel,type=personal|corporate|conference|family,"
	withTitleType = withAuthority + "displayLabel,otherType,type=abbreviated|translated|alternative|uniform,"

	topElements = "titleInfo,name,typeOfResource,genre,originInfo,language,physicalDescription,abstract,tableOfContents," +
		"targetAudience,note,subject,classification,relatedItem,identifier,location,accessCondition,part,recordInfo"
	nameElements  = "namePart,displayForm,affiliation,description,nameIdentifier,role"
	titleElements = "title,subTitle,partNumber,partName,nonSort"
)

// elementRules is keyed by name, or by "parent/name" where the parent matters.
// An element that is not listed holds text and takes no attribute.
var elementRules = map[string]elementRule{
	"mods": {children: topElements},

	"titleInfo":         {children: titleElements, attributes: withTitleType + withUsage + "supplied=yes", joining: untilRepeated},
	"subject/titleInfo": {children: titleElements, attributes: withTitleType},
	"title":             {attributes: withLanguage},
	"name":              {children: nameElements, attributes: withNameType + withUsage},
	"subject/name":      {children: nameElements, attributes: withNameType},
	"agent":             {children: nameElements, attributes: withNameType},
	"namePart":          {attributes: withLanguage + "type=date|family|given|termsOfAddress"},
	"nameIdentifier":    {attributes: withLabel + "type"},
	"role":              {children: "roleTerm"},
	"roleTerm":          {attributes: withTermType},

	"typeOfResource":  {attributes: withLabel + withUsage + "manuscript=yes"},
	"genre":           {attributes: withAuthority + withUsage + "displayLabel,type"},
	"language":        {children: "languageTerm", attributes: withLabel + withUsage + "objectPart"},
	"languageTerm":    {attributes: withTermType},
	"abstract":        {attributes: withLabel + withLink + "type"},
	"tableOfContents": {attributes: withLabel + withLink + "type"},
	"note":            {attributes: withLabel + withLink + "type"},
	"targetAudience":  {attributes: withAuthority + "displayLabel"},
	"classification":  {attributes: withAuthority + "displayLabel,edition"},
	"identifier":      {attributes: withLabel + "type,invalid=yes"},
	"accessCondition": {attributes: withLabel + withLink + "type"},

	"originInfo": {
		children: "dateCreated,dateIssued,dateCaptured,dateValid,dateModified,copyrightDate,dateOther,displayDate," +
			"place,publisher,agent,edition,issuance,frequency",
		attributes: withLabel + "eventType", joining: always,
	},
	"dateCreated":   {attributes: withDate},
	"dateIssued":    {attributes: withDate},
	"dateCaptured":  {attributes: withDate},
	"dateValid":     {attributes: withDate},
	"dateModified":  {attributes: withDate},
	"copyrightDate": {attributes: withDate},
	"dateOther":     {attributes: withDate + "type"},
	"place":         {children: "placeTerm", attributes: "supplied=yes"},
	"placeTerm":     {attributes: withTermType},
	"publisher":     {attributes: withAuthority + "supplied=yes"},
	"frequency":     {attributes: withAuthority},
	"issuance":      {values: "continuing,monographic,single unit,multipart monograph,serial,integrating resource"},

	"physicalDescription": {children: "note,form,extent,internetMediaType,digitalOrigin,reformattingQuality", attributes: withLabel, joining: always},
	"form":                {attributes: withAuthority + "type"},
	"extent":              {attributes: withLanguage + "unit,supplied=yes"},
	"digitalOrigin":       {values: "born digital,reformatted digital,digitized microfilm,digitized other analog"},
	"reformattingQuality": {values: "access,preservation,replacement"},

	"subject": {
		children:   "topic,geographic,temporal,titleInfo,name,geographicCode,hierarchicalGeographic,cartographics,occupation,genre",
		attributes: withAuthority + withUsage + "displayLabel",
	},
	"topic":          {attributes: withAuthority},
	"geographic":     {attributes: withAuthority},
	"geographicCode": {attributes: withAuthority},
	"occupation":     {attributes: withAuthority},
	"temporal":       {attributes: withDate + "authority,authorityURI,valueURI"},
	"cartographics":  {children: "coordinates,scale,projection"},
	"hierarchicalGeographic": {
		children: "area,continent,country,province,region,state,territory,county,city,citySection,island,extraTerrestrialArea",
	},

	"relatedItem": {
		children: topElements, joining: untilRepeated,
		attributes: withLink + "displayLabel,otherType," +
			"type=preceding|succeeding|original|host|constituent|series|otherVersion|otherFormat|isReferencedBy|references|reviewOf",
	},

	"location":         {children: "physicalLocation,shelfLocator,url,holdingSimple", attributes: withLabel, joining: always},
	"physicalLocation": {attributes: withAuthority + "displayLabel,type"},
	"url":              {attributes: "displayLabel,note,access=preview|raw object|object in context,usage=primary display|primary"},
	"holdingSimple":    {children: "copyInformation", joining: always},
	"copyInformation":  {children: "shelfLocator,subLocation,form,electronicLocator,note,enumerationAndChronology,itemIdentifier"},
	"itemIdentifier":   {attributes: "type"},

	"part":   {children: "text,detail,date", attributes: withLabel + "type", joining: always},
	"detail": {children: "number,caption,title", attributes: "type"},
	"text":   {attributes: withLabel + "type"},
	"date":   {attributes: withDate},

	"recordInfo": {
		children: "recordInfoNote,recordContentSource,recordCreationDate,recordChangeDate,recordIdentifier," +
			"languageOfCataloging,recordOrigin,descriptionStandard",
		attributes: withLabel, joining: always,
	},
	"recordInfoNote":       {attributes: withLabel + "type"},
	"recordContentSource":  {attributes: withAuthority},
	"recordCreationDate":   {attributes: withDate},
	"recordChangeDate":     {attributes: withDate},
	"recordIdentifier":     {attributes: "source"},
	"languageOfCataloging": {children: "languageTerm"},
	"descriptionStandard":  {attributes: withAuthority},
}

// child finds an element below parent in any letter case, and gives its proper name.
func (e elementRule) child(parent, name string) (string, elementRule, bool) {
	for candidate := range strings.SplitSeq(e.children, ",") {
		if candidate != "" && strings.EqualFold(candidate, name) {
			if element, found := elementRules[parent+"/"+candidate]; found {
				return candidate, element, true
			}
			return candidate, elementRules[candidate], true
		}
	}
	return "", elementRule{}, false
}

// attribute finds an attribute in any letter case, and gives its proper name and its closed list.
func (e elementRule) attribute(name string) (proper string, values []string) {
	for candidate := range strings.SplitSeq(e.attributes, ",") {
		candidate, list, closed := strings.Cut(candidate, "=")
		if !strings.EqualFold(candidate, name) {
			continue
		}
		if closed {
			values = strings.Split(list, "|")
		}
		return candidate, values
	}
	return "", nil
}

func (e elementRule) takes(attribute string) bool {
	proper, _ := e.attribute(attribute)
	return proper != ""
}

// spelling is the list's own spelling of text, or "".
func spelling(list []string, text string) string {
	if i := slices.IndexFunc(list, func(term string) bool { return strings.EqualFold(term, text) }); i >= 0 {
		return list[i]
	}
	return ""
}
