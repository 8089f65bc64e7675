package output

import (
	"bufio"
	"io"
	"os"
	"strings"
)

// The record lists the files that Vitrine wrote, and so may replace or delete. It is
// published with the site: a heading, then the sorted paths, and nothing else.
const (
	recordTitle   = "# Files written by Vitrine, format "
	recordHeading = recordTitle + "1"
)

type recordState int

const (
	recordMissing recordState = iota
	recordDamaged
	recordTooNew
	recordSound
)

// readRecord returns the paths that a record lists, less any that no site can hold.
func readRecord(name string) ([]string, recordState, error) {
	info, err := os.Lstat(name)
	if os.IsNotExist(err) {
		return nil, recordMissing, nil
	} else if err != nil || !info.Mode().IsRegular() {
		return nil, recordDamaged, err
	}
	data, err := os.ReadFile(name)
	if err != nil {
		return nil, recordDamaged, err
	}
	// Git and Notepad add carriage returns and a byte order mark on Windows.
	heading, list, _ := strings.Cut(strings.TrimPrefix(string(data), "\uFEFF"), "\n")
	if heading = strings.TrimSuffix(heading, "\r"); heading != recordHeading {
		if len(heading) > len(recordTitle) && strings.HasPrefix(heading, recordTitle) {
			return nil, recordTooNew, nil
		}
		return nil, recordDamaged, nil
	}
	paths := make([]string, 0, strings.Count(list, "\n"))
	for line := range strings.Lines(list) {
		// A last line without its end was cut short, and may spell someone else's file.
		if path := strings.TrimRight(line, "\r\n"); path != line && pathFault(path) == "" {
			paths = append(paths, path)
		}
	}
	return paths, recordSound, nil
}

func writeRecord(w io.Writer, sortedPaths []string) error {
	buffer := bufio.NewWriterSize(w, bufferSize)
	_, _ = buffer.WriteString(recordHeading + "\n") // Flush reports any error
	for _, path := range sortedPaths {
		_, _ = buffer.WriteString(path)
		_ = buffer.WriteByte('\n')
	}
	return buffer.Flush()
}
