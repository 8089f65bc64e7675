package output

import (
	"crypto/sha256"
	"encoding/binary"
)

// KeyMaker gathers what a file depends on. Its zero value is ready to use.
type KeyMaker struct {
	data []byte
}

// foldedAt is how much a KeyMaker gathers before it puts the sum in its place.
const foldedAt = 2 << 10

// Text adds strings, each kept apart from the next.
func (k *KeyMaker) Text(texts ...string) {
	for _, text := range texts {
		if len(k.data) > foldedAt {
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
