package publish

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"

	"vitrine/generator/internal/output"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/publish/server"
)

// remove takes files off the target, pages first, and makes sure that they have gone.
func (s *sender) remove(paths []string) error {
	if len(paths) == 0 {
		return nil
	}
	paths, pages := pagesFirst(paths)
	for _, names := range [][]string{paths[:pages], paths[pages:]} {
		if err := s.pool.each(len(names), func(i int) (string, work) {
			s.removals.add(1)
			// One that is refused must not keep the others online. It is found below.
			return fmt.Sprintf("remove %q", names[i]), func(conn server.Conn) error { return unlessAnswered(conn.Remove(names[i])) }
		}); err != nil {
			return err
		}
	}
	left, err := s.stillThere(paths)
	if err != nil {
		return err
	}
	if err := s.removeOldFolders(paths); err != nil {
		return err
	}
	if len(left) > 0 {
		return problem.Stop(problem.NotRemoved, fmt.Sprintf("The server would not remove %s from %s. Whatever was withheld in them is still online.", someOf(left), s.Place),
			"Delete them in your host's file manager, or ask your host to let your account delete files. Then publish again.")
	}
	for _, name := range paths {
		delete(s.sent, name)
	}
	return nil
}

func pagesFirst(paths []string) (sorted []string, pages int) {
	sorted = slices.DeleteFunc(slices.Clone(paths), func(name string) bool { return !output.IsPage(name) })
	return append(sorted, slices.DeleteFunc(slices.Clone(paths), output.IsPage)...), len(sorted)
}

// unlessAnswered keeps only the error of a connection that failed, and drops a refusal.
func unlessAnswered(err error) error {
	if server.IsWorthRetrying(err) {
		return err
	}
	return nil
}

// stillThere looks again. A file that was in no listing is asked for, since some servers cut long listings short or hide names.
func (s *sender) stillThere(paths []string) (left []string, err error) {
	now := newFolders(s.pool)
	if err := now.list(parents(paths)); err != nil {
		return nil, err
	}
	var unseen []string
	for _, name := range paths {
		if now.has(name, 0) || now.isLocked(name) {
			left = append(left, name)
		} else if !s.folders.has(name, 0) {
			unseen = append(unseen, name)
		}
	}
	there := make([]bool, len(unseen))
	err = s.pool.each(len(unseen), func(i int) (string, work) {
		return fmt.Sprintf("look for %q", unseen[i]), func(conn server.Conn) error {
			err := conn.Get(unseen[i], io.Discard)
			there[i] = !errors.Is(err, fs.ErrNotExist)
			return unlessAnswered(err)
		}
	})
	for i, name := range unseen {
		if there[i] {
			left = append(left, name)
		}
	}
	return left, err
}

// removeOldFolders removes those above the paths that the site no longer has, since their names tell of withheld
// items too. One that holds someone else's file stays.
func (s *sender) removeOldFolders(paths []string) error {
	for _, dirs := range slices.Backward(levels(parents(paths), func(dir string) bool { return s.oldFolders[dir] })) {
		if err := s.pool.each(len(dirs), func(i int) (string, work) {
			return "remove " + folderName(dirs[i]), func(conn server.Conn) error { return unlessAnswered(conn.RemoveDir(dirs[i])) }
		}); err != nil {
			return err
		}
	}
	return nil
}

// nameWhatStays adds to a failure the pages that were to go, since removals come last and the cause may take days to mend.
func (s *sender) nameWhatStays(err error) error {
	var found problem.Problem
	pages := slices.DeleteFunc(slices.Clone(s.stale), func(name string) bool {
		_, stays := s.sent[name]
		return !stays || !output.IsPage(name) || !s.folders.has(name, 0)
	})
	if len(pages) == 0 || !errors.As(err, &found) || found.Code == problem.NotRemoved {
		return err
	}
	found.Fix += fmt.Sprintf(" If what you withheld cannot wait, delete %s on the server, with the folders of the same names under media and iiif. It stays in the search and data files until you publish.", someOf(pages))
	return found
}
