package output

import (
	"crypto/sha256"
	"encoding/binary"
)

// Key stands for everything that a file's bytes depend on, other than the
// program itself. The zero Key means that this is not known.
type Key [16]byte

// KeyMaker gathers what a file depends on. Its zero value is ready to use.
type KeyMaker struct {
	data []byte
}

// mostGathered is how many bytes a KeyMaker holds before it replaces them with their sum.
const mostGathered = 2 << 10

// Text adds strings, each kept apart from the next.
func (k *KeyMaker) Text(texts ...string) {
	for _, text := range texts {
		if len(k.data) > mostGathered {
			k.Digest(k.Key())
		}
		k.Number(len(text))
		k.data = append(k.data, text...)
	}
}

// Number adds a number.
func (k *KeyMaker) Number(n int) { k.data = binary.AppendVarint(k.data, int64(n)) }

// Digest adds another key.
func (k *KeyMaker) Digest(digest [16]byte) { k.data = append(k.data, digest[:]...) }

// Key sums up what was added, and starts afresh.
func (k *KeyMaker) Key() Key {
	sum := sha256.Sum256(k.data)
	k.data = k.data[:0]
	return Key(sum[:16])
}
