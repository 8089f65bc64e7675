// Samplegen draws the sample council's pictures, and writes its recording, its
// PDF and its Excel sheet. The same source always gives the same files.
//
//	go run ./cmd/samplegen [-only PREFIX] [content]
package main

import (
	"cmp"
	"flag"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

func main() {
	only := flag.String("only", "", "write only the files whose path in the content folder begins with this")
	flag.Parse()
	if err := generate(cmp.Or(flag.Arg(0), "content"), *only); err != nil {
		fmt.Fprintln(os.Stderr, "samplegen:", err)
		os.Exit(1)
	}
}

func generate(folder, only string) error {
	files, err := makers(folder)
	if err != nil {
		return err
	}
	for _, name := range slices.Sorted(maps.Keys(files)) {
		if !strings.HasPrefix(name, only) {
			continue
		}
		data, err := files[name]()
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		target := filepath.Join(folder, filepath.FromSlash(name))
		if err := os.MkdirAll(filepath.Dir(target), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(target, data, 0o644); err != nil {
			return err
		}
	}
	return nil
}

// makers has a function for each generated file, by its path in the content folder.
func makers(folder string) (map[string]func() ([]byte, error), error) {
	transcripts, err := readTranscripts(folder)
	if err != nil {
		return nil, err
	}
	files := map[string]func() ([]byte, error){
		"items/canal-photographs.xlsx": workbook,
		"media/ashgrove/ash006.pdf":    func() ([]byte, error) { return leaflet(transcripts["ash006.pdf"]), nil },
		"media/ashgrove/ash007.wav":    func() ([]byte, error) { return musicBox(), nil },
	}
	for name, draw := range pictures {
		files["media/"+name] = func() ([]byte, error) {
			return draw(name, transcripts[filepath.Base(name)]).jpeg(), nil
		}
	}
	return files, nil
}
