//go:build !linux

package output

// replace renames from over to, and returns where the old file is kept.
func replace(from, to, backup string) (string, error) {
	return backup, replaceKeeping(from, to, backup)
}
