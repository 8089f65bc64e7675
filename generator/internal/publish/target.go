// Package publish makes a target equal to a built site, and sends only what differs.
//
// Open reads what the target holds, Plan compares a site with that, and Send does the work. The list of
// what was sent stands on the target, and names every file of Vitrine's there at every moment. So any
// computer can finish a run that was cut short, and nobody else's file is ever touched.
package publish

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"iter"
	"maps"

	"vitrine/generator/internal/output"
	"vitrine/generator/internal/problem"
	"vitrine/generator/internal/publish/server"
)

// Target is a place to publish to, and the site that stands there. Its errors are [problem.Problem] values.
type Target struct {
	// Place says where the site's folder is, in words.
	Place string
	// Problems are the warnings so far.
	Problems []problem.Problem

	pool    *pool
	folders *folders
	sent    sentList
	// listDigest is of the sent list as it was last read or written, to notice a colleague's run.
	listDigest  digest
	addressList []byte
	// copied is set where the files may have been put there by hand, so that the sent list does not tell all.
	copied bool
	// unlisted is set where neither of Vitrine's lists of files was found.
	unlisted bool
	// found are the files in Vitrine's folders, if copied is set.
	found []string
	// guessed are those of them that only their places or their content show to be Vitrine's.
	guessed map[string]bool
}

// Open connects, and reads what Vitrine has sent before. It changes nothing, and refuses a target that holds another site.
// With recheck, it believes nothing that the list says of the files' content.
func Open(ctx context.Context, to *server.Server, recheck bool) (*Target, error) {
	p, err := openPool(ctx, to)
	if err != nil {
		return nil, err
	}
	t := &Target{Place: p.slots[0].conn.Place(), pool: p, folders: newFolders(p), copied: recheck}
	if to.Plain {
		t.warn(problem.NotEncrypted, fmt.Sprintf("The connection to %s is not encrypted, so others on the network can read what is sent, and may learn your password.", to.Host),
			"Ask your host for an encrypted way in: sftp:// or ftps:// for a web server, or https:// for storage or a repository.")
	}
	if err := t.read(); err != nil {
		t.Close()
		return nil, err
	}
	return t, nil
}

// Close ends the connections.
func (t *Target) Close() { t.pool.close() }

// IsNew reports whether nothing of Vitrine's is there.
func (t *Target) IsNew() bool { return len(t.sent) == 0 && len(t.found) == 0 }

// LacksParent reports whether the folder above the site's is missing too, as with a slip in the address or a drive that is not connected.
func (t *Target) LacksParent() bool {
	return t.folders.listed[""] == nil && errors.Is(t.pool.do(func(conn server.Conn) error {
		_, err := conn.List("..")
		return err
	}), fs.ErrNotExist)
}

func (t *Target) warn(code problem.Code, message, fix string) {
	t.Problems = append(t.Problems, problem.Warn(code, "", message, fix).At(problem.Place{}))
}

const homePage = "index.html"

func (t *Target) read() error {
	if err := t.folders.list([]string{""}); err != nil {
		return err
	}
	// These are asked for by name, since some servers list no name that starts with a full stop.
	names := []string{sentListName, output.AddressListName, output.FileListName, homePage}
	held, err := t.fetch(names)
	if err != nil {
		return err
	}
	t.addressList, t.listDigest = held[output.AddressListName], digestOf(held[sentListName])
	t.sent, err = parseSentList(held[sentListName])
	switch _, hasList := held[sentListName]; {
	case errors.Is(err, errNewerList):
		return t.BuiltByNewer()
	case err != nil && hasList:
		t.warn(problem.TargetRecordDamaged, "The list of what was sent, "+sentListName+", is damaged or has been edited. So every file is compared, and the list is made again.", "")
	}
	t.copied = t.copied || err != nil
	// A copy by hand over a published site changes at least one of these.
	for _, name := range names[1:] {
		t.copied = t.copied || t.sent[name] != unknown && t.sent[name] != digestOf(held[name])
	}
	if t.copied {
		return t.takeOver(held)
	}
	return nil
}

// fetch gives the content of those files that are there.
func (t *Target) fetch(paths []string) (map[string][]byte, error) {
	contents := make([][]byte, len(paths))
	err := t.pool.each(len(paths), func(i int) (string, work) {
		return fmt.Sprintf("read %q", paths[i]), func(conn server.Conn) error {
			entry, listed := t.folders.find(paths[i])
			if listed && entry.Type != 0 {
				return nil
			}
			data := bytes.NewBuffer(make([]byte, 0, min(max(entry.Size, 0), 1<<26)))
			err := conn.Get(paths[i], data)
			switch {
			case err == nil:
				contents[i] = data.Bytes()
			case errors.Is(err, fs.ErrNotExist) && t.folders.has(paths[i], 0):
				return fs.ErrPermission // FTP has one answer for both
			}
			return unlessMissing(err)
		}
	})
	held := map[string][]byte{}
	for i, data := range contents {
		if data != nil {
			held[paths[i]] = data
		}
	}
	return held, err
}

// AddressList is that of the published site. The error is fs.ErrNotExist where there is none.
func (t *Target) AddressList() ([]byte, error) {
	if t.addressList == nil {
		return nil, fs.ErrNotExist
	}
	return t.addressList, nil
}

// Previous opens a file of the published site.
func (t *Target) Previous(path string) (io.ReadCloser, error) {
	if _, ours := t.sent[path]; !ours {
		return nil, fs.ErrNotExist
	}
	held, err := t.fetch([]string{path})
	if err == nil && held[path] == nil {
		err = fs.ErrNotExist
	}
	return io.NopCloser(bytes.NewReader(held[path])), err
}

// LastFiles yields the paths of the published site, in no order.
func (t *Target) LastFiles() iter.Seq[string] { return maps.Keys(t.sent) }

// BuiltByNewer is the error for a target with a list in a format that this version does not know.
func (t *Target) BuiltByNewer() error {
	return problem.Stop(problem.TargetRecordNewer, "The site in "+t.Place+" was published by a newer version of Vitrine.", "Use that version.")
}

// IsCopyOf reports whether the published site shows what the output folder does.
func (t *Target) IsCopyOf(local *output.Site) bool {
	list, err := local.AddressList()
	return err == nil && bytes.Equal(list, t.addressList)
}
