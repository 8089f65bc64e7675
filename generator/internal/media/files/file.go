package files

import (
	"path/filepath"
	"strings"
	"sync/atomic"
)

// File is one file on disk.
type File struct {
	name
	Path  string // with no links in it; empty for a link that leads outside
	Label string // as messages name it
	// Location is nil for a file that was found only by following a cell's path.
	Location *Location

	base          string
	folders       []string    // keys, from the searched folder down, without the copy folders
	inMediaFolder bool        // it is in a media folder, where every file should have a row
	owners        int         // how many published rows name it, or another copy of it
	claims        []claim     // the closest ones
	lastClaim     int         // which call of Claim last counted
	stemClaimed   bool        // one of them gives its name with any ending such as "_master"
	withheld      bool        // a withheld or restricted row could mean it
	used          atomic.Bool // some row has asked for it
}

// IsThumbnail reports whether the file's name or folder says that it is only a thumbnail.
func (f *File) IsThumbnail() bool { return f.rank >= rankSmall }

// CommonName is what the file's name has in common with its other copies.
func (f *File) CommonName() string { return f.commonName }

// IsCopyOf reports whether two files are copies of one page or recording.
func (f *File) IsCopyOf(other *File) bool {
	return f == other || f.Family == other.Family && f.Family != Download && f.commonName == other.commonName && foldersAgree(f.folders, other.folders)
}

// CopyKey is the same for a file and its other copies, wherever they were found from.
func (f *File) CopyKey() string {
	folders, _ := folderKeys(filepath.ToSlash(filepath.Dir(f.Path)))
	return strings.Join(append(folders, f.commonName), "/")
}

func filter(candidates []*File, keep func(*File) bool) []*File {
	var kept []*File
	for _, file := range candidates {
		if keep(file) {
			kept = append(kept, file)
		}
	}
	return kept
}

func markUsed(candidates []*File) {
	for _, file := range candidates {
		file.used.Store(true)
	}
}
