// Package themes holds the files of the default theme, for the generator's own use.
package themes

import "embed"

// Files holds default/, and libraries/ as far as make has filled it.
//
//go:embed default libraries
var Files embed.FS
