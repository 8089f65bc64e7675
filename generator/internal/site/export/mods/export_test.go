package mods

import (
	"fmt"
	"strings"
)

// EveryPath lists every path that the schema table allows.
func EveryPath() []string { return everyPath("", "mods", elementRules["mods"]) }

// everyPath lists the paths below an element, with no attribute and with each value of each one.
func everyPath(prefix, name string, element elementRule) []string {
	var paths []string
	for child := range strings.SplitSeq(element.children, ",") {
		_, below, found := element.child(name, child)
		if !found || strings.Count(prefix+child, "relatedItem") > 1 {
			continue
		}
		paths = append(paths, prefix+child)
		for attribute := range strings.SplitSeq(below.attributes, ",") {
			attribute, values, closed := strings.Cut(attribute, "=")
			if !closed {
				values = "https://example.org/x"
			}
			for value := range strings.SplitSeq(values, "|") {
				if attribute != "" {
					paths = append(paths, fmt.Sprintf("%s%s[%s=%s]", prefix, child, attribute, value))
				}
			}
		}
		paths = append(paths, everyPath(prefix+child+"/", child, below)...)
	}
	return paths
}
