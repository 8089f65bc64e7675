package publish

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"vitrine/generator/internal/output"
	"vitrine/generator/internal/publish/server"
)

// sender carries out one plan.
type sender struct {
	*Target
	*Plan
	listState
	bytes, removals counter
}

// Send carries out a plan. If it fails, the site on the target is whole, and the next run does the rest.
func (t *Target) Send(p *Plan, progress Progress) error {
	s := &sender{
		Target: t, Plan: p,
		bytes:    counter{progress: progress, task: sending, total: p.Bytes},
		removals: counter{progress: progress, task: removing, total: int64(len(p.obstacles) + len(p.stale))},
	}
	for _, u := range p.uploads {
		s.touched = append(s.touched, u.Path)
	}
	s.touched = slices.Concat(s.touched, p.obstacles, p.stale)
	if len(s.touched) == 0 && digestOf(t.sent.bytes()) == t.listDigest {
		return s.removeParts()
	}
	for _, name := range s.touched {
		t.sent[name] = unknown
	}
	lists, _ := slices.BinarySearchFunc(p.uploads, theLists, func(u upload, stage int) int { return u.stage() - stage })
	for _, step := range []func() error{
		s.makeRoot,
		s.writeList,
		s.removeParts,
		func() error { return s.remove(p.obstacles) },
		s.makeFolders,
		func() error { return s.upload(p.uploads[:lists]) },
		func() error { return s.remove(p.stale) },
		func() error { return s.upload(p.uploads[lists:]) },
		s.writeList,
		s.commit,
	} {
		if err := step(); err != nil {
			return s.nameWhatStays(s.afterFailure(err))
		}
	}
	return nil
}

func (s *sender) makeRoot() error {
	if s.folders.listed[""] != nil {
		return nil
	}
	return s.makeAll([]string{""})
}

// makeFolders makes those that are missing, from the top down.
func (s *sender) makeFolders() error {
	dirs := make([]string, len(s.uploads))
	for i, u := range s.uploads {
		dirs[i] = output.ParentOf(u.Path)
	}
	for _, level := range levels(dirs, func(dir string) bool { return dir != "" && !s.folders.has(dir, fs.ModeDir) }) {
		if err := s.makeAll(level); err != nil {
			return err
		}
	}
	return nil
}

func (s *sender) makeAll(dirs []string) error {
	return s.pool.each(len(dirs), func(i int) (string, work) {
		return "make " + folderName(dirs[i]), func(conn server.Conn) error {
			err := conn.MakeDir(dirs[i])
			if err != nil && !server.IsWorthRetrying(err) {
				if _, missing := conn.List(dirs[i]); missing == nil {
					return nil // an earlier try made it
				}
			}
			return err
		}
	})
}

// upload sends files stage by stage.
func (s *sender) upload(uploads []upload) error {
	for len(uploads) > 0 {
		stage := uploads
		if end := slices.IndexFunc(uploads, func(u upload) bool { return u.stage() != uploads[0].stage() }); end > 0 {
			stage = uploads[:end]
		}
		uploads = uploads[len(stage):]
		if err := s.pool.each(len(stage), func(i int) (string, work) {
			return fmt.Sprintf("send %q", stage[i].Path), func(conn server.Conn) error { return s.put(conn, stage[i].file) }
		}); err != nil {
			return err
		}
	}
	return nil
}

func (s *sender) put(conn server.Conn, f file) error {
	if err := s.checkpoint(conn); err != nil {
		return err
	}
	in, err := s.site.open(s.pool.ctx, f)
	if err != nil {
		return err
	}
	defer in.Close()
	in.count = s.bytes.add
	if err = conn.Put(f.Path, in, f.Size); err != nil {
		s.bytes.add(-in.done)
		s.mayHaveParts.Store(true)
		return err
	}
	s.noteSent(f)
	return nil
}

// removeParts clears away what a cut connection left half sent.
func (s *sender) removeParts() error {
	var parts []string
	for _, entry := range s.folders.entries("") {
		if server.IsPart(entry.Name) && entry.Type == 0 && !strings.Contains(entry.Name, "/") {
			parts = append(parts, entry.Name)
		}
	}
	return s.pool.each(len(parts), func(i int) (string, work) {
		return fmt.Sprintf("remove %q", parts[i]), func(conn server.Conn) error { return unlessMissing(conn.Remove(parts[i])) }
	})
}

func unlessMissing(err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	return err
}

func (s *sender) commit() error {
	if s.mayHaveParts.Load() {
		s.folders = newFolders(s.pool)
		if err := errors.Join(s.folders.list([]string{""}), s.removeParts()); err != nil {
			return err
		}
	}
	// No title stands in the message, since it could never be taken back.
	message := fmt.Sprintf("Publish the site: %d files added, %d changed, %d removed", s.Added, s.Changed, s.Removed)
	return s.pool.server.Explain(s.pool.do(func(conn server.Conn) error {
		if committer, waits := conn.(server.Committer); waits {
			return committer.Commit(message)
		}
		return nil
	}), "push the site")
}
