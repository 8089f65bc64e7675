// Package profiles holds the built-in metadata profiles, as YAML.
package profiles

import "embed"

// Files has a profile for item sheets in each *.yaml, the two context sheets in
// context/, and what holds under every profile in shared/.
//
//go:embed *.yaml context/*.yaml shared/*.yaml
var Files embed.FS
