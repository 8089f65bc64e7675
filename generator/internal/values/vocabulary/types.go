package vocabulary

import (
	"slices"
	"strings"
)

var dcmiTypes = []string{
	"Collection", "Dataset", "Event", "Image", "Interactive Resource", "Moving Image",
	"Physical Object", "Service", "Software", "Sound", "Still Image", "Text",
}

// DCMIType is the label of the DCMI type that text names, by label, name or address.
func DCMIType(text string) (label string, ok bool) {
	if slices.Contains(dcmiTypes, text) {
		return text, true
	}
	key := lettersAndFigures(text)
	for _, prefix := range []string{"https", "http", "purlorgdcdcmitype", "dcmitype", "dctype"} {
		key = strings.TrimPrefix(key, prefix)
	}
	if key == "interactiveresources" { // as one dictionary prints it
		key = "interactiveresource"
	}
	for _, label := range dcmiTypes {
		if key == lettersAndFigures(label) {
			return label, true
		}
	}
	return "", false
}
