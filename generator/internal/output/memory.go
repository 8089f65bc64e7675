package output

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"io/fs"
	"os"
	"sync"
)

// Memory is a Writer that keeps a site in memory.
type Memory struct {
	Files map[string][]byte
	Last  map[string][]byte // what Previous reads

	mutex sync.Mutex
}

// Write implements Writer.
func (m *Memory) Write(path string, data []byte) error {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if _, taken := m.Files[path]; taken {
		return fmt.Errorf("%s is written twice", path)
	}
	if m.Files == nil {
		m.Files = map[string][]byte{}
	}
	m.Files[path] = bytes.Clone(data)
	return nil
}

// Produce implements Writer.
func (m *Memory) Produce(path string, _ Key, write func(io.Writer) error) error {
	var buffer bytes.Buffer
	if err := write(&buffer); err != nil {
		return err
	}
	return m.Write(path, buffer.Bytes())
}

// Copy implements Writer.
func (m *Memory) Copy(_ context.Context, path, source string) error {
	data, err := os.ReadFile(source)
	if err != nil {
		return err
	}
	return m.Write(path, data)
}

// Previous implements Writer.
func (m *Memory) Previous(path string) (io.ReadCloser, error) {
	data, found := m.Last[path]
	if !found {
		return nil, fs.ErrNotExist
	}
	return io.NopCloser(bytes.NewReader(data)), nil
}
