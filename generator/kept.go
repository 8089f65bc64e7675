package generator

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"

	"vitrine/generator/internal/output"
)

// What this computer keeps in its cache of a publication.
const (
	// By target: so a build in between cannot use up the warning that a private column is about to go online.
	keptReadings = "readings"
	// By target: so it can tell an item that a colleague has withheld from a new one. The target keeps no trace of such an item.
	keptAddresses = "addresses"
	// By output folder: see agreedSite.
	keptAgreed = "agreed"
)

// keptFile is the name of such a file, or "" where there is no cache. Like all of the cache, it may be lost.
type keptFile string

func (r *run) kept(place, what string) keptFile {
	if r.CacheDir == "" {
		return ""
	}
	return keptFile(filepath.Join(r.CacheDir, "published", fmt.Sprintf("%.8x.%s", sha256.Sum256([]byte(place)), what)))
}

// read is nil if nothing was kept.
func (f keptFile) read() []byte {
	data, _ := os.ReadFile(string(f))
	return data
}

func (f keptFile) write(data []byte) {
	if f != "" && os.MkdirAll(filepath.Dir(string(f)), 0o700) == nil {
		_ = os.WriteFile(string(f), data, 0o600)
	}
}

func (f keptFile) remove() { _ = os.Remove(string(f)) }

// agreedSite is the output folder as its owner last agreed to it. Publish writes that folder before it
// asks about a loss, so after a no, the next build must compare with the address list from before.
type agreedSite struct {
	*output.Site
	// earlier has the SHA-256 of the list that Publish wrote, and then the list that this replaced.
	earlier keptFile
}

func (r *run) agreedSite() agreedSite { return agreedSite{r.site, r.kept(r.site.Root(), keptAgreed)} }

func (s agreedSite) AddressList() ([]byte, error) {
	list, err := s.Site.AddressList()
	if kept := s.earlier.read(); kept != nil {
		sum := sha256.Sum256(list)
		if earlier, applies := bytes.CutPrefix(kept, sum[:]); applies {
			return earlier, nil
		}
	}
	return list, err
}

// storeUnagreed is storeSite for a site whose losses have yet to be asked about. keepReadings follows a yes.
func (r *run) storeUnagreed() error {
	if len(r.losses) == 0 {
		return r.storeSite()
	}
	site := r.agreedSite()
	earlier, missing := site.AddressList()
	if missing != nil {
		earlier, missing = r.target.AddressList()
	}
	if err := r.storeSite(); err != nil {
		return err
	}
	r.site.KeepNotes(encodeReadings(r.lastReadings))
	if list, err := r.site.AddressList(); err == nil && missing == nil {
		sum := sha256.Sum256(list)
		site.earlier.write(append(sum[:], earlier...))
	}
	return nil
}
