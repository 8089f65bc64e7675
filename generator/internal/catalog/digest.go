package catalog

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/json"
	"sync"

	"vitrine/generator/internal/records/profile"
)

// fieldDigests sums up each field's definition, so that a change to a profile
// changes the digest of the items that use it.
type fieldDigests struct {
	known sync.Map // *profile.Field to []byte
}

func (f *fieldDigests) of(field *profile.Field) []byte {
	if digest, found := f.known.Load(field); found {
		return digest.([]byte)
	}
	definition, _ := json.Marshal(field) // a Field is plain data
	sum := sha256.Sum256(definition)
	f.known.Store(field, sum[:8])
	return sum[:8]
}

var digestBuffers = sync.Pool{New: func() any { return new([]byte) }}

func (f *fieldDigests) digest(item *Item) [16]byte {
	buffer := digestBuffers.Get().(*[]byte)
	defer digestBuffers.Put(buffer)
	*buffer = f.appendEntry((*buffer)[:0], &item.Entry)
	for _, page := range item.Pages {
		*buffer = f.appendEntry(*buffer, page)
	}
	sum := sha256.Sum256(*buffer)
	return [16]byte(sum[:16])
}

func (f *fieldDigests) appendEntry(data []byte, entry *Entry) []byte {
	data = appendTexts(data, entry.Title, string(entry.Date.Qualifier))
	if entry.Restricted {
		data = append(data, 1)
	}
	data = binary.AppendUvarint(data, uint64(len(entry.Cells)))
	for _, cell := range entry.Cells {
		data = binary.AppendUvarint(append(data, f.of(cell.Field)...), uint64(len(cell.Values)))
		for _, value := range cell.Values {
			data = appendTexts(data, value.Text, value.Term, value.URL, value.Code)
			if value.IsTagged() {
				data = appendTexts(data, "@", value.Language.Tag())
			}
		}
		// The same text is read day first or month first, by the rest of its column.
		if cell.Date != nil {
			for _, span := range cell.Date.Spans {
				data = binary.AppendVarint(binary.AppendVarint(data, int64(span.Start.Order())), int64(span.End.Order()))
			}
		}
	}
	return data
}

func appendTexts(data []byte, texts ...string) []byte {
	for _, text := range texts {
		data = append(binary.AppendUvarint(data, uint64(len(text))), text...)
	}
	return data
}
