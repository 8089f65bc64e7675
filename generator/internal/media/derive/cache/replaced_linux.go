package cache

import (
	"io/fs"
	"syscall"
)

// replacedAt tells a file from another of the same size and date that was put in its place.
func replacedAt(info fs.FileInfo) int64 { return info.Sys().(*syscall.Stat_t).Ctim.Nano() }
