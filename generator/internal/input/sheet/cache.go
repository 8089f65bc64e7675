package sheet

import (
	"bytes"
	"crypto/aes"
	"crypto/cipher"
	"crypto/sha256"
	"encoding/gob"
	"encoding/hex"
	"io"
	"os"
	"path/filepath"
	"slices"
	"time"

	"vitrine/generator/internal/input/sheet/grid"
	"vitrine/generator/internal/problem"
)

// Cache keeps what was read of each file, so that a council's rebuild opens only the workbooks that changed.
//
// An entry has private cells, so it is encrypted with a digest of the file that it came from. It tells
// nothing to anyone who lacks that very file, and fails to open once the file has changed.
// Without it a file is read again, so none of its failures is an error.
type Cache struct {
	Dir string // "" keeps nothing
	// Reader stands for all else that a reading depends on: the program, and whatever Options.IsHeader knows.
	Reader string
}

const (
	cacheLife = 90 * 24 * time.Hour
	// largestCachedText is the size above which plain text is read as quickly as its entry would be.
	largestCachedText = 1 << 20
)

// Read gives what the function Read would.
func (c Cache) Read(path, name string, options Options) ([]Table, []problem.Problem) {
	key := c.keyOf(path, name)
	if key == nil {
		return Read(path, name, options)
	}
	sum := sha256.Sum256([]byte(path))
	entry := filepath.Join(c.Dir, hex.EncodeToString(sum[:16]))
	block, _ := aes.NewCipher(key) // it has the right length
	sealer, err := cipher.NewGCMWithRandomNonce(block)
	if err != nil {
		return Read(path, name, options)
	}
	if sealed, err := os.ReadFile(entry); err == nil {
		var kept reading
		if data, err := sealer.Open(sealed[:0], nil, sealed, nil); err == nil && gob.NewDecoder(bytes.NewReader(data)).Decode(&kept) == nil {
			return kept.tables(), kept.Problems
		}
	}
	tables, problems := Read(path, name, options)
	var data bytes.Buffer
	// The file may have been saved while it was read.
	if !problem.Any(problems, problem.Fatal) && bytes.Equal(c.keyOf(path, name), key) &&
		gob.NewEncoder(&data).Encode(newReading(tables, problems)) == nil && os.MkdirAll(c.Dir, 0o700) == nil {
		_ = os.WriteFile(entry, sealer.Seal(nil, nil, data.Bytes(), nil), 0o600)
	}
	return tables, problems
}

// keyOf is nil for a file that is not to be kept.
func (c Cache) keyOf(path, name string) []byte {
	info, err := os.Stat(path)
	if c.Dir == "" || err != nil || !info.Mode().IsRegular() || info.Size() > grid.MaxFileBytes || info.Size() > largestCachedText && !isWorkbookName(path) {
		return nil
	}
	file, err := os.Open(path)
	if err != nil {
		return nil
	}
	defer file.Close()
	sum := sha256.New()
	sum.Write([]byte(c.Reader + "\x00" + path + "\x00" + name + "\x00"))
	if _, err := io.Copy(sum, file); err != nil {
		return nil
	}
	return sum.Sum(nil)
}

// RemoveExpired removes the entries that were made long ago. One that is still of use is simply made again.
// It looks at most once a day, since there may be thousands.
func (c Cache) RemoveExpired() {
	looked := filepath.Join(c.Dir, ".looked")
	if info, err := os.Stat(looked); err == nil && time.Since(info.ModTime()) < 24*time.Hour {
		return
	}
	_ = os.WriteFile(looked, nil, 0o600)
	entries, _ := os.ReadDir(c.Dir)
	for _, entry := range entries {
		if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > cacheLife {
			_ = os.Remove(filepath.Join(c.Dir, entry.Name()))
		}
	}
}

// reading is a file's tables with their rows of data taken apart, so that a text that many cells have is kept once.
type reading struct {
	Tables   []Table // without Rows
	Problems []problem.Problem
	Text     string
	Ends     []int // of each text in Text
	// Numbers has, for each table, its count of rows; for each row, its number and its count of cells; and for each cell, which text it is.
	Numbers []int
}

func newReading(tables []Table, problems []problem.Problem) *reading {
	r := &reading{Tables: slices.Clone(tables), Problems: problems}
	var all []byte
	known := map[string]int{}
	for i, table := range tables {
		r.Tables[i].Rows, r.Numbers = nil, append(r.Numbers, len(table.Rows))
		for _, row := range table.Rows {
			r.Numbers = append(r.Numbers, row.Number, len(row.Cells))
			for _, cell := range row.Cells {
				n, found := known[cell]
				if !found {
					n, all = len(r.Ends), append(all, cell...)
					known[cell], r.Ends = n, append(r.Ends, len(all))
				}
				r.Numbers = append(r.Numbers, n)
			}
		}
	}
	r.Text = string(all)
	return r
}

func (r *reading) tables() []Table {
	texts, start := make([]string, len(r.Ends)), 0
	for i, end := range r.Ends {
		if end > start {
			texts[i], start = r.Text[start:end], end
		}
	}
	rest := r.Numbers
	next := func() (n int) {
		n, rest = rest[0], rest[1:]
		return n
	}
	for i := range r.Tables {
		for range next() {
			row := Row{Number: next(), Cells: make([]string, next())}
			for j := range row.Cells {
				row.Cells[j] = texts[next()]
			}
			r.Tables[i].Rows = append(r.Tables[i].Rows, row)
		}
	}
	return r.Tables
}
