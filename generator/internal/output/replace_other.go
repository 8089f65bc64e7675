//go:build !linux

package output

// replace renames from over to, and returns where the old file is kept.
func replace(from, to, spare string) (string, error) {
	return spare, replaceKeeping(from, to, spare)
}
