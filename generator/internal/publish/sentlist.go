package publish

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"hash"
	"maps"
	"slices"
	"strconv"
	"strings"

	"vitrine/generator/internal/output"
)

// The sent list stands on the target. After its heading, each line has a digest, a space and a path, and the
// last line is "end". A "?" in the digest's place marks a file that was about to be sent or removed.
const (
	sentListName    = ".vitrine-sent"
	sentListTitle   = "# Files sent by Vitrine, format "
	sentListHeading = sentListTitle + "1"
)

// ownLists are the build's own records. They are sent last, so a run that is cut short still compares with the old site.
var ownLists = []string{output.AddressListName, output.FileListName}

// digest is the start of a file's SHA-256. It need only tell two versions of one file apart.
type digest uint64

// unknown is the digest of a file that is Vitrine's, if it is there at all.
const unknown digest = 0

func digestFrom(sum hash.Hash) digest { return max(digest(binary.BigEndian.Uint64(sum.Sum(nil))), 1) }

func digestOf(data []byte) digest {
	sum := sha256.New()
	sum.Write(data)
	return digestFrom(sum)
}

// sentList has every path on the target that Vitrine may replace or remove.
type sentList map[string]digest

var (
	errNewerList   = errors.New("the sent list has a newer format")
	errDamagedList = errors.New("the sent list is damaged")
)

// parseSentList trusts nothing. It drops a name that no site can hold, and of a damaged list it keeps the whole lines.
func parseSentList(data []byte) (sentList, error) {
	heading, rest, _ := strings.Cut(strings.TrimPrefix(string(data), "\uFEFF"), "\n")
	if heading = strings.TrimSuffix(heading, "\r"); heading != sentListHeading {
		if format, err := strconv.Atoi(strings.TrimPrefix(heading, sentListTitle)); err == nil && format > 1 && strings.HasPrefix(heading, sentListTitle) {
			return nil, errNewerList
		}
		return sentList{}, errDamagedList
	}
	list, damaged, ended := make(sentList, strings.Count(rest, "\n")), false, false
	for line := range strings.Lines(rest) {
		text := strings.TrimRight(line, "\r\n")
		if ended = text == "end"; ended {
			break
		}
		sum, path, _ := strings.Cut(text, " ")
		number, err := strconv.ParseUint(sum, 16, 64)
		if text == line || sum != "?" && (err != nil || len(sum) != 16) || output.PathFault(path) != "" && !slices.Contains(ownLists, path) {
			damaged = true
			continue
		}
		list[path] = digest(number)
	}
	if damaged || !ended {
		return list, errDamagedList
	}
	return list, nil
}

func (l sentList) bytes() []byte {
	data := append(make([]byte, 0, 64*(len(l)+1)), sentListHeading+"\n"...)
	var sum [8]byte
	for _, path := range slices.Sorted(maps.Keys(l)) {
		if l[path] == unknown {
			data = append(data, '?')
		} else {
			binary.BigEndian.PutUint64(sum[:], uint64(l[path]))
			data = hex.AppendEncode(data, sum[:])
		}
		data = append(append(append(data, ' '), path...), '\n')
	}
	return append(data, "end\n"...)
}

// forgetDigests has every file compared.
func (l sentList) forgetDigests() {
	for path := range l {
		l[path] = unknown
	}
}
