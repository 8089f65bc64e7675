//go:build !linux && !darwin

package cache

import "io/fs"

func replacedAt(fs.FileInfo) int64 { return 0 }
