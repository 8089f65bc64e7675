package embedded

import (
	"bytes"
	"encoding/xml"
	"io"
)

// maxText is the most bytes of one XMP packet or PNG text that are read.
const maxText = 8 << 20

const (
	dublinCore = "http://purl.org/dc/elements/1.1/"
	photoshop  = "http://ns.adobe.com/photoshop/1.0/"
	xmpBasic   = "http://ns.adobe.com/xap/1.0/"
)

var xmpFields = map[string]field{
	dublinCore + "title": title, photoshop + "Headline": headline, dublinCore + "description": caption,
	dublinCore + "creator": creator, dublinCore + "subject": keywords,
	dublinCore + "rights": rights, xmpBasic + "rights/UsageTerms": rights,
	photoshop + "DateCreated": typedDate, dublinCore + "date": typedDate,
	"http://ns.adobe.com/exif/1.0/DateTimeOriginal": takenDate, "http://ns.adobe.com/exif/1.0/DateTimeDigitized": digitizedDate,
	xmpBasic + "CreateDate": digitizedDate, xmpBasic + "ModifyDate": modifiedDate, xmpBasic + "CreatorTool": device,
}

// xmpNode is any element. The library's own parser cannot be given the packet of a PNG, and drops languages.
type xmpNode struct {
	XMLName    xml.Name
	Attributes []xml.Attr `xml:",any,attr"`
	Text       string     `xml:",chardata"`
	Children   []xmpNode  `xml:",any"`
}

func readXMP(packet io.Reader, t tags) error {
	data, err := io.ReadAll(io.LimitReader(packet, maxText))
	if err != nil {
		return err
	}
	var root xmpNode
	if err := xml.NewDecoder(bytes.NewReader(data)).Decode(&root); err != nil {
		return err
	}
	root.addTo(t)
	return nil
}

// addTo reads only the outermost descriptions: those within are of other files, such as a layer's source.
func (n xmpNode) addTo(t tags) {
	if n.XMLName.Local != "Description" {
		for _, child := range n.Children {
			child.addTo(t)
		}
		return
	}
	for _, attribute := range n.Attributes {
		t.add(xmpFields[attribute.Name.Space+attribute.Name.Local], fromXMP, attribute.Value)
	}
	for _, property := range n.Children {
		t.add(xmpFields[property.XMLName.Space+property.XMLName.Local], fromXMP, property.texts()...)
	}
}

// texts is a property's text, or the entries of its list. Of several languages, it is the default one.
func (n xmpNode) texts() []string {
	texts := []string{n.Text}
	for _, list := range n.Children {
		for _, entry := range list.Children {
			for _, attribute := range entry.Attributes {
				if list.XMLName.Local == "Alt" && attribute.Value == "x-default" {
					return []string{entry.Text}
				}
			}
			texts = append(texts, entry.Text)
		}
	}
	return texts
}
