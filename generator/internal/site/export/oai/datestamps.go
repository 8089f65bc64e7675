package oai

import (
	"bufio"
	"bytes"
	"hash/maphash"
	"math"
	"time"

	"vitrine/generator/internal/site/export/dataset"
	"vitrine/generator/internal/site/export/stream"
)

const (
	recordStart    = "<oai:record>"
	recordEnd      = "</oai:record>"
	datestampStart = "<oai:datestamp>"
	earliestStart  = "<oai:earliestDatestamp>"
)

type day = [len(time.DateOnly)]byte

// datestamps remembers when each record of the last build's oai.xml changed. A
// harvester asks only for what is new, so an unchanged record must keep its date.
type datestamps struct {
	today, earliest string
	byRecord        map[uint64]day
	hash            maphash.Hash
}

// readDatestamps reads the file by lines, as it was written: in a record's text
// every "<" is escaped, so a line that starts with a tag is that tag. Whatever is
// missing or damaged is dated today, which at worst has it harvested again.
func readDatestamps(from *dataset.Collection) *datestamps {
	today := from.Options.Today.UTC().Format(time.DateOnly)
	d := &datestamps{today: today, earliest: today, byRecord: map[uint64]day{}}
	last, err := from.Site.Previous(dataset.FileURL(from.Collection, "oai.xml"))
	if err != nil {
		return d
	}
	defer last.Close()
	lines := bufio.NewScanner(last)
	lines.Buffer(make([]byte, stream.ChunkBytes), math.MaxInt32)
	var record []byte
	for lines.Scan() {
		line := bytes.TrimLeft(lines.Bytes(), " ")
		if string(line) == recordStart {
			record = record[:0]
		}
		record = append(append(record, lines.Bytes()...), '\n')
		if string(line) == recordEnd {
			if stamp, sum := d.split(record); d.noteDay(stamp) {
				d.byRecord[sum] = day(stamp)
			}
		} else if stamp, found := bytes.CutPrefix(line, []byte(earliestStart)); found {
			d.noteDay(stamp[:min(len(stamp), len(day{}))])
		}
	}
	return d
}

// noteDay reports whether stamp is a day, and keeps the earliest.
func (d *datestamps) noteDay(stamp []byte) bool {
	if _, err := time.Parse(time.DateOnly, string(stamp)); err != nil {
		return false
	}
	if string(stamp) < d.earliest {
		d.earliest = string(stamp)
	}
	return true
}

// split finds a record's datestamp, and sums up the rest of it.
func (d *datestamps) split(record []byte) (stamp []byte, sum uint64) {
	before, after, _ := bytes.Cut(record, []byte(datestampStart))
	if len(after) < len(day{}) {
		return nil, 0
	}
	d.hash.Reset()
	d.hash.Write(before)
	d.hash.Write(after[len(day{}):])
	return after[:len(day{})], d.hash.Sum64()
}

// restore gives a record its last datestamp back, if nothing else in it has changed.
func (d *datestamps) restore(record []byte) {
	if len(d.byRecord) == 0 {
		return
	}
	stamp, sum := d.split(record)
	if last, found := d.byRecord[sum]; found {
		copy(stamp, last[:])
	}
}
