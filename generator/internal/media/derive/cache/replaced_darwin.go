package cache

import (
	"io/fs"
	"syscall"
)

func replacedAt(info fs.FileInfo) int64 { return info.Sys().(*syscall.Stat_t).Ctimespec.Nano() }
