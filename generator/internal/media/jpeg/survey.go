package jpeg

import (
	"bytes"
	"encoding/binary"
)

// Survey is what the markers of any JPEG say of it, without decoding. Decoders pass over much damage in silence.
type Survey struct {
	// Damaged is set if data is plainly lost or out of order.
	Damaged bool
	// Closed is set if the closing marker is there. Some scanners leave it out of a whole picture.
	Closed bool
	// Unusual is set for sound files that image/jpeg takes for damaged: those that rely on the
	// standard Huffman tables, and those with restarts in several scans, which it miscounts.
	Unusual bool

	sound              int // how many bytes come up to the end of the last sound data
	interval, restarts int // of the last scan in those
}

// A disk loses whole sectors, which then read as zeros.
var lostSector = make([]byte, 512)

// SurveyOf walks a file's markers.
func SurveyOf(data []byte) (s Survey) {
	var scans int
	var tables bool
	for at := 2; at+2 <= len(data); {
		marker := data[at+1]
		switch {
		case scans > 0 && bytes.HasPrefix(data[at:], lostSector):
			s.Damaged = true
			return s
		case data[at] != 0xff || marker == 0xff || marker == 0 || marker&^7 == markerRestart: // padding
			at++
			continue
		case marker == markerEnd:
			s.Closed = true
			return s
		case marker < markerFrame || at+4 > len(data):
			s.Damaged = true
			return s
		}
		end := at + 2 + int(binary.BigEndian.Uint16(data[at+2:]))
		if end < at+4 || end > len(data) {
			s.Damaged = true
			return s
		}
		tables = tables || marker == markerHuffman
		if marker == markerInterval {
			s.interval = int(binary.BigEndian.Uint16(data[end-2:]))
		}
		if at = end; marker != markerScan {
			continue
		}
		length, _, inOrder := measureScan(data[at:])
		scan := data[at : at+length]
		// Blank paper can be coded as zeros, but only as far as the next restart,
		// and not in a progressive picture's passes over the detail.
		const blankGroupBytes = 5
		isDetail, isCut := data[end-3] > 0, at+length == len(data) && bytes.HasSuffix(scan, lostSector)
		overruns := s.interval > 0 && bytes.Contains(scan, make([]byte, blankGroupBytes*s.interval+len(lostSector)))
		if lost := bytes.Index(scan, lostSector); lost >= 0 && (isDetail || isCut || overruns) {
			scan = scan[:lost]
		}
		_, s.restarts, _ = measureScan(scan)
		if s.sound, s.Damaged = at+len(scan), !inOrder || len(scan) < length; s.Damaged {
			return s
		}
		at, scans = s.sound, scans+1
		s.Unusual = s.Unusual || !tables || s.interval > 0 && scans > 1
	}
	return s
}

// Salvage gives the sound part of the surveyed file, with every marker that a decoder will still look for.
// What is lost is then drawn as plain grey, or with less detail. It overwrites data.
func (s Survey) Salvage(data []byte, width, height int) []byte {
	data = data[:s.sound]
	if s.interval > 0 { // too many restarts do no harm
		for i := range divideUp(width, 8) * divideUp(height, 8) / s.interval {
			data = append(data, 0xff, byte(markerRestart+(s.restarts+i)%8))
		}
	}
	return append(data, 0xff, markerEnd)
}

// measureScan finds the marker that ends a scan's data, and counts the restarts before it.
func measureScan(data []byte) (length, restarts int, inOrder bool) {
	for at := 0; ; at++ {
		next := bytes.IndexByte(data[at:], 0xff)
		if at += next; next < 0 || at+1 == len(data) {
			return len(data), restarts, true
		}
		switch marker := data[at+1]; {
		case marker == 0 || marker == 0xff:
		case int(marker) == markerRestart+restarts%8:
			restarts++
		default:
			return at, restarts, marker&^7 != markerRestart
		}
	}
}
