package output

import (
	"context"
	"io"
	"sync"
)

// DryRun is a Writer that notes a site's paths, and keeps no file.
type DryRun struct {
	Discard
	// Make has each file made too, to see whether that fails.
	Make bool

	mutex sync.Mutex
	paths tree
}

// NewDryRun returns a DryRun with no paths.
func NewDryRun() *DryRun { return &DryRun{paths: newTree()} }

// Write implements Writer.
func (d *DryRun) Write(path string, _ []byte) error {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	d.paths.files[Fold(path)] = &file{path: path}
	for dir := ParentOf(path); d.paths.folders[Fold(dir)] == nil; dir = ParentOf(dir) {
		d.paths.folders[Fold(dir)] = &folder{path: dir}
	}
	return nil
}

// Produce implements Writer.
func (d *DryRun) Produce(path string, _ Key, write func(io.Writer) error) error {
	if err := d.Write(path, nil); err != nil || !d.Make {
		return err
	}
	return write(io.Discard)
}

// Copy implements Writer.
func (d *DryRun) Copy(_ context.Context, path, _ string) error { return d.Write(path, nil) }

// Has is as for a [Site].
func (d *DryRun) Has(path string) bool {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	return d.paths.files[Fold(path)] != nil
}

// Obstacle is as for a [Site] in an empty folder.
func (d *DryRun) Obstacle(path string) string {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	return d.paths.obstacle(path)
}
