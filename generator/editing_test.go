package generator_test

import (
	"bytes"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"vitrine/generator"
)

const addressList = ".vitrine-addresses"

// editing is a content folder that is built into one output folder again and again.
type editing struct {
	t *testing.T
	generator.Options
}

func startEditing(t *testing.T, archive string) (*editing, *site) {
	t.Helper()
	e := &editing{t, generator.Options{Source: writeContent(t, archive), Out: t.TempDir(), CacheDir: t.TempDir()}}
	return e, build(t, e.Options)
}

// change writes the archive's files, and removes those that it leaves empty.
func (e *editing) change(archive string) {
	e.t.Helper()
	for _, file := range txtar.Parse([]byte(archive)).Files {
		if name := filepath.Join(e.Source, file.Name); len(file.Data) == 0 {
			must(e.t, os.RemoveAll(name))
		} else {
			writeFile(e.t, name, file.Data)
		}
	}
}

func (e *editing) rebuild(archive string) *site {
	e.t.Helper()
	e.change(archive)
	return build(e.t, e.Options)
}

var refresh = regexp.MustCompile(`http-equiv="refresh" content="0; url=([^"]+)"`)

// leadsTo is the page that a visitor to the address is shown, or "".
func (s *site) leadsTo(address string) string {
	s.t.Helper()
	page, found := s.files[address]
	if !found {
		return ""
	}
	target := refresh.FindSubmatch(page)
	if target == nil {
		return address
	}
	next := path.Join(path.Dir(address), string(target[1]))
	if s.files[next] == nil || refresh.Match(s.files[next]) {
		s.t.Errorf("%s forwards to %s, which is not a real page", address, next)
	}
	return next
}

// leads takes pairs of an address and where it should lead.
func (s *site) leads(pairs ...string) {
	s.t.Helper()
	for i := 0; i < len(pairs); i += 2 {
		equal(s.t, pairs[i]+" leads to", s.leadsTo(pairs[i]), pairs[i+1])
	}
}

func (s *site) isWithdrawal(name string) bool {
	return path.Dir(path.Dir(name)) == "items" && bytes.Contains(s.files[name], []byte(`content="noindex"`))
}

// standsIn is true of a forwarding page or a withdrawal notice.
func (s *site) standsIn(name string) bool {
	return refresh.Match(s.files[name]) || s.isWithdrawal(name)
}

// nowhere wants the text in no file's name or bytes.
func (s *site) nowhere(texts ...string) {
	s.t.Helper()
	for name, data := range s.files {
		for _, text := range texts {
			if bytes.Contains(bytes.ToLower(append([]byte(name), data...)), []byte(text)) {
				s.t.Errorf("%s has %q", name, text)
			}
		}
	}
}

// counts wants the numbers of items added, changed, moved, withheld and gone.
func (s *site) counts(want ...int) {
	s.t.Helper()
	c := s.report.Changes
	equal(s.t, "added, changed, moved, withheld, gone", []int{c.Added, c.Changed, c.Moved, c.Withheld, c.Gone}, want)
}
