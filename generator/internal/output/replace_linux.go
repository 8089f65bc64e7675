package output

import "golang.org/x/sys/unix"

// replace renames from over to, and returns where the old file is kept. Swapping the two
// takes one call and no room, and ext4 does not stop to flush the file as it does for a rename.
func replace(from, to, backup string) (string, error) {
	if unix.Renameat2(unix.AT_FDCWD, from, unix.AT_FDCWD, to, unix.RENAME_EXCHANGE) == nil {
		return from, nil
	}
	return backup, replaceKeeping(from, to, backup)
}
